import { FACELESS, type OptimumCertificate } from '../model/answer.js';
import { degrees, type Instance } from '../model/instance.js';
import { solveWithCertificate } from '../solutions/reference.js';

/** What can decide an answer. */
export const CAUSES = {
  crowded: 'FACELESS with no district isolated',
  unmatched: 'no perfect matching',
  cap: 'a binding cap',
  components: 'components before scenery',
  nearTie: 'a near tie',
} as const;

export type Cause = (typeof CAUSES)[keyof typeof CAUSES];

/** A closed road could open without breaking a rule, and is heavier than each open road at its two districts. */
function givesUpScenery({ n, k, roads }: Instance, open: number[], degree: number[]): boolean {
  const heaviest = new Array<number>(2 * n + 1).fill(0);
  for (const index of open) {
    const { u, v, w } = roads[index];
    heaviest[u] = Math.max(heaviest[u], w);
    heaviest[v] = Math.max(heaviest[v], w);
  }
  return roads.some(({ u, v, w }) => degree[u] < k && degree[v] < k && w > heaviest[u] && w > heaviest[v]);
}

/**
 * Another smallest choice has exactly 1 less scenery. No reduced cost in the residual network is negative,
 * so that takes an arc that costs 1, closed to a cycle by arcs that cost 0. Node 0 is the room below the caps.
 */
function hasNearTie({ n, k, roads }: Instance, certificate: OptimumCertificate, degree: number[]): boolean {
  const { price, potentials } = certificate;
  // Without any scenery the price is 1, and a cycle of that cost would add a road.
  if (roads.every(({ w }) => w === 0)) return false;
  const [free, costingOne] = [0, 1].map(() => degree.map((): number[] => []));
  const addArc = (from: number, to: number, cost: number): void => {
    if (cost <= 1) (cost === 0 ? free : costingOne)[from].push(to);
  };
  const open = new Set(certificate.open);
  roads.forEach(({ u, v, w }, index) => {
    const cost = price - w - potentials[u - 1] - potentials[v - 1];
    if (open.has(index)) addArc(v, u, -cost);
    else addArc(u, v, cost);
  });
  potentials.forEach((potential, index) => {
    const [from, to] = index < n ? [0, index + 1] : [index + 1, 0];
    if (degree[index + 1] < k) addArc(from, to, potential);
    if (degree[index + 1] > 1) addArc(to, from, -potential);
  });
  const tailsInto = degree.map((): number[] => []);
  costingOne.forEach((heads, tail) => heads.forEach((head) => tailsInto[head].push(tail)));
  return tailsInto.some((tails, head) => {
    if (tails.length === 0) return false;
    const reached = new Set([head]);
    for (const node of reached) for (const next of free[node]) reached.add(next);
    return tails.some((tail) => reached.has(tail));
  });
}

export function causesOf(instance: Instance): Cause[] {
  const { n, k, roads } = instance;
  if (degrees(n, roads).includes(0, 1)) return [];
  const { answer, certificate } = solveWithCertificate(instance);
  if (answer === FACELESS || certificate.kind === 'hall') return [CAUSES.crowded];
  const { open } = certificate;
  const degree = degrees(
    n,
    open.map((index) => roads[index]),
  );
  const causes: Cause[] = [];
  if (open.length > n) causes.push(CAUSES.unmatched);
  if (open.length > n && degree.includes(k)) {
    const eased = solveWithCertificate({ ...instance, k: k + 1 }).answer;
    if (eased !== FACELESS && eased.scenery > answer.scenery) causes.push(CAUSES.cap);
  }
  if (givesUpScenery(instance, open, degree)) causes.push(CAUSES.components);
  if (hasNearTie(instance, certificate, degree)) causes.push(CAUSES.nearTie);
  return causes;
}
