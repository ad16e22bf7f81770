import { defineGenerator } from './kit/generator.js';
import { addLateLeaves, addLoad, halvings, hop, joinRow } from './kit/hops.js';

export const rescans = defineGenerator<{ rows: number; stages: number; load: number }>({
  name: 'rescans',
  summary:
    "the exponential case of Levit's algorithm and of depth-first SPFA, under each reduction, from the left",
  least: { n: 16, k: 2 },
  order: 'forward',
  options: {
    rows: {
      about: '2 serves both orders of arcs; 1 is slower, and needs --order backward for the newest first',
      range: () => [1, 2],
      fallback: '2',
    },
    stages: {
      about: 'pairs in each row, which a search may visit or skip',
      range: ({ n, rows }, { maxM }) => [2, Math.min(Math.floor((n - 12) / rows), Math.floor(maxM / 20))],
      fallback: ({ n, rows }) => Math.floor(n * (rows === 1 ? 0.32 : 0.21)),
    },
    load: {
      about: 'pairs behind the rows, scanned at each improvement; the districts left over each cost a search',
      range: ({ n, rows, stages }) => [1, n - rows * stages - 11],
      fallback: ({ n }) => Math.floor(n * 0.25),
    },
  },
  draw(sketch, { k, rows, stages, load: loadCount }) {
    const { maxW } = sketch;
    const doublings = Math.min(stages, 32 - Math.clz32(maxW));
    const skipCosts = [...new Array<number>(stages - doublings).fill(maxW), ...halvings(2 * maxW, doublings)];
    const costBefore = [0];
    for (const cost of skipCosts) costBefore.push(costBefore[costBefore.length - 1] + cost);

    const [lowest] = sketch.joinedPairs(1, maxW);
    const fuse = sketch.joinedPairs(5, maxW);
    const near = sketch.joinedPairs(stages + 1, maxW);
    const far = sketch.joinedPairs((rows - 1) * stages, maxW);
    const rightLeaves = new Set<number>();
    const isOpen = (_: number, right: number): boolean =>
      right > near[0].right && right < highest.right && !rightLeaves.has(right);
    const load = addLoad(sketch, loadCount, isOpen);
    addLateLeaves(sketch, k, { entry: fuse[0], reserved: 1, rightLeaves });
    const [highest] = sketch.joinedPairs(1, maxW);

    // The fuse passes the lowest and the highest label, so it reaches the rows only once the search has seen
    // all of them. From then on the deque acts as a stack.
    const route = [...fuse.slice(0, 3), lowest, fuse[3], highest, fuse[4]];
    route.slice(1).forEach((pair, index) => hop(sketch, route[index], pair, maxW));
    const sceneryOf = (from: number, to: number): number => maxW - (costBefore[to - 1] - costBefore[from]);
    joinRow(sketch, [fuse[4], ...near], 'near-first', sceneryOf);
    joinRow(sketch, [near[stages], ...far, load], 'far-first', sceneryOf);
  },
});
