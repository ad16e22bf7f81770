/** DS is UOJ's "Dangerous Syscalls", and PC, partly correct, its "Acceptable Answer". */
export type Verdict = 'AC' | 'PC' | 'WA' | 'TLE' | 'MLE' | 'OLE' | 'RE' | 'DS' | 'CE' | 'SKIPPED';

/** What a checker says of one output. */
export interface Ruling {
  verdict: 'AC' | 'PC' | 'WA';
  message: string;
  /** With PC alone: the share of the test that is earned, between 0 and 1. */
  fraction?: number;
}

/** One run of a program on one input. */
export interface Outcome extends Pick<Ruling, 'fraction'> {
  verdict: Verdict;
  message: string;
  timeMs: number;
  memoryKb: number;
  /** The start of what the program printed, safe to show. */
  found: string;
  /** Set for a dialogue, which has no one output or answer to show. */
  interactive?: true;
}

export const NOT_RUN: Outcome = { verdict: 'SKIPPED', message: '', timeMs: 0, memoryKb: 0, found: '' };

export function isFailure(verdict: Verdict): boolean {
  return verdict !== 'AC' && verdict !== 'SKIPPED';
}

export function fractionOf({ verdict, fraction = 0 }: Pick<Outcome, 'verdict' | 'fraction'>): number {
  return isFailure(verdict) ? fraction : 1;
}

/** The verdict, with its share where it has one. */
export function verdictText({ verdict, fraction }: Pick<Outcome, 'verdict' | 'fraction'>): string {
  return fraction === undefined ? verdict : `${verdict} (${Number((100 * fraction).toFixed(4))}%)`;
}
