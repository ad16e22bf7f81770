import type { Sketch, Spare } from './sketch.js';

/** Shared by all sketches, since fresh memory for n² cells costs more than filling it. */
let scratch = new Int32Array(0);

/** Writes down the right districts that `u` may meet, each as its place on its side, and counts them. */
function listPartners({ allows, span }: Spare, n: number, u: number, partners: Int32Array): number {
  const [first, last] = span?.(u) ?? [n + 1, 2 * n];
  let count = 0;
  for (let v = Math.max(first, n + 1), end = Math.min(last, 2 * n); v <= end; v++)
    if (allows(u, v)) partners[count++] = v - n - 1;
  return count;
}

/**
 * The pairs where a spare road may go, each as the cell (u - 1)·n + (v - n - 1), in ascending order.
 * They are listed only as far as asked, and the list is good until another is begun.
 */
export class FreePairs {
  private readonly joinedTo: number[][];
  /** For each right district, the latest listed left district that has a road to it. */
  private readonly takenBy: Int32Array;
  private readonly partners: Int32Array;
  private readonly partnersOfKind = new Map<unknown, Int32Array>();
  private nextLeft = 1;
  private count = 0;

  constructor(private readonly sketch: Sketch) {
    const { n, roads } = sketch;
    this.joinedTo = Array.from({ length: n + 1 }, () => []);
    for (const { u, v } of roads) this.joinedTo[u].push(v - n - 1);
    this.takenBy = new Int32Array(n);
    this.partners = new Int32Array(n);
    if (scratch.length < n * n) scratch = new Int32Array(n * n);
  }

  /** At least `wanted` of them, or all that there are. */
  list(wanted = Infinity): Int32Array {
    const { n, spare } = this.sketch;
    for (; spare && this.count < wanted && this.nextLeft <= n; this.nextLeft++)
      this.addRow(this.nextLeft, this.partnersOf(spare, this.nextLeft));
    return scratch.subarray(0, this.count);
  }

  private partnersOf(spare: Spare, u: number): Int32Array {
    const kind = spare.kindOf?.(u);
    const known = this.partnersOfKind.get(kind);
    if (known) return known;
    const partners = this.partners.subarray(0, listPartners(spare, this.sketch.n, u, this.partners));
    if (spare.kindOf) this.partnersOfKind.set(kind, partners.slice());
    return partners;
  }

  private addRow(u: number, partners: Int32Array): void {
    const { takenBy } = this;
    const joined = this.joinedTo[u];
    for (let at = 0; at < joined.length; at++) takenBy[joined[at]] = u;
    const cells = scratch;
    let count = this.count;
    for (let at = 0, row = (u - 1) * this.sketch.n, end = partners.length; at < end; at++)
      if (takenBy[partners[at]] !== u) cells[count++] = row + partners[at];
    this.count = count;
  }
}
