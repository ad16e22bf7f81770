import { setTimeout } from 'node:timers/promises';
import { UserError } from '../core/errors.js';
import type { Problem } from '../core/problem.js';
import type { Test } from '../core/test-set.js';
import { UnprovedError, type Solver } from '../../jury/certify.js';
import { plannedGeneratorSources, type GeneratorRunner } from '../pipeline/generate.js';
import { entriesOf, makeTest } from '../pipeline/test-set.js';

/** The tests that could be made, and what went wrong with the others. */
export interface Data {
  tests: Test[];
  invalid: string[];
  unproved: string[];
  /** Tests that came out differently the second time. */
  unstable: Test[];
}

/** Goes on past a fault, so that all of them are reported. */
async function makeEach(
  problem: Problem,
  run: GeneratorRunner,
  solver?: Solver,
): Promise<Omit<Data, 'unstable'>> {
  const data: Omit<Data, 'unstable'> = { tests: [], invalid: [], unproved: [] };
  for (const entry of entriesOf(problem)) {
    try {
      data.tests.push(await makeTest(problem, entry, run, solver));
    } catch (error) {
      if (error instanceof UnprovedError) data.unproved.push(`test ${entry.name}: ${error.message}`);
      else if (error instanceof UserError) data.invalid.push(error.message);
      else throw error;
    }
  }
  return data;
}

/** For the report, which must also show a package that does not build. */
export async function buildableTests(problem: Problem, run: GeneratorRunner): Promise<Test[]> {
  return (await makeEach(problem, run)).tests;
}

export async function makeDataTwice(problem: Problem, run: GeneratorRunner, solver?: Solver): Promise<Data> {
  const data = await makeEach(problem, run, solver);
  // A generator seeded from the clock repeats itself within a second.
  if (plannedGeneratorSources(problem).length > 0) await setTimeout(1000);
  const again = new Map((await buildableTests(problem, run)).map(({ name, input }) => [name, input]));
  return { ...data, unstable: data.tests.filter(({ name, input }) => again.get(name) !== input) };
}
