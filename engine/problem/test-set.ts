import type { Data } from '../base/data-type.js';
import type { Limits, PlannedTest, ProblemConfig, Subtask } from './schema.js';
import type { Ruling } from './verdict.js';
import type { Dialogue, Interactor } from './interaction.js';

export interface Case {
  input: Data;
  answer: Data;
  /** The subtask whose curve turns the checker's points into a share, in a problem with curves. */
  curveOf?: number;
}

/** What a judge must know of the problem. */
export interface Grading {
  limits: Pick<Limits, 'timeSeconds' | 'memoryMb' | 'outputMb'>;
  check: (testCase: Case, output: Data) => Promise<Ruling>;
  /** The line that a grader prints before the output. */
  token?: string;
  /** Meets the solution in place of a run and `check`. */
  interactor?: Interactor;
}

/** A valid input with the jury's answer. */
export interface Test extends Case {
  name: string;
  /** A sample is a main test too, unless it is in no subtask. Hacks are extra tests only. */
  role: 'sample' | 'main' | 'hack';
  purpose: string;
  /** The generator line, or the path of the written file. */
  source: string;
  generated: boolean;
  /** Every subtask in which it counts. With a subtask, all that depend on it are listed too. */
  subtasks: number[];
  /** Paths of the files that a statement shows in place of the jury's. */
  shown?: PlannedTest['shown'];
  /** For a sample of an interactive problem: what the statement shows. */
  dialogue?: Dialogue;
}

export function mainTests<T extends Pick<Test, 'role'>>(tests: readonly T[]): T[] {
  return tests.filter(({ role }) => role !== 'hack');
}

/** Run only after a full score: a hack, or a sample that is in no subtask. */
export function isExtra({ role, subtasks }: Pick<Test, 'role' | 'subtasks'>): boolean {
  return role === 'hack' || subtasks.length === 0;
}

export function sampleTests<T extends Pick<Test, 'role'>>(tests: readonly T[]): T[] {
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

export function gradingOf({
  problem,
  jury,
}: {
  problem: Pick<Grading, 'limits'> & Pick<ProblemConfig, 'programs'>;
  jury: Pick<Grading, 'check' | 'interactor'>;
}): Grading {
  return {
    limits: problem.limits,
    check: (testCase, output) => jury.check(testCase, output),
    interactor: jury.interactor,
    token: problem.programs?.grader?.token,
  };
}

/** Anything would pass such a subtask. */
export function emptySubtaskFaults(subtasks: Subtask[], tests: readonly Test[]): string[] {
  return subtasks
    .filter(({ id }) => testsOf(tests, id).length === 0)
    .map(({ id }) => `subtask ${id} has no test; add one`);
}
