import { defineGenerator } from './kit/generator.js';
import { largestFitting } from './kit/options.js';
import { opposite, SIDES, type Side, type Sketch } from './kit/sketch.js';

interface Options {
  chains: number;
  units: number;
  block: number;
}

/** Districts that all want the same few, at the greatest scenery. */
function crowdOn(sketch: Sketch, side: Side, wanted: number, units: number): number[] {
  const crowd = sketch.districts(side, wanted + units);
  for (const prize of sketch.districts(opposite(side), wanted))
    for (const district of crowd) sketch.join(district, prize, sketch.maxW);
  return crowd;
}

export const siege = defineGenerator<Options>({
  name: 'siege',
  summary:
    'a crowd on each side is too large for its block, and the ways out are rival chains that each give up much scenery',
  least: { n: 4 },
  variety: 2,
  options: {
    chains: {
      about: 'the ways from one crowd to the other, of different lengths',
      range: ({ n }) => [1, Math.max(1, Math.floor(n / 6))],
      fallback: '4',
    },
    units: {
      about: 'the districts too many in a crowd, and so the chains that are used',
      range: ({ chains }) => [1, chains],
      fallback: '2',
    },
    block: {
      about: 'the districts that a crowd wants; an auction raises the price of each, one step at a time',
      range: ({ n, chains, units }, { maxM }) => [
        1,
        largestFitting(
          1,
          (block) =>
            2 * block + units + chains <= n && 2 * (block + units) * (block - 1) + 2 * n + chains <= maxM,
        ),
      ],
      fallback: '10',
    },
  },
  draw(sketch, { chains, units, block }) {
    const [entries, exits] = SIDES.map((side) => crowdOn(sketch, side, block, units));
    for (let chain = 0; chain < chains; chain++) {
      const even = Math.floor(sketch.unused('left') / (chains - chain));
      const length = chain === chains - 1 ? even : sketch.random.int(Math.ceil(0.8 * even), even);
      let from = entries[chain % entries.length];
      for (const { left, right } of sketch.joinedPairs(length, sketch.between(0.9, 1))) {
        sketch.join(from, right, sketch.between(0, 0.1));
        from = left;
      }
      sketch.join(from, exits[chain % exits.length], sketch.between(0, 0.1));
    }
  },
});
