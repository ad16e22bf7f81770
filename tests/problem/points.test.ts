import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileErrorScore, resultOf, scoreOf } from '../../engine/judge/grading/score.js';
import { sumOfPoints, totalPoints } from '../../engine/problem/points.js';
import { SEED } from '../support/arbitraries.js';

const worth = (...values) => values.map((points, index) => ({ id: index + 1, points }));

test('a failed hack leaves 0.3 of 3.3', () => {
  const results = [
    resultOf({ name: 'a', role: 'main', subtasks: [1, 2] }, { verdict: 'AC' }),
    resultOf({ name: 'b', role: 'hack', subtasks: [] }, { verdict: 'WA' }),
  ];
  expect(scoreOf(results, worth(1.1, 2.2))).toMatchObject({ score: 0.3, maxScore: 3.3 });
  expect(compileErrorScore(worth(1.1, 2.2), '').maxScore).toBe(3.3);
});

test.each([3, 6, 7, 519])('%i equal shares of 100 make 100', (count) => {
  expect(totalPoints(worth(...Array(count).fill(sumOfPoints([100 / count]))))).toBe(100);
});

test('hundredths add up as whole numbers do', () => {
  const addsUp = (cents) =>
    sumOfPoints(cents.map((each) => each / 100)) === cents.reduce((a, b) => a + b, 0) / 100;
  fc.assert(fc.property(fc.array(fc.nat(10_000)), addsUp), { seed: SEED });
});
