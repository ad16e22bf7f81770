import { describe, expect, test } from 'vitest';
import { degrees, formatInstance } from '../../model/instance.js';
import { wordsOf } from '../../engine/problem/generator-line.js';
import { generateFromWords } from '../../generators/line.js';
import { GENERATORS } from '../../generators/registry.js';
import { provedSolution } from '../../jury/certify.js';
import { validate } from '../../validator/validate.js';
import { sampledInstances } from '../support/arbitraries.js';
import { problem, roads } from '../support/roads.js';

const generate = (line) => generateFromWords(wordsOf(line), problem.limits);

describe.each(GENERATORS)('$name', (generator) => {
  test.each([
    { maxN: 20, maxM: 60 },
    { maxN: 100, maxM: 2000 },
    { maxN: 30, maxM: 200, minW: 1, maxW: 1, k: 2 },
    { maxN: 30, maxM: 200, minW: 5, maxW: 1e9, k: 'n' },
  ])('keeps its promise over its whole option range within %j', (bounds) => {
    if (['hall', 'cascade', 'crowd', 'overflow'].includes(generator.name) && bounds.k === 'n')
      bounds = { ...bounds, k: 3 };
    const rules = { limits: { minW: 0, maxW: 10000, ...bounds }, subtasks: [{ id: 1, k: bounds.k }] };
    for (const instance of sampledInstances(bounds.maxN === 100 ? 25 : 150, bounds, [generator])) {
      expect(validate(formatInstance(instance), rules, 1).error).toBeUndefined();
      if (generator.name === 'uniform') continue;
      const isolated = degrees(instance.n, instance.roads).filter(
        (degree, district) => district > 0 && degree === 0,
      );
      expect(isolated.length).toBe(generator.name === 'isolated' ? 1 : 0);
      // Its options decide; shaped.test.ts looks at each.
      if (generator.name === 'shaped') continue;
      expect(provedSolution(instance).answer === 'FACELESS').toBe(
        ['hall', 'isolated'].includes(generator.name),
      );
    }
  });
});

const sampled = (name, bounds) =>
  sampledInstances(
    100,
    bounds,
    GENERATORS.filter((each) => each.name === name),
  );

test('in a crowd the cap costs scenery on each side, up to k = n - 4', () => {
  const instances = [generate('crowd --k n-4'), ...sampled('crowd', { maxN: 20, maxM: 60 })];
  expect(instances[0]).toMatchObject({ n: 100, k: 96 });
  for (const instance of instances) {
    const { n, k } = instance;
    const [capped, eased] = [k, k + 1].map((cap) => provedSolution({ ...instance, k: cap }));
    const degree = degrees(
      n,
      eased.certificate.open.map((index) => instance.roads[index]),
    );
    expect([Math.max(...degree.slice(0, n + 1)), Math.max(...degree.slice(n + 1))]).toEqual([k + 1, k + 1]);
    expect(eased.answer.closed).toBe(capped.answer.closed);
    expect(eased.answer.scenery).toBeGreaterThan(capped.answer.scenery);
  }
});

test('a forest has no cycle, from a bare matching to a spanning tree', () => {
  expect(['forest --surplus 0 --trees max', 'forest'].map((line) => generate(line).roads.length)).toEqual([
    100, 199,
  ]);
  for (const { n, roads: all } of sampled('forest', { maxN: 20, maxM: 60 })) {
    // Only a forest loses every road when those at its leaves are taken away, again and again.
    let rest = all;
    for (let round = 0; round < n; round++) {
      const degree = degrees(n, rest);
      rest = rest.filter(({ u, v }) => degree[u] > 1 && degree[v] > 1);
    }
    expect(rest).toEqual([]);
  }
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
