import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';
import type { Pair, Sketch } from './kit/sketch.js';

/**
 * Joins each pair to the later ones, where skipping a pair costs twice as much as skipping the next.
 * A search that takes the farthest hop first then finds every cost from the largest down, one by one.
 */
function addDoublingHops(
  sketch: Sketch,
  pairs: Pair[],
  bits: number,
  listing: 'near-first' | 'far-first',
): void {
  const skipCost = (index: number): number => 2 ** Math.min(bits, pairs.length - 2 - index);
  pairs.forEach(({ left }, from) => {
    const hops: [number, number][] = [];
    for (let to = from + 1, cost = 1; to < pairs.length && cost <= sketch.maxW; cost += skipCost(to++) + 1) {
      hops.push([pairs[to].right, sketch.maxW - cost]);
    }
    for (const [right, scenery] of listing === 'near-first' ? hops : hops.reverse())
      sketch.join(left, right, scenery);
  });
}

export const doubling = defineGenerator<{ first: number; second: number; load: number }>({
  name: 'doubling',
  summary:
    "the exponential case of Levit's algorithm, for searches from the left with arcs listed either way round",
  least: { n: 16 },
  order: 'forward',
  options: {
    first: {
      about: 'pairs in the gadget for arcs in input order; it needs fewer, since the other adds to its load',
      range: ({ n }) => [3, n - 11],
      fallback: ({ n }) => Math.floor(n * 0.2),
    },
    second: {
      about: 'pairs in the gadget for arcs in reverse order',
      range: ({ n, first }) => [3, n - first - 8],
      fallback: ({ n }) => Math.floor(n * 0.34),
    },
    load: {
      about:
        'pairs behind the gadgets, scanned at each improvement; each pair left over costs one more search',
      range: ({ n, first, second }) => [1, n - first - second - 7],
      fallback: ({ n }) => Math.floor(n * 0.17),
    },
  },
  draw(sketch, { first, second, load: loadCount }) {
    const { maxW } = sketch;
    const bits = largestFitting(0, (power) => 2 ** power + power + 2 <= maxW);
    const lowest = sketch.joinedPairs(1, maxW);
    const fuse = sketch.joinedPairs(4, maxW);
    const gadgets = [sketch.joinedPairs(first, maxW), sketch.joinedPairs(second, maxW)];
    const load = sketch.joinedPairs(loadCount, maxW);
    const late = sketch.joinedPairs(sketch.unused('left') - 1, Math.floor(maxW / 2));
    const highest = sketch.joinedPairs(1, maxW);
    const hop = (from: Pair, to: Pair): unknown => sketch.join(from.left, to.right, Math.max(0, maxW - 1));

    // The fuse passes the lowest and the highest label, so it reaches the gadgets only once the search has
    // seen all of them. From then on Levit's deque acts as a stack.
    const route = [fuse[0], fuse[1], ...lowest, fuse[2], ...highest, fuse[3], gadgets[0][0]];
    for (const pair of late) sketch.join(pair.left, route[0].right, 0);
    route.slice(1).forEach((pair, index) => hop(route[index], pair));
    addDoublingHops(sketch, gadgets[0], bits, 'near-first');
    hop(gadgets[0][first - 1], gadgets[1][0]);
    addDoublingHops(sketch, gadgets[1], bits, 'far-first');
    for (const pair of load) hop(gadgets[1][second - 1], pair);
    const isLoad = (u: number): boolean => u >= load[0].left && u <= load[loadCount - 1].left;
    sketch.spare = { allows: isLoad, kindOf: isLoad, weigh: () => 0 };
  },
});
