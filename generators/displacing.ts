import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';
import { weigher } from './kit/weights.js';

export const displacing = defineGenerator<{ band: number }>({
  name: 'displacing',
  summary: 'the most dual steps: nearly every road is the best for a while, and is then displaced',
  options: {
    band: {
      about: 'the most roads at a district that lose to its planted one in the end',
      range: ({ n }, { maxM }) => [
        0,
        largestFitting(1, (band) => band < n && n * (band + 1) - (band * (band + 1)) / 2 <= maxM),
      ],
      fallback: 'max',
    },
  },
  draw(sketch, { n, band }) {
    const weigh = weigher(sketch, 'displacing');
    const left = sketch.districts('left', n);
    const right = sketch.districts('right', n);
    // The first left district ends up with the last right one, which it likes least, and so on down.
    left.forEach((district, rank) => {
      for (const other of right.slice(Math.max(0, n - 1 - rank - band), n - rank))
        sketch.join(district, other, weigh);
    });
    sketch.spare = { allows: () => true, kindOf: () => 'any', weigh };
  },
});
