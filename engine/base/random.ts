import seedrandom from 'seedrandom';

/** Seeded randomness. Only exact arithmetic is used, so every machine draws the same values. */
export class Random {
  /** Three fractions and a carry. A typed array holds them without boxing, which makes a draw far cheaper. */
  private readonly state: Float64Array;

  constructor(seed: string) {
    const { s0, s1, s2, c } = seedrandom.alea(seed, { state: true }).state();
    this.state = Float64Array.of(s0, s1, s2, c);
  }

  /** One step of Alea. */
  private next(): number {
    const { state } = this;
    const sum = 2091639 * state[0] + state[3] * 2 ** -32;
    state[0] = state[1];
    state[1] = state[2];
    return (state[2] = sum - (state[3] = sum | 0));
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

  /** The numbers from 0 to `count - 1`, shuffled. */
  permutation(count: number): Int32Array {
    const numbers = new Int32Array(count);
    for (let at = 0; at < count; at++) numbers[at] = at;
    return this.shuffle(numbers);
  }

  /** The first `count` of a `permutation(size)` that stops there, at a cost that does not depend on `size`. */
  sample(size: number, count: number): number[] {
    const moved = new Map<number, number>();
    return Array.from({ length: count }, (_, at) => {
      const other = this.int(at, size - 1);
      const drawn = moved.get(other) ?? other;
      moved.set(other, moved.get(at) ?? at);
      return drawn;
    });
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
