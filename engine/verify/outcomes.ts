// A solution's run against what problem.json expects of it.
import { allows, allowsScore, isCorrect } from '../problem/expectation.js';
import type { ListedSolution } from '../problem/schema.js';
import { isFailure, type Verdict } from '../problem/verdict.js';
import { asExpected, type SolutionRun, type Verification } from '../problem/verification.js';

/** A solution that is meant to be too slow must need this many time limits, so that no faster machine lets it pass. */
export const TOO_SLOW_FACTOR = 2;

const REMEDY = 'if that is meant, run "roads verify --update-expected"';

const passesAll = ({ subtasks }: SolutionRun): boolean => subtasks.every(({ verdict }) => verdict === 'AC');

/** The extra tests count only after a full score. */
const extraVerdict = (run: SolutionRun): Verdict => (passesAll(run) ? run.verdict : 'AC');

/** One expectation for the whole covers the extra tests too, unless "extra" says what happens there. */
const overallVerdict = (run: SolutionRun, { extra }: ListedSolution): Verdict =>
  extra && passesAll(run) ? 'AC' : run.verdict;

function meetsExtra(run: SolutionRun, { expected, extra }: ListedSolution): boolean {
  return (typeof expected === 'string' && !extra) || allows(extra ?? 'AC', extraVerdict(run));
}

export function outcomeFailures(run: SolutionRun, listed: ListedSolution): string[] {
  const { file, error, subtasks, tests } = run;
  const { expected, extra = 'AC' } = listed;
  if (error || run.skipped) return error ? [error] : [];
  const failures = subtasks
    .filter((outcome) => !asExpected(outcome))
    .map(({ id, expected: wanted, verdict }) => `expected ${wanted} on subtask ${id}, got ${verdict}`);
  const failed = tests.find(({ verdict }) => isFailure(verdict) && verdict === run.verdict)?.name;
  if (typeof expected !== 'string' && expected.length !== subtasks.length) {
    failures.unshift(`expected ${subtasks.length} verdicts, one per subtask, found ${expected.length}`);
  }
  if (typeof expected === 'string' && !allows(expected, overallVerdict(run, listed))) {
    failures.push(`expected ${expected}, got ${run.verdict}${failed ? ` on test ${failed}` : ''}`);
  }
  if (!allowsScore(listed, run.score))
    failures.push(`expected a score of ${[listed.score].flat().join(' to ')}, got ${run.score}`);
  if (!meetsExtra(run, listed)) {
    failures.push(
      extraVerdict(run) === 'AC'
        ? `expected ${extra} on an extra test, but none stops it`
        : `${run.verdict} on the extra test ${failed}`,
    );
  }
  return failures.map(
    (failure, index) => `${file}: ${failure}${index === failures.length - 1 ? `; ${REMEDY}` : ''}`,
  );
}

/** What must change in problem.json for this run to be as expected. An expectation that still holds is kept as written. */
export function expectationUpdates(
  run: SolutionRun,
  listed: ListedSolution,
): NonNullable<Verification['updated']> {
  const { file, expected, extra } = listed;
  if (run.error || run.skipped) return [];
  const fitted = (wanted: string | undefined, verdict: Verdict): string =>
    wanted && allows(wanted, verdict) ? wanted : verdict;
  const now = {
    expected:
      typeof expected === 'string'
        ? fitted(expected, overallVerdict(run, listed))
        : run.subtasks.map((each) => fitted(each.expected, each.verdict)),
    extra: meetsExtra(run, listed) ? extra : extraVerdict(run),
    score: allowsScore(listed, run.score) ? listed.score : run.score,
  };
  return (['expected', 'extra', 'score'] as const)
    .filter((key) => String(listed[key]) !== String(now[key]))
    .map((key) => ({ file, key, before: listed[key], after: now[key] }));
}

/** Whether a near miss would change the outcome. Where AC and TLE are both allowed, no machine's speed matters. */
export function needsMargin(expected: string | undefined): boolean {
  return expected !== undefined && !allows(expected, 'AC');
}

export function timeMargins(run: SolutionRun, listed: ListedSolution, limitMs: number): string[] {
  const { file, language, subtasks, tests } = run;
  const slowestMs = Math.max(0, ...tests.map(({ timeMs }) => timeMs));
  if (language === 'cpp' && isCorrect(listed) && slowestMs > limitMs / 2) {
    return [`${file} is correct but takes ${slowestMs} ms, more than half the limit`];
  }
  // A TLE below the limit is a program that waits for ever, which no machine lets pass.
  const isNear = (expected: string | undefined, verdict: Verdict, ms: number): boolean =>
    needsMargin(expected) &&
    (expected === 'TLE' || verdict === 'TLE') &&
    ms < TOO_SLOW_FACTOR * limitMs &&
    (verdict !== 'TLE' || ms > limitMs);
  if (typeof listed.expected === 'string' && isNear(listed.expected, run.verdict, slowestMs)) {
    return [`${file} should be too slow but takes ${slowestMs} ms, under twice the limit`];
  }
  return subtasks
    .filter(({ expected, verdict, slowestMs: ms }) => isNear(expected, verdict, ms))
    .map(
      ({ id, slowestMs: ms }) =>
        `${file} should be too slow for subtask ${id} but takes ${ms} ms, under twice the limit`,
    );
}
