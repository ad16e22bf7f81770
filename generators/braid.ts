import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';
import type { Pair, Sketch } from './kit/sketch.js';

interface Options {
  width: number;
  rings: number;
  values: 'spread' | 'flat';
}

type Join = (u: number, v: number, loss: number) => void;

/** Every alternating cycle goes round all the layers, and so takes a road from the last to the first. */
function weave(sketch: Sketch, lap: number, width: number, join: Join): void {
  const layers = Array.from({ length: lap }, (): Pair[] => sketch.pairs(width));
  layers.forEach((layer, index) => {
    for (const from of layer) {
      join(from.left, from.right, 0);
      for (const to of layers[(index + 1) % lap]) join(from.left, to.right, index === lap - 1 ? 1 : 0);
    }
  });
}

export const braid = defineGenerator<Options>({
  name: 'braid',
  summary:
    'a ring of layers in which very many matchings lose by 1, each a whole lap from the best, so that an ε for each road hides the gain',
  least: { n: 2 },
  variety: 2,
  options: {
    width: {
      about: 'pairs in a layer; from 2, a method that scales costs nearly always lands on a rival',
      range: ({ n }, { maxM }) => [
        1,
        largestFitting(1, (width) => 2 * width <= n && n * (width + 1) <= maxM),
      ],
      fallback: '2',
    },
    rings: {
      about:
        'further rings of width 1, which shorten the lap; an auction goes wrong on each about every other time',
      range: ({ n, width }) => [0, Math.floor(n / 2) - width],
      fallback: '0',
    },
    values: {
      about: 'spread adds a value for each district, which changes no comparison of matchings',
      choices: ['spread', 'flat'],
      fallback: 'spread',
    },
  },
  draw(sketch, { n, width, rings, values }) {
    const { maxW, random } = sketch;
    const most = values === 'flat' ? 0 : Math.floor(Math.max(0, maxW - 1) / 2);
    const value = Array.from({ length: 2 * n + 1 }, () => random.int(0, most));
    const join: Join = (u, v, loss) => void sketch.join(u, v, Math.max(0, maxW - value[u] - value[v] - loss));
    const lap = Math.floor(n / (width + rings));
    weave(sketch, lap, width, join);
    for (let ring = 0; ring < rings; ring++) weave(sketch, lap, 1, join);
    sketch.joinedPairs(sketch.unused('left'), sketch.between(0, 1));
  },
});
