import { defineGenerator } from './kit/generator.js';
import { coverTheRest, smallestSize, surplusOption } from './kit/star-forest.js';

export const ring = defineGenerator<{ surplus: number; length: number; lure: 'yes' | 'no' }>({
  name: 'ring',
  summary:
    'an alternating cycle whose better matching wins by 1, though the other has the heavier roads but one',
  least: { n: 2 },
  options: {
    surplus: surplusOption('0', 2),
    length: {
      about: 'pairs on the cycle',
      range: ({ n, k, surplus }, { maxM }) => [2, Math.min(n - smallestSize(surplus, k), maxM - n - surplus)],
      fallback: 'max',
    },
    lure: {
      about: 'no gives every road but one the largest scenery',
      choices: ['yes', 'no'],
      fallback: 'yes',
    },
  },
  draw(sketch, { n, k, surplus, length, lure: lured }) {
    const lure = lured === 'no' ? 0 : Math.max(0, Math.floor((sketch.maxW - 1) / length));
    const plain = sketch.maxW - lure;
    const cycle = sketch.pairs(length);
    cycle.forEach(({ left, right }, index) => {
      sketch.keyRoads.push(sketch.join(left, right, plain));
      const tempting = index < length - 1 ? plain + lure : Math.max(0, plain - lure * (length - 1) - 1);
      sketch.join(right, cycle[(index + 1) % length].left, tempting);
    });
    coverTheRest(sketch, surplus, k, sketch.between(0, 1));
    // A chord without scenery loses more than all the lures together gain.
    sketch.spare = { allows: (u, v) => u <= length && v - n <= length, weigh: () => 0 };
  },
});
