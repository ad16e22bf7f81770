import { CacheEntry } from '../core/cache.js';
import type { Problem } from '../core/problem.js';
import type { Test } from '../core/test-set.js';
import { fingerprint } from './fingerprint.js';
import type { GeneratorRunner } from './generate.js';
import { makeTestSet } from './test-set.js';

/** The test set for judging, made again only when something behind it has changed. Builds never use this. */
export async function cachedTestSet(problem: Problem, run: GeneratorRunner): Promise<Test[]> {
  const entry = new CacheEntry<Test[]>('tests', problem.folder, fingerprint(problem));
  const stored = entry.read();
  if (stored) return stored;
  const tests = await makeTestSet(problem, run);
  entry.write(tests);
  return tests;
}
