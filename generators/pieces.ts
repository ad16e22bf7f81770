import { defineGenerator } from './kit/generator.js';
import type { Range } from './kit/options.js';
import { fewestCentres, keepsRoles, largestSurplus, plantForest, type Role } from './kit/star-forest.js';
import { weigher, weightsOption, type WeightStyle } from './kit/weights.js';

export const pieces = defineGenerator<{ size: number; weights: WeightStyle }>({
  name: 'pieces',
  summary: 'many small disconnected star forests, so that a rare small mistake has many chances to show',
  variety: 2,
  options: {
    size: { about: 'the most districts on each side of a piece', range: ({ n }) => [1, n], fallback: '10' },
    weights: weightsOption,
  },
  draw(sketch, { n, k, size: largest, weights }, { maxM }) {
    const { random } = sketch;
    const weigh = weigher(sketch, weights);
    const role: Role[] = [];
    const rightsOfPiece: Range[] = [[0, 0]];
    for (let spareRoads = maxM - n; sketch.unused('left') > 0;) {
      const size = Math.min(sketch.unused('left'), random.int(Math.ceil(largest / 2), largest));
      const surplus = random.int(0, Math.min(largestSurplus(size, k), spareRoads));
      const least = fewestCentres(surplus, k);
      const left = surplus && random.int(least, size - surplus - least);
      const right = surplus && random.int(least, size - surplus - left);
      plantForest(sketch, { size, surplus, centres: { left, right } }, k, weigh, role);
      const last = 2 * n - sketch.unused('right');
      for (let each = 0; each < size; each++) rightsOfPiece.push([last - size + 1, last]);
      spareRoads -= surplus;
    }
    sketch.spare = { allows: (u, v) => keepsRoles(role[u], role[v]), span: (u) => rightsOfPiece[u], weigh };
  },
});
