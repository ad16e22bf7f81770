/** DS is UOJ's "Dangerous Syscalls". */
export type Verdict = 'AC' | 'WA' | 'TLE' | 'MLE' | 'OLE' | 'RE' | 'DS' | 'CE' | 'SKIPPED';

/** What a checker says of one output. */
export interface Ruling {
  verdict: 'AC' | 'WA';
  message: string;
}

/** One run of a program on one input. */
export interface Outcome {
  verdict: Verdict;
  message: string;
  timeMs: number;
  memoryKb: number;
  /** The start of what the program printed, safe to show. */
  found: string;
}

export const NOT_RUN: Outcome = { verdict: 'SKIPPED', message: '', timeMs: 0, memoryKb: 0, found: '' };

export function isFailure(verdict: Verdict): boolean {
  return verdict !== 'AC' && verdict !== 'SKIPPED';
}
