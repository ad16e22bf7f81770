import type { Instance } from '../../model/instance.js';

/** More than any forest's scenery at the shipped limits. */
export const PRICE = 2e6;

/** More than any path of roads costs. */
export const BONUS = 1e9;

/** A residual network whose first arcs are the roads. Arc a ^ 1 is the reverse of arc a. */
export class Network {
  readonly head: number[] = [];
  readonly room: number[] = [];
  readonly cost: number[] = [];
  readonly arcsFrom: number[][];
  readonly source = 0;
  readonly sink: number;

  constructor({ n, roads }: Instance) {
    this.sink = 2 * n + 3;
    this.arcsFrom = Array.from({ length: this.sink + 1 }, () => []);
    for (const { u, v, w } of roads) this.add(u, v, 1, PRICE - w);
    for (let left = 1; left <= n; left++) {
      this.add(this.source, left, 1);
      this.add(n + left, this.sink, 1);
    }
  }

  get size(): number {
    return this.arcsFrom.length;
  }

  add(from: number, to: number, room: number, cost = 0): number {
    const arc = this.head.length;
    this.arcsFrom[from].push(arc);
    this.arcsFrom[to].push(arc + 1);
    this.head.push(to, from);
    this.room.push(room, 0);
    this.cost.push(cost, -cost);
    return arc;
  }

  tail(arc: number): number {
    return this.head[arc ^ 1];
  }

  push(arc: number, units = 1): void {
    this.room[arc] -= units;
    this.room[arc ^ 1] += units;
  }

  /** Sends one unit along arcs that `admits`. A node that leads nowhere stays `seen`. */
  sendUnit(
    admits: (arc: number, from: number) => boolean,
    seen: Uint8Array,
    from: number = this.source,
  ): boolean {
    if (from === this.sink) return true;
    seen[from] = 1;
    for (const arc of this.arcsFrom[from]) {
      if (this.room[arc] === 0 || seen[this.head[arc]] || !admits(arc, from)) continue;
      if (!this.sendUnit(admits, seen, this.head[arc])) continue;
      this.push(arc);
      seen[from] = 0;
      return true;
    }
    return false;
  }

  /** Finds a feasible flow by Dinic's method, without regard to cost, and gives its phases. */
  makeFeasible(): number {
    for (let phases = 0; ; phases++) {
      const level = new Int32Array(this.size).fill(-1);
      level[this.source] = 0;
      for (const queue = [this.source]; queue.length > 0;) {
        const from = queue.shift() as number;
        for (const arc of this.arcsFrom[from]) {
          if (this.room[arc] === 0 || level[this.head[arc]] >= 0) continue;
          level[this.head[arc]] = level[from] + 1;
          queue.push(this.head[arc]);
        }
      }
      if (level[this.sink] < 0) return phases;
      const seen = new Uint8Array(this.size);
      while (this.sendUnit((arc, from) => level[this.head[arc]] === level[from] + 1, seen));
    }
  }
}

/** The textbook reduction of lower bounds: two hubs and a return arc carry each district's further roads. */
export function withBounds(instance: Instance): Network {
  const { n, k } = instance;
  const network = new Network(instance);
  const feed = 2 * n + 1;
  const drain = 2 * n + 2;
  for (let left = 1; left <= n; left++) {
    network.add(feed, left, k - 1);
    network.add(n + left, drain, k - 1);
  }
  network.add(feed, network.sink, n);
  network.add(network.source, drain, n);
  network.add(drain, feed, n * n);
  return network;
}

/** The reduction in which a district's further roads lack the bonus of its first. */
export function withBonus(
  instance: Instance,
  capOf: (district: number) => number = () => instance.k,
): Network {
  const { n } = instance;
  const network = new Network(instance);
  for (let left = 1; left <= n; left++) {
    network.add(network.source, left, capOf(left) - 1, BONUS);
    network.add(n + left, network.sink, capOf(n + left) - 1, BONUS);
  }
  return network;
}
