// A solution's meeting with an interactor, in place of a run and a check.
import type { Data } from '../base/data-type.js';
import type { Limits } from './schema.js';
import type { Outcome } from './verdict.js';

/** Lines after "<" went to the solution and lines after ">" came from it, as in an ICPC .interaction file. */
export type Dialogue = string;

export interface Meeting {
  outcome: Outcome;
  /** The solution's. */
  stderr: Data;
  /** Empty unless it was recorded, and so is `output`. */
  dialogue: Dialogue;
  output: Data;
  /** Set where the solution crashed or overran only after it was rejected. The ICPC judges call that WA. */
  wasRejectedFirst: boolean;
}

export interface Terms {
  limits: Pick<Limits, 'timeSeconds' | 'memoryMb' | 'outputMb'>;
  /** How many time limits the solution may run. */
  patience: number;
  isRecorded?: boolean;
}

export interface Interactor {
  /** @param solution A compiled program, of which this floor knows no more. */
  meet(
    solution: { readonly sanitized: boolean },
    testCase: { input: Data; answer: Data },
    terms: Terms,
  ): Promise<Meeting>;
}

export function interactorLimits({
  timeSeconds,
  memoryMb,
  interactorSeconds,
  interactorMb,
}: Limits): Terms['limits'] {
  return {
    timeSeconds: interactorSeconds ?? Math.max(2, Math.ceil(timeSeconds)),
    memoryMb: interactorMb ?? Math.max(256, memoryMb),
    outputMb: 64,
  };
}

/** Each line without its sign. One that has none, such as a mark that the rest is cut off, counts as the jury's. */
export function turnsOf(dialogue: Dialogue): { isSolutions: boolean; line: string }[] {
  return dialogue
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => ({ isSolutions: line.startsWith('>'), line: line.replace(/^[<>]/, '') }));
}
