import type { Instance } from '../model/instance.js';
import type { Limits } from '../model/rules.js';
import { boundsOf } from '../model/subtasks.js';
import { assemble } from './kit/assemble.js';
import type { AnyGenerator } from './kit/generator.js';
import { clamped, OptionError, readInteger, type Chooser } from './kit/options.js';
import { Random } from '../engine/base/random.js';
import { GENERATORS, optionsOf } from './registry.js';

export function builtInGenerator(name: string): AnyGenerator | undefined {
  return GENERATORS.find((generator) => generator.name === name);
}

function readOptions(generator: AnyGenerator, words: string[]): Map<string, string> {
  const known = optionsOf(generator).map(({ name }) => `--${name}`);
  const parts = words.flatMap((word) => /^(--[^=]+)=(.*)$/.exec(word)?.slice(1) ?? [word]);
  const given = new Map<string, string>();
  for (let at = 0; at < parts.length; at += 2) {
    const flag = parts[at];
    const value = parts.at(at + 1);
    if (!known.includes(flag))
      throw new OptionError(`unknown option "${flag}"; it takes ${known.join(', ')}`);
    if (value === undefined || value.startsWith('--')) throw new OptionError(`${flag} needs a value`);
    if (given.has(flag.slice(2))) throw new OptionError(`${flag} is given twice`);
    given.set(flag.slice(2), value);
  }
  return given;
}

const RANGE_REASONS: Record<string, string> = {
  k: 'k is at most n',
  m: 'm is at most n², the limit, and the room that these options leave',
};

function lineChooser(given: Map<string, string>): Chooser {
  return {
    integer(key, range, fallback) {
      const word = given.get(key);
      if (word === undefined) return clamped(readInteger(key, fallback, range), range);
      const value = readInteger(key, word, range);
      if (value === clamped(value, range)) return value;
      const reason = RANGE_REASONS[key] ? ` (${RANGE_REASONS[key]})` : '';
      throw new OptionError(`--${key} must be from ${range[0]} to ${range[1]} here${reason}, not ${word}`);
    },
    choice(key, { choices, fallback }) {
      const word = given.get(key) ?? fallback;
      const choice = choices.find((each) => each === word);
      if (!choice) throw new OptionError(`--${key} must be one of ${choices.join(', ')}, not "${word}"`);
      return choice;
    },
  };
}

/** Runs a built-in generator. The seed is the line itself, whatever its spacing and the order of its options. */
export function generateFromWords([name, ...words]: string[], limits: Limits): Instance {
  const generator = builtInGenerator(name);
  if (!generator) {
    throw new OptionError(
      `unknown generator "${name}"; choose from ${GENERATORS.map((each) => each.name).join(', ')}`,
    );
  }
  try {
    const given = readOptions(generator, words);
    const seed = [name, ...[...given].map(([key, value]) => `${key}=${value}`).sort()].join(' ');
    return assemble(generator, lineChooser(given), boundsOf(limits), new Random(seed));
  } catch (error) {
    throw error instanceof OptionError ? new OptionError(`${name}: ${error.message}`) : error;
  }
}
