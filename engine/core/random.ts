import seedrandom from 'seedrandom';

/** Seeded randomness. Only exact arithmetic is used, so every machine draws the same values. */
export class Random {
  private readonly next: () => number;

  constructor(seed: string) {
    this.next = seedrandom.alea(seed);
  }

  /** Both ends included. */
  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  /** As `int`, but each doubling of the distance from `min` is as likely as the next. */
  intNearMin(min: number, max: number): number {
    const bits = this.int(0, 32 - Math.clz32(max - min));
    return this.int(min, Math.min(max, min + 2 ** bits));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)];
  }

  /** Moves a uniform sample of `count` items to the front, in place. */
  shuffle<T extends { length: number; [index: number]: unknown }>(items: T, count: number = items.length): T {
    for (let at = 0; at < count; at++) {
      const other = this.int(at, items.length - 1);
      const item = items[at];
      items[at] = items[other];
      items[other] = item;
    }
    return items;
  }
}
