// What the generators for budgets, tolerances and local infeasibility promise beyond a valid input.
import { describe, expect, test } from 'vitest';
import { withOptimum } from '../../bench/climb/efforts.js';
import { Network } from '../../bench/climb/network.js';
import { recordOf } from '../../generators/kit/records.js';
import { generateFromWords } from '../../generators/line.js';
import { provedSolution } from '../../jury/certify.js';
import { degrees, mirrored } from '../../model/instance.js';
import { problem } from '../support/roads.js';

const generate = (line, limits = {}) => generateFromWords(line.split(' '), { ...problem.limits, ...limits });
const answerOf = (instance) => provedSolution(instance).answer;

test.each([
  ['--n 24 --k 2 --width 3', 8],
  ['--n 10 --k n --width 1 --values flat', 10],
  ['--n 30 --k 2 --rings 3', 6],
  ['--k 2', 50],
])('braid %s has one optimum, and its rivals lose 1 over a lap of %i pairs', (options, lap) => {
  const best = withOptimum(generate(`braid ${options}`));
  for (const closed of best.open.slice(0, 5)) {
    const rival = withOptimum({ ...best, roads: best.roads.filter((road) => road !== closed) });
    expect(answerOf(best).scenery - answerOf(rival).scenery).toBe(1);
    expect(rival.open.filter((road) => !best.open.includes(road)).length).toBe(lap);
  }
});

test.each([
  ['--n 40 --k n --star 15 --centres 13', 15],
  ['--n 21 --k 9 --star 8 --centres 7 --m min', 8],
])('uneven %s has one large star on each side, though small ones are feasible', (options, star) => {
  const best = withOptimum(generate(`uneven ${options}`));
  expect(degrees(best.n, best.open).filter((degree) => degree > 1)).toEqual([star, star]);
  const even = answerOf({ ...best, k: 3 });
  expect(even.closed).toBe(answerOf(best).closed);
  expect(even.scenery).toBeLessThan(answerOf(best).scenery);
});

test('facing has a star on each side within one component, beside another', () => {
  const { n, roads, open } = withOptimum(generate('facing --n 12 --k n --left-leaves 9 --order forward'));
  const degree = degrees(n, open);
  const [tie, ...otherClosed] = roads.filter((road) => !open.includes(road));
  expect([degree[tie.u], degree[tie.v], otherClosed]).toEqual([2, 9, []]);
});

test('maze leaves a district unmatched, and needs its last road, which alone has other scenery', () => {
  const { n, roads, open } = withOptimum(generate('maze --n 30 --k 2'));
  expect([open.length, open.at(-1)]).toEqual([n + 1, roads.at(-1)]);
  expect(roads.filter(({ w }) => w !== roads[0].w)).toEqual([roads.at(-1)]);
});

test('siege has a perfect matching, which gives up whole chains', () => {
  const { n, open } = withOptimum(generate('siege --k 2 --chains 4 --units 2'));
  expect(open.length).toBe(n);
  expect(open.filter(({ w }) => w <= 1000).length).toBeGreaterThan(30);
});

/** The left districts that find no place, where a right one has k. */
function shortfall(instance) {
  const network = new Network(instance);
  for (let right = instance.n + 1; right <= 2 * instance.n; right++)
    network.add(right, network.sink, instance.k - 1);
  network.makeFeasible();
  return network.arcsFrom[network.source].filter((arc) => network.room[arc] > 0).length;
}

describe('hall', () => {
  test.each([1, 2, 3].flatMap((k) => [1, 2, 3, 7].map((deficit) => ({ k, deficit }))))(
    'leaves out $deficit districts with k = $k',
    ({ k, deficit }) =>
      expect(shortfall(generate(`hall --n 40 --k ${k} --deficit ${deficit}`))).toBe(deficit),
  );

  const disguised = problem.tests.filter(({ purpose }) => purpose.includes('every count in order'));

  test.each(disguised)('$gen is infeasible on one side, and no count over that side shows it', ({ gen }) => {
    const [crowded, other] = [generate(gen), mirrored(generate(gen))].sort(
      (a, b) => shortfall(b) - shortfall(a),
    );
    expect([shortfall(crowded) > 0, shortfall(other)]).toEqual([true, 0]);
    const { n, k, roads } = crowded;
    const unmatched = (kept) => shortfall({ n, k: 1, roads: kept });
    // A leaf is a district that a maximum matching can do without.
    const leaves = [...new Set(roads.map(({ u }) => u))].filter(
      (left) => unmatched(roads.filter(({ u }) => u !== left)) === unmatched(roads),
    );
    const centres = new Set(roads.filter(({ u }) => leaves.includes(u)).map(({ v }) => v));
    expect(leaves.length).toBeLessThanOrEqual(k * centres.size);
  });
});

describe('climbed', () => {
  test('gives a record as it is, and repeats a small one', () => {
    const record = recordOf('cycles-2');
    expect(generate('climbed --n 10 --k 2 --record cycles-2')).toEqual(record);
    expect(answerOf(generate('climbed --k 2 --record cycles-2')).scenery).toBe(10 * answerOf(record).scenery);
  });

  test('fits a record to narrower limits, and keeps it feasible', () => {
    const cut = generate('climbed --k 2 --record phases', { maxN: 30, maxM: 45, maxW: 9 });
    expect([cut.n, cut.roads.length <= 45, cut.roads.every(({ w }) => w <= 9)]).toEqual([30, true, true]);
    expect(answerOf(cut)).not.toBe('FACELESS');
  });

  test('refuses a k below that of the record', () =>
    expect(() => generate('climbed --k 2 --record ranks-n')).toThrow(/needs a k of at least 9/));
});
