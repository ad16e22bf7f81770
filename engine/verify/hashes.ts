import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../base/data.js';
import { decodeText } from '../base/encoding.js';
import { readSmallFile } from '../base/files.js';
import { HASHES_FILE, type Problem } from '../problem/problem.js';
import { mainTests, type Test } from '../problem/test-set.js';

/** By generator line or file, not by place, so that moving a test changes nothing. */
export type Hashes = Record<string, { input: string; answer: string } | undefined>;

export function hashesOf(tests: readonly Test[]): Hashes {
  return Object.fromEntries(
    mainTests(tests).map(({ source, input, answer }) => [
      source,
      { input: hashOf(input), answer: hashOf(answer) },
    ]),
  );
}

/** Nothing where there is no file. A damaged one holds no hash, which fails the check for every test. */
export function committedHashes({ folder }: Problem): Hashes | undefined {
  const path = join(folder, HASHES_FILE);
  if (!existsSync(path)) return undefined;
  const text = decodeText(readSmallFile(path));
  try {
    return { ...(JSON.parse(text) as Hashes) };
  } catch {
    return {};
  }
}

export function hashesText(hashes: Hashes): string {
  const sorted = Object.entries(hashes).sort(([a], [b]) => (a < b ? -1 : 1));
  return `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`;
}
