import type { Road } from '../model/instance.js';

/** The roads at each district. Those of district d are the arcs from `start[d]` up to `start[d + 1]`. */
export interface Graph {
  start: Int32Array;
  /** The district at the other end of each arc. */
  head: Int32Array;
  scenery: Int32Array;
  /** The index of each arc's road in the instance. */
  road: Int32Array;
}

/** Districts are numbered from 1, so 0 stands for none. */
export const NONE = 0;

function startsOf(n: number, roads: readonly Road[]): Int32Array {
  const start = new Int32Array(2 * n + 2);
  for (let index = 0; index < roads.length; index++) {
    start[roads[index].u + 1]++;
    start[roads[index].v + 1]++;
  }
  return start;
}

export function graphOf(n: number, roads: readonly Road[]): Graph {
  const start = startsOf(n, roads);
  for (let district = 1; district < start.length; district++) start[district] += start[district - 1];
  const arcs = (): Int32Array => new Int32Array(2 * roads.length);
  const graph = { start, head: arcs(), scenery: arcs(), road: arcs() };
  placeArcs(graph, roads, start.slice());
  return graph;
}

function placeArcs({ head, scenery, road }: Graph, roads: readonly Road[], next: Int32Array): void {
  for (let index = 0; index < roads.length; index++) {
    const { u, v, w } = roads[index];
    const out = next[u]++;
    const back = next[v]++;
    head[out] = v;
    head[back] = u;
    scenery[out] = scenery[back] = w;
    road[out] = road[back] = index;
  }
}

/** Drops, in place, the arcs whose two districts are in different groups. */
export function keepWithinGroups({ start, head, scenery, road }: Graph, group: Uint8Array): void {
  for (let district = 1, arc = 0, kept = 0; district < group.length; district++) {
    for (const end = start[district + 1]; arc < end; arc++) {
      if (group[head[arc]] !== group[district]) continue;
      head[kept] = head[arc];
      scenery[kept] = scenery[arc];
      road[kept++] = road[arc];
    }
    start[district + 1] = kept;
  }
}
