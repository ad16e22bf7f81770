// Proves an answer from its certificate. It trusts nothing that the solver says and shares no code with it.
import {
  FACELESS,
  type Answer,
  type HallCertificate,
  type OptimumCertificate,
  type Solution,
} from '../model/answer.js';
import type { Instance, Road } from '../model/instance.js';

/** Flags the values, or gives nothing unless they are distinct integers from `min` to `max`. */
function flagged(values: number[], min: number, max: number): Uint8Array | undefined {
  const flags = new Uint8Array(max + 1);
  for (const value of values) {
    if (!Number.isInteger(value) || value < min || value > max || flags[value]) return undefined;
    flags[value] = 1;
  }
  return flags;
}

/** Each district of the set needs a road to a neighbour, and the neighbours can take only k each. */
function hallFlaw({ n, k, roads }: Instance, { districts, neighbours }: HallCertificate): string | undefined {
  const members = flagged(districts, 1, n) ?? flagged(districts, n + 1, 2 * n);
  if (!members) return 'the set is not made of distinct districts of one side';
  const reached = new Set<number>();
  roads.forEach(({ u, v }) => {
    if (members[u]) reached.add(v);
    if (v < members.length && members[v]) reached.add(u);
  });
  if (new Set(neighbours).size !== reached.size || !neighbours.every((district) => reached.has(district))) {
    return 'the listed neighbours are not those of the set';
  }
  return districts.length > k * reached.size
    ? undefined
    : 'the set does not outnumber k times its neighbours';
}

function hasCycle(n: number, roads: Road[]): boolean {
  const parent = Array.from({ length: 2 * n + 1 }, (_, district) => district);
  const root = (district: number): number => {
    while (parent[district] !== district) district = parent[district] = parent[parent[district]];
    return district;
  };
  for (const { u, v } of roads) {
    if (root(u) === root(v)) return true;
    parent[root(u)] = root(v);
  }
  return false;
}

/**
 * Any choice costs Σ (reduced cost of its roads) + Σ (potential × degree). The conditions below make every
 * term as small as it can be, so no choice is cheaper. A price above the scenery of any forest then makes
 * the cheapest choice the one with the fewest roads, and among those the most scenery.
 */
function optimumFlaw(
  { n, k, roads }: Instance,
  answer: Exclude<Answer, typeof FACELESS>,
  { open, price, potentials }: OptimumCertificate,
): string | undefined {
  const isOpen = flagged(open, 0, roads.length - 1);
  if (!isOpen) return 'the open roads are not distinct roads of the input';
  const isExact = (value: number): boolean => Number.isInteger(value) && Math.abs(value) <= 2 ** 51;
  if (potentials.length !== 2 * n || !potentials.every(isExact) || !isExact(price)) {
    return 'the price and the 2n potentials are not exact integers';
  }
  if (roads.some(({ w }) => price <= (2 * n - 1) * w))
    return 'the price does not put components before scenery';

  const openRoads = open.map((index) => roads[index]);
  if (answer.closed !== roads.length - open.length)
    return 'the number of closed roads is not that of the choice';
  if (answer.scenery !== openRoads.reduce((sum, { w }) => sum + w, 0))
    return 'the scenery is not that of the choice';
  if (hasCycle(n, openRoads)) return 'the open roads hold a cycle';

  const degree = new Int32Array(2 * n);
  for (const { u, v } of openRoads) {
    degree[u - 1]++;
    degree[v - 1]++;
  }
  for (let index = 0; index < 2 * n; index++) {
    const potential = potentials[index];
    if (degree[index] < 1 || degree[index] > k)
      return `district ${index + 1} has ${degree[index]} open roads`;
    if ((potential > 0 && degree[index] !== 1) || (potential < 0 && degree[index] !== k)) {
      return `district ${index + 1} has a potential but is not at that bound`;
    }
  }
  const improvable = roads.findIndex(({ u, v, w }, index) => {
    const reducedCost = price - w - potentials[u - 1] - potentials[v - 1];
    return isOpen[index] ? reducedCost > 0 : reducedCost < 0;
  });
  return improvable < 0 ? undefined : `road ${improvable + 1} breaks complementary slackness`;
}

/** Says why the certificate does not prove the answer, or nothing where it does. */
export function certificateFlaw(instance: Instance, { answer, certificate }: Solution): string | undefined {
  if (answer === FACELESS) {
    return certificate.kind === 'hall' ? hallFlaw(instance, certificate) : 'FACELESS needs a Hall violator';
  }
  return certificate.kind === 'optimum'
    ? optimumFlaw(instance, answer, certificate)
    : 'an optimum needs potentials';
}
