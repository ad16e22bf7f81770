import { describe, expect, test } from 'vitest';
import { degrees, formatInstance } from '../core/instance.js';
import { generateFromWords, wordsOf } from '../generators/line.js';
import { GENERATORS } from '../generators/registry.js';
import { provedSolution } from '../pipeline/certify.js';
import { validate } from '../validator/validate.js';
import { sampledInstances } from './support/arbitraries.js';
import { problem, roads } from './support/roads.js';

const generate = (line) => generateFromWords(wordsOf(line), problem.limits);

describe.each(GENERATORS)('$name', (generator) => {
  test.each([
    { maxN: 20, maxM: 60 },
    { maxN: 100, maxM: 2000 },
    { maxN: 30, maxM: 200, minW: 1, maxW: 1, k: 2 },
    { maxN: 30, maxM: 200, minW: 5, maxW: 1e9, k: 'n' },
  ])('keeps its promise over its whole option range within %j', (bounds) => {
    if (['hall', 'cascade'].includes(generator.name) && bounds.k === 'n') bounds = { ...bounds, k: 3 };
    const rules = { limits: { minW: 0, maxW: 10000, ...bounds }, subtasks: [{ id: 1, k: bounds.k }] };
    for (const instance of sampledInstances(bounds.maxN === 100 ? 25 : 150, bounds, [generator])) {
      expect(validate(formatInstance(instance), rules, 1).error).toBeUndefined();
      if (generator.name === 'uniform') continue;
      const isolated = degrees(instance.n, instance.roads).filter(
        (degree, district) => district > 0 && degree === 0,
      );
      expect(isolated.length).toBe(generator.name === 'isolated' ? 1 : 0);
      expect(provedSolution(instance).answer === 'FACELESS').toBe(
        ['hall', 'isolated'].includes(generator.name),
      );
    }
  });
});

test('the seed follows from the line, not from its spacing or the order of its options', () => {
  expect(generate('stars --n 30 --k 4')).toEqual(generate(' stars  --k=4 --n 30'));
  expect(generate('stars --n 30 --k 4')).not.toEqual(generate('stars --n 30 --k 4 --seed 1'));
});

test.each([
  ['uniform --n 3 --m 10', /--m must be from 1 to 9.*n²/],
  ['uniform --n 3 --k 4', /--k must be from 1 to 3/],
  ['uniform --n 101', /--n must be from 1 to 100/],
  ['uniform --n 2.5', /--n takes an integer/],
  ['uniform --n', /--n needs a value/],
  ['uniform --n 2 --n 3', /twice/],
  ['uniform --size 3', /unknown option "--size"/],
  ['uniform --weights heavy', /one of uniform, zero/],
  ['hall --k n', /no value of --neighbours fits/],
  ['star', /unknown generator "star".*stars/],
])('refuses %s', (line, message) => expect(() => generate(line)).toThrow(message));

test('gen prints what the plan builds, in any locale and time zone', async () => {
  const line = 'stars --n 12 --k n-1 --m 40% --seed 007';
  const result = await roads(['gen', ...wordsOf(line)], {
    env: { LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Kathmandu' },
  });
  expect(result).toMatchObject({ code: 0, stdout: formatInstance(generate(line)) });
});

test('gen without a name lists every generator and option', async () => {
  const { stdout } = await roads(['gen']);
  for (const { name, options } of GENERATORS)
    for (const word of [`${name}:`, ...Object.keys(options)]) expect(stdout).toContain(word);
});
