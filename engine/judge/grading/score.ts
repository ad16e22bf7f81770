import { afterFailedExtraTest, FULL_SCORE, scoreFrom, totalPoints } from '../../problem/points.js';
import type { Subtask } from '../../problem/schema.js';
import { isExtra, testsOf, type Test } from '../../problem/test-set.js';
import { partialPoints, type Scale } from '../../problem/uoj-subtasks.js';
import { fractionOf, isFailure, NOT_RUN, type Outcome, type Verdict } from '../../problem/verdict.js';
import { forEachAtOnce } from '../../base/parallel.js';

export interface TestResult extends Outcome, Pick<Test, 'name' | 'role' | 'purpose' | 'subtasks'> {}

export interface SubtaskResult {
  id: number;
  score: number;
  points: number;
  /** SKIPPED where a dependency failed. */
  verdict: Verdict;
  failedTest?: string;
}

export interface Score {
  score: number;
  maxScore: number;
  verdict: Verdict;
  failedTest?: string;
  compilerMessage?: string;
  subtasks: SubtaskResult[];
  tests: TestResult[];
}

export interface ScoreOptions extends Pick<Scale, 'scoreDecimals'> {
  /** Run every test, past failures too. */
  all?: boolean;
  /** Run this subtask alone, with the tests of its dependencies. */
  subtask?: Subtask;
  width: number;
}

type Outcomes = Map<Test, Outcome>;

/** Main tests by their first subtask, as QOJ meets them, and then the extra tests. */
export function runningOrder<T extends Pick<Test, 'role' | 'subtasks'>>(
  tests: readonly T[],
  subtasks: Subtask[],
  withHacks = true,
): T[] {
  const main = new Set(subtasks.flatMap(({ id }) => testsOf(tests, id)));
  return [...main, ...tests.filter((test) => withHacks && isExtra(test))];
}

type Failure = Pick<TestResult, 'subtasks' | 'verdict' | 'fraction'>;

/** The share of a subtask that a test leaves. */
const shareLeft = ({ type }: Subtask, failure: Pick<Outcome, 'verdict' | 'fraction'>): number =>
  type === 'min' ? fractionOf(failure) : 0;

/** Whether a test can still change the score, given the tests that have failed. */
function matters(test: Test, failed: Failure[], subtasks: Subtask[]): boolean {
  if (isExtra(test)) return failed.length === 0;
  return subtasks.some(
    (subtask) =>
      test.subtasks.includes(subtask.id) &&
      !failed.some((each) => each.subtasks.includes(subtask.id) && shareLeft(subtask, each) === 0),
  );
}

/** Drops the runs that a serial judge would have skipped, so that the result does not depend on timing. */
function asIfSerial(order: Test[], outcomes: Outcomes, subtasks: Subtask[]): Outcomes {
  const kept: Outcomes = new Map();
  const failed: Failure[] = [];
  for (const test of order) {
    const outcome = outcomes.get(test);
    if (!outcome || !matters(test, failed, subtasks)) continue;
    kept.set(test, outcome);
    if (isFailure(outcome.verdict)) failed.push(resultOf(test, outcome));
  }
  return kept;
}

/** Among a subtask's results, the first of the failures that leave it least. */
export function decidingFailure<Result extends Outcome>(
  subtask: Subtask,
  results: Result[],
): Result | undefined {
  return results
    .filter(({ verdict }) => isFailure(verdict))
    .reduce<Result | undefined>(
      (worst, each) => (worst && shareLeft(subtask, worst) <= shareLeft(subtask, each) ? worst : each),
      undefined,
    );
}

/** The score of these results, which list the main tests before the extra ones. */
export function scoreOf(
  results: TestResult[],
  subtasks: Subtask[],
  earnedBy = partialPoints({ subtasks }),
): Score {
  const bySubtask: SubtaskResult[] = [];
  const deciding = new Set<TestResult>();
  for (const subtask of subtasks) {
    const { id, points, dependsOn = [], type } = subtask;
    const failure = decidingFailure(subtask, testsOf(results, id));
    const share = failure ? shareLeft(subtask, failure) : 1;
    const blocks = ({ verdict }: SubtaskResult): boolean =>
      verdict !== 'AC' && (type !== 'min' || (share === 0 && verdict !== 'PC'));
    const blocked = bySubtask.some((earlier) => dependsOn.includes(earlier.id) && blocks(earlier));
    const verdict = blocked ? 'SKIPPED' : (failure?.verdict ?? 'AC');
    const score = verdict === 'AC' ? points : blocked ? 0 : earnedBy(subtask, share);
    bySubtask.push({ id, score, points, verdict, failedTest: failure?.name });
    if (failure) deciding.add(failure);
  }
  // A partial score gives the verdict only where no subtask was lost to anything worse.
  const first =
    results.find((each) => deciding.has(each) && each.verdict !== 'PC') ??
    results.find((each) => deciding.has(each)) ??
    results.find(({ verdict }) => isFailure(verdict));
  const earned = scoreFrom(bySubtask.map(({ score }) => score));
  return {
    score: first && isExtra(first) ? afterFailedExtraTest(earned) : earned,
    maxScore: totalPoints(subtasks),
    verdict: first?.verdict ?? 'AC',
    failedTest: first?.name,
    subtasks: bySubtask,
    tests: results,
  };
}

export function resultOf(
  { name, role, purpose, subtasks }: Omit<TestResult, keyof Outcome>,
  outcome: Outcome = NOT_RUN,
): TestResult {
  return { name, role, purpose, subtasks, ...outcome };
}

/** Scores as QOJ does. A test that counts in several subtasks is run once. */
export async function scoreTests(
  tests: readonly Test[],
  allSubtasks: Subtask[],
  run: (test: Test) => Promise<Outcome>,
  { all, subtask, width, scoreDecimals }: ScoreOptions,
): Promise<Score> {
  const subtasks = subtask ? [subtask] : allSubtasks;
  const order = runningOrder(tests, subtasks, !subtask);
  const outcomes: Outcomes = new Map();
  const failed: Failure[] = [];
  await forEachAtOnce(order, width, async (test) => {
    if (!all && !matters(test, failed, subtasks)) return;
    const outcome = await run(test);
    outcomes.set(test, outcome);
    if (isFailure(outcome.verdict)) failed.push(resultOf(test, outcome));
  });
  const shown = all ? outcomes : asIfSerial(order, outcomes, subtasks);
  return scoreOf(
    order.map((test) => resultOf(test, shown.get(test))),
    subtasks,
    partialPoints({ subtasks: allSubtasks, scoreDecimals }),
  );
}

/** A run on one input outside the subtasks is worth 100. */
export function scoreOneTest(test: Test, outcome: Outcome): Score {
  const { verdict } = outcome;
  return {
    score: verdict === 'SKIPPED' ? 0 : scoreFrom([FULL_SCORE * fractionOf(outcome)]),
    maxScore: FULL_SCORE,
    verdict,
    subtasks: [],
    tests: [resultOf(test, outcome)],
  };
}

export function compileErrorScore(subtasks: Subtask[], compilerMessage: string): Score {
  const results = subtasks.map(({ id, points }): SubtaskResult => ({ id, score: 0, points, verdict: 'CE' }));
  const maxScore = totalPoints(subtasks) || FULL_SCORE;
  return { score: 0, maxScore, verdict: 'CE', compilerMessage, subtasks: results, tests: [] };
}
