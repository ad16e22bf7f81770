import type { Instance, Road } from '../../model/instance.js';
import { meets, requiredK, type Bounds } from '../../model/subtasks.js';

/** Brings k back into range after an edit. Nothing where the instance has left the bounds. */
export function fitted({ n, k, roads }: Instance, bounds: Bounds): Instance | undefined {
  const instance = { n, k: requiredK(bounds, n) ?? Math.max(1, Math.min(k, n)), roads };
  return roads.length > 0 && instance.k <= n && meets(instance, bounds) ? instance : undefined;
}

/** Keeps the listed districts alone, numbered in the order listed. The two lists are of one length. */
export function relabelled({ k, roads }: Instance, left: number[], right: number[]): Instance {
  const label: (number | undefined)[] = [];
  [...left, ...right].forEach((district, index) => (label[district] = index + 1));
  const kept: Road[] = [];
  for (const { u, v, w } of roads) {
    const newU = label[u];
    const newV = label[v];
    if (newU && newV) kept.push({ u: newU, v: newV, w });
  }
  return { n: left.length, k, roads: kept };
}

export function sidesOf({ n }: Instance): [left: number[], right: number[]] {
  const left = Array.from({ length: n }, (_, index) => index + 1);
  return [left, left.map((district) => district + n)];
}

/** `removed` holds as many districts of one side as of the other. */
export function withoutDistricts(instance: Instance, removed: number[]): Instance {
  const gone = new Set(removed);
  const [left, right] = sidesOf(instance).map((side) => side.filter((district) => !gone.has(district)));
  return relabelled(instance, left, right);
}

export function withWeights(instance: Instance, weigh: (road: Road, index: number) => number): Instance {
  return { ...instance, roads: instance.roads.map((road, index) => ({ ...road, w: weigh(road, index) })) };
}

/** Adds the roads whose pairs are still free. */
export function withRoads(instance: Instance, added: Road[]): Instance {
  const key = ({ u, v }: Road): number => u * 2 * instance.n + v;
  const taken = new Set(instance.roads.map(key));
  return {
    ...instance,
    roads: [...instance.roads, ...added.filter((road) => !taken.has(key(road)) && taken.add(key(road)))],
  };
}

/** Two cities side by side, under the first one's k. */
export function joined(first: Instance, second: Instance): Instance {
  const n = first.n + second.n;
  const roads = [
    ...first.roads.map(({ u, v, w }) => ({ u, v: v + second.n, w })),
    ...second.roads.map(({ u, v, w }) => ({ u: u + first.n, v: v + 2 * first.n, w })),
  ];
  return { n, k: first.k, roads };
}
