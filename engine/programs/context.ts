import type { Jury } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import type { Judge } from '../judge/judge.js';
import type { Test } from '../problem/test-set.js';

/** What a jury is made from. The judge starts on first use, so that work which runs no program needs no compiler. */
export interface Setting {
  problem: Problem;
  judge: () => Promise<Judge>;
  jobs: number;
  warn: (message: string) => void;
  /** How to allow a larger test, where there is a way. */
  sizeRemedy?: string;
  /** Set to run the jury's programs as UOJ does: under a submission's rules, for 5 s and in 256 MB. */
  asUoj?: boolean;
}

export interface Context extends Setting {
  jury: Jury;
}

export interface Bench extends Context {
  tests: readonly Test[];
}

/** Texts to try a validator or checker on, each with the words that describe it. */
export const EMPTY_AND_GARBAGE = [
  ['an empty', ''],
  ['a garbage', 'zq@#! -x?7 \x01\n~%\n'],
] as const;
