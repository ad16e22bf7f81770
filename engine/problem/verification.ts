// What `verify` found, as the report and --json show it.
import { allows, type Expectation } from './expectation.js';
import type { Outcome, Verdict } from './verdict.js';
import { groupedBy } from '../base/lists.js';

export interface CheckResult {
  name: string;
  /** What holds when the check passes. */
  claim: string;
  failures: string[];
  warnings: string[];
  /** Set where the claim does not hold, but that only warns. */
  waived?: true;
  /** Why there was nothing to check. */
  skipped?: string;
}

export interface BoundHit {
  subtask: number;
  variable: string;
  end: 'min' | 'max';
  value: number;
  /** Set where the bound follows from another value. `value` is then the widest that the tests give it. */
  varies?: boolean;
  /** How many tests of the subtask reach the value. */
  tests: number;
}

/** A shape of input with something that decides its answer, where a subtask can have the two together. */
export interface CoverageCell {
  subtask: number;
  shape: string;
  cause: string;
  tests: number;
  /** A generator line that has both. */
  line?: string;
}

export interface SubtaskOutcome {
  id: number;
  /** Missing where problem.json says nothing of this subtask. */
  expected?: Expectation;
  /** That of the first failing test, or AC. */
  verdict: Verdict;
  failingTests: number;
  slowestMs: number;
}

export interface SolutionRun {
  file: string;
  language: string;
  /** Set where it could not be read or compiled. */
  error?: string;
  /** Set where this machine lacks its compiler. */
  skipped?: string;
  score: number;
  /** That of the first failing test, a stored hack included, or AC. */
  verdict: Verdict;
  subtasks: SubtaskOutcome[];
  tests: (Outcome & { name: string })[];
}

/** The time limits under which every listed solution keeps its outcome. Each end names the solution that sets it. */
export interface TimeLimits {
  leastSeconds: number;
  leastBy?: string;
  /** Missing where no solution must be too slow. */
  mostSeconds?: number;
  mostBy?: string;
  /** Set where that solution was stopped before its end. */
  mayBeMore?: boolean;
}

export function describeTimeLimits({
  leastSeconds,
  leastBy,
  mostSeconds,
  mostBy,
  mayBeMore,
}: TimeLimits): string {
  const least = `${leastSeconds} s${leastBy ? ` (${leastBy})` : ''}`;
  if (mostSeconds === undefined)
    return `Any time limit from ${least} up keeps every outcome; no solution must be too slow.`;
  const most = `${mostSeconds} s (${mostBy})`;
  const more = mayBeMore
    ? ' That one was stopped early, so a higher limit may do too; try it with --time-limit.'
    : '';
  return leastSeconds <= mostSeconds
    ? `Any time limit from ${least} to ${most} keeps every outcome.${more}`
    : `No time limit was found that keeps every outcome with its margin: it would be at least ${least} and at most ${most}.${more}`;
}

export interface Verification {
  ready: boolean;
  checks: CheckResult[];
  bounds: BoundHit[];
  coverage: CoverageCell[];
  solutions: SolutionRun[];
  timeLimits?: TimeLimits;
  /** What --update-expected has rewritten. */
  updated?: { file: string; key: 'expected' | 'extra' | 'score'; before: unknown; after: unknown }[];
  seconds: number;
}

export function asExpected({ expected, verdict }: SubtaskOutcome): boolean {
  return expected === undefined || allows(expected, verdict);
}

/** Limits down and subtasks across, with a heading row. */
export function boundsTable(bounds: BoundHit[]): string[][] {
  const subtasks = [...new Set(bounds.map(({ subtask }) => subtask))];
  const rows = Array.from(
    groupedBy(bounds, ({ variable, end }) => `${end} ${variable}`),
    ([limit, own]) => [
      limit,
      ...subtasks.map((id) => {
        const bound = own.find(({ subtask }) => subtask === id);
        return bound ? `${bound.varies ? 'varies' : bound.value} (${bound.tests || 'MISSED'})` : '';
      }),
    ],
  );
  return [['limit', ...subtasks.map((id) => `subtask ${id}`)], ...rows];
}

export function boundText({ variable, end, value, varies }: BoundHit): string {
  return varies ? `${variable} at its ${end === 'min' ? 'least' : 'greatest'}` : `${variable} = ${value}`;
}
