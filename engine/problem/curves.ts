// Where the checker's points mean different shares in different subtasks, each subtask has a curve.
import { UserError } from '../base/errors.js';
import { distinct } from '../base/lists.js';
import type { Curve, ProblemConfig, Subtask } from './schema.js';
import { withDependents } from './subtasks.js';

/** By the id of the subtask. */
export type Curves = Record<number, Curve>;

export const proportional = (fullPoints: number): Curve => [
  [0, 0],
  [fullPoints, 1],
];

/** Straight between the corners, and level beyond the first and the last. The adapters have the same. */
export function shareOn(curve: Curve, points: number): number {
  const next = curve.findIndex(([corner]) => corner >= points);
  if (next <= 0) return (curve.at(next) as Curve[number])[1];
  const [from, low] = curve[next - 1];
  const [to, high] = curve[next];
  return low + ((high - low) * (points - from)) / (to - from);
}

/** A subtask of no points has no say, unless it brings a curve. */
const hasSay = ({ curve, points }: Subtask): boolean => curve !== undefined || points > 0;

/** Nothing where `fullPoints` serves every subtask. */
export function curvesOf({
  subtasks,
  programs,
}: Pick<ProblemConfig, 'subtasks' | 'programs'>): Curves | undefined {
  const full = programs?.fullPoints;
  if (full === undefined || !subtasks.some(({ curve }) => curve)) return undefined;
  return Object.fromEntries(
    subtasks.filter(hasSay).map(({ id, curve }) => [id, curve ?? proportional(full)]),
  );
}

/** A hack or an extra test is in no subtask, and gets the best share that any would give. */
export function shareBy(curves: Curves, points: number, curveOf?: number): number {
  const possible = curveOf === undefined ? Object.values(curves) : [curves[curveOf]];
  return Math.max(...possible.map((curve) => shareOn(curve, points)));
}

/** The subtask whose curve rules a test of these subtasks. One that has the test by a dependency takes that share, as on UOJ. */
export function curveOwner(problem: ProblemConfig, ids: readonly number[], test: string): number | undefined {
  const { subtasks } = problem;
  const curves = curvesOf(problem);
  if (!curves) return undefined;
  const ruling = ids.filter((id) => id in curves);
  const heirs = new Set(ruling.flatMap((id) => withDependents([id], subtasks).filter((each) => each !== id)));
  const owners = ruling.filter((id) => !heirs.has(id));
  if (distinct(owners.map((id) => curves[id])).length > 1)
    throw new UserError(
      `"${test}" is in the subtasks ${owners.join(', ')}, whose curves differ; list it once for each, with "subtasks"`,
    );
  return owners.at(0);
}
