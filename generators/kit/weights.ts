import type { ChoiceOption } from './options.js';
import type { Sketch, Weigh } from './sketch.js';

/** Gives each district a random value from 0 to `max`. */
function appeal({ n, random }: Sketch, max: number): number[] {
  return Array.from({ length: 2 * n + 1 }, () => random.int(0, max));
}

const STYLES = {
  uniform: (sketch) => sketch.between(0, 1),
  zero: () => () => 0,
  max: (sketch) => () => sketch.maxW,
  binary: (sketch) => () => sketch.random.pick([0, sketch.maxW]),
  low: (sketch) => () => sketch.random.int(0, Math.min(2, sketch.maxW)),
  high: (sketch) => () => sketch.maxW - sketch.random.int(0, Math.min(9, sketch.maxW)),
  // Only the two values at each end, so that the limits themselves decide the choice.
  limits:
    ({ maxW, random }) =>
    () =>
      random.pick([0, Math.min(1, maxW), Math.max(0, maxW - 1), maxW]),
  // All districts want the same few partners, so caps bind, others starve, and only the noise decides.
  additive: (sketch) => {
    const value = appeal(sketch, Math.floor(sketch.maxW * 0.45));
    const noise = Math.floor(sketch.maxW * 0.1);
    return (u, v) => value[u] + value[v] + sketch.random.int(0, noise);
  },
  // The heaviest roads belong together, and every other district wants a share of them.
  product: (sketch) => {
    const value = appeal(sketch, Math.floor(Math.sqrt(sketch.maxW)));
    return (u, v) => value[u] * value[v];
  },
  // Machol and Wien's hard case for assignment: each new district displaces a long row of earlier ones.
  displacing: (sketch) => (u, v) =>
    sketch.maxW - Math.floor((sketch.maxW * u * (v - sketch.n)) / sketch.n ** 2),
} satisfies Record<string, (sketch: Sketch) => Weigh>;

export type WeightStyle = keyof typeof STYLES;

export const weightsOption: ChoiceOption<WeightStyle> = {
  about: 'how scenery is drawn',
  choices: Object.keys(STYLES) as WeightStyle[],
  fallback: 'uniform',
};

export function weigher(sketch: Sketch, style: WeightStyle): Weigh {
  return STYLES[style](sketch);
}
