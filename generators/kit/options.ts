import { UserError } from '../../engine/base/errors.js';
import type { Bounds } from '../../model/subtasks.js';

/** The options cannot be met. */
export class OptionError extends UserError {}

export type Range = [min: number, max: number];

export interface Size {
  n: number;
  k: number;
}

export interface IntegerOption<Earlier> {
  about: string;
  /** May look at the options declared before this one. */
  range: (earlier: Earlier, bounds: Bounds) => Range;
  /** Written as on a generator line, and moved into the range where it lies outside. */
  fallback: string | ((earlier: Earlier, bounds: Bounds) => number);
}

export interface ChoiceOption<Choice extends string> {
  about: string;
  choices: readonly Choice[];
  fallback: Choice;
}

export type OptionsOf<Values> = {
  [Key in keyof Values]: [Values[Key]] extends [string]
    ? ChoiceOption<Values[Key]>
    : IntegerOption<Values & Size>;
};

/** Decides each option's value: from a generator line, or at random for a search. */
export interface Chooser {
  integer(key: string, range: Range, fallback: string): number;
  choice<Choice extends string>(key: string, option: ChoiceOption<Choice>): Choice;
}

/** Words such as `max` and `40%` follow the range, so that a plan outlives a change of limits. */
export function readInteger(key: string, word: string, [min, max]: Range): number {
  if (/^-?\d+$/.test(word)) return Number(word);
  if (word === 'min') return min;
  const belowMax = (key === 'k' ? /^(?:max|n)(?:-(\d+))?$/ : /^max(?:-(\d+))?$/).exec(word);
  if (belowMax) return max - Number(belowMax[1] ?? 0);
  if (/^\d+%$/.test(word)) return min + Math.floor(((max - min) * parseInt(word)) / 100);
  throw new OptionError(`--${key} takes an integer, min, max, max-N or a percentage, not "${word}"`);
}

export function clamped(value: number, [min, max]: Range): number {
  return Math.max(min, Math.min(max, value));
}

/** The largest value from `min` up for which `fits` holds, or `min - 1`. `fits` must stay false once it is. */
export function largestFitting(min: number, fits: (value: number) => boolean): number {
  let value = min;
  while (fits(value)) value++;
  return value - 1;
}
