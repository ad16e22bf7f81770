import { defineGenerator } from './kit/generator.js';
import type { Pair } from './kit/sketch.js';

export const ladder = defineGenerator<{ rungs: number }>({
  name: 'ladder',
  summary: "SPFA's bad case: each pass improves every later rung again, from either side and in any order",
  least: { n: 4 },
  options: {
    rungs: {
      about: 'pairs on the ladder; each other pair is matched late, and makes one more search climb it',
      range: ({ n }, { maxM }) => [3, Math.min(n - 1, maxM - 3 * n + 7)],
      fallback: 'max',
    },
  },
  draw(sketch, { n, rungs: count }) {
    const { maxW } = sketch;
    // The heaviest roads are matched first. A search then hops from pair to pair, paying what a road lacks.
    const rungs = sketch.joinedPairs(count, maxW);
    const hop = (from: Pair, to: Pair, cost: number): void => {
      sketch.join(from.left, to.right, Math.max(0, maxW - cost));
    };
    const bottom = rungs[0];
    const top = rungs[count - 1];
    const stride = Math.floor(maxW / count);
    for (let index = 1; index < count; index++) {
      hop(rungs[index - 1], rungs[index], 1);
      // The jump from bottom to top loses to the whole climb by 1, so it wins against any search that stops early.
      if (index > 1) hop(bottom, rungs[index], index === count - 1 ? count : index * stride);
      if (index < count - 2) hop(rungs[index], top, (count - 1 - index) * stride);
    }
    // One pair has no road of its own, so the answer needs the path that the last pass finds.
    for (const late of [...sketch.pairs(1), ...sketch.joinedPairs(n - count - 1, sketch.between(0.4, 0.5))]) {
      hop(late, bottom, maxW);
      hop(top, late, maxW);
    }
    sketch.spare = {
      allows: (u, v) => u <= count && v - n < u,
      span: (u) => [n + 1, n + u],
      weigh: sketch.between(0, 0.5),
    };
  },
});
