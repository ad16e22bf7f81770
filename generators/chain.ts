import { defineGenerator } from './kit/generator.js';
import { coverTheRest, smallestSize, surplusOption } from './kit/star-forest.js';

interface Options {
  surplus: number;
  length: number;
  weights: 'extreme' | 'jittered';
  filler: 'uniform' | 'zero';
}

export const chain = defineGenerator<Options>({
  name: 'chain',
  summary: 'an alternating path whose light roads must all replace its heavy ones, to gain one component',
  options: {
    surplus: surplusOption('0', 1),
    length: {
      about: 'pairs on the path; the scenery given up is (length - 1) times the largest',
      range: ({ n, k, surplus }, { maxM }) => [
        1,
        Math.min(n - smallestSize(surplus, k), maxM - n - surplus + 1),
      ],
      fallback: 'max',
    },
    weights: {
      about: 'exactly at the limits, or near them',
      choices: ['extreme', 'jittered'],
      fallback: 'extreme',
    },
    filler: {
      about: 'the scenery of all other roads; zero keeps the mean far below what the path gives up',
      choices: ['uniform', 'zero'],
      fallback: 'uniform',
    },
  },
  draw(sketch, { n, k, surplus, length, weights, filler }) {
    const other = sketch.between(0, filler === 'zero' ? 0 : 1);
    const jitter = weights === 'extreme' ? 0 : 0.01;
    const path = sketch.pairs(length);
    path.forEach(({ left, right }, index) => {
      if (index > 0) sketch.join(left, path[index - 1].right, sketch.between(1 - jitter, 1));
      sketch.join(left, right, sketch.between(0, jitter));
    });
    coverTheRest(sketch, surplus, k, other);
    // A road back along the path is in no perfect matching and shortens no augmenting path.
    sketch.spare = { allows: (u, v) => u <= length && v - n < u, span: (u) => [n + 1, n + u], weigh: other };
  },
});
