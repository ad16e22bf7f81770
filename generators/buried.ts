import { defineGenerator } from './kit/generator.js';

export const buried = defineGenerator<{ 'left-rank': number; 'right-rank': number }>({
  name: 'buried',
  summary: 'the lightest road of all is needed, and comes last in the lists of both its districts',
  options: {
    'left-rank': {
      about: 'roads at its left district',
      range: ({ n }, { maxM }) => [1, Math.min(n, maxM - n + 1)],
      fallback: 'max',
    },
    'right-rank': {
      about: 'roads at its right district',
      range: ({ n, 'left-rank': left }, { maxM }) => [1, Math.min(n, maxM - n - left + 2)],
      fallback: 'max',
    },
  },
  draw(sketch, { n, 'left-rank': leftRank, 'right-rank': rightRank }) {
    const [hub] = sketch.pairs(1);
    sketch.keyRoads.push(sketch.join(hub.left, hub.right, 0));
    sketch.keyDistricts.push(hub.left, hub.right);
    const others = sketch.joinedPairs(n - 1, sketch.between(0.9, 1));
    sketch.keyRoads.push(...sketch.roads.slice(1, 2));
    // Two light roads never make up for the heavy pair that they would break.
    const light = sketch.between(0.0001, 0.4);
    for (const { right } of others.slice(0, leftRank - 1)) sketch.join(hub.left, right, light);
    for (const { left } of others.slice(0, rightRank - 1)) sketch.join(left, hub.right, light);
    sketch.spare = {
      allows: (u, v) => u !== hub.left && v !== hub.right,
      kindOf: (u) => u === hub.left,
      weigh: sketch.between(0.0001, 0.1),
    };
  },
});
