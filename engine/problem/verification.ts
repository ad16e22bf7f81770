// What `verify` found, as the report and --json show it.
import { allows, type Expectation } from './expectation.js';
import type { Outcome, Verdict } from './verdict.js';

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

export interface Verification {
  ready: boolean;
  checks: CheckResult[];
  bounds: BoundHit[];
  coverage: CoverageCell[];
  solutions: SolutionRun[];
  /** What --update-expected has rewritten. */
  updated?: { file: string; key: 'expected' | 'extra'; before: unknown; after: unknown }[];
  seconds: number;
}

export function asExpected({ expected, verdict }: SubtaskOutcome): boolean {
  return expected === undefined || allows(expected, verdict);
}

/** Limits down and subtasks across, with a heading row. */
export function boundsTable(bounds: BoundHit[]): string[][] {
  const rows = new Map([['limit', [...new Set(bounds.map(({ subtask }) => `subtask ${subtask}`))]]]);
  for (const { variable, end, value, tests } of bounds) {
    const limit = `${end} ${variable}`;
    rows.set(limit, [...(rows.get(limit) ?? []), `${value} (${tests || 'MISSED'})`]);
  }
  return [...rows].map(([limit, cells]) => [limit, ...cells]);
}
