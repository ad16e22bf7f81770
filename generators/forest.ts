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
    const treeOf = Int32Array.from(degree.keys());
    const members = degree.map((_, district) => [district]);
    const merge = (u: number, v: number): void => {
      const [merged, kept] = [treeOf[u], treeOf[v]].sort((a, b) => members[a].length - members[b].length);
      for (const district of members[merged]) {
        treeOf[district] = kept;
        members[kept].push(district);
      }
    };
    for (const { u, v } of sketch.roads) merge(u, v);

    const cells = sketch.random.permutation(n * n);
    for (let most = shape === 'thin' ? 2 : n; sketch.roads.length < 2 * n - trees; most++) {
      for (let at = 0; at < cells.length && sketch.roads.length < 2 * n - trees; at++) {
        const u = Math.floor(cells[at] / n) + 1;
        const v = n + 1 + (cells[at] % n);
        if (degree[u] >= most || degree[v] >= most) continue;
        if (treeOf[u] === treeOf[v] || !keepsRoles(role[u], role[v])) continue;
        sketch.join(u, v, weigh);
        merge(u, v);
        degree[u]++;
        degree[v]++;
      }
    }
  },
});
