import fc from 'fast-check';
import { expect, test } from 'vitest';
import { traced } from '../../engine/formats/icpc/trace.js';
import { shareOn } from '../../engine/problem/curves.js';

const trace = (score, most) => traced(async (points) => score(points), 0, most);

test.each([
  ['none', (x) => (36 * x) / 1000],
  ['down', (x) => Math.floor((36 * x) / 1000)],
  ['nearest', (x) => Math.round((36 * x) / 1000)],
])('a proportion with the rounding %s needs no curve', async (rounding, score) =>
  expect(await trace(score, 1000)).toEqual({ points: 36, rounding }),
);

test('the curve of a falling staircase gives its value at every whole number', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 }), async (steps) => {
      const score = (x) => steps.filter((step) => x < step).length;
      const { points, curve } = await trace(score, 300);
      for (let x = 0; x <= 300; x++) expect(points * shareOn(curve, x)).toBeCloseTo(score(x), 6);
    }),
    { seed: 1, numRuns: 30 },
  ));

test('a range of 1 is traced in hundredths, and a straight stretch keeps only its ends', async () =>
  expect((await trace((x) => 10 * Math.min(1, 4 * x), 1)).curve).toEqual([
    [0, 0],
    [0.25, 1],
    [1, 1],
  ]));

test.each([
  ['rises and falls', (x) => Math.abs(50 - x), 100],
  ['is negative', (x) => x - 50, 100],
  ['has too many corners', Math.sqrt, 1e6],
])('a function that %s has no curve', async (_, score, most) =>
  expect(await trace(score, most)).toBeUndefined(),
);

test('a long straight slope takes few tries', async () => {
  let tries = 0;
  const { curve } = await trace((x) => (tries++, Math.min(100, (5000 - x) / 40)), 5000);
  expect([tries < 200, shareOn(curve, 1000), shareOn(curve, 3000)]).toEqual([true, 1, expect.closeTo(0.5)]);
});
