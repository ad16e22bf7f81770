// What the generators with a planted optimum promise beyond a valid input.
import { describe, expect, test } from 'vitest';
import { Random } from '../../engine/base/random.js';
import { smallestChoice } from '../../generators/kit/choice.js';
import { hasChoice, smallGraphs } from '../../generators/kit/small-graphs.js';
import { tempt } from '../../generators/kit/tempt.js';
import { generateFromWords } from '../../generators/line.js';
import { GENERATORS } from '../../generators/registry.js';
import { sampleGenerator } from '../../generators/sample.js';
import { provedSolution } from '../../jury/certify.js';
import { CAUSES, causesOf } from '../../jury/shapes-causes.js';
import { shapesOf } from '../../jury/shapes.js';
import { degrees } from '../../model/instance.js';
import { sampledInstances } from '../support/arbitraries.js';
import { problem } from '../support/roads.js';

const generate = (line) => generateFromWords(line.split(' '), problem.limits);
const openRoads = (instance) =>
  provedSolution(instance).certificate.open.map((index) => instance.roads[index]);

test('the planted choice is the only optimum, on any graph that has a choice', () => {
  const random = new Random('planted');
  let rivals = 0;
  for (const { n, k, roads } of sampledInstances(300, { maxN: 12, maxM: 40 })) {
    if (degrees(n, roads).includes(0, 1)) continue;
    const choice = smallestChoice(n, k, roads, random);
    expect(choice === undefined).toBe(provedSolution({ n, k, roads }).answer === 'FACELESS');
    if (!choice) continue;
    rivals += tempt(choice, roads, { k, span: 1000, decoys: 'heavy' }, random).length;
    // A tie would go to the rival, since this takes a little from each planted road.
    const planted = new Set(choice.openAt.flat());
    for (const road of roads) road.w = 100 * road.w + (planted.has(road) ? 0 : 1);
    expect(openRoads({ n, k, roads }).filter((road) => !planted.has(road))).toEqual([]);
  }
  expect(rivals).toBeGreaterThan(500);
});

describe('shaped', () => {
  test.each([
    ['forest', 'a forest of several trees'],
    ['tree', 'a tree'],
    ['false-tree', 'm = 2n − 1, but no tree'],
    ['one-cycle', 'connected, with one cycle'],
    ['left-regular', 'regular on the left only'],
    ['no-pendant --roads 90', 'at most half of all roads, and no degree below 2'],
    ['hub --roads 90', 'a district that meets the whole other side'],
  ])('makes a %s with each cover', (options, shape) => {
    const made = (cover) => generate(`shaped --n 24 --k 2 --shape ${options} --cover ${cover}`);
    for (const cover of ['stars', 'capped', 'none']) expect(shapesOf(made(cover))).toContain(shape);
    expect(openRoads(made('pairs')).length).toBe(24);
    expect(causesOf(made('stars'))).toContain(CAUSES.unmatched);
    expect(causesOf(made('capped'))).toContain(CAUSES.cap);
    expect(causesOf(made('none'))).toEqual([CAUSES.crowded]);
  });

  test('refuses a cover that the shape cannot have', () =>
    expect(() => generate('shaped --shape regular --cover stars')).toThrow(/found no such graph/));
});

describe('patterns', () => {
  // The numbers of connected bipartite graphs with no side preferred, which is all of them for an odd size.
  test('lists each graph once', () =>
    expect([3, 5, 7].map((size) => smallGraphs(size).length)).toEqual([1, 5, 44]));

  /** For each district its degree and those of its neighbours, which tells nearly all small graphs apart. */
  function signatures({ n, roads }) {
    const degree = degrees(n, roads);
    const component = degree.map((_, district) => district);
    for (let round = 0; round < 8; round++)
      for (const { u, v } of roads) component[u] = component[v] = Math.min(component[u], component[v]);
    const signatureOf = (root) =>
      roads
        .filter(({ u }) => component[u] === root)
        .map(({ u, v }) => [degree[u], degree[v]].sort().join(''))
        .sort()
        .join();
    return [...new Set(component.slice(1))].map(signatureOf);
  }

  test.each(['2', 'n'])('holds every graph of up to 7 districts on three pages with k = %s', (k) => {
    const packed = [1, 2, 3].flatMap((page) => signatures(generate(`patterns --k ${k} --page ${page}`)));
    const wanted = [4, 5, 6, 7]
      .flatMap(smallGraphs)
      .filter((graph) => graph.smallSide > 1 && hasChoice(graph, Number(k) || 100));
    const missing = wanted.filter(({ neighbours }) => {
      const roads = neighbours.flatMap((set, large) =>
        [0, 1, 2].filter((small) => (set >> small) & 1).map((small) => ({ u: small + 1, v: 8 + large })),
      );
      const at = packed.indexOf(signatures({ n: 7, roads })[0]);
      return at < 0 || packed.splice(at, 1).length === 0;
    });
    expect(missing).toEqual([]);
  });
});

test.each(['--n 4 --k 2', '--k n', '--n 10 --k 2 --lure one'])(
  'in basin %s the diagonal loses by 1',
  (options) => {
    const instance = generate(`basin ${options}`);
    const diagonal = instance.roads.filter(({ u, v }) => v === u + instance.n);
    expect(provedSolution(instance).answer.scenery).toBe(diagonal.reduce((sum, { w }) => sum + w, 1));
    expect(openRoads(instance).filter((road) => diagonal.includes(road))).toEqual([]);
  },
);

test.each(['--n 9 --k 2', '--k 3'])('in overflow %s just one centre would pass the cap', (options) => {
  const instance = generate(`overflow ${options}`);
  const degree = degrees(instance.n, openRoads({ ...instance, k: instance.n }));
  expect(degree.filter((each) => each > instance.k)).toEqual([instance.k + 1]);
});

test("a search's first four turns with a trap for a queue try each side and each order of arcs", () => {
  const detours = GENERATORS.find(({ name }) => name === 'detours');
  const turns = [0, 1, 2, 3].map((sweep) =>
    sampleGenerator(detours, problem.limits, new Random('1'), true, sweep),
  );
  expect(new Set(turns.map(({ options }) => /--order .*/.exec(options)[0])).size).toBe(4);
  for (const { instance } of turns)
    expect(instance.roads.length).toBe(generate('detours --k n').roads.length);
});
