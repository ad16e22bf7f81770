import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';
import { opposite, SIDES } from './kit/sketch.js';

export const crowd = defineGenerator<{ favourites: number }>({
  name: 'crowd',
  summary:
    'the cap costs scenery on both sides, for any k up to n - 4: k + 1 leaves want each favourite centre',
  least: { n: 6, k: 2 },
  options: {
    favourites: {
      about: 'crowded centres on each side',
      range: ({ n, k }, { maxM }) => [
        1,
        largestFitting(1, (count) => count * (k + 4) <= n && n + count * (k + 2) <= maxM),
      ],
      fallback: 'max',
    },
  },
  draw(sketch, { k, favourites: count }) {
    const heavy = sketch.between(0.6, 1);
    const light = sketch.between(0, 0.4);
    const wanting = new Set<number>();
    const favourites = new Set<number>();
    const refuges = new Set<number>();
    for (const side of SIDES) {
      for (const favourite of sketch.districts(side, count)) {
        const refuge = sketch.district(side);
        const leaves = sketch.districts(opposite(side), k + 1);
        // The refuge has a leaf of its own, so only the cap makes it take another.
        sketch.join(refuge, sketch.district(opposite(side)), light);
        sketch.join(refuge, leaves[0], light);
        for (const leaf of leaves) wanting.add(leaf);
        for (const leaf of leaves) sketch.join(favourite, leaf, heavy);
        favourites.add(favourite);
        refuges.add(refuge);
      }
    }
    sketch.keyDistricts.push(...favourites);
    sketch.joinedPairs(sketch.unused('left'), sketch.between(0, 1));
    const offers = (centre: number, leaf: number): boolean =>
      wanting.has(leaf) && (favourites.has(centre) || refuges.has(centre));
    sketch.spare = {
      allows: (u, v) => offers(u, v) || offers(v, u),
      kindOf: (u) => (wanting.has(u) ? 'wanting' : favourites.has(u) || refuges.has(u)),
      weigh: (u, v) => (favourites.has(u) || favourites.has(v) ? heavy : light)(u, v),
    };
  },
});
