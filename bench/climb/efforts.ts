import { provedSolution } from '../../jury/certify.js';
import { mirrored, type Instance } from '../../model/instance.js';
import { cancelledCycles, primalDual, scalingRelabellings, spfaRelaxations } from './flows.js';
import { beamWidth, greedyRestarts, lossyMerges, ranks, type Solved } from './heuristics.js';
import { Network, withBonus, withBounds } from './network.js';
import { cappingRounds, greedyMisses, PREFERENCES } from './shortcuts.js';
import { simplex } from './simplex.js';

/** What a feasible input costs each of several ways to write one method. */
export type Effort = (solved: Solved) => number[];

/** Flows differ in the side that they start from, and in whether they meet the oldest or the newest arc first. */
const ofFlow =
  (reduce: (instance: Instance) => Network, count: (network: Network) => number): Effort =>
  (instance) =>
    [instance, mirrored(instance)].flatMap((sided) => {
      const newestFirst = reduce(sided);
      for (const arcs of newestFirst.arcsFrom) arcs.reverse();
      return [reduce(sided), newestFirst].map(count);
    });

export const FLOW_EFFORTS = {
  'matching phases': ofFlow(
    (instance) => new Network(instance),
    (network) => network.makeFeasible(),
  ),
  'feasibility phases': ofFlow(withBounds, (network) => network.makeFeasible()),
  augmentations: ofFlow(withBonus, (network) => primalDual(network).augmentations),
  'dual steps': ofFlow(withBonus, (network) => primalDual(network).dualSteps),
  'relaxations of a node': ofFlow(withBonus, spfaRelaxations),
  'cancelled cycles': ofFlow(withBounds, cancelledCycles),
  pivots: ofFlow(withBounds, (network) => simplex(network).pivots),
  'degenerate pivots in a row': ofFlow(withBounds, (network) => simplex(network).degenerateRun),
  relabellings: ofFlow(withBounds, scalingRelabellings),
} satisfies Record<string, Effort>;

export function withOptimum(instance: Instance): Solved | undefined {
  const { certificate } = provedSolution(instance);
  if (certificate.kind !== 'optimum') return undefined;
  return { ...instance, open: certificate.open.map((index) => instance.roads[index]) };
}

/** Searches differ in the order of roads: as given, reversed, by district, or the heaviest first. */
const ofSearch =
  (count: (solved: Solved) => number): Effort =>
  (solved) => {
    const { roads } = solved;
    return [
      roads,
      [...roads].reverse(),
      [...roads].sort((a, b) => a.u - b.u),
      [...roads].sort((a, b) => b.w - a.w),
    ].map((ordered) => count({ ...solved, roads: ordered }));
  };

/** These take inputs of subtask 1 whose optimum is the only one. */
export const SEARCH_EFFORTS = {
  'greedy restarts': (solved) => [greedyRestarts(solved)],
  'beam width': ofSearch(beamWidth),
  'lossy merges': ofSearch(lossyMerges),
  'greedy misses': (solved) => PREFERENCES.map((each) => greedyMisses(solved, each)),
  'capping rounds': (solved) => [cappingRounds(solved)],
  'rank at both ends': (solved) => [ranks(solved).road],
  'rank at a leaf': (solved) => [ranks(solved).leaf],
} satisfies Record<string, Effort>;

export const EFFORTS = { ...FLOW_EFFORTS, ...SEARCH_EFFORTS };
export type EffortName = keyof typeof EFFORTS;
