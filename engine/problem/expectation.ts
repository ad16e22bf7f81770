import type { ListedSolution } from './schema.js';
import type { Verdict } from './verdict.js';

/** A verdict, FAIL for any rejection, or several of those joined by |. */
export type Expectation = string;

export function allows(expected: Expectation, verdict: Verdict): boolean {
  return expected
    .split('|')
    .some((each) => (each === 'FAIL' ? verdict !== 'AC' && verdict !== 'CE' : each === verdict));
}

/** All that is expected of a solution: on each subtask or on the whole, and on the hacks. */
export function expectationsOf({ expected, extra }: ListedSolution): Expectation[] {
  return [expected, extra ?? []].flat();
}

export function isCorrect(solution: ListedSolution): boolean {
  return expectationsOf(solution).every((each) => each === 'AC');
}
