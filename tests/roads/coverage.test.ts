// Shapes against causes: the measures agree with their definitions, and the table claims what can occur.
import { expect, test } from 'vitest';
import { Random } from '../../engine/base/random.js';
import { generateFromWords } from '../../generators/line.js';
import { coverageOf } from '../../jury/coverage.js';
import { CAUSES, causesOf } from '../../jury/shapes-causes.js';
import { shapesOf } from '../../jury/shapes.js';
import { degrees } from '../../model/instance.js';
import { subtasksOf } from '../../model/subtasks.js';
import { problem } from '../support/roads.js';

const instanceOf = (n, k, text) => ({
  n,
  k,
  roads: text.split(', ').map((road) => {
    const [u, v, w] = road.split(' ').map(Number);
    return { u, v, w };
  }),
});

function* randomInstances(count, mostN, mostRoads) {
  const random = new Random('coverage');
  for (let made = 0; made < count; made++) {
    const n = random.int(2, mostN);
    const cells = random.shuffle(Array.from({ length: n * n }, (_, cell) => cell));
    const heaviest = random.pick([0, 1, 3, 9, 10000]);
    const roads = cells
      .slice(0, random.int(n + 1, Math.min(mostRoads, n * n)))
      .map((cell) => ({ u: 1 + (cell % n), v: n + 1 + Math.floor(cell / n), w: random.int(0, heaviest) }));
    yield { n, k: random.pick([1, 2, 2, n]), roads };
  }
}

/** The scenery of every choice with the fewest roads, the largest first. */
function smallestChoices({ n, k, roads }) {
  const choices = [];
  for (let set = 0; set < 2 ** roads.length; set++) {
    const open = roads.filter((_, index) => (set >> index) & 1);
    if (degrees(n, open).every((degree, district) => district === 0 || (degree >= 1 && degree <= k)))
      choices.push({ size: open.length, scenery: open.reduce((sum, { w }) => sum + w, 0) });
  }
  const fewest = Math.min(...choices.map(({ size }) => size));
  return choices.flatMap(({ size, scenery }) => (size === fewest ? [scenery] : [])).sort((a, b) => b - a);
}

test('a near tie is found exactly where a smallest choice loses by 1', () => {
  const found = [...randomInstances(500, 5, 9)].map((instance) => {
    const [best, ...others] = smallestChoices(instance);
    expect(causesOf(instance).includes(CAUSES.nearTie)).toBe(others.includes(best - 1));
    return others.includes(best - 1);
  });
  expect(found.filter(Boolean).length).toBeGreaterThan(20);
});

test.each([
  [instanceOf(2, 2, '1 3 5, 2 3 5'), []],
  [instanceOf(3, 1, '1 4 5, 2 4 5, 3 5 5, 3 6 5'), [CAUSES.crowded]],
  [instanceOf(3, 2, '1 4 5, 2 4 5, 3 5 5, 3 6 5'), [CAUSES.unmatched]],
  [instanceOf(2, 2, '1 3 2, 2 3 3, 2 4 2'), [CAUSES.components]],
  [instanceOf(2, 1, '1 3 2, 2 3 3, 2 4 2'), []],
  [
    instanceOf(6, 2, '1 7 9, 2 7 9, 3 7 9, 3 8 0, 4 8 9, 5 9 9, 5 10 9, 6 11 9, 6 12 9'),
    [CAUSES.unmatched, CAUSES.cap],
  ],
])('names the causes of case %#', (instance, causes) => expect(causesOf(instance)).toEqual(causes));

test('tells a tree from 2n - 1 roads with a cycle', () => {
  const named = (text) => shapesOf(instanceOf(3, 2, text)).filter((shape) => /tree|cycle/.test(shape));
  expect(named('1 4 1, 2 4 1, 2 5 1, 3 5 1, 3 6 1')).toEqual(['a tree']);
  expect(named('1 4 1, 2 4 1, 2 5 1, 1 5 1, 3 6 1')).toEqual([
    'm = 2n − 1, but no tree',
    'disconnected, with at most one cycle in each component',
  ]);
});

const keyOf = ({ subtask, shape, cause }) => [subtask, shape, cause].join(' / ');
const pairsOf = (instance, rules) =>
  subtasksOf(instance, rules).flatMap((subtask) =>
    shapesOf(instance).flatMap((shape) =>
      causesOf(instance).map((cause) => keyOf({ subtask, shape, cause })),
    ),
  );

test.each([
  ['the shipped rules', problem],
  ['tiny limits', { limits: { maxN: 3, maxM: 5, minW: 7, maxW: 7 }, subtasks: [{ id: 1 }] }],
  ['a large fixed k', { limits: problem.limits, subtasks: [{ id: 1, k: 12, maxN: 20 }] }],
])('under %s, each missing pair comes with a line that fills it', (_, rules) => {
  const cells = coverageOf([], rules);
  expect(cells.length).toBeGreaterThan(5);
  for (const cell of cells)
    expect(pairsOf(generateFromWords(cell.line.split(' '), rules.limits), rules)).toContain(keyOf(cell));
});

test('random inputs show no pair that the table leaves out', () => {
  const listed = new Set(coverageOf([], problem).map(keyOf));
  const seen = new Set([...randomInstances(6000, 7, 20)].flatMap((instance) => pairsOf(instance, problem)));
  expect(seen.size).toBeGreaterThan(250);
  expect([...seen].filter((key) => !listed.has(key))).toEqual([]);
});
