import { defineGenerator } from './kit/generator.js';
import { addLateLeaves, addLoad, halvings, hop, joinRow, stagesOption } from './kit/hops.js';
import type { Pair, Sketch } from './kit/sketch.js';

interface Options {
  stages: number;
  fuse: number;
  waves: number;
  load: number;
}

/**
 * A path on which skipping a pair costs the largest scenery, so that each pass of the queue brings its end a far
 * better label. Each step first offers a dead end with a lower label, which sends the step itself to the back.
 */
function joinWaves(sketch: Sketch, path: Pair[], fuse: number, deadEnd: Pair, plain: number): void {
  path.slice(1).forEach((next, step) => {
    hop(sketch, path[step], deadEnd, plain + 1 + step);
    if (step >= fuse && step + 2 < path.length) hop(sketch, path[step], path[step + 2], 0);
    hop(sketch, path[step], next, plain);
  });
}

export const detours = defineGenerator<Options>({
  name: 'detours',
  summary:
    'the exponential case of SPFA with small labels first (SLF) or with a heap, from the left; --order backward is for the newest arc first',
  least: { n: 16, k: 2 },
  order: 'forward',
  options: {
    stages: stagesOption,
    fuse: {
      about: 'passes of the queue before the first wave, in which the labels of other paths die down',
      range: ({ n }) => [0, Math.floor(n / 10)],
      fallback: '3',
    },
    waves: {
      about: 'times that each search starts the stages afresh; a heap does so only once',
      range: ({ n }) => [0, Math.floor(n / 6)],
      fallback: ({ n }) => Math.floor(n * 0.06),
    },
    load: {
      about:
        'pairs behind the stages, scanned at each improvement; the districts left over each cost a search',
      range: ({ n, stages, fuse, waves }) => [1, n - stages - fuse - 2 * waves - 6],
      fallback: ({ n }) => Math.floor(n * 0.27),
    },
  },
  draw(sketch, { n, k, stages, fuse, waves, load: loadCount }) {
    const { maxW } = sketch;
    const plain = Math.max(0, maxW - stages - fuse - 2 * waves - 1);
    const [deadEnd, backstop] = sketch.joinedPairs(2, maxW);
    // The source and the sink queue all districts by label, and must not carry a wave along the path as they do.
    const path = sketch.joinedPairs(fuse + 2 * waves + 1, plain).reverse();
    // A pair's own road lacks what a visit to it gains. With more in all, the pairs would not be matched first.
    const gains = halvings(plain - 2 * n - 3 * stages, stages);
    const row = gains.flatMap((gain) => sketch.joinedPairs(1, Math.max(0, plain - gain - 1)));
    const rightLeaves = new Set<number>();
    // A spare road ahead would queue a pair of the load at the back, before its turn to go in front.
    const leadsAhead = (u: number, v: number): boolean => v - n > u && v < load.right + loadCount;
    const load = addLoad(
      sketch,
      loadCount,
      (u, v) => v > backstop.right && !leadsAhead(u, v) && !rightLeaves.has(v),
    );
    addLateLeaves(sketch, k, { entry: path[0], reserved: 0, rightLeaves });
    joinWaves(sketch, path, fuse, deadEnd, plain);

    // A farther pair gets a lower label, so it jumps the queue as long as a nearer one, or the backstop, is in front.
    const entry = path[path.length - 1];
    for (let stage = stages - 1; stage >= 0; stage--) hop(sketch, entry, row[stage], plain + stage);
    hop(sketch, entry, backstop, plain - 1);
    joinRow(sketch, [...row, load], 'near-first', (from, to) => plain + to - from - 1);
  },
});
