// The list that a build leaves in its data folder.
import { join } from 'node:path';
import { hashOf } from '../base/data.js';
import { readJsonIfAny } from '../base/files.js';
import type { Test } from '../problem/test-set.js';

export const MANIFEST = 'manifest.json';

export interface ManifestTest extends Omit<Test, 'input' | 'answer'> {
  inputFile: string;
  answerFile: string;
  inputSha256: string;
  answerSha256: string;
}

export interface Manifest {
  writtenBy: 'roads';
  tests: ManifestTest[];
  /** In place of the tests where a build was killed among its renames: the files of both builds. */
  unfinished?: string[];
}

export function manifestOf(tests: readonly Test[]): Manifest {
  const describe = ({ input, answer, ...identity }: Test): ManifestTest => ({
    ...identity,
    inputFile: `${identity.name}.in`,
    answerFile: `${identity.name}.ans`,
    inputSha256: hashOf(input),
    answerSha256: hashOf(answer),
  });
  return { writtenBy: 'roads', tests: tests.map(describe) };
}

/** The names that an earlier build wrote into a folder. Only these may be replaced or removed. */
export function builtNames(folder: string): Set<string> {
  const manifest = readJsonIfAny(join(folder, MANIFEST)) as Partial<Manifest> | undefined;
  if (manifest?.writtenBy !== 'roads' || !Array.isArray(manifest.tests)) return new Set();
  const names = manifest.tests.flatMap((test?: Partial<ManifestTest>) => [test?.inputFile, test?.answerFile]);
  return new Set([
    MANIFEST,
    ...[names, manifest.unfinished].flat().filter((name) => typeof name === 'string'),
  ]);
}
