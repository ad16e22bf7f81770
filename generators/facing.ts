import { defineGenerator } from './kit/generator.js';
import { coverWithStars } from './kit/piece.js';
import { opposite, type Side, type Sketch } from './kit/sketch.js';

interface Options {
  centres: number;
  'left-leaves': number;
  'right-leaves': number;
}

/** Leaves that each meet all of their centres. Gives the first centre. */
function joinBlock(sketch: Sketch, side: Side, leaves: number, count: number): number {
  const centres = sketch.districts(opposite(side), count);
  for (const leaf of sketch.districts(side, leaves))
    for (const centre of centres) sketch.join(leaf, centre, sketch.between(0, 1));
  return centres[0];
}

export const facing = defineGenerator<Options>({
  name: 'facing',
  summary:
    'one component among others has stars that face both ways, whatever the sizes of its sides suggest',
  least: { n: 4, k: 2 },
  variety: 2,
  options: {
    centres: {
      about: 'its centres on each side; from 2, none of its districts has a single road',
      range: ({ n }, { maxM }) => [1, Math.min(Math.floor(n / 2) - 1, Math.floor(Math.sqrt(maxM / 4)))],
      fallback: '1',
    },
    'left-leaves': {
      about: 'its leaves on the left',
      range: ({ n, k, centres }) => [centres + 1, Math.min(k * centres, n - centres - 1)],
      fallback: 'max',
    },
    'right-leaves': {
      about: 'its leaves on the right; at max its sides are equal',
      range: ({ n, k, centres, 'left-leaves': left }) => [
        Math.max(centres + 1, n - centres - k * (n - centres - left)),
        left,
      ],
      fallback: 'min',
    },
  },
  draw(sketch, { k, centres, 'left-leaves': left, 'right-leaves': right }) {
    sketch.join(
      joinBlock(sketch, 'left', left, centres),
      joinBlock(sketch, 'right', right, centres),
      sketch.maxW,
    );
    coverWithStars(sketch, k);
  },
});
