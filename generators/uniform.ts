import { defineGenerator } from './kit/generator.js';
import { weigher, weightsOption, type WeightStyle } from './kit/weights.js';

export const uniform = defineGenerator<{ weights: WeightStyle }>({
  name: 'uniform',
  summary: 'm roads drawn uniformly; with m = n², the complete graph',
  leavesGaps: true,
  variety: 2,
  options: { weights: weightsOption },
  draw(sketch, { weights }) {
    sketch.spare = { allows: () => true, kindOf: () => 'any', weigh: weigher(sketch, weights) };
  },
});
