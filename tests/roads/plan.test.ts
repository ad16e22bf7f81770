// The shipped test plan: its size, its balance, and the extremes that it must reach.
import { describe, expect, test } from 'vitest';
import { degrees } from '../../model/instance.js';
import { rangeOf, testsOf } from '../../engine/problem/test-set.js';
import { provedSolution } from '../../jury/certify.js';
import { coverageOf } from '../../jury/coverage.js';
import { generateFromWords } from '../../generators/line.js';
import { parseInstance } from '../../jury/read-input.js';
import { Workspace } from '../../app/library/workspace.js';
import { textOf } from '../../engine/base/data.js';
import { committedHashes, hashesOf } from '../../engine/verify/hashes.js';
import { problem } from '../support/roads.js';

const tests = (await (await Workspace.open({ problem: problem.folder })).tests()).map((each) => {
  const instance = parseInstance(textOf(each.input), problem, each.name);
  const { answer, certificate } = provedSolution(instance);
  return {
    ...each,
    instance,
    certificate,
    scenery: answer.scenery,
    open: (certificate.open ?? []).map((index) => instance.roads[index]),
  };
});

test('every test matches its committed hash', () =>
  expect(hashesOf(tests)).toEqual(committedHashes(problem)));

test('the zip has at most 250 main tests', () => {
  expect(problem.subtasks.flatMap((subtask) => rangeOf(tests, subtask)).length).toBeLessThanOrEqual(250);
});

test('each subtask has a test for each shape and cause that it allows', () =>
  expect(coverageOf(tests, problem).filter((cell) => cell.tests === 0)).toEqual([]));

test.each([
  { maxN: 150, maxM: 3000 },
  { maxN: 1000, maxM: 20000 },
  { minW: 5, maxW: 5 },
])('every line still makes a test under the limits %j', (changed) => {
  const limits = { ...problem.limits, ...changed };
  for (const { gen } of problem.tests.filter((each) => each.gen))
    expect(generateFromWords(gen.split(' '), limits).roads.length).toBeLessThanOrEqual(limits.maxM);
});

const causes = (chosen) =>
  new Set(tests.filter(chosen).map(({ certificate }) => certificate.kind === 'optimum')).size;

test.each([
  ['n just above subtask 1', (n, m) => n === 11 && m <= 20],
  ['n well above subtask 1', (n, m) => n >= 16 && m <= 20],
  ['m just above subtask 1', (n, m) => n <= 10 && m === 21],
  ['m well above subtask 1', (n, m) => n <= 10 && m >= 30],
  ['k just below subtask 2', (n, m, k) => n > 10 && k === 1],
  ['k just above subtask 2', (n, m, k) => n > 10 && k === 3],
  ['k just below subtask 3', (n, m, k) => n > 10 && k < n && k >= n - 2],
  ...[8, 16, 32, 64].flatMap((size) => [size, size + 1]).map((size) => [`n = ${size}`, (n) => n === size]),
])('has a feasible and an infeasible test with %s', (_, fits) =>
  expect(causes(({ instance: { n, k, roads } }) => fits(n, roads.length, k))).toBe(2),
);

/** For the open road that lies deepest at both of its ends: how many roads there are at least as heavy. */
function depth({ instance: { roads }, open }) {
  const rank = (road, end) =>
    roads.filter((other) => other[end] === road[end] && other.w > road.w).length + 1;
  return Math.max(0, ...open.map((road) => Math.min(rank(road, 'u'), rank(road, 'v'))));
}

describe.each([
  { id: 1, n: 10, open: 18, star: 9, rank: 7 },
  { id: 2, n: 100, open: 133, star: 2, rank: 100 },
  { id: 3, n: 100, open: 198, star: 99, rank: 100 },
  { id: 4, n: 100, open: 198, star: 99, rank: 100 },
])('subtask $id', ({ id, n, open, star, rank }) => {
  const own = testsOf(tests, id);
  const feasible = own.filter(({ certificate }) => certificate.kind === 'optimum');
  const largest = (measure) => Math.max(...feasible.map(measure));

  test('is FACELESS in 10 to 30% of its tests', () => {
    expect(1 - feasible.length / own.length).toBeGreaterThanOrEqual(0.1);
    expect(1 - feasible.length / own.length).toBeLessThanOrEqual(0.3);
  });

  test('reaches the most open roads, the largest and smallest total, and the deepest needed road', () => {
    expect(largest((each) => each.open.length)).toBe(open);
    expect([largest(({ scenery }) => scenery), -largest(({ scenery }) => -scenery)]).toEqual([
      open * 10000,
      0,
    ]);
    expect(largest(depth)).toBe(rank);
  });

  test('reaches the largest star on each side', () => {
    const onSide = (side) =>
      largest((each) =>
        Math.max(
          ...degrees(each.instance.n, each.open).slice(
            1 + side * each.instance.n,
            1 + (side + 1) * each.instance.n,
          ),
        ),
      );
    expect([onSide(0), onSide(1)]).toEqual([star, star]);
  });

  // Every dual solution must span the scenery given up, so a proof with a narrower span would show that no test has it.
  test('gives up n - 1 heaviest roads for one component', () => {
    const span = ({ certificate: { potentials }, instance }) =>
      Math.max(...potentials.slice(0, instance.n)) - Math.min(...potentials.slice(0, instance.n));
    expect(largest((each) => (each.open.length === each.instance.n ? span(each) : 0))).toBe((n - 1) * 10000);
  });

  test('has each boundary district as a centre, and as a leaf with scenery', () => {
    const seen = new Set();
    for (const { instance, open } of feasible) {
      const degree = degrees(instance.n, open);
      [1, instance.n, instance.n + 1, 2 * instance.n].forEach((district, place) => {
        if (degree[district] > 1) seen.add(`centre ${place}`);
        const isLeaf = ({ u, v, w }) =>
          w > 0 && (u === district || v === district) && degree[u + v - district] > 1;
        if (open.some(isLeaf)) seen.add(`leaf ${place}`);
      });
    }
    expect(seen.size, [...seen].sort().join()).toBe(8);
  });

  test('has a violator on each side', () => {
    const sides = own
      .filter((each) => !feasible.includes(each))
      .map(({ certificate, instance }) => certificate.districts[0] > instance.n);
    expect(new Set(sides).size).toBe(2);
  });
});
