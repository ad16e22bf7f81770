import { defineGenerator } from './kit/generator.js';
import { largestFitting, type Size } from './kit/options.js';
import type { Sketch, Weigh } from './kit/sketch.js';
import { weigher, weightsOption, type WeightStyle } from './kit/weights.js';

interface Options {
  deficit: number;
  disguise: number;
  neighbours: number;
  shape: 'tree' | 'path';
  inside: 'dense' | 'sparse';
  at: 'last' | 'first';
  weights: WeightStyle;
}

/** Left districts outside the violator and its disguise. */
function othersOf(
  { n, k, deficit }: Size & { deficit: number },
  neighbours: number,
  disguise: number,
): number {
  return n - (k * neighbours + deficit) - (disguise && disguise + 1);
}

/** A tree in which each centre has `perCentre` leaves of its own, and the whole has one leaf more. */
function growTree(
  sketch: Sketch,
  count: number,
  perCentre: number,
  shape: Options['shape'],
  weigh: Weigh,
): number[][] {
  const centres = sketch.districts('right', count);
  const leaves = [sketch.district('left')];
  for (const centre of centres) {
    const shared = shape === 'path' ? leaves[leaves.length - 1] : sketch.random.pick(leaves);
    const own = sketch.districts('left', perCentre);
    for (const leaf of [shared, ...own]) sketch.join(leaf, centre, weigh);
    leaves.push(...own);
  }
  return [centres, leaves];
}

export const hall = defineGenerator<Options>({
  name: 'hall',
  summary: 'infeasible in one place: k·t + d left districts share t neighbours, and no district is isolated',
  least: { n: 3 },
  variety: 2,
  options: {
    deficit: {
      about: 'd, the districts that stay without an open road; 1 is just infeasible',
      range: ({ n, k }) => [1, Math.max(1, n - k - 1)],
      fallback: '1',
    },
    disguise: {
      about:
        'centres with room to spare, joined to the violator so that counting over the whole finds nothing',
      range: (earlier) => [0, largestFitting(1, (count) => othersOf(earlier, 1, count) >= 1)],
      fallback: '0',
    },
    neighbours: {
      about: 't; by default the most at which the right side has no violator of its own',
      range: (earlier) => [1, largestFitting(1, (count) => othersOf(earlier, count, earlier.disguise) >= 1)],
      fallback: (earlier) => {
        const { n, k, disguise } = earlier;
        return largestFitting(
          1,
          (count) => count < n && k * othersOf(earlier, count, disguise) >= n - count - disguise,
        );
      },
    },
    shape: { about: 'how the violator hangs together', choices: ['tree', 'path'], fallback: 'tree' },
    inside: {
      about: 'sparse keeps further roads off its neighbours, so that they look the least loaded',
      choices: ['dense', 'sparse'],
      fallback: 'dense',
    },
    at: {
      about: 'the label of the lightest leaf, which a best partial cover leaves out',
      choices: ['last', 'first'],
      fallback: 'last',
    },
    weights: { ...weightsOption, fallback: 'high' },
  },
  draw(sketch, { k, deficit, neighbours, disguise, shape, inside, at, weights }) {
    const usual = weigher(sketch, weights);
    // The first district drawn is a leaf of the violator.
    const weigh: Weigh = (u, v) => (u === 1 && weights !== 'max' ? 0 : usual(u, v));
    const [full, violator] = growTree(sketch, neighbours, k, shape, weigh);
    sketch.districts('left', deficit - 1).forEach((leaf, index) => {
      sketch.join(leaf, full[index % neighbours], weigh);
      violator.push(leaf);
    });
    sketch.keyDistricts.push(...(at === 'last' ? violator : [violator[1], violator[0]]), ...full);
    // The last right district that each leaf may meet. Districts are numbered in the order drawn.
    const reach: number[] = [];
    for (const leaf of violator) reach[leaf] = full[neighbours - 1];
    if (disguise > 0) {
      const [roomy, leaves] = growTree(sketch, disguise, 1, 'path', weigh);
      sketch.join(leaves[0], full[0], weigh);
      for (const leaf of leaves) reach[leaf] = roomy[disguise - 1];
    }
    const others = sketch.districts('left', sketch.unused('left'));
    const uncovered = sketch.districts('right', sketch.unused('right'));
    uncovered.forEach((right, index) => sketch.join(others[index % others.length], right, weigh));
    const firstAllowed = inside === 'sparse' ? full[neighbours - 1] + 1 : 0;
    sketch.spare = {
      allows: (u, v) => v >= firstAllowed && v <= (reach[u] ?? Infinity),
      kindOf: (u) => reach[u],
      weigh,
    };
  },
});
