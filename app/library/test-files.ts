// Tests as a contestant meets them while debugging: by name, and as files to open.
import { join, resolve } from 'node:path';
import { cacheError, cachePath, hold } from '../../engine/base/cache.js';
import { fileHolds, hashOf, writeData, type Data } from '../../engine/base/data.js';
import { UserError } from '../../engine/base/errors.js';
import { stemOf, writeStaged } from '../../engine/base/files.js';
import type { Problem } from '../../engine/problem/problem.js';
import type { Test } from '../../engine/problem/test-set.js';

export interface TestFiles {
  inputFile: string;
  answerFile: string;
}

/** The problem's own file where it has these very bytes, and otherwise a copy in the cache: judging writes nowhere else. */
async function fileOf(data: Data, name: string, candidates: string[]): Promise<string> {
  const found = candidates.find((path) => fileHolds(path, data));
  if (found) return found;
  const folder = cachePath('shown', hashOf(data));
  const copy = join(folder, name);
  if (hold(folder) && fileHolds(copy, data)) return copy;
  await writeStaged(copy, (staged) => writeData(staged, data)).catch((error: unknown) => {
    throw cacheError(error);
  });
  return copy;
}

export async function filesOf(
  { folder }: Problem,
  { name, source, generated, input, answer }: Test,
): Promise<TestFiles> {
  const built = join(folder, 'tests/data', name);
  const written = generated ? [] : [resolve(folder, source)];
  return {
    inputFile: await fileOf(input, `${name}.in`, [...written, `${built}.in`]),
    answerFile: await fileOf(answer, `${name}.ans`, [`${built}.ans`]),
  };
}

const NAMES_SHOWN = 5;

/** The test that a word means: its name, its number, the name of its file, or a part of its name that no other has. */
export function findTest(tests: readonly Test[], word: string): Test {
  const numberOf = (name: string): string => name.replace(/^(hack-)?0*(\d+).*/, '$1$2');
  const ways: ((test: Test) => boolean)[] = [
    ({ name }) => name === word || name === stemOf(word),
    ({ name }) => /^(hack-)?\d+$/.test(word) && numberOf(name) === numberOf(word),
    ({ source, generated }) => !generated && (source === word || stemOf(source) === stemOf(word)),
    ({ name }) => !/^\d+$/.test(word) && name.includes(word),
  ];
  const matches = ways.map((way) => tests.filter(way)).find(({ length }) => length > 0) ?? [];
  if (matches.length === 1) return matches[0];
  if (matches.length === 0) {
    throw new UserError(
      `--test ${word}: no such test; give a name or number from ${tests[0].name} to ${tests[tests.length - 1].name}, or use --input FILE`,
    );
  }
  const names = matches.slice(0, NAMES_SHOWN).map(({ name }) => name);
  throw new UserError(
    `--test ${word}: could be ${names.join(', ')}${matches.length > NAMES_SHOWN ? ' or more' : ''}; give the whole name`,
  );
}
