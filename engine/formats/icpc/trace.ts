// A scorer's function from a test's points to its group's, found by trying it.
import type { Curve } from '../../problem/schema.js';

export const CLOSE = 1e-5;
const GRID = 16;
const MOST_TRIES = 1000;
/** In steps. A shorter stretch is tried at every step, since stairs may lie on a line at a few of them. */
const LONG_STRETCH = 32;
/** Spreads the tries of a proportion so that they meet every fraction of a point. */
const GOLDEN = 0.6180339887;
const ROUNDINGS = {
  none: (points: number): number => points,
  down: (points: number): number => Math.floor(points + 1e-7),
  nearest: Math.round,
};

export type Rounding = keyof typeof ROUNDINGS;
type Scoring = (points: number) => Promise<number>;
type Corner = [given: number, earned: number];

export interface Traced {
  /** The most that the group earns. */
  points: number;
  /** Set where the group earns in proportion to a test's points. */
  rounding?: Rounding;
  /** Set otherwise. */
  curve?: Curve;
}

async function roundingOf(score: Scoring, most: number, points: number): Promise<Rounding | undefined> {
  let possible = Object.keys(ROUNDINGS) as Rounding[];
  for (let step = 0; step < 2 * GRID && possible.length > 0; step++) {
    const share = (step * GOLDEN) % 1;
    const earned = await score(share * most);
    possible = possible.filter((name) => Math.abs(ROUNDINGS[name](share * points) - earned) < CLOSE);
  }
  return possible.at(0);
}

function isOnLine([given, earned]: Corner, [from, low]: Corner, [to, high]: Corner): boolean {
  return Math.abs(low + ((high - low) * (given - from)) / (to - from) - earned) < CLOSE;
}

/** Halves each stretch that is neither level nor straight, down to whole points, or to finer steps where the range is small. */
async function cornersOf(score: Scoring, least: number, most: number): Promise<Corner[] | undefined> {
  const perPoint = 10 ** Math.max(0, Math.ceil(Math.log10(100 / (most || 100))));
  const cornerAt = async (given: number): Promise<Corner> => [given, await score(given)];
  const corners = [await cornerAt(least)];
  let tries = 0;
  const reach = async (end: Corner, parts: number): Promise<void> => {
    const start = corners.at(-1) as Corner;
    const middle = Math.round(((start[0] + end[0]) / 2) * perPoint) / perPoint;
    const isDone = middle <= start[0] || middle >= end[0] || (parts <= 1 && start[1] === end[1]);
    if (!isDone) tries++;
    if (isDone || tries > MOST_TRIES) {
      corners.push(end);
      return;
    }
    const halfway = await cornerAt(middle);
    const isStraight =
      parts <= 1 &&
      (end[0] - start[0]) * perPoint > LONG_STRETCH &&
      isOnLine(halfway, start, end) &&
      isOnLine(await cornerAt(middle + 1 / perPoint), start, end);
    if (isStraight) return void corners.push(end);
    await reach(halfway, parts / 2);
    await reach(end, parts / 2);
  };
  if (most > least) await reach(await cornerAt(most), GRID);
  if (tries > MOST_TRIES) return undefined;
  return corners.filter(
    (corner, at) =>
      at === 0 || at === corners.length - 1 || !isOnLine(corner, corners[at - 1], corners[at + 1]),
  );
}

/** Nothing for a function that both rises and falls, is negative, or has too many corners. */
export async function traced(score: Scoring, least: number, most: number): Promise<Traced | undefined> {
  const top = await score(most);
  const rounding = top > 0 && least === 0 && most > 0 && (await roundingOf(score, most, top));
  if (rounding) return { points: top, rounding };
  const corners = await cornersOf(score, least, most);
  if (!corners) return undefined;
  const earned = corners.map(([, points]) => points);
  const changes = new Set(earned.slice(1).map((points, at) => Math.sign(points - earned[at])));
  if ((changes.has(1) && changes.has(-1)) || Math.min(...earned) < 0) return undefined;
  const points = Math.max(...earned);
  if (Math.min(...earned) === points) return { points, curve: [[0, 1]] };
  return { points, curve: corners.map(([given, own]) => [given, Number((own / points).toFixed(9))]) };
}
