import { defineGenerator } from './kit/generator.js';
import { addLoad, halvings, hop, joinRow, stagesOption } from './kit/hops.js';

export const requeues = defineGenerator<{ stages: number; load: number }>({
  name: 'requeues',
  summary:
    'the exponential case of a heap that queues a node again, from the left, repeated in most searches',
  least: { n: 8 },
  order: 'forward',
  options: {
    stages: stagesOption,
    load: {
      about: 'pairs behind the stages, scanned at each improvement; the pairs left over each cost a search',
      range: ({ n, stages }) => [1, n - stages - 2],
      fallback: ({ n }, { maxM }) => Math.floor(Math.min(n / 3, maxM / n)),
    },
  },
  draw(sketch, { n, stages, load: loadCount }) {
    const { maxW } = sketch;
    const plain = Math.max(0, maxW - stages - 1);
    const [entry] = sketch.joinedPairs(1, maxW);
    const gains = halvings(plain - 2 * n - 3 * stages, stages);
    const row = gains.flatMap((gain) => sketch.joinedPairs(1, Math.max(0, plain - gain - 1)));
    const load = addLoad(sketch, loadCount, (_, v) => v > entry.right);
    // The lightest pairs are matched last, one in each search, and each search first goes through the row.
    sketch.pairs(sketch.unused('left')).forEach((late, index) => {
      hop(sketch, late, late, index);
      hop(sketch, late, entry, n);
    });
    row.forEach((pair, stage) => hop(sketch, entry, pair, plain + stage));
    joinRow(sketch, [...row, load], 'near-first', (from, to) => plain + to - from - 1);
  },
});
