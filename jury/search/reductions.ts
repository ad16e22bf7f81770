// The ways to make an instance smaller or simpler. Each yields its boldest proposals first.
import { degrees, type Instance, type Road } from '../../model/instance.js';
import type { Bounds } from '../../model/subtasks.js';
import { provedSolution } from '../certify.js';
import { relabelled, sidesOf, withoutDistricts, withRoads, withWeights } from './edits.js';

export type Reduction = (instance: Instance, bounds: Bounds) => Iterable<Instance>;

/** All the items, then each half, each quarter and so on, down to single items. */
function* groupsOf<T>(items: T[]): Generator<T[]> {
  for (let size = items.length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
  }
}

/** An optimal choice or, where there is none, a greedy cover. */
function backbone(instance: Instance): Road[] {
  const { certificate } = provedSolution(instance);
  if (certificate.kind === 'optimum') return certificate.open.map((index) => instance.roads[index]);
  const covered = new Set<number>();
  const cover = (needsRoad: (road: Road) => boolean): Road[] =>
    instance.roads.filter((road) => needsRoad(road) && covered.add(road.u).add(road.v));
  return [
    ...cover(({ u, v }) => !covered.has(u) && !covered.has(v)),
    ...cover(({ u, v }) => !covered.has(u) || !covered.has(v)),
  ];
}

/** Pairs off the districts so that removing pairs tends to leave the others covered: spare leaves, then whole stars. */
function removablePairs(instance: Instance): number[][] {
  const kept = backbone(instance);
  const degree = degrees(instance.n, kept);
  const [left, right] = sidesOf(instance).map((side) => side.filter((district) => degree[district] === 0));
  const matched: number[][] = [];
  for (const { u, v } of kept) {
    if (degree[u] === 1 && degree[v] === 1) matched.push([u, v]);
    else if (degree[u] === 1) left.push(u);
    else if (degree[v] === 1) right.push(v);
    degree[u]--;
    degree[v]--;
  }
  return [...left.slice(0, right.length).map((district, index) => [district, right[index]]), ...matched];
}

const removeDistricts: Reduction = function* (instance) {
  for (const group of groupsOf(removablePairs(instance))) {
    const smaller = withoutDistricts(instance, group.flat());
    yield smaller;
    // Where the mistake needs a full star, k must shrink along with it.
    if (instance.k > 2) yield { ...smaller, k: instance.k - group.length };
  }
};

const removeUnusedRoads: Reduction = function* (instance) {
  const kept = new Set(backbone(instance));
  yield* withoutGroups(
    instance,
    instance.roads.filter((road) => !kept.has(road)),
  );
};

function* withoutGroups(instance: Instance, roads: Road[]): Generator<Instance> {
  for (const group of groupsOf(roads)) {
    const gone = new Set(group);
    yield { ...instance, roads: instance.roads.filter((road) => !gone.has(road)) };
  }
}

const removeAnyRoads: Reduction = (instance) => withoutGroups(instance, instance.roads);

/** Replaces a path a - v - u - b by one road a - b, worth what exchanging along the path was. */
const contractPaths: Reduction = function* (instance, { minW, maxW }) {
  for (const middle of instance.roads) {
    const before = instance.roads.filter((road) => road !== middle && road.v === middle.v);
    const after = instance.roads.filter((road) => road !== middle && road.u === middle.u);
    if (before.length * after.length === 0 || before.length * after.length > before.length + after.length)
      continue;
    const shortcuts = before.flatMap((a) =>
      after.map((b) => ({ u: a.u, v: b.v, w: Math.max(minW, Math.min(maxW, a.w - middle.w + b.w)) })),
    );
    yield withoutDistricts(withRoads(instance, shortcuts), [middle.u, middle.v]);
  }
};

const FEW_DISTRICTS = 12;

const removeAnyPair: Reduction = function* (instance) {
  const [left, right] = instance.n <= FEW_DISTRICTS ? sidesOf(instance) : [[], []];
  for (const u of left) for (const v of right) yield withoutDistricts(instance, [u, v]);
};

const lowerK: Reduction = (instance) =>
  [...new Set([1, 2, 3, instance.k >> 1, instance.k - 1])].map((k) => ({ ...instance, k }));

const simplifyWeights: Reduction = function* (instance, { minW, maxW }) {
  const distinct = [...new Set(instance.roads.map(({ w }) => w))].sort((a, b) => a - b);
  const leadingDigit = (w: number): number => Math.max(minW, w - (w % 10 ** (String(w).length - 1)));
  const simplifiers: ((w: number) => number)[] = [
    () => minW,
    (w) => (w > minW ? minW + 1 : w),
    (w) => minW + distinct.indexOf(w),
    (w) => (2 * w > minW + maxW ? maxW : minW),
    leadingDigit,
    (w) => Math.max(minW, Math.floor(w / 10)),
    (w) => leadingDigit(w >> 1),
  ];
  for (const group of groupsOf(instance.roads)) {
    const chosen = new Set(group);
    for (const simplify of simplifiers)
      yield withWeights(instance, (road) => (chosen.has(road) ? simplify(road.w) : road.w));
  }
};

const tidyLabels: Reduction = function* (instance) {
  const sorted = (each: Instance): Instance => ({
    ...each,
    roads: [...each.roads].sort((a, b) => a.u - b.u || a.v - b.v),
  });
  const byFirstUse = (each: Instance): Instance => {
    const [left, right] = sidesOf(each);
    const used = (end: 'u' | 'v', all: number[]): number[] => [
      ...new Set([...each.roads.map((road) => road[end]), ...all]),
    ];
    return relabelled(each, used('u', left), used('v', right));
  };
  yield* [sorted(byFirstUse(sorted(instance))), sorted(instance), byFirstUse(instance)];
};

export const SIZE_REDUCTIONS = [
  removeDistricts,
  removeUnusedRoads,
  contractPaths,
  removeAnyRoads,
  removeAnyPair,
];
export const COSMETIC_REDUCTIONS = [lowerK, simplifyWeights, tidyLabels];

/** Compared entry by entry. Every accepted step lowers it, so shrinking ends. */
function complexity({ n, k, roads }: Instance): number[] {
  const sum = (measure: (road: Road, index: number) => number): number =>
    roads.reduce((total, road, index) => total + measure(road, index), 0);
  const nonZeroDigits = sum(({ w }) => String(w).replaceAll('0', '').length);
  return [roads.length, n, k, nonZeroDigits, sum(({ w }) => w), ...roads.flatMap(({ u, v }) => [u, v])];
}

export function isSimpler(candidate: Instance, than: Instance): boolean {
  if (candidate.roads.length !== than.roads.length) return candidate.roads.length < than.roads.length;
  const a = complexity(candidate);
  const b = complexity(than);
  const at = a.findIndex((value, index) => value !== b[index]);
  return at >= 0 && a[at] < b[at];
}
