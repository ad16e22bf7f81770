// The kinds of value in problem.json. Each says what it expects, for an error, and what it means, for an editor.
import * as v from 'valibot';

export const whole = (min: number, max: number, description: string): v.GenericSchema<number> => {
  const expected = `a whole number from ${min} to ${max}`;
  return v.pipe(
    v.number(expected),
    v.integer(expected),
    v.minValue(min, expected),
    v.maxValue(max, expected),
    v.description(description),
  );
};

export const real = (min: number, max: number, description: string): v.GenericSchema<number> => {
  const expected = `a number from ${min} to ${max}`;
  return v.pipe(
    v.number(expected),
    v.minValue(min, expected),
    v.maxValue(max, expected),
    v.description(description),
  );
};

export const text = (description: string): v.GenericSchema<string> =>
  v.pipe(v.string('a text'), v.minLength(1, 'a text that is not empty'), v.description(description));

export const yesOrNo = (description: string): v.GenericSchema<boolean> =>
  v.pipe(v.boolean('true or false'), v.description(description));

export const oneOf = <const Choice extends string>(
  choices: readonly Choice[],
  description: string,
): v.GenericSchema<Choice> =>
  v.pipe(v.picklist(choices, `one of ${choices.join(', ')}`), v.description(description));

export const listOf = <Item>(
  item: v.GenericSchema<Item>,
  expected: string,
  least = 0,
): v.GenericSchema<Item[]> =>
  v.pipe(v.array(item, expected), v.minLength(least, `${expected} that is not empty`));

export const words = (description: string): v.GenericSchema<string[]> =>
  v.pipe(v.array(v.string('a text'), 'a list of words'), v.description(description));
