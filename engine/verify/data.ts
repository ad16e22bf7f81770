import { setTimeout } from 'node:timers/promises';
import { hashOf } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { breathe } from '../base/breathe.js';
import { groupedBy } from '../base/lists.js';
import { forEachAtOnce } from '../base/parallel.js';
import { UncompiledError } from '../problem/jury.js';
import type { Test } from '../problem/test-set.js';
import { plannedGeneratorSources } from '../pipeline/generate.js';
import { AnswerError, makeInput, type Maker } from '../pipeline/make-test.js';
import { entriesOf } from '../pipeline/plan.js';
import { makeEach, type MakeOptions } from '../pipeline/test-set.js';

/** The tests that could be made, and what went wrong with the others. */
export interface MadeTests {
  tests: Test[];
  invalid: string[];
  unproved: string[];
  /** Tests that came out differently the second time. */
  unstable: Test[];
}

async function unstableAmong(
  maker: Maker,
  tests: Test[],
  onProgress: MakeOptions['onProgress'],
): Promise<Test[]> {
  const generated = new Map(
    entriesOf(maker.problem).flatMap((entry) => (entry.file ? [] : [[entry.name, entry]])),
  );
  // A generator seeded from the clock repeats itself within a second.
  if (generated.size > 0 && plannedGeneratorSources(maker.problem).length > 0) await setTimeout(1000);
  const unstable = new Set<Test>();
  await forEachAtOnce(tests.entries(), maker.jobs + 1, async ([index, test]) => {
    const entry = generated.get(test.name);
    try {
      if (entry && hashOf((await makeInput(maker, entry)).data) !== hashOf(test.input)) unstable.add(test);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unstable.add(test);
    }
    onProgress?.(index + 1, tests.length);
    await breathe();
  });
  return tests.filter((test) => unstable.has(test));
}

/** A jury program that does not compile fails every test for the same reason, which is told once. */
function distinctMessages(faults: UserError[]): string[] {
  const keyOf = (fault: UserError): string => {
    const cause = fault instanceof AnswerError ? fault.cause : fault;
    return cause instanceof UncompiledError ? cause.reason : fault.message;
  };
  return [...groupedBy(faults, keyOf).values()].map(([first]) => first.message);
}

/** Makes every test anew, and every generated input once more. */
export async function makeDataTwice(
  maker: Maker,
  onProgress?: MakeOptions['onProgress'],
): Promise<MadeTests> {
  const { tests, faults } = await makeEach(maker, { fresh: true, goOn: true, onProgress });
  return {
    tests,
    invalid: distinctMessages(faults.filter((fault) => !(fault instanceof AnswerError))),
    unproved: distinctMessages(faults.filter((fault) => fault instanceof AnswerError)),
    unstable: await unstableAmong(maker, tests, onProgress),
  };
}
