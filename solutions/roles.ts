// A maximum matching fixes the role of every district in a smallest choice (Dulmage-Mendelsohn).
import { NONE, type Graph } from './graph.js';

/** Matched with another core district. */
export const CORE = 0;
/** Missed by some maximum matching. It keeps one road, to a centre. */
export const LEAF = 1;
/** A neighbour of a leaf. It keeps from 1 to k roads, all to leaves. */
export const CENTRE = 2;

/**
 * Grows disjoint alternating trees from all unmatched left districts at once, and augments each tree that
 * meets an unmatched right one. False where none does, so that the matching is maximum.
 */
function augmentMatching({ start, head }: Graph, n: number, mate: Int32Array): boolean {
  const rootOf = new Int32Array(n + 1);
  const reachedFrom = new Int32Array(2 * n + 1);
  const queue: number[] = [];
  for (let left = 1; left <= n; left++) if (mate[left] === NONE) queue.push((rootOf[left] = left));
  let grew = false;
  for (let at = 0; at < queue.length; at++) {
    const left = queue[at];
    const root = rootOf[left];
    for (let arc = start[left]; arc < start[left + 1] && mate[root] === NONE; arc++) {
      let right = head[arc];
      if (reachedFrom[right] !== NONE) continue;
      reachedFrom[right] = left;
      if (mate[right] !== NONE) {
        rootOf[mate[right]] = root;
        queue.push(mate[right]);
        continue;
      }
      grew = true;
      while (right !== NONE) {
        const from = (mate[right] = reachedFrom[right]);
        const freed = mate[from];
        mate[from] = right;
        right = freed;
      }
    }
  }
  return grew;
}

export function maximumMatching(graph: Graph, n: number): Int32Array {
  const mate = new Int32Array(2 * n + 1);
  while (augmentMatching(graph, n, mate));
  return mate;
}

export function rolesOf({ start, head }: Graph, mate: Int32Array): Uint8Array {
  const role = new Uint8Array(mate.length).fill(CORE);
  const leaves: number[] = [];
  for (let district = 1; district < mate.length; district++)
    if (mate[district] === NONE) leaves.push(district);
  for (let at = 0; at < leaves.length; at++) {
    const leaf = leaves[at];
    role[leaf] = LEAF;
    for (let arc = start[leaf]; arc < start[leaf + 1]; arc++) {
      if (role[head[arc]] === CENTRE) continue;
      role[head[arc]] = CENTRE;
      leaves.push(mate[head[arc]]);
    }
  }
  return role;
}
