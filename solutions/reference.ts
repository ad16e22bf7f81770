import { FACELESS, type HallCertificate, type Solution } from '../model/answer.js';
import type { Instance } from '../model/instance.js';
import { Network } from './network.js';

/** Node 0. It feeds the left districts, and drains the right ones, of their roads beyond the first. */
const HUB = 0;

function buildNetwork({ n, k, roads }: Instance, price: number): Network {
  const network = new Network(2 * n + 1, roads.length + 2 * n);
  for (const { u, v, w } of roads) network.addArc(u, v, 1, price - w);
  for (let left = 1; left <= n; left++) {
    network.addArc(HUB, left, k - 1, 0);
    network.addArc(n + left, HUB, k - 1, 0);
    network.demand[n + left] = 1;
  }
  return network;
}

/**
 * The flow is maximal, so the stranded left district cannot reach an unserved right one, and at least one
 * of the two is cut off from the hub. The districts of its side that share that fate fill all their neighbours.
 */
function hallViolator({ n, roads }: Instance, network: Network, stranded: number): HallCertificate {
  const fromLeft = network.reachable(stranded, 'forward');
  const onLeft = !fromLeft.has(HUB);
  const cutOff = onLeft ? fromLeft : network.reachable(network.demand.indexOf(1), 'backward');
  const districts = new Set([...cutOff].filter((district) => district <= n === onLeft));
  const neighbours = new Set(
    roads.flatMap(({ u, v }) => (districts.has(u) ? [v] : districts.has(v) ? [u] : [])),
  );
  const ascending = (set: Set<number>): number[] => [...set].sort((a, b) => a - b);
  return { kind: 'hall', districts: ascending(districts), neighbours: ascending(neighbours) };
}

/** Solves as a minimum-cost flow in which each left district supplies a unit and each right one demands a unit. */
export function solveWithCertificate(instance: Instance): Solution {
  const { n, roads } = instance;
  const price = 2 * n * roads.reduce((most, { w }) => Math.max(most, w), 0) + 1;
  const network = buildNetwork(instance, price);
  let stranded: number | undefined;
  for (let left = 1; left <= n; left++) {
    if (!network.sendUnit(left)) stranded ??= left;
  }
  if (stranded !== undefined)
    return { answer: FACELESS, certificate: hallViolator(instance, network, stranded) };

  const open = roads.map((_, index) => index).filter((index) => network.flowOn(index) > 0);
  const { potential } = network;
  const potentials = Array.from({ length: 2 * n }, (_, index) =>
    index < n ? potential[HUB] - potential[index + 1] : potential[index + 1] - potential[HUB],
  );
  const scenery = open.reduce((sum, index) => sum + roads[index].w, 0);
  return {
    answer: { closed: roads.length - open.length, scenery },
    certificate: { kind: 'optimum', open, price, potentials },
  };
}
