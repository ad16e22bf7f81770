import { resolve } from 'node:path';
import { UserError } from '../core/errors.js';
import { MEGABYTE } from '../core/files.js';
import { jurySources } from '../../jury/sources.js';
import { JURY_SOURCES, type Problem } from '../core/problem.js';
import type { Statement } from '../core/statement.js';
import type { Test } from '../core/test-set.js';
import { bytesOf, readSource } from '../judge/source.js';
import type { PackedSolution } from './content.js';
import type { Format } from './formats.js';
import { QOJ_UPLOAD_LIMIT, qojFiles } from './qoj.js';
import { zipOf } from './zip.js';

function packedSolutions({ folder, solutions }: Problem): Promise<PackedSolution[]> {
  const others = solutions.filter(({ file }) => resolve(folder, file) !== resolve(folder, JURY_SOURCES.std));
  return Promise.all(
    others.map(async (listed) => {
      const source = await readSource(resolve(folder, listed.file));
      return { ...listed, language: source.language.id, source: bytesOf(source) };
    }),
  );
}

/** The zip for one judge. */
export async function packageOf(
  format: Format,
  problem: Problem,
  tests: readonly Test[],
  statements: Statement[],
): Promise<Buffer> {
  const content = { problem, tests, statements, jury: jurySources(problem), solutions: [] };
  if (format !== 'qoj') {
    // Loaded here, so that the QOJ zip does not wait for the Markdown and XML libraries.
    const filesOf =
      format === 'icpc' ? (await import('./icpc.js')).icpcFiles : (await import('./polygon.js')).polygonFiles;
    return zipOf(filesOf({ ...content, solutions: await packedSolutions(problem) }));
  }
  const zip = await zipOf(qojFiles(content));
  if (zip.length <= QOJ_UPLOAD_LIMIT) return zip;
  const [size, limit] = [zip.length, QOJ_UPLOAD_LIMIT].map((bytes) => Math.ceil(bytes / MEGABYTE));
  throw new UserError(
    `the zip would take ${size} MB, but QOJ accepts ${limit} MB; use fewer or smaller tests`,
  );
}
