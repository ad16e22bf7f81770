// What `verify` found, as the report and --json show it.
import type { Expectation } from './schema.js';
import type { Outcome, Verdict } from './verdict.js';

export interface CheckResult {
  name: string;
  /** What holds when the check passes. */
  claim: string;
  failures: string[];
  warnings: string[];
}

export interface BoundHit {
  subtask: number;
  variable: string;
  end: 'min' | 'max';
  value: number;
  /** How many tests of the subtask reach the value. */
  tests: number;
}

export interface SubtaskOutcome {
  id: number;
  expected: Expectation;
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
  score: number;
  subtasks: SubtaskOutcome[];
  tests: (Outcome & { name: string })[];
}

export interface Verification {
  ready: boolean;
  checks: CheckResult[];
  bounds: BoundHit[];
  solutions: SolutionRun[];
  seconds: number;
}

export function asExpected({ expected, verdict }: SubtaskOutcome): boolean {
  return expected === 'FAIL' ? verdict !== 'AC' && verdict !== 'CE' : verdict === expected;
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
