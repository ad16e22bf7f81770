// The methods whose effort the tests were climbed against must be real ones, or their counts say nothing.
import { expect, test } from 'vitest';
import { withOptimum } from '../../bench/climb/efforts.js';
import { extremeOf, inputsFor } from '../../bench/climb/extremes.js';
import {
  cancelledCycles,
  primalDual,
  scalingRelabellings,
  spfaRelaxations,
} from '../../bench/climb/flows.js';
import {
  beamWidth,
  greedyRestarts,
  hasOneOptimum,
  lossyMerges,
  ranks,
} from '../../bench/climb/heuristics.js';
import { withBonus, withBounds } from '../../bench/climb/network.js';
import { countsOf, pursue, QUESTS } from '../../bench/climb/quests.js';
import { cappingRounds, greedyMisses, PREFERENCES } from '../../bench/climb/shortcuts.js';
import { simplex } from '../../bench/climb/simplex.js';
import { RECORDS } from '../../generators/kit/records.js';
import { parseInstance } from '../../jury/read-input.js';
import { sampledInstances } from '../support/arbitraries.js';
import { lines, problem } from '../support/roads.js';

const feasible = sampledInstances(150, { maxN: 16, maxM: 80 }).flatMap((each) => withOptimum(each) ?? []);
const solved = (text) => withOptimum(parseInstance(lines(text), problem, 'example'));

test.each([
  [primalDual, withBonus],
  [spfaRelaxations, withBonus],
  [cancelledCycles, withBounds],
  [scalingRelabellings, withBounds],
  [simplex, withBounds],
])('%o ends at the proved optimum', (method, reduce) => {
  expect(feasible.length).toBeGreaterThan(100);
  for (const instance of feasible) {
    const network = reduce(instance);
    method(network);
    const open = instance.roads.filter((_, index) => network.room[2 * index] === 0);
    const total = (roads) => [roads.length, roads.reduce((sum, { w }) => sum + w, 0)];
    expect(total(open)).toEqual(total(instance.open));
  }
});

test('the searches are counted as by hand on a path of three roads', () => {
  const path = solved('2 3 2 / 2 3 9 / 1 3 0 / 2 4 0');
  expect([greedyRestarts(path), ranks(path), hasOneOptimum(path)]).toEqual([1.5, { road: 1, leaf: 0 }, true]);
  expect(beamWidth(path)).toBe(2);
  expect(hasOneOptimum(solved('2 4 2 / 1 3 1 / 1 4 1 / 2 3 1 / 2 4 1'))).toBe(false);
});

test('a table that forgets degrees loses an optimum only where the cap binds', () => {
  const roads = '1 7 1 / 4 8 1 / 2 7 9 / 2 8 5 / 3 7 1 / 5 9 1 / 5 10 1 / 6 11 1 / 6 12 1';
  expect([2, 3].map((k) => lossyMerges(solved(`6 9 ${k} / ${roads}`)))).toEqual([1, 0]);
});

test('a greedy matching by degree is right on a path, and one in random order misses a third of the time', () => {
  const path = solved('2 3 2 / 2 3 9 / 1 3 0 / 2 4 0');
  expect(PREFERENCES.map((each) => greedyMisses(path, each))).toEqual(PREFERENCES.map(() => 0));
  expect(greedyMisses(path, () => 0)).toBeCloseTo(100 / 3);
});

test('capping takes a round only where the cap binds', () => {
  const roads = '1 7 1 / 4 8 1 / 2 7 9 / 2 8 5 / 3 7 1 / 5 9 1 / 5 10 1 / 6 11 1 / 6 12 1';
  expect([2, 3].map((k) => cappingRounds(solved(`6 9 ${k} / ${roads}`)))).toEqual([1, 0]);
});

test.each([
  ['greedy misses', /record matchings/, 47],
  ['capping rounds', /record caps/, 2],
  ['relaxations of a node', /record relaxations/, 14],
])('the plan reaches its stated %s in subtask 1', (name, pattern, extreme) => {
  const chosen = problem.tests.flatMap(({ gen }) => (pattern.test(gen) ? gen : []));
  expect(extremeOf(name, inputsFor(name, chosen, problem, 1))).toBe(extreme);
});

test('a climb gains, keeps to subtask 1 and repeats', () => {
  const quest = { ...QUESTS['ranks-2'], steps: 1500 };
  const { start, best } = pursue(quest, problem.limits, 'seed');
  const total = (instance) =>
    countsOf(quest, instance)
      .flat()
      .reduce((a, b) => a + b);
  expect(total(best)).toBeGreaterThan(total(start));
  expect(best.roads.length).toBeLessThanOrEqual(20);
  expect(pursue(quest, problem.limits, 'seed').best).toEqual(best);
});

test('every record has its quest', () =>
  expect(Object.keys(QUESTS)).toEqual(expect.arrayContaining(Object.keys(RECORDS))));

test.each([
  ['matching phases', /record phases/, 11, 11],
  ['augmentations', /^stars --k . --surplus max/, 133, 198],
  ['cancelled cycles', /record cycles/, 200, 200],
  ['degenerate pivots in a row', /^pivots/, 2083, 2083],
  ['greedy restarts', /record (restarts|searches)/, 1346, 2417],
  ['rank at a leaf', /record ranks/, 6, 6],
])('the plan reaches its stated %s in subtasks 2 and 3', (name, pattern, ...extremes) => {
  const chosen = problem.tests.flatMap(({ gen }) => (pattern.test(gen) ? gen : []));
  expect([2, 3].map((id) => extremeOf(name, inputsFor(name, chosen, problem, id)))).toEqual(extremes);
});
