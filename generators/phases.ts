import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';

const pairsUpTo = (longest: number): number => (longest * (longest + 1)) / 2 - 1;

export const phases = defineGenerator<{ longest: number; lure: 'first' | 'last' }>({
  name: 'phases',
  summary:
    'paths of 2, 3, 4, … pairs that a greedy start matches wrongly, so that each needs a phase of its own',
  least: { n: 2 },
  order: 'forward',
  options: {
    longest: {
      about: 'pairs on the longest path, and phases of Hopcroft and Karp',
      range: ({ n }, { maxM }) => [
        2,
        largestFitting(2, (longest) => pairsUpTo(longest) <= n && n + pairsUpTo(longest - 1) + 1 <= maxM),
      ],
      fallback: 'max',
    },
    lure: {
      about:
        "where a district's wrong road stands among its two: last is for lists that put the newest first",
      choices: ['first', 'last'],
      fallback: 'first',
    },
  },
  draw(sketch, { longest, lure }) {
    const light = sketch.between(0.1, 0.4);
    const heavy = sketch.between(0.6, 1);
    for (let length = 2; length <= longest; length++) {
      // The wrong road leads to the lower label on both sides, and is the heavier, to mislead every greedy start.
      const path = sketch.pairs(length);
      path.forEach(({ left, right }, index) => {
        const isLast = index === length - 1;
        if (!isLast && lure === 'first') sketch.join(left, right, heavy);
        sketch.join(left, path[(index + 1) % length].right, light);
        if (!isLast && lure === 'last') sketch.join(left, right, heavy);
      });
    }
    sketch.joinedPairs(sketch.unused('left'), sketch.between(0, 1));
  },
});
