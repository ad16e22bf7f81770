// Standard methods for a cheapest flow. Each solves the network, and gives the count that a solution might cap.
import { BONUS, PRICE, type Network } from './network.js';

/** The primal-dual method of Zhang Kunwei. It raises the labels by the least slack until a path is tight. */
export function primalDual(network: Network): { augmentations: number; dualSteps: number } {
  const { arcsFrom, head, room, cost, size } = network;
  const label = new Float64Array(size);
  const isTight = (arc: number, from: number): boolean => label[from] + cost[arc] === label[head[arc]];
  const counts = { augmentations: 0, dualSteps: 0 };
  // The source's label is less the length of the next path, which from twice the bonus covers no new district.
  for (let isNewLength = true; -label[network.source] < 2 * BONUS;) {
    const seen = new Uint8Array(size);
    if (network.sendUnit(isTight, seen)) {
      if (isNewLength) counts.augmentations++;
      isNewLength = false;
      continue;
    }
    let slack = Infinity;
    for (let from = 0; from < size; from++) {
      if (!seen[from]) continue;
      for (const arc of arcsFrom[from])
        if (room[arc] > 0 && !seen[head[arc]])
          slack = Math.min(slack, label[from] + cost[arc] - label[head[arc]]);
    }
    if (slack === Infinity) break;
    for (let node = 0; node < size; node++) if (seen[node]) label[node] -= slack;
    counts.dualSteps++;
    isNewLength = true;
  }
  return counts;
}

/** A node on a cycle of the arcs by which nodes were last reached, or -1. */
function nodeOnCycle(network: Network, via: Int32Array): number {
  const walk = new Int32Array(via.length).fill(-1);
  for (let start = 0; start < via.length; start++) {
    let node = start;
    for (; walk[node] < 0 && via[node] >= 0; node = network.tail(via[node])) walk[node] = start;
    if (walk[node] === start) return node;
  }
  return -1;
}

/** Bellman and Ford's search from all nodes at once. It cancels the first negative cycle that shows. */
function cancelOne(network: Network): boolean {
  const { arcsFrom, head, room, cost, size } = network;
  const distance = new Float64Array(size);
  const via = new Int32Array(size).fill(-1);
  const changed = new Uint8Array(size).fill(1);
  let start = -1;
  while (start < 0 && changed.includes(1)) {
    for (let from = 0; from < size; from++) {
      if (!changed[from]) continue;
      changed[from] = 0;
      for (const arc of arcsFrom[from]) {
        if (room[arc] === 0 || distance[from] + cost[arc] >= distance[head[arc]]) continue;
        distance[head[arc]] = distance[from] + cost[arc];
        via[head[arc]] = arc;
        changed[head[arc]] = 1;
      }
    }
    start = nodeOnCycle(network, via);
  }
  if (start < 0) return false;
  for (let node = start, isFirst = true; isFirst || node !== start; node = network.tail(via[node])) {
    network.push(via[node]);
    isFirst = false;
  }
  return true;
}

export function cancelledCycles(network: Network): number {
  network.makeFeasible();
  let cycles = 0;
  while (cancelOne(network)) cycles++;
  return cycles;
}

/** One phase of cost scaling, by push and relabel. */
function refine(network: Network, price: Float64Array, scale: number, epsilon: number): number {
  const { arcsFrom, head, room, cost } = network;
  const excess = new Int32Array(network.size);
  const reduced = (arc: number): number => scale * cost[arc] + price[network.tail(arc)] - price[head[arc]];
  const send = (arc: number, units: number): void => {
    network.push(arc, units);
    excess[network.tail(arc)] -= units;
    excess[head[arc]] += units;
  };
  for (let arc = 0; arc < head.length; arc++) if (reduced(arc) < 0) send(arc, room[arc]);
  const active = [...excess.keys()].filter((node) => excess[node] > 0);
  let relabellings = 0;
  for (const from of active) {
    while (excess[from] > 0) {
      let least = Infinity;
      for (const arc of arcsFrom[from]) {
        if (room[arc] === 0 || excess[from] === 0) continue;
        if (reduced(arc) >= 0) {
          least = Math.min(least, reduced(arc));
          continue;
        }
        const wasIdle = excess[head[arc]] <= 0;
        send(arc, Math.min(excess[from], room[arc]));
        if (wasIdle && excess[head[arc]] > 0) active.push(head[arc]);
      }
      if (excess[from] === 0) break;
      price[from] -= least + epsilon;
      relabellings++;
    }
  }
  return relabellings;
}

export function scalingRelabellings(network: Network): number {
  network.makeFeasible();
  const price = new Float64Array(network.size);
  const scale = network.size + 1;
  let relabellings = 0;
  for (let epsilon = PRICE * scale; epsilon > 1;) {
    epsilon = Math.ceil(epsilon / 8);
    relabellings += refine(network, price, scale, epsilon);
  }
  return relabellings;
}

/** Sends each unit by SPFA. Gives the most times that one search improved one node. */
export function spfaRelaxations(network: Network): number {
  const { arcsFrom, head, room, cost, size, source, sink } = network;
  for (let most = 0; ;) {
    const distance = new Float64Array(size).fill(Infinity);
    const via = new Int32Array(size);
    const improved = new Int32Array(size);
    const queue = new Set([source]);
    distance[source] = 0;
    for (const from of queue) {
      queue.delete(from);
      for (const arc of arcsFrom[from]) {
        if (room[arc] === 0 || distance[from] + cost[arc] >= distance[head[arc]]) continue;
        distance[head[arc]] = distance[from] + cost[arc];
        via[head[arc]] = arc;
        most = Math.max(most, ++improved[head[arc]]);
        queue.add(head[arc]);
      }
    }
    if (distance[sink] >= 2 * BONUS) return most;
    for (let node = sink; node !== source; node = network.tail(via[node])) network.push(via[node]);
  }
}
