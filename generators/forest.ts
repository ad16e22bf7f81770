import { degrees } from '../model/instance.js';
import { defineGenerator } from './kit/generator.js';
import { keepsRoles, plantForest, surplusOption } from './kit/star-forest.js';
import { weigher, weightsOption, type WeightStyle } from './kit/weights.js';

interface Options {
  surplus: number;
  trees: number;
  shape: 'thin' | 'bushy';
  weights: WeightStyle;
}

export const forest = defineGenerator<Options>({
  name: 'forest',
  summary: 'no cycle at all: from a bare matching or bare stars to one spanning tree',
  variety: 2,
  options: {
    surplus: surplusOption('20%', 0),
    trees: {
      about: 'components of the whole graph',
      range: ({ n, surplus }, { maxM }) => [Math.max(1, 2 * n - maxM), n - surplus],
      fallback: 'min',
    },
    shape: { about: 'thin keeps the degrees low', choices: ['thin', 'bushy'], fallback: 'thin' },
    weights: weightsOption,
  },
  draw(sketch, { n, k, surplus, trees, shape, weights }) {
    const weigh = weigher(sketch, weights);
    const count = Math.min(surplus, Math.floor((n - surplus) / 2));
    const role = plantForest(sketch, { size: n, surplus, centres: { left: count, right: count } }, k, weigh);
    const degree = degrees(n, sketch.roads);
    let treeOf = degree.map((_, district) => district);
    const merge = (u: number, v: number): void => {
      const [kept, merged] = [treeOf[u], treeOf[v]];
      treeOf = treeOf.map((tree) => (tree === merged ? kept : tree));
    };
    for (const { u, v } of sketch.roads) merge(u, v);

    const cells = sketch.random.shuffle(Int32Array.from({ length: n * n }, (_, cell) => cell));
    for (let most = shape === 'thin' ? 2 : n; sketch.roads.length < 2 * n - trees; most++) {
      for (const cell of cells) {
        if (sketch.roads.length === 2 * n - trees) break;
        const [u, v] = [Math.floor(cell / n) + 1, n + 1 + (cell % n)];
        if (
          treeOf[u] === treeOf[v] ||
          degree[u] >= most ||
          degree[v] >= most ||
          !keepsRoles(role[u], role[v])
        )
          continue;
        sketch.join(u, v, weigh);
        merge(u, v);
        degree[u]++;
        degree[v]++;
      }
    }
  },
});
