import { defineGenerator } from './kit/generator.js';
import { opposite, type Side, type Sketch } from './kit/sketch.js';

interface Part {
  favourite: number;
  centres: Set<number>;
  /** Each leaf's scenery at the favourite. Anywhere else it has less. */
  best: Map<number, number>;
}

/** One centre has `star` leaves and the others have one each, though even stars would be feasible. */
function plantPart(sketch: Sketch, side: Side, count: number, star: number): Part {
  const [favourite, ...others] = sketch.districts(side, count);
  const leaves = sketch.districts(opposite(side), star + others.length);
  const draw = sketch.between(0.5, 1);
  const best = new Map(leaves.map((leaf) => [leaf, draw(leaf, favourite)]));
  const join = (leaf: number, centre: number): unknown =>
    sketch.join(leaf, centre, Math.max(0, (best.get(leaf) ?? 0) - (centre === favourite ? 0 : 1)));
  leaves.forEach((leaf, index) => join(leaf, index < star ? favourite : others[index - star]));
  for (let index = 0; others.length > 0 && index < Math.max(star, others.length); index++)
    join(leaves[index % star], others[index % others.length]);
  sketch.keyDistricts.push(favourite);
  return { favourite, centres: new Set(others), best };
}

export const uneven = defineGenerator<{ star: number; centres: number }>({
  name: 'uneven',
  summary: 'one centre takes far more leaves than the average of its part, for a gain of 1 on each',
  least: { n: 4, k: 2 },
  options: {
    star: {
      about: 'leaves of the favourite centre on each side',
      range: ({ n, k }) => [2, Math.min(k, n - 2)],
      fallback: ({ n }) => Math.ceil(n / 2),
    },
    centres: {
      about: 'centres on the right, of which all but the favourite have one leaf; the left has the rest',
      range: ({ n, star }) => [2, n - star],
      fallback: 'max',
    },
  },
  draw(sketch, { n, star, centres }) {
    const parts = [
      plantPart(sketch, 'right', centres, star),
      plantPart(sketch, 'left', n - centres - star + 1, star),
    ];
    const partOf = (u: number, v: number): Part | undefined =>
      parts.find(
        (part) => (part.best.has(u) && part.centres.has(v)) || (part.best.has(v) && part.centres.has(u)),
      );
    sketch.spare = {
      allows: (u, v) => partOf(u, v) !== undefined,
      kindOf: (u) => (parts[0].best.has(u) ? 'leaf' : parts[1].centres.has(u)),
      weigh: (u, v) => {
        const best = parts[0].best.get(u) ?? parts[1].best.get(v) ?? 0;
        return Math.max(0, best - 1 - sketch.random.intNearMin(0, best));
      },
    };
  },
});
