import type { ListedSolution, ProblemConfig } from './schema.js';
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

export function allowsScore({ score: wanted }: ListedSolution, score: number): boolean {
  const [least, most = least] = [wanted ?? score].flat();
  return least <= score && score <= most;
}

/** The main solution must be accepted. Where it is listed with PC, as when no one knows the best answer, that will do. */
export function suitsMain({ programs, solutions }: ProblemConfig, verdict: Verdict): boolean {
  const main = programs?.solution instanceof Object ? programs.solution.file : programs?.solution;
  const listed = solutions.filter(({ file }) => file === main).flatMap(expectationsOf);
  return verdict === 'AC' || (verdict === 'PC' && listed.some((each) => each.split('|').includes('PC')));
}
