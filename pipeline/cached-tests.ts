import { join } from 'node:path';
import { cacheRoot } from '../core/cache.js';
import { readJsonIfAny, sha256, writeAtomic } from '../core/files.js';
import type { Problem } from '../core/problem.js';
import type { Test } from '../core/test-set.js';
import { fingerprint } from './fingerprint.js';
import type { GeneratorRunner } from './generate.js';
import { makeTestSet } from './test-set.js';

/** The test set for judging, made again only when something behind it has changed. Builds never use this. */
export async function cachedTestSet(problem: Problem, run: GeneratorRunner): Promise<Test[]> {
  const path = join(cacheRoot(), 'tests', `${sha256(problem.folder).slice(0, 32)}.json`);
  const state = fingerprint(problem);
  const stored = readJsonIfAny(path) as { state?: string; tests: Test[] } | undefined;
  if (stored?.state === state) return stored.tests;
  const tests = await makeTestSet(problem, run);
  writeAtomic(path, JSON.stringify({ state, tests }));
  return tests;
}
