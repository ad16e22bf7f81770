import type { Random } from '../../engine/base/random.js';
import type { Roles } from './frame.js';
import type { Size } from './options.js';
import { SHAPES, type Shape, type ShapeName } from './shapes.js';
import { fewestCentres, largestSurplus } from './star-forest.js';

export const COVERS = ['pairs', 'stars', 'capped', 'none'] as const;

export interface Outline {
  shape: ShapeName;
  cover: (typeof COVERS)[number];
  roads: number;
}

/** Up to this n every split of the roles is tried. Above it, only those that leave a leaf many centres. */
const SMALL = 12;

function starRoles(n: number, cap: number, { lopsided }: Shape, random: Random): Roles | undefined {
  const largest = cap > 1 ? largestSurplus(n, cap) : 0;
  if (largest === 0) return undefined;
  const usual = Math.ceil(Math.min(largest / 2, n / 4));
  const surplus = lopsided
    ? 1
    : n <= SMALL
      ? random.int(1, random.int(1, largest))
      : random.int(usual >> 1, usual);
  const least = fewestCentres(surplus, cap);
  const free = n - surplus - 2 * least;
  const used = lopsided || random.chance(0.5) ? free : free - random.int(0, n <= SMALL ? free : free >> 2);
  const onRight = lopsided
    ? Math.min(used, random.int(0, 1))
    : (random.int(0, used) + random.int(0, used + 1)) >> 1;
  return { surplus, cap, rightCentres: least + onRight, leftCentres: least + used - onRight };
}

/** One star can be full while another on its side has a leaf to spare. */
function cappedRoles(n: number, k: number, cap: number, random: Random): Roles | undefined {
  const largest = cap < 2 ? 0 : Math.min(largestSurplus(n, cap), n - 4);
  if (largest < k) return undefined;
  const surplus = random.int(k, Math.max(k, Math.ceil(Math.min(largest / 2, n / 4))));
  const least = Math.max(2, fewestCentres(surplus, cap));
  const rightCentres = random.int(least, n - surplus - least);
  return { surplus, cap, rightCentres, leftCentres: n - surplus - rightCentres };
}

/** The left leaves are one too many for their centres. The right ones fit, where there is room for that. */
function crowdedRoles(n: number, k: number, { lopsided }: Shape, random: Random): Roles | undefined {
  const most = Math.floor((n - 2) / k);
  if (most < 1) return undefined;
  const rightCentres = lopsided ? 1 : random.int(1, Math.ceil(most * (n <= SMALL ? 1 : 0.4)));
  const surplus = (k - 1) * rightCentres + 1;
  const free = n - surplus - rightCentres;
  const least = Math.min(free, Math.ceil(surplus / Math.max(1, k - 1)));
  if (least * k < surplus) return undefined;
  return { surplus, cap: k + 1, rightCentres, leftCentres: lopsided ? free : random.int(least, free) };
}

/** Random roles under which the shape may get this cover. Nothing where the draw leaves no room for it. */
export function rolesOf(
  { n, k, shape: name, cover, roads }: Outline & Size,
  random: Random,
): Roles | undefined {
  const shape: Shape = SHAPES[name];
  const degree = shape.degree?.(Math.floor(roads / n)) ?? n;
  if (cover === 'pairs') return { surplus: 0, leftCentres: 0, rightCentres: 0, cap: 1 };
  if (shape.perfect) return undefined;
  if (cover === 'stars') return starRoles(n, Math.min(k, degree), shape, random);
  if (cover === 'capped') return cappedRoles(n, k, Math.min(k, degree), random);
  return k < degree || name === 'left-regular' ? crowdedRoles(n, k, shape, random) : undefined;
}
