import { join } from 'node:path';
import { UserError } from '../base/errors.js';
import { breathe } from '../base/breathe.js';
import { forEachAtOnce } from '../base/parallel.js';
import { CONFIG_FILE } from '../problem/problem.js';
import { emptySubtaskFaults, type Test } from '../problem/test-set.js';
import { makeTest, type Maker } from './make-test.js';
import { entriesOf } from './plan.js';
import { StepMemo } from './step-memo.js';

export interface MakeOptions {
  /** Reuse nothing of an earlier build. */
  fresh?: boolean;
  /** Make the other tests after a fault, so that all faults are known. */
  goOn?: boolean;
  onProgress?: (done: number, total: number) => void;
}

/** The tests that could be made and what went wrong with the others, both in the order of the plan. */
export async function makeEach(
  maker: Maker,
  { fresh, goOn, onProgress }: MakeOptions = {},
): Promise<{ tests: Test[]; faults: UserError[] }> {
  const entries = entriesOf(maker.problem);
  const memo = new StepMemo(maker.problem.folder, fresh);
  const tests: Test[] = [];
  const faults: UserError[] = [];
  const lines = new Map(
    entries.flatMap(({ file, line }) => (line && file === undefined ? [[line.words[0], line]] : [])),
  );
  // Starts every compilation at once. The test that needs a program reports its fault.
  for (const part of ['validator', 'checker', 'solution', ...lines.values()] as const)
    maker.jury.fingerprint(part).catch(() => undefined);
  let done = 0;
  await forEachAtOnce(entries.entries(), maker.jobs + 1, async ([index, entry]) => {
    if (faults.length > 0 && !goOn) return;
    try {
      tests[index] = await makeTest(maker, memo, entry);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      faults[index] = error;
    }
    onProgress?.(++done, entries.length);
    await breathe();
  });
  memo.save(faults.length === 0);
  return { tests: tests.flat(), faults: faults.flat() };
}

export async function makeTestSet(maker: Maker, options: MakeOptions = {}): Promise<Test[]> {
  const { folder, subtasks } = maker.problem;
  const { tests, faults } = await makeEach(maker, options);
  if (faults.length > 0) throw faults[0];
  const [empty] = emptySubtaskFaults(subtasks, tests);
  if (empty) throw new UserError(`${join(folder, CONFIG_FILE)}: tests: ${empty}`);
  return tests;
}
