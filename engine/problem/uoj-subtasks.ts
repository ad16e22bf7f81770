// The subtasks as UOJ must be given them to score as we do, and how it rounds a share of one.
import { FULL_SCORE, scoreFrom, totalPoints } from './points.js';
import type { ProblemConfig, Subtask } from './schema.js';
import { rangeOf, type Test } from './test-set.js';

const MOST_DECIMALS = 4;

export type Scale = Pick<ProblemConfig, 'subtasks' | 'scoreDecimals'>;

/** Passing every test is 100 on UOJ, whatever the subtasks add up to. */
function outOfFullScore(points: number, total: number): number {
  return Number((total > 0 ? (points * FULL_SCORE) / total : 0).toFixed(MOST_DECIMALS));
}

/**
 * UOJ stops a subtask once it is worth nothing, and a min subtask that depends on it never learns of its other tests.
 * That loses nothing only where the dependent is then worth nothing too.
 */
function learnsEnough(dependent: Subtask, dependency: Subtask): boolean {
  return dependent.type !== 'min' || (dependency.type === 'min' && dependency.points >= dependent.points);
}

/** Where a dependency is dropped, the subtask's range holds that one's tests too. */
export function uojSubtasks(subtasks: Subtask[]): Subtask[] {
  const total = totalPoints(subtasks);
  return subtasks.map((subtask) => {
    const points = outOfFullScore(subtask.points, total);
    const kept = (subtask.dependsOn ?? []).filter((id) => learnsEnough(subtask, subtasks[id - 1]));
    // UOJ skips a subtask of 0 points that has a dependency.
    return { ...subtask, points, dependsOn: points > 0 ? kept : [] };
  });
}

/** The main tests in the order of UOJ's numbers. One that stands in several ranges has several. */
export function uojTests(subtasks: Subtask[], tests: readonly Test[]): Test[] {
  return uojSubtasks(subtasks).flatMap((subtask) => rangeOf(tests, subtask));
}

/** The places of UOJ's "score_type real-D". Nothing where it counts in whole points. */
export function decimalsOf({ subtasks, scoreDecimals }: Scale): number | undefined {
  const needed = Math.max(
    ...uojSubtasks(subtasks).map(({ points }) => String(points).split('.')[1]?.length ?? 0),
  );
  return needed > 0 ? Math.max(needed, scoreDecimals ?? 0) : scoreDecimals;
}

/** What a share of a subtask earns. UOJ rounds on its own scale, so that is done here too. */
export function partialPoints(scale: Scale): (subtask: Subtask, fraction: number) => number {
  const total = totalPoints(scale.subtasks);
  const decimals = decimalsOf(scale);
  return ({ points }, fraction) => {
    const worth = outOfFullScore(points, total);
    const percent = 100 * fraction;
    const earned =
      decimals === undefined
        ? Math.floor((Math.round(percent) * worth) / 100)
        : Math.round((percent / 100) * worth * 10 ** decimals) / 10 ** decimals;
    return scoreFrom([(earned * total) / FULL_SCORE]);
  };
}
