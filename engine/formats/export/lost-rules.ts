// Rules of the problem that only QOJ's zip can state.
import type { Format } from '../formats.js';
import { hacksOf, type Content } from './content.js';

/** An ICPC package of one whole subtask is pass or fail. */
export function isScoredOnIcpc({ problem: { subtasks, programs } }: Content): boolean {
  return subtasks.length > 1 || subtasks[0].points !== 100 || programs?.fullPoints !== undefined;
}

export function lostRules(format: Format, content: Content): string[] {
  if (format === 'qoj') return [];
  const { programs, require, subtasks, limits } = content.problem;
  const isScored = format === 'polygon' || (format === 'icpc' && isScoredOnIcpc(content));
  const rules = [
    programs?.grader &&
      'this judge has the grader for C++ alone, and runs a solution in another language on the bare test; allow only C++ there',
    require !== undefined &&
      `this judge lays no file of ${require} beside a solution, so one that includes them does not compile there`,
    isScored &&
      hacksOf(content.tests).length > 0 &&
      'this judge has no extra tests, so a solution that only a stored hack stops keeps every point there',
    subtasks.some(({ type }) => type === 'min') &&
      'this judge does not round a partial score as UOJ does, so a subtask may earn a little more or less there',
    (limits.interactorSeconds ?? limits.interactorMb) !== undefined &&
      "this judge sets the interactor's limits itself, and passes over those of problem.json",
  ];
  return rules.filter((rule) => typeof rule === 'string');
}
