import { defineGenerator } from './kit/generator.js';
import { opposite, SIDES, type Sketch } from './kit/sketch.js';
import { weigher } from './kit/weights.js';

/** `count` distinct places below `length`, spread evenly and in order, with `needed` among them. */
function spreadPlaces({ random }: Sketch, length: number, count: number, needed: number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const [first, end] = [index, index + 1].map((step) => Math.floor((step * length) / count));
    return needed >= first && needed < end ? needed : random.int(first, end - 1);
  });
}

/** The only perfect matching is the long side of a triangle of heavier roads. */
function drawTriangle(sketch: Sketch, maxM: number): void {
  const { n } = sketch;
  const weigh = weigher(sketch, 'displacing');
  const share = Math.min(1, (maxM - n) / Math.max(1, (n * (n - 1)) / 2));
  sketch.pairs(n).forEach(({ left }, index) => {
    const length = n - index;
    for (const place of spreadPlaces(sketch, length, 1 + Math.floor(share * (length - 1)), length - 1))
      sketch.join(left, n + 1 + place, weigh);
  });
}

/** On each side, a third of the districts are centres, and the i-th leaf and the j-th centre have scenery i·j. */
function drawStars(sketch: Sketch, maxM: number): void {
  const { n, maxW } = sketch;
  const count = Math.ceil(n / 3);
  const leafCount = n - count;
  const degree = Math.min(count, Math.floor(maxM / (2 * leafCount)));
  for (const side of SIDES) {
    const centres = sketch.districts(side, count);
    sketch.districts(opposite(side), leafCount).forEach((leaf, index) => {
      for (const place of spreadPlaces(sketch, count, degree, Math.floor((index * count) / leafCount)))
        sketch.join(
          leaf,
          centres[place],
          Math.floor((maxW * (index + 1) * (place + 1)) / (leafCount * count)),
        );
    });
  }
  sketch.roads.sort((a, b) => a.u - b.u || a.v - b.v);
}

export const pivots = defineGenerator<{ cover: 'pairs' | 'stars' }>({
  name: 'pivots',
  summary:
    'the most pivots of a dense simplex method: nearly every road enters the basis and leaves it again',
  least: { n: 3, k: 2 },
  order: 'forward',
  options: {
    cover: {
      about: 'pairs has a perfect matching; stars has none',
      choices: ['pairs', 'stars'],
      fallback: 'pairs',
    },
  },
  draw(sketch, { n, cover }, { maxM }) {
    if (cover === 'stars' && maxM >= 2 * n) drawStars(sketch, maxM);
    else drawTriangle(sketch, maxM);
  },
});
