import { Frontier } from './frontier.js';
import { NONE, type Graph } from './graph.js';

/**
 * Gives each client a host, and each host from 1 to k clients, with the most scenery.
 * Invariant: every client has a host that maximises scenery - toll. Unless a host's toll is marked as free,
 * it is above 0 only while the host has k clients, and below 0 only while it has one.
 */
export class Assignment {
  readonly toll: Float64Array;
  readonly hostOf: Int32Array;
  /** An arc of each client's road. */
  readonly arcOf: Int32Array;
  readonly sceneryOf: Int32Array;
  readonly load: Int32Array;
  private readonly hasFreeToll: Uint8Array;
  /** A host's clients, from the index of its first arc on. */
  private readonly clients: Int32Array;
  private readonly slotOf: Int32Array;
  private readonly frontier: Frontier;
  /** The move by which a search reached each host: who moves, to which host, and by which arc. */
  private readonly mover: Int32Array;
  private readonly moveTo: Int32Array;
  private readonly moveArc: Int32Array;
  /** The host at which the cheapest chain of moves found so far ends, and its cost. */
  private last = NONE;
  private cheapest = Infinity;

  constructor(
    private readonly graph: Graph,
    districts: number,
    private readonly k: number,
  ) {
    const column = (): Int32Array => new Int32Array(districts + 1);
    this.toll = new Float64Array(districts + 1);
    this.hostOf = column();
    this.arcOf = column();
    this.sceneryOf = column();
    this.load = column();
    this.hasFreeToll = new Uint8Array(districts + 1);
    this.clients = new Int32Array(graph.head.length);
    this.slotOf = column();
    this.frontier = new Frontier(districts);
    this.mover = column();
    this.moveTo = column();
    this.moveArc = column();
  }

  /** For a host that will have exactly one client. Its best road is a close guess at its toll in the end. */
  freeToll(host: number): void {
    const { start, scenery } = this.graph;
    this.hasFreeToll[host] = 1;
    for (let arc = start[host]; arc < start[host + 1]; arc++)
      this.toll[host] = Math.max(this.toll[host], scenery[arc]);
  }

  /** Gives a client its best host, however full. `favourite` wins a tie. */
  placeAtBest(client: number, favourite: number): void {
    const { start, head, scenery } = this.graph;
    let best = start[client];
    for (let arc = best + 1; arc < start[client + 1]; arc++) {
      const gain = scenery[arc] - this.toll[head[arc]] - (scenery[best] - this.toll[head[best]]);
      if (gain > 0 || (gain === 0 && head[arc] === favourite)) best = arc;
    }
    this.move(client, head[best], best);
  }

  /** Places a client by the cheapest chain of moves that ends at a host with room. False where there is none. */
  placeWithinCap(client: number): boolean {
    const { frontier, toll, clients, sceneryOf, load } = this;
    const { start } = this.graph;
    this.startSearch();
    this.offerHosts(client, 0);
    for (;;) {
      const host = frontier.takeWithin(this.cheapest);
      if (host === NONE) break;
      const base = frontier.distance[host] - toll[host];
      for (let slot = start[host]; slot < start[host] + load[host]; slot++)
        this.offerHosts(clients[slot], base + sceneryOf[clients[slot]]);
    }
    if (this.last === NONE) return false;
    this.shiftTolls(1);
    for (let host = this.last, vacated; host !== NONE; host = vacated) {
      vacated = this.hostOf[this.mover[host]];
      this.move(this.mover[host], host, this.moveArc[host]);
    }
    return true;
  }

  /** After a failed `placeWithinCap`: every host that a chain could reach. All are full. */
  reachedHosts(): number[] {
    return Array.from(this.frontier.reached.subarray(0, this.frontier.reachedCount));
  }

  /** Fills an empty host by the cheapest chain of moves from one that has a client to spare. One must exist. */
  feed(empty: number): void {
    this.startSearch();
    this.frontier.improve(empty, 0);
    for (;;) {
      const host = this.frontier.takeWithin(this.cheapest);
      if (host === NONE) break;
      this.lureClients(host);
    }
    this.shiftTolls(-1);
    for (let host = this.last; host !== empty && host !== NONE; host = this.moveTo[host])
      this.move(this.mover[host], this.moveTo[host], this.moveArc[host]);
  }

  private startSearch(): void {
    this.frontier.clear();
    this.last = NONE;
    this.cheapest = Infinity;
  }

  private offerHosts(client: number, base: number): void {
    const { frontier, toll } = this;
    const { start, head, scenery } = this.graph;
    const { distance } = frontier;
    for (let arc = start[client], end = start[client + 1]; arc < end; arc++) {
      const host = head[arc];
      const through = base + toll[host] - scenery[arc];
      if (through >= distance[host] || through >= this.cheapest) continue;
      frontier.improve(host, through);
      this.mover[host] = client;
      this.moveArc[host] = arc;
      if (this.load[host] < this.k) this.endAt(host, through);
    }
  }

  private lureClients(host: number): void {
    const { frontier, toll, hostOf, sceneryOf } = this;
    const { start, head, scenery } = this.graph;
    const { distance } = frontier;
    const base = distance[host] + toll[host];
    for (let arc = start[host], end = start[host + 1]; arc < end; arc++) {
      const client = head[arc];
      const rival = hostOf[client];
      const through = base - scenery[arc] + sceneryOf[client] - toll[rival];
      if (through >= distance[rival] || through >= this.cheapest) continue;
      frontier.improve(rival, through);
      this.mover[rival] = client;
      this.moveTo[rival] = host;
      this.moveArc[rival] = arc;
      // A full host may lose a client only once its toll has fallen to 0.
      if (this.load[rival] > 1) this.endAt(rival, this.hasFreeToll[rival] ? through : through + toll[rival]);
    }
  }

  private endAt(host: number, cost: number): void {
    if (cost >= this.cheapest) return;
    this.cheapest = cost;
    this.last = host;
  }

  /** Makes every move of the cheapest chain a tie for its client, and no other move a gain. */
  private shiftTolls(sign: number): void {
    const { reached, reachedCount, distance } = this.frontier;
    for (let at = 0; at < reachedCount; at++)
      this.toll[reached[at]] += sign * Math.max(0, this.cheapest - distance[reached[at]]);
  }

  private move(client: number, host: number, arc: number): void {
    const { clients, slotOf, load } = this;
    const { start } = this.graph;
    const vacated = this.hostOf[client];
    if (vacated !== NONE) {
      const other = clients[start[vacated] + --load[vacated]];
      clients[(slotOf[other] = slotOf[client])] = other;
    }
    clients[(slotOf[client] = start[host] + load[host]++)] = client;
    this.hostOf[client] = host;
    this.arcOf[client] = arc;
    this.sceneryOf[client] = this.graph.scenery[arc];
  }
}
