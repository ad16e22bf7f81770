/** A flow network with non-negative costs that sends one unit at a time along a cheapest path. */
export class Network {
  /** Invariant: cost + potential[from] - potential[to] ≥ 0 on every arc with room. */
  readonly potential: Float64Array;
  /** Units that each node still wants. */
  readonly demand: Int32Array;
  private readonly firstArc: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly head: Int32Array;
  private readonly room: Int32Array;
  private readonly cost: Float64Array;
  private readonly distance: Float64Array;
  private readonly arcInto: Int32Array;
  private arcCount = 0;

  constructor(nodes: number, arcs: number) {
    this.potential = new Float64Array(nodes);
    this.demand = new Int32Array(nodes);
    this.firstArc = new Int32Array(nodes).fill(-1);
    this.distance = new Float64Array(nodes);
    this.arcInto = new Int32Array(nodes);
    this.nextArc = new Int32Array(2 * arcs);
    this.head = new Int32Array(2 * arcs);
    this.room = new Int32Array(2 * arcs);
    this.cost = new Float64Array(2 * arcs);
  }

  /** Arcs are numbered in the order added. Arc i is stored at 2i, and its reverse at 2i + 1. */
  addArc(from: number, to: number, capacity: number, cost: number): void {
    this.link(from, to, capacity, cost);
    this.link(to, from, 0, -cost);
  }

  flowOn(arc: number): number {
    return this.room[2 * arc + 1];
  }

  /** Sends a unit from `source` to the nearest node with a demand. False where none can be reached. */
  sendUnit(source: number): boolean {
    const { distance, potential, arcInto, head, room, cost, nextArc } = this;
    distance.fill(Infinity);
    distance[source] = 0;
    const frontier = [source];
    const settled: number[] = [];
    while (frontier.length > 0) {
      const node = this.takeNearest(frontier);
      if (this.demand[node] > 0) {
        for (const each of settled) potential[each] += distance[each] - distance[node];
        this.augment(source, node);
        return true;
      }
      settled.push(node);
      const base = distance[node] + potential[node];
      for (let arc = this.firstArc[node]; arc >= 0; arc = nextArc[arc]) {
        if (room[arc] === 0) continue;
        const to = head[arc];
        const through = base + cost[arc] - potential[to];
        if (through >= distance[to]) continue;
        if (distance[to] === Infinity) frontier.push(to);
        distance[to] = through;
        arcInto[to] = arc;
      }
    }
    return false;
  }

  /** The nodes that `start` can send to or, going backward, that can send to it. */
  reachable(start: number, direction: 'forward' | 'backward'): Set<number> {
    const flip = direction === 'forward' ? 0 : 1;
    const reached = new Set([start]);
    for (const node of reached) {
      for (let arc = this.firstArc[node]; arc >= 0; arc = this.nextArc[arc]) {
        if (this.room[arc ^ flip] > 0) reached.add(this.head[arc]);
      }
    }
    return reached;
  }

  private link(from: number, to: number, capacity: number, cost: number): void {
    const arc = this.arcCount++;
    this.head[arc] = to;
    this.room[arc] = capacity;
    this.cost[arc] = cost;
    this.nextArc[arc] = this.firstArc[from];
    this.firstArc[from] = arc;
  }

  /** A scan beats a heap on a frontier of a few hundred nodes. */
  private takeNearest(frontier: number[]): number {
    let best = 0;
    for (let at = 1; at < frontier.length; at++) {
      if (this.distance[frontier[at]] < this.distance[frontier[best]]) best = at;
    }
    const node = frontier[best];
    frontier[best] = frontier[frontier.length - 1];
    frontier.pop();
    return node;
  }

  private augment(source: number, target: number): void {
    this.demand[target]--;
    for (let node = target; node !== source; node = this.head[this.arcInto[node] ^ 1]) {
      this.room[this.arcInto[node]]--;
      this.room[this.arcInto[node] ^ 1]++;
    }
  }
}
