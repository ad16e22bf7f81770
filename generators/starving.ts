import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';

export const starving = defineGenerator<{ arm: number }>({
  name: 'starving',
  summary:
    'one long path of leaves and centres, whose middle centre gets a leaf only if a whole arm gives up its heavy roads',
  least: { n: 5, k: 2 },
  options: {
    arm: {
      about: 'centres in each of the two arms; the scenery given up is nearly this many times the largest',
      range: ({ n }, { maxM }) => [
        1,
        largestFitting(1, (arm) => 2 * arm + 3 <= n && n + 2 * arm + 1 <= maxM),
      ],
      fallback: 'max',
    },
  },
  draw(sketch, { n, arm }) {
    const leaves = sketch.districts('left', 2 * arm + 2);
    const centres = sketch.districts('right', 2 * arm + 1);
    // Every heavy road leads away from the middle. Two arms are needed, or the path would have a perfect matching.
    centres.forEach((centre, place) => {
      // The second arm is cheaper to give up by 1, which leaves the spare leaf at the far end of the first.
      sketch.join(
        leaves[place],
        centre,
        place > arm ? Math.max(0, sketch.maxW - (place === arm + 1 ? 1 : 0)) : 0,
      );
      sketch.join(leaves[place + 1], centre, place < arm ? sketch.maxW : 0);
    });
    sketch.keyDistricts.push(centres[arm]);
    const hub = sketch.district('left');
    for (const leaf of sketch.districts('right', 2)) sketch.join(hub, leaf, sketch.between(0, 1));
    sketch.joinedPairs(sketch.unused('left'), sketch.between(0, 1));
    // A road from a leaf to a centre farther out on its own arm brings the middle no closer.
    const leadsOutward = (leaf: number, place: number): boolean =>
      leaf <= arm ? place < leaf : place >= leaf;
    sketch.spare = {
      allows: (u, v) => u <= leaves.length && v - n <= centres.length && leadsOutward(u - 1, v - n - 1),
      weigh: sketch.between(0, 0.5),
    };
  },
});
