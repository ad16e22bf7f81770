// The kinds of problem. One problem may be of several, as an interactive one with a grader and partial scores.
import { UserError } from '../base/errors.js';
import type { ProblemConfig } from './schema.js';
import { isExtra, type Test } from './test-set.js';

export const KINDS = ['batch', 'partial', 'output-only', 'grader', 'interactive'] as const;
export type Kind = (typeof KINDS)[number];

/** For a command that makes or takes new inputs. */
export function refuseOutputOnly({ outputOnly }: ProblemConfig, command: string): void {
  if (outputOnly)
    throw new UserError(
      `the problem is output-only: its inputs are published and it takes no hacks, so "${command}" has nothing to do`,
    );
}

/** The tests that a submission meets. An output-only problem has no extra tests, so a sample in no subtask is only shown. */
export function judgedTests({ outputOnly }: ProblemConfig, tests: readonly Test[]): Test[] {
  return tests.filter((test) => !outputOnly || !isExtra(test));
}
