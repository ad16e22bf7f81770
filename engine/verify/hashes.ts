import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../core/encoding.js';
import { readSmallFile, sha256, writeAtomic } from '../core/files.js';
import { HASHES_FILE, type Problem } from '../core/problem.js';
import { mainTests, type Test } from '../core/test-set.js';

/** By generator line or file, not by place, so that moving a test changes nothing. */
export type Hashes = Record<string, { input: string; answer: string } | undefined>;

export function hashesOf(tests: readonly Test[]): Hashes {
  const sorted = mainTests(tests).sort((a, b) => (a.source < b.source ? -1 : 1));
  return Object.fromEntries(
    sorted.map(({ source, input, answer }) => [source, { input: sha256(input), answer: sha256(answer) }]),
  );
}

/** A missing or damaged file holds no hash, which fails the check for every test. */
export function committedHashes({ folder }: Problem): Hashes {
  const path = join(folder, HASHES_FILE);
  const text = existsSync(path) ? decodeText(readSmallFile(path)) : '{}';
  try {
    return { ...(JSON.parse(text) as Hashes) };
  } catch {
    return {};
  }
}

export function commitHashes(problem: Problem, tests: readonly Test[]): void {
  writeAtomic(join(problem.folder, HASHES_FILE), `${JSON.stringify(hashesOf(tests), null, 2)}\n`);
}
