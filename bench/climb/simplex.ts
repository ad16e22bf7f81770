import type { Network } from './network.js';

const UNBOUNDED = 1e6;
/** Outweighs the cost of any path, so that the cheapest circulation sends all that it can. */
const REWARD = 1e12;

/** A spanning tree, as each node's arc towards an added root. */
class Basis {
  private readonly root: number;
  private readonly up: number[];
  private readonly potential: number[] = [];
  private readonly knownAt: number[] = [];
  pivots = 0;

  constructor(private readonly network: Network) {
    this.root = network.arcsFrom.push([]) - 1;
    this.up = Array.from({ length: this.root }, (_, node) => network.add(node, this.root, UNBOUNDED));
  }

  potentialOf(node: number): number {
    if (node === this.root) return 0;
    if (this.knownAt[node] !== this.pivots) {
      const arc = this.up[node];
      this.potential[node] = this.potentialOf(this.network.head[arc]) - this.network.cost[arc];
      this.knownAt[node] = this.pivots;
    }
    return this.potential[node];
  }

  /** Sends flow round the cycle that `entering` closes, and gives the units. The last blocking arc leaves. */
  pivot(entering: number): number {
    const { network, up } = this;
    const [down, rise] = [network.tail(entering), network.head[entering]].map((node) => this.pathUp(node));
    while (down.length > 0 && down.at(-1) === rise.at(-1)) [down, rise].forEach((path) => path.pop());
    const cycle = [...down.map((node) => up[node] ^ 1).reverse(), entering, ...rise.map((node) => up[node])];
    const units = Math.min(...cycle.map((arc) => network.room[arc]));
    const leaving = cycle.map((arc) => network.room[arc]).lastIndexOf(units) - down.length;
    for (const arc of cycle) network.push(arc, units);
    let link = leaving < 0 ? entering : entering ^ 1;
    for (const node of (leaving < 0 ? down : rise).slice(0, Math.abs(leaving))) {
      const reversed = up[node] ^ 1;
      up[node] = link;
      link = reversed;
    }
    this.pivots++;
    return units;
  }

  private pathUp(start: number): number[] {
    const path: number[] = [];
    for (let node = start; node !== this.root; node = this.network.head[this.up[node]]) path.push(node);
    return path;
  }
}

/** The network simplex method, which takes the arcs in turn and enters each that pays. */
export function simplex(network: Network): { pivots: number; degenerateRun: number } {
  const { head, room, cost } = network;
  const arcs = network.add(network.sink, network.source, UNBOUNDED, -REWARD) + 2;
  const basis = new Basis(network);
  let run = 0;
  let degenerateRun = 0;
  for (let arc = 0, misses = 0; misses < arcs; arc = (arc + 1) % arcs, misses++) {
    if (room[arc] === 0 || cost[arc] + basis.potentialOf(network.tail(arc)) >= basis.potentialOf(head[arc]))
      continue;
    run = basis.pivot(arc) > 0 ? 0 : run + 1;
    degenerateRun = Math.max(degenerateRun, run);
    misses = -1;
  }
  return { pivots: basis.pivots, degenerateRun };
}
