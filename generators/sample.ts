import type { Instance } from '../model/instance.js';
import { requiredK, type Bounds } from '../model/subtasks.js';
import { assemble } from './kit/assemble.js';
import type { AnyGenerator } from './kit/generator.js';
import { clamped, OptionError, readInteger, type Chooser, type Range } from './kit/options.js';
import type { Random } from '../engine/base/random.js';

export interface Sample {
  instance: Instance;
  /** The options drawn, as on a generator line. */
  options: string;
}

/** Mistakes gather at the ends of a range and at the value that the generator aims for. */
function drawInteger(random: Random, [min, max]: Range, usual: number): number {
  const roll = random.int(0, 9);
  if (roll < 1) return min;
  if (roll < 3) return max;
  if (roll < 6) return usual;
  return roll < 8 ? random.intNearMin(min, max) : random.int(min, max);
}

/**
 * Stays at the generator's aim, or one above it, where a surplus of 1 takes the perfect matching away.
 * Spare roads add load, but without them a path has no shortcut and a forest stays a forest.
 */
function drawAimed(random: Random, key: string, range: Range, usual: number): number {
  if (key === 'm') return random.chance(0.3) ? range[0] : usual;
  return random.chance(0.5) ? clamped(usual + 1, range) : usual;
}

function drawK(random: Random, [min, n]: Range): number {
  const near = [1, 2, 2, 2, 3, 3, n, n, n - 1, n - 2, n - 3, random.intNearMin(1, n), random.int(1, n)];
  return clamped(random.pick(near), [min, n]);
}

/**
 * Draws every option of a generator from its whole range. An `aimed` draw keeps the sizes near the generator's
 * defaults, where its trap is at its worst. `sweep` counts a search's turns with this generator.
 * Nothing where the draw is impossible within the bounds.
 */
export function sampleGenerator(
  generator: AnyGenerator,
  bounds: Bounds,
  random: Random,
  aimed = false,
  sweep = Infinity,
): Sample | undefined {
  const drawn: Record<string, number | string> = {};
  // A trap that depends on the order works for one side and one order of arcs, so each gets a sure turn.
  const isExact = generator.order === 'forward' && sweep < 4;
  const exactChoices: Record<string, string> = {
    mirror: sweep % 2 ? 'yes' : 'no',
    order: sweep < 2 ? 'forward' : 'backward',
  };
  const chooser: Chooser = {
    integer(key, range, fallback) {
      const usual = clamped(readInteger(key, fallback, range), range);
      // A search does its own choosing among draws, and needs them quickly.
      if (key === 'tries') return (drawn[key] = range[0]);
      if (key !== 'k' && isExact) return (drawn[key] = usual);
      if (key !== 'k')
        return (drawn[key] = aimed
          ? drawAimed(random, key, range, usual)
          : drawInteger(random, range, usual));
      const k = requiredK(bounds, range[1]) ?? (isExact ? range[1] : drawK(random, range));
      if (k !== clamped(k, range)) throw new OptionError('the subtask needs another k');
      return (drawn[key] = k);
    },
    choice(key, { choices, fallback }) {
      if (isExact) return (drawn[key] = choices.find((each) => each === exactChoices[key]) ?? fallback);
      const keepsDefault = key === 'order' && aimed && generator.order ? 1 : key === 'mirror' ? 0 : 0.3;
      return (drawn[key] = random.chance(keepsDefault) ? fallback : random.pick(choices));
    },
  };
  try {
    const instance = assemble(generator, chooser, bounds, random);
    const options = Object.entries(drawn).map(([key, value]) => `--${key} ${value}`);
    return { instance, options: options.join(' ') };
  } catch (error) {
    if (error instanceof OptionError) return undefined;
    throw error;
  }
}
