import type { Bounds } from '../../model/subtasks.js';
import { largestFitting, type IntegerOption, type Size } from './options.js';
import { opposite, SIDES, type Side, type Sketch, type Weigh } from './sketch.js';

/** The Dulmage-Mendelsohn role of a district in a smallest choice. */
export type Role = 'leaf' | 'centre' | 'core';

export interface ForestShape {
  /** Districts on each side. */
  size: number;
  /** How many more leaves than centres each side has: n minus the size of a maximum matching. */
  surplus: number;
  centres: Record<Side, number>;
}

export function fewestCentres(surplus: number, k: number): number {
  return surplus === 0 ? 0 : Math.ceil(surplus / (k - 1));
}

/** Districts on each side of the smallest star forest with this surplus. */
export function smallestSize(surplus: number, k: number): number {
  return surplus + 2 * fewestCentres(surplus, k);
}

export function largestSurplus(size: number, k: number): number {
  return largestFitting(1, (surplus) => smallestSize(surplus, k) <= size);
}

/** The surplus of a star forest that leaves `reserved` pairs, and as many extra roads, to another structure. */
export function surplusOption(fallback: string, reserved: number): IntegerOption<Size> {
  return {
    about: 'n minus the size of a maximum matching; 0 plants a perfect matching',
    range: ({ n, k }: Size, { maxM }: Bounds) => [
      0,
      Math.min(largestSurplus(n - reserved, k), maxM - n - reserved),
    ],
    fallback,
  };
}

function plantStars(
  sketch: Sketch,
  side: Side,
  count: number,
  surplus: number,
  k: number,
  weigh: Weigh,
): number[][] {
  const centres = sketch.districts(side, count);
  const leaves = sketch.districts(opposite(side), count + surplus);
  // Each centre has k - 1 places beyond its first.
  const places = sketch.random
    .sample(count * (k - 1), surplus)
    .map((place) => centres[Math.floor(place / (k - 1))]);
  leaves.forEach((leaf, index) =>
    sketch.join(leaf, index < count ? centres[index] : places[index - count], weigh),
  );
  sketch.keyDistricts.push(...new Set(places));
  return [centres, leaves];
}

/** Plants a valid choice on fresh districts, and writes down their roles. */
export function plantForest(
  sketch: Sketch,
  shape: ForestShape,
  k: number,
  weigh: Weigh,
  roles: Role[] = [],
): Role[] {
  for (const side of SIDES) {
    const [centres, leaves] = plantStars(sketch, side, shape.centres[side], shape.surplus, k, weigh);
    for (const centre of centres) roles[centre] = 'centre';
    for (const leaf of leaves) roles[leaf] = 'leaf';
  }
  const core = shape.size - shape.surplus - shape.centres.left - shape.centres.right;
  for (const { left, right } of sketch.joinedPairs(core, weigh)) roles[left] = roles[right] = 'core';
  return roles;
}

/** Covers all unused districts: with the fewest stars that hold the surplus, and with pairs. */
export function coverTheRest(sketch: Sketch, surplus: number, k: number, weigh: Weigh): void {
  const count = fewestCentres(surplus, k);
  plantForest(
    sketch,
    { size: sketch.unused('left'), surplus, centres: { left: count, right: count } },
    k,
    weigh,
  );
}

/** A leaf may meet centres only, or the matching would grow. */
export function keepsRoles(a: Role, b: Role): boolean {
  return a === 'centre' || b === 'centre' || (a === 'core' && b === 'core');
}

/** No smallest choice has a road from a centre to anything but a leaf. */
export function isDecoy(a: Role, b: Role): boolean {
  return a !== 'leaf' && b !== 'leaf' && (a === 'centre' || b === 'centre');
}
