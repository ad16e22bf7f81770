import type { IntegerOption, Size } from './options.js';
import type { Pair, Sketch } from './sketch.js';

export const stagesOption: IntegerOption<Size> = {
  about: 'pairs that a search may visit or skip; each doubles its work, as far as the scenery has values',
  range: ({ n }, { maxM }) => [2, Math.min(Math.floor(n / 4), Math.floor(Math.sqrt(maxM / 2)))],
  fallback: (_, { minW, maxW }) => 32 - Math.clz32(maxW - minW),
};

/** Once both pairs are matched, a search that takes this road pays what the second pair's own road has more. */
export function hop(sketch: Sketch, from: Pair, to: Pair, scenery: number): void {
  sketch.join(from.left, to.right, Math.max(0, Math.min(sketch.maxW, scenery)));
}

/** Each is about as large as all the later ones together, so that nearly every sum up to `total` occurs once. */
export function halvings(total: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => Math.ceil(Math.max(0, total) / 2 ** (index + 1)));
}

/**
 * Joins each pair of `row` to the later ones, where `sceneryOf` is not negative. A search that works like a stack
 * then tries every subset of the pairs, the worst first. `listing` is the order of each district's roads.
 */
export function joinRow(
  sketch: Sketch,
  row: Pair[],
  listing: 'near-first' | 'far-first',
  sceneryOf: (from: number, to: number) => number,
): void {
  row.forEach((pair, from) => {
    const targets: number[] = [];
    for (let to = from + 1; to < row.length && sceneryOf(from, to) >= 0; to++) targets.push(to);
    if (listing === 'far-first') targets.reverse();
    for (const to of targets) hop(sketch, pair, row[to], sceneryOf(from, to));
  });
}

/**
 * Pairs that are scanned again at each improvement before them. Their spare roads, where `allows` them,
 * are what makes a scan costly.
 */
export function addLoad(sketch: Sketch, count: number, allows: (u: number, v: number) => boolean): Pair {
  const load = sketch.joinedPairs(count, Math.max(0, sketch.maxW - 1));
  load.slice(1).forEach((pair, index) => hop(sketch, load[index], pair, sketch.maxW));
  const first = load[0].left;
  const last = load[count - 1].left;
  sketch.spare = {
    allows,
    span: (u) => [sketch.n + 1, u >= first && u <= last ? 2 * sketch.n : 0],
    weigh: () => 0,
  };
  return load[0];
}

/**
 * Spends all districts but `reserved` pairs on stars with heavy roads. Each further leaf costs a search of its own,
 * after all pairs are matched. In those searches the sink offers no short cut to the pairs, as it does before.
 * One left leaf meets only `entry`, and is attached last. No left leaf may meet those put in `rightLeaves`.
 */
export function addLateLeaves(
  sketch: Sketch,
  k: number,
  { entry, reserved, rightLeaves }: { entry: Pair; reserved: number; rightLeaves: Set<number> },
): void {
  const { maxW } = sketch;
  for (let extra = 0; sketch.unused('left') > reserved;) {
    const [centres] = sketch.pairs(1);
    const leaves = sketch.pairs(Math.min(k, sketch.unused('left') - reserved));
    if (leaves.length === 0) hop(sketch, centres, centres, maxW);
    leaves.forEach((leaf, index) => {
      // Distinct scenery keeps a search from attaching several leaves at once.
      const scenery = index === 0 ? maxW : maxW - ++extra;
      hop(sketch, centres, leaf, scenery);
      rightLeaves.add(leaf.right);
      if (index === 1 && extra === 1) hop(sketch, leaf, entry, 0);
      else hop(sketch, leaf, centres, scenery);
    });
  }
}
