import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';
import type { Pair } from './kit/sketch.js';

/** Left districts outside the layers and the paths. */
const OTHERS = 3;

export const maze = defineGenerator<{ width: number; path: number }>({
  name: 'maze',
  summary:
    'an unmatched district starts exponentially many alternating paths that lead nowhere; all scenery is equal but that of the last road',
  least: { n: 4, k: 2 },
  order: 'forward',
  options: {
    width: {
      about: 'pairs in each layer that those paths go through',
      range: ({ n }, { maxM }) => [
        1,
        largestFitting(1, (width) => width + OTHERS <= n && n * (width + 1) <= maxM),
      ],
      fallback: '3',
    },
    path: {
      about: 'pairs in each of two bare paths, of which one is left for a second phase to mend',
      range: ({ n, width }) => [0, Math.floor((n - OTHERS - width) / 2)],
      fallback: '38%',
    },
  },
  // A first phase goes either up the labels with the oldest road first, or down them with the newest. Both match
  // each layer within itself, match one path wrongly, and are left with the entrance that they meet last.
  draw(sketch, { n, width, path }) {
    const scenery = Math.ceil(sketch.maxW / 2);
    const join = (u: number, v: number): void => void sketch.join(u, v, scenery);
    const lowEntrance = sketch.district('left');
    const refuge = sketch.district('right');
    join(lowEntrance, refuge);
    let ahead: Pair[] = [];
    for (let rest = n - OTHERS - 2 * path; rest > 0; rest -= width) {
      const layer = sketch.pairs(Math.min(width, rest));
      for (const { left, right } of layer) {
        for (const next of ahead) join(left, next.right);
        join(left, right);
      }
      ahead = layer;
    }
    for (const isUpward of [true, false]) {
      const pairs = isUpward ? sketch.pairs(path) : sketch.pairs(path).reverse();
      pairs.forEach(({ left, right }, index) => {
        const wrongFirst = [...pairs.slice(index + 1, index + 2).map((next) => next.right), right];
        for (const each of isUpward ? wrongFirst : wrongFirst.reverse()) join(left, each);
      });
    }
    const [centre, highEntrance] = sketch.districts('left', 2);
    for (const { right } of ahead) for (const entrance of [lowEntrance, highEntrance]) join(entrance, right);
    join(highEntrance, refuge);
    join(centre, sketch.district('right'));
    sketch.keyRoads.push(sketch.join(centre, sketch.district('right'), Math.max(0, scenery - 1)));
  },
});
