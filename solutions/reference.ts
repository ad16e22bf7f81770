// Each leaf and each left core district is a client that picks one host: a centre, or a right core district.
// Nothing here is trusted. The hosts' tolls become the potentials with which the verifier proves the answer.
import { FACELESS, type Solution } from '../model/answer.js';
import type { Instance } from '../model/instance.js';
import { Assignment } from './assignment.js';
import { graphOf, keepWithinGroups, NONE, type Graph } from './graph.js';
import { CENTRE, CORE, LEAF, maximumMatching, rolesOf } from './roles.js';

function faceless(districts: number[], neighbours: number[]): Solution {
  return { answer: FACELESS, certificate: { kind: 'hall', districts, neighbours } };
}

/** A leaf that found no room, with the leaves that fill every centre that it could reach. */
function crowdAround(stranded: number, assignment: Assignment): Solution {
  const full = assignment.reachedHosts().sort((a, b) => a - b);
  const isFull = new Set(full);
  const crowd = [...assignment.hostOf.keys()].filter(
    (district) => district === stranded || isFull.has(assignment.hostOf[district]),
  );
  return faceless(crowd, full);
}

/**
 * A host's potential is its base less its toll, and a client's makes its own road tight. With W the largest
 * scenery, no toll among c hosts falls below -(c - 1)·W and no core toll passes W. So a base of 0 for centres
 * and of n·W in the core keeps each sign right, and leaves no gain in a road from a centre to a non-leaf.
 */
function optimum({ n, roads }: Instance, graph: Graph, role: Uint8Array, assignment: Assignment): Solution {
  const { toll, hostOf, arcOf, sceneryOf } = assignment;
  const coreBase = n * roads.reduce((most, { w }) => Math.max(most, w), 0);
  const price = 2 * coreBase + 1;
  const ofHost = (host: number): number => (role[host] === CORE ? coreBase : 0) - toll[host];
  const open: number[] = [];
  const potentials: number[] = [];
  let scenery = 0;
  for (let district = 1; district <= 2 * n; district++) {
    if (hostOf[district] === NONE) {
      potentials.push(ofHost(district));
      continue;
    }
    const w = sceneryOf[district];
    potentials.push(price - w - ofHost(hostOf[district]));
    open.push(graph.road[arcOf[district]]);
    scenery += w;
  }
  return {
    answer: { closed: roads.length - open.length, scenery },
    certificate: { kind: 'optimum', open: open.sort((a, b) => a - b), price, potentials },
  };
}

export function solveWithCertificate(instance: Instance): Solution {
  const { n, k, roads } = instance;
  const graph = graphOf(n, roads);
  for (let district = 1; district <= 2 * n; district++)
    if (graph.start[district] === graph.start[district + 1]) return faceless([district], []);

  const mate = maximumMatching(graph, n);
  const role = rolesOf(graph, mate);
  // The core, the stars centred on the right and those centred on the left are three problems apart.
  const part = role.map((each, district) => (each === CORE ? 0 : (each === LEAF) === district <= n ? 1 : 2));
  keepWithinGroups(graph, part);

  const assignment = new Assignment(graph, 2 * n, k);
  for (let leaf = 1; leaf <= 2 * n; leaf++)
    if (role[leaf] === LEAF && !assignment.placeWithinCap(leaf)) return crowdAround(leaf, assignment);
  for (let right = n + 1; right <= 2 * n; right++) if (role[right] === CORE) assignment.freeToll(right);
  for (let left = 1; left <= n; left++) if (role[left] === CORE) assignment.placeAtBest(left, mate[left]);
  for (let host = 1; host <= 2 * n; host++) {
    const isHost = role[host] === CENTRE || (role[host] === CORE && host > n);
    if (isHost && assignment.load[host] === 0) assignment.feed(host);
  }
  return optimum(instance, graph, role, assignment);
}
