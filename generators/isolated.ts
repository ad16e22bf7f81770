import { defineGenerator } from './kit/generator.js';
import { weigher, weightsOption, type WeightStyle } from './kit/weights.js';

export const isolated = defineGenerator<{ at: 'last' | 'first' | 'middle'; weights: WeightStyle }>({
  name: 'isolated',
  summary: 'one left district has no road, and all else is feasible',
  least: { n: 2 },
  options: {
    at: {
      about: 'the label of that district on its side',
      choices: ['last', 'first', 'middle'],
      fallback: 'last',
    },
    weights: weightsOption,
  },
  draw(sketch, { n, at, weights }) {
    const weigh = weigher(sketch, weights);
    const others = sketch.joinedPairs(n - 1, weigh).map(({ left }) => left);
    const [{ left: alone, right: orphan }] = sketch.pairs(1);
    sketch.join(others[0], orphan, weigh);
    sketch.keyDistricts.push(...{ last: [alone], first: [others[0], alone], middle: others }[at]);
    sketch.spare = { allows: (u) => u !== alone, kindOf: (u) => u === alone, weigh };
  },
});
