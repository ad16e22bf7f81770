import { defineGenerator } from './kit/generator.js';
import { coverTheRest, smallestSize, surplusOption } from './kit/star-forest.js';

type Lure = 'yes' | 'no' | 'one';

/** The better matching has `plain` on each road. The other has `usual` on all but its last. */
function sceneryOf(lure: Lure, length: number, maxW: number): { plain: number; usual: number; last: number } {
  if (lure === 'one') return { plain: Math.min(1, maxW), usual: 0, last: Math.min(length - 1, maxW) };
  const gain = lure === 'no' ? 0 : Math.max(0, Math.floor((maxW - 1) / length));
  return { plain: maxW - gain, usual: maxW, last: Math.max(0, maxW - gain * length - 1) };
}

export const ring = defineGenerator<{ surplus: number; length: number; lure: Lure }>({
  name: 'ring',
  summary: 'an alternating cycle whose better matching wins by 1, though the other has the heaviest road',
  least: { n: 2 },
  options: {
    surplus: surplusOption('0', 2),
    length: {
      about: 'pairs on the cycle',
      range: ({ n, k, surplus }, { maxM }) => [2, Math.min(n - smallestSize(surplus, k), maxM - n - surplus)],
      fallback: 'max',
    },
    lure: {
      about: 'no gives every road but one the largest scenery; one sets a single road against a row of ones',
      choices: ['yes', 'no', 'one'],
      fallback: 'yes',
    },
  },
  draw(sketch, { n, k, surplus, length, lure }) {
    const { plain, usual, last } = sceneryOf(lure, length, sketch.maxW);
    const cycle = sketch.pairs(length);
    cycle.forEach(({ left, right }, index) => {
      sketch.keyRoads.push(sketch.join(left, right, plain));
      sketch.join(right, cycle[(index + 1) % length].left, index < length - 1 ? usual : last);
    });
    coverTheRest(sketch, surplus, k, sketch.between(0, 1));
    // A chord without scenery loses more than all the lures together gain. It would cut a row of ones short.
    if (lure !== 'one')
      sketch.spare = {
        allows: (u, v) => u <= length && v - n <= length,
        kindOf: (u) => u <= length,
        weigh: () => 0,
      };
  },
});
