import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sha256, walkFiles } from '../core/files.js';
import { HACKS_FOLDER, PACKAGE_ROOT, type Problem } from '../core/problem.js';
import { plannedGeneratorSources } from './generate.js';

/** The folder of the running module. In the command line's bundle, that holds all the code. */
const CODE_FOLDER = dirname(fileURLToPath(import.meta.url));

/** The change time counts too: a copy or a checkout can set the modification time back, but not that. */
function stateOf(paths: string[]): string {
  const files = [...new Set(paths)].flatMap(walkFiles).map((file) => {
    const { size, mtimeMs, ctimeMs, ino } = statSync(file);
    return [file, size, mtimeMs, ctimeMs, ino];
  });
  return sha256(JSON.stringify(files));
}

/** Changes whenever roads is built or installed again. */
export function codeFingerprint(): string {
  return stateOf([CODE_FOLDER, join(PACKAGE_ROOT, 'engine', 'judge', 'launcher')]);
}

/** Changes whenever the test set could: with the plan, its files or the code. `more` adds files and folders. */
export function fingerprint(problem: Problem, more: string[] = []): string {
  const planned = [...problem.tests.flatMap(({ file }) => file ?? []), ...plannedGeneratorSources(problem)];
  const paths = [...planned, 'generators', HACKS_FOLDER, ...more].map((path) =>
    resolve(problem.folder, path),
  );
  return sha256(JSON.stringify([problem, codeFingerprint(), stateOf(paths)]));
}
