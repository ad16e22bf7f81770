import type { Bounds } from '../../model/subtasks.js';
import type { ChoiceOption, IntegerOption, OptionsOf, Size } from './options.js';
import type { Order } from './arrange.js';
import type { Sketch } from './sketch.js';

export interface Generator<Values> {
  name: string;
  summary: string;
  /** The least n and k at which the idea exists. */
  least?: Partial<Size>;
  /** Set where the order of labels and roads is the point. */
  order?: Order;
  /** Set where districts may be left without a road, so that m does not bound n. */
  leavesGaps?: boolean;
  /** How many times as often a search draws it as a generator of a single trap. */
  variety?: number;
  /** Resolved in this order, after n and k. */
  options: OptionsOf<Values>;
  draw: (sketch: Sketch, values: Values & Size, bounds: Bounds) => void;
}

type Values = Record<string, number | string> & Size;

/** A generator with its option types erased, as the registry holds it. */
export interface AnyGenerator extends Omit<Generator<Values>, 'options'> {
  options: Record<string, IntegerOption<Values> | ChoiceOption<string>>;
}

export function defineGenerator<Typed>(generator: Generator<Typed>): AnyGenerator {
  return generator as unknown as AnyGenerator;
}
