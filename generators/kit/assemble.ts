import { mirrored, type Instance } from '../../model/instance.js';
import type { Bounds } from '../../model/subtasks.js';
import { arrange, ORDERS, type Order } from './arrange.js';
import { FreePairs } from './free-pairs.js';
import type { AnyGenerator } from './generator.js';
import { OptionError, type ChoiceOption, type Chooser, type Range, type Size } from './options.js';
import type { Random } from '../../engine/base/random.js';
import { Sketch } from './sketch.js';

export const MIRROR: ChoiceOption<'no' | 'yes'> = {
  about: 'swap the two sides',
  choices: ['no', 'yes'],
  fallback: 'no',
};

export function orderOption({ order = 'shuffled' }: Pick<AnyGenerator, 'order'>): ChoiceOption<Order> {
  return { about: 'the order of labels and roads', choices: ORDERS, fallback: order };
}

function chooseInteger(chooser: Chooser, key: string, range: Range, fallback: string): number {
  if (range[0] > range[1]) {
    throw new OptionError(`no value of --${key} fits these options and the limits; try another --n or --k`);
  }
  return chooser.integer(key, range, fallback);
}

function addSpareRoads(sketch: Sketch, chooser: Chooser, maxM: number): void {
  const { n, roads, spare, random } = sketch;
  if (roads.length > maxM)
    throw new OptionError(`these options need ${roads.length} roads, but m is at most ${maxM}`);
  const free = new FreePairs(sketch);
  const room = free.list(maxM - roads.length).length;
  const range: Range = [Math.max(1, roads.length), Math.min(maxM, roads.length + room)];
  const missing = chooseInteger(chooser, 'm', range, 'max') - roads.length;
  if (!spare || missing === 0) return;
  const cells = random.shuffle(free.list(), missing);
  for (let at = 0; at < missing; at++)
    sketch.join(Math.floor(cells[at] / n) + 1, n + 1 + (cells[at] % n), spare.weigh);
}

/** Runs a generator: resolves its options, lets it draw, fills up to m roads, then labels, orders and mirrors. */
export function assemble(
  generator: AnyGenerator,
  chooser: Chooser,
  bounds: Bounds,
  random: Random,
): Instance {
  const { n: leastN = 1, k: leastK = 1 } = generator.least ?? {};
  const maxN = generator.leavesGaps ? bounds.maxN : Math.min(bounds.maxN, bounds.maxM);
  const n = chooseInteger(chooser, 'n', [Math.max(leastN, leastK), maxN], 'max');
  const values: Record<string, number | string> & Size = {
    n,
    k: chooseInteger(chooser, 'k', [leastK, n], '3'),
  };
  for (const [key, option] of Object.entries(generator.options)) {
    if ('choices' in option) {
      values[key] = chooser.choice(key, option);
    } else {
      const fallback =
        typeof option.fallback === 'string' ? option.fallback : String(option.fallback(values, bounds));
      values[key] = chooseInteger(chooser, key, option.range(values, bounds), fallback);
    }
  }
  const sketch = new Sketch(n, bounds.maxW - bounds.minW, random);
  generator.draw(sketch, values, bounds);
  addSpareRoads(sketch, chooser, bounds.maxM);
  const roads = arrange(sketch, chooser.choice('order', orderOption(generator)));
  if (bounds.minW > 0) for (const road of roads) road.w += bounds.minW;
  const instance = { n, k: values.k, roads };
  return chooser.choice('mirror', MIRROR) === 'yes' ? mirrored(instance) : instance;
}
