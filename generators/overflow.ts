import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';
import { coverWithStars } from './kit/piece.js';
import { fewestCentres } from './kit/star-forest.js';

const surplusOf = (full: number, k: number): number => full * (k - 1) + 1;

export const overflow = defineGenerator<{ full: number }>({
  name: 'overflow',
  summary:
    'without the cap just one centre has a leaf too many, and the best remedy moves a leaf of every full star',
  least: { n: 6, k: 2 },
  options: {
    full: {
      about: 'full stars in the row; a short cut past them all loses by 1',
      range: ({ n, k }, { maxM }) => [
        1,
        largestFitting(1, (full) => {
          const surplus = surplusOf(full, k);
          return surplus + full + 1 + fewestCentres(surplus, k) <= n && n + surplus + full + 1 <= maxM;
        }),
      ],
      fallback: 'max',
    },
  },
  draw(sketch, { k, full }) {
    const { maxW, random } = sketch;
    const centres = sketch.districts('right', full + 1);
    let lost = 0;
    const movers = centres.flatMap((centre, place) => {
      const own = place === 0 ? k : place === full ? 1 : k - 1;
      for (const leaf of sketch.districts('left', own)) sketch.join(leaf, centre, sketch.between(0, 1));
      if (place === 0) return [];
      const leaf = sketch.district('left');
      const wanted = sketch.between(0.6, 1)(0, 0);
      const loss = Math.ceil((random.int(10, 50) * maxW) / (100 * full));
      lost += loss;
      sketch.join(leaf, centres[place - 1], wanted);
      sketch.keyRoads.push(sketch.join(leaf, centre, Math.max(0, wanted - loss)));
      return [{ leaf, wanted }];
    });
    if (full > 1) sketch.join(movers[0].leaf, centres[full], Math.max(0, movers[0].wanted - lost - 1));
    coverWithStars(sketch, k);
  },
});
