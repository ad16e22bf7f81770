import type { Road } from '../../model/instance.js';
import type { Random } from '../../engine/base/random.js';

export type Side = 'left' | 'right';
export const SIDES: readonly Side[] = ['left', 'right'];

export function opposite(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}

/** Two districts, meant to be matched with each other. */
export interface Pair {
  left: number;
  right: number;
}

export type Weigh = (u: number, v: number) => number;

/** Where roads may be added to reach m, and their scenery. */
export interface Spare {
  allows: (u: number, v: number) => boolean;
  weigh: Weigh;
  /** Left districts of one kind are allowed the same right ones. Saying so saves most of the n² questions. */
  kindOf?: (u: number) => unknown;
  /** Only the right districts within these two are asked about, and no other is allowed. */
  span?: (u: number) => [first: number, last: number];
}

/** What a generator draws on: the roads that make its idea, and where further roads would do it no harm. */
export class Sketch {
  readonly roads: Road[] = [];
  /** Roads that the answer needs. The first goes last in the input and the second goes first. */
  readonly keyRoads: Road[] = [];
  /** On each side, the first of these gets the highest label and the second the lowest. */
  readonly keyDistricts: number[] = [];
  spare?: Spare;
  private readonly used = { left: 0, right: 0 };

  /** Scenery runs from 0 to `maxW` here. It is shifted into the problem's range afterwards. */
  constructor(
    readonly n: number,
    readonly maxW: number,
    readonly random: Random,
  ) {}

  unused(side: Side): number {
    return this.n - this.used[side];
  }

  district(side: Side): number {
    if (this.unused(side) === 0) throw new Error(`a generator took more than n ${side} districts`);
    return ++this.used[side] + (side === 'left' ? 0 : this.n);
  }

  districts(side: Side, count: number): number[] {
    return Array.from({ length: count }, () => this.district(side));
  }

  /** Fresh pairs, not yet joined. */
  pairs(count: number): Pair[] {
    return Array.from({ length: count }, () => ({
      left: this.district('left'),
      right: this.district('right'),
    }));
  }

  /** Fresh pairs, each joined by a road. */
  joinedPairs(count: number, scenery: number | Weigh): Pair[] {
    const pairs = this.pairs(count);
    for (const { left, right } of pairs) this.join(left, right, scenery);
    return pairs;
  }

  /** Adds a road between districts of different sides, named in either order. */
  join(a: number, b: number, scenery: number | Weigh): Road {
    const u = Math.min(a, b);
    const v = Math.max(a, b);
    // Math unboxes the whole numbers that `**` leaves boxed. One boxed value makes V8 box those of every road.
    const road = { u, v, w: Math.floor(typeof scenery === 'number' ? scenery : scenery(u, v)) };
    this.roads.push(road);
    return road;
  }

  /** Uniform scenery between two fractions of the largest. */
  between(low: number, high: number): Weigh {
    const least = Math.ceil(low * this.maxW);
    const most = Math.ceil(high * this.maxW);
    return () => this.random.int(least, most);
  }
}
