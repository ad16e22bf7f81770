// How far an input of subtask 1 leads astray the shortcuts that are right on nearly all others.
import { degrees, type Road } from '../../model/instance.js';
import { primalDual } from './flows.js';
import type { Solved } from './heuristics.js';
import { withBonus } from './network.js';

/** The less, the sooner a greedy matching takes a road whose districts have these degrees. */
export type Preference = (left: number, right: number) => number;

export const PREFERENCES: Preference[] = [
  // Karp and Sipser's: a road at a dead end, or else any.
  (left, right) => Math.min(left, right, 2),
  (left, right) => 100 * Math.min(left, right) + Math.max(left, right),
  (left, right) => 100 * left + right,
  (left, right) => 100 * right + left,
  (left, right) => left + right,
];

/** In how many of 100 runs, with ties broken at random, such a matching ends too small. */
export function greedyMisses({ n, roads, open }: Solved, preference: Preference): number {
  const known = new Map<number, number>();
  const missFrom = (rest: Road[], matched: number, wanted: number): number => {
    if (rest.length === 0) return wanted > 0 ? 100 : 0;
    if (known.has(matched)) return known.get(matched) as number;
    const degree = degrees(n, rest);
    const keys = rest.map(({ u, v }) => preference(degree[u], degree[v]));
    const least = Math.min(...keys);
    const offered = rest.filter((_, index) => keys[index] === least);
    let miss = 0;
    for (const { u, v } of offered) {
      const others = rest.filter((road) => road.u !== u && road.v !== v);
      miss += missFrom(others, matched | (1 << u) | (1 << v), wanted - 1) / offered.length;
    }
    known.set(matched, miss);
    return miss;
  };
  return missFrom(roads, 0, 2 * n - open.length);
}

const sceneryOf = (roads: Road[]): number => roads.reduce((sum, { w }) => sum + w, 0);

/** Solves without the cap, puts it on each district that has reached it, and so on until the total is right. Gives the rounds. */
export function cappingRounds(solved: Solved): number {
  const { n, k, roads, open } = solved;
  const capped = new Set<number>();
  for (let rounds = 0; ; rounds++) {
    const network = withBonus(solved, (district) => (capped.has(district) ? k : n));
    primalDual(network);
    const chosen = roads.filter((_, index) => network.room[2 * index] === 0);
    if (sceneryOf(chosen) === sceneryOf(open)) return rounds;
    degrees(n, chosen).forEach((count, district) => count >= k && capped.add(district));
  }
}
