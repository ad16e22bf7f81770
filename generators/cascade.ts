import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';
import { opposite, SIDES } from './kit/sketch.js';

export const cascade = defineGenerator<{ centres: number }>({
  name: 'cascade',
  summary:
    'just feasible: a row of full stars on each side, where one leaf pushes another off every heavy road',
  least: { n: 3, k: 2 },
  options: {
    centres: {
      about: 'stars in each row',
      range: ({ n, k }, { maxM }) => [
        1,
        largestFitting(1, (count) => count * (k + 1) <= n && n + count * (k + 1) - 2 <= maxM),
      ],
      fallback: 'max',
    },
  },
  draw(sketch, { n, k, centres: count }) {
    // Only a centre has a place that a leaf can come after, and any other district comes after all of them.
    const placeOfCentre = new Int32Array(2 * n + 1).fill(count);
    const placeOfLeaf = new Int32Array(2 * n + 1).fill(count);
    for (const side of SIDES) {
      const centres = sketch.districts(side, count);
      sketch.keyDistricts.push(centres[0], centres[count - 1]);
      centres.forEach((centre, place) => {
        placeOfCentre[centre] = place;
        sketch.districts(opposite(side), k).forEach((leaf, index) => {
          placeOfLeaf[leaf] = place;
          const pushed = index === 0 && place > 0;
          if (pushed) sketch.join(leaf, centres[place - 1], sketch.maxW);
          sketch.join(leaf, centre, pushed ? 0 : sketch.between(0, 0.5));
        });
      });
    }
    sketch.joinedPairs(sketch.unused('left'), sketch.between(0, 1));
    // The earlier stars are full of their own leaves, so a road back to one of them is never used.
    sketch.spare = {
      allows: (u, v) => placeOfLeaf[u] > placeOfCentre[v] || placeOfLeaf[v] > placeOfCentre[u],
      kindOf: (u) => placeOfLeaf[u] - placeOfCentre[u],
      weigh: sketch.between(0.5, 1),
    };
  },
});
