import type { Jury } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import type { Judge } from '../judge/judge.js';

/** What a jury is made from. The judge starts on first use, so that work which runs no program needs no compiler. */
export interface Setting {
  problem: Problem;
  judge: () => Promise<Judge>;
  jobs: number;
  warn: (message: string) => void;
  /** How to allow a larger test, where there is a way. */
  sizeRemedy?: string;
}

export interface Context extends Setting {
  jury: Jury;
}
