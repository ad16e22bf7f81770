import type { Limits, Subtask } from './schema.js';
import type { Ruling } from './verdict.js';

export interface Case {
  input: string;
  answer: string;
}

/** What a judge must know of the problem. */
export interface Grading {
  limits: Pick<Limits, 'timeSeconds' | 'memoryMb' | 'outputMb'>;
  check: (testCase: Case, output: Uint8Array) => Ruling;
}

/** A valid input with its proved answer. */
export interface Test extends Case {
  name: string;
  /** Samples are main tests too. Hacks are extra tests only. */
  role: 'sample' | 'main' | 'hack';
  purpose: string;
  /** The generator line, or the path of the written file. */
  source: string;
  generated: boolean;
  /** Every subtask whose constraints the input meets, as the validator found. */
  subtasks: number[];
}

export function mainTests<T extends Pick<Test, 'role'>>(tests: readonly T[]): T[] {
  return tests.filter(({ role }) => role !== 'hack');
}

export function sampleTests(tests: readonly Test[]): Test[] {
  return tests.filter(({ role }) => role === 'sample');
}

/** QOJ runs these after full marks: the samples first, then the hacks. */
export function extraTests(tests: readonly Test[]): Test[] {
  return [...sampleTests(tests), ...tests.filter(({ role }) => role === 'hack')];
}

/** The main tests that count in a subtask. */
export function testsOf<T extends Pick<Test, 'role' | 'subtasks'>>(
  tests: readonly T[],
  subtask: number,
): T[] {
  return mainTests(tests).filter(({ subtasks }) => subtasks.includes(subtask));
}

/** What a judge with dependencies must run for a subtask: its tests, less those that a dependency has run. */
export function rangeOf(tests: readonly Test[], { id, dependsOn = [] }: Subtask): Test[] {
  const members = testsOf(tests, id);
  const own = members.filter(({ subtasks }) => !dependsOn.some((earlier) => subtasks.includes(earlier)));
  // A range is never empty, since judges disagree on what an empty one scores.
  return own.length > 0 ? own : members.slice(0, 1);
}
