import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { certificateFlaw } from '../../checker/certificate.js';
import { formatAnswer } from '../../model/answer.js';
import { formatInstance } from '../../model/instance.js';
import { Random } from '../../engine/base/random.js';
import { provedCase, provedSolution } from '../../jury/certify.js';
import { parseInstance } from '../../jury/read-input.js';
import { solveExhaustively } from '../../solutions/exhaustive.js';
import { sampledInstances } from '../support/arbitraries.js';
import { runMany } from '../support/programs.js';
import { lines, problem, ROOT } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const parse = (text) => parseInstance(lines(text), problem, 'input');

const KNOWN = [
  ['3 5 2 / 1 4 1 / 1 5 2 / 1 6 3 / 2 4 4 / 2 5 5', 'FACELESS'],
  ['3 4 2 / 1 4 1 / 2 4 2 / 3 5 3 / 3 6 4', '0 10'],
  ['1 1 1 / 1 2 0', '0 0'],
  ['2 3 2 / 1 3 0 / 2 3 10000 / 2 4 0', '1 0'],
  ['2 4 2 / 1 3 5 / 1 4 1 / 2 3 9 / 2 4 4', '2 10'],
  ['4 6 2 / 1 5 1 / 1 6 1 / 1 7 1 / 2 8 1 / 3 8 1 / 4 8 1', 'FACELESS'],
  ['4 6 3 / 1 5 1 / 1 6 1 / 1 7 1 / 2 8 1 / 3 8 1 / 4 8 1', '0 6'],
];

function everyTinyGraph() {
  const random = new Random('tiny');
  const instances = [];
  for (let n = 1; n <= 3; n++) {
    const pairs = Array.from({ length: n * n }, (_, at) => ({
      u: 1 + (at % n),
      v: n + 1 + Math.floor(at / n),
    }));
    for (let set = 1; set < 2 ** pairs.length; set++) {
      const chosen = pairs.filter((_, at) => (set >> at) & 1);
      for (let k = 1; k <= n; k++)
        instances.push({
          n,
          k,
          roads: chosen.map((pair) => ({ ...pair, w: random.pick([0, 1, 2, 10000]) })),
        });
    }
  }
  return instances;
}

function matchingSize({ n, roads }) {
  const mate = new Map();
  const augment = (u, seen) =>
    roads.some((road) => {
      if (road.u !== u || seen.has(road.v)) return false;
      seen.add(road.v);
      return (!mate.has(road.v) || augment(mate.get(road.v), seen)) && mate.set(road.v, u);
    });
  for (let u = 1; u <= n; u++) augment(u, new Set());
  return mate.size;
}

const small = [...everyTinyGraph(), ...sampledInstances(2500, { maxN: 8, maxM: 11 })];
const larger = [
  ...sampledInstances(1500, { maxN: 25, maxM: 120 }),
  ...sampledInstances(200, { maxN: 100, maxM: 2000 }),
];

test.each(KNOWN)('%s is %s', (input, answer) => {
  expect(provedCase(parse(input)).answer).toBe(`${answer}\n`);
  expect(formatAnswer(solveExhaustively(parse(input)))).toBe(`${answer}\n`);
});

test('the reference follows the three rules on every graph with n ≤ 3 and on seeded cases', () => {
  expect(small.length).toBe(1 + 15 * 2 + 511 * 3 + 2500);
  for (const instance of small)
    expect(provedSolution(instance).answer, formatInstance(instance)).toEqual(solveExhaustively(instance));
});

test('the number of closed roads is m - 2n + the size of a maximum matching', () => {
  const feasible = [...small, ...larger]
    .map((instance) => ({ instance, ...provedSolution(instance) }))
    .filter(({ answer }) => answer !== 'FACELESS');
  expect(feasible.length).toBeGreaterThan(3000);
  for (const { instance, answer } of feasible)
    expect(answer.closed).toBe(instance.roads.length - 2 * instance.n + matchingSize(instance));
});

test.each([
  [0, 0],
  [0, 1],
  [7, 9],
  [0, 2 ** 31 - 1],
])('every answer is proved with scenery from %d to %d', (minW, maxW) => {
  const answers = sampledInstances(400, { maxN: 30, maxM: 200, minW, maxW }).map(
    (instance) => provedSolution(instance).answer,
  );
  expect(answers.filter((answer) => answer !== 'FACELESS').length).toBeGreaterThan(200);
});

test('a district without a road is the whole proof, even beside a crowd', () => {
  expect(provedSolution(parse('3 3 1 / 1 4 0 / 2 4 0 / 3 5 0')).certificate).toEqual({
    kind: 'hall',
    districts: [6],
    neighbours: [],
  });
});

describeWith(['g++'], 'std.cpp', () => {
  test('agrees with the reference on all of those cases', async () => {
    const cases = [...KNOWN.map(([input]) => parse(input)), ...small, ...larger].map(provedCase);
    const runs = await runMany(join(ROOT, 'solutions/std.cpp'), cases);
    cases.forEach(({ input, answer }, index) => expect(runs[index].stdout.toString(), input).toBe(answer));
  });
});

describe('the verifier', () => {
  const tie = parse(KNOWN[4][0]);
  const chain = parse(KNOWN[3][0]);
  const crowded = parse(KNOWN[5][0]);
  const tampered = (instance, answer, change) => {
    const proved = provedSolution(instance);
    return certificateFlaw(instance, {
      answer: answer ?? proved.answer,
      certificate: { ...proved.certificate, ...change },
    });
  };

  test.each([
    ['a wrong count', tie, { closed: 1, scenery: 10 }, {}, /closed roads/],
    ['a wrong total', tie, { closed: 2, scenery: 11 }, {}, /scenery/],
    ['a valid but worse choice', tie, { closed: 2, scenery: 9 }, { open: [0, 3] }, /slackness/],
    ['a road listed twice', tie, { closed: 2, scenery: 18 }, { open: [2, 2] }, /distinct/],
    ['an uncovered district', tie, { closed: 3, scenery: 9 }, { open: [2] }, /0 open roads/],
    ['a cycle', tie, { closed: 0, scenery: 19 }, { open: [0, 1, 2, 3] }, /cycle/],
    [
      'a star above k',
      crowded,
      { closed: 0, scenery: 6 },
      { kind: 'optimum', open: [0, 1, 2, 3, 4, 5], price: 99, potentials: Array(8).fill(0) },
      /3 open roads/,
    ],
    [
      'a price that lets scenery win',
      chain,
      { closed: 0, scenery: 10000 },
      { open: [0, 1, 2], price: 0, potentials: [0, 0, 0, 0] },
      /price/,
    ],
    [
      'a potential away from its bound',
      chain,
      { closed: 0, scenery: 10000 },
      { open: [0, 1, 2], potentials: Array(4).fill(1e6) },
      /bound/,
    ],
    ['potentials that are not numbers', tie, undefined, { potentials: Array(4).fill(NaN) }, /exact/],
    ['FACELESS without a violator', tie, 'FACELESS', {}, /Hall/],
    ['an answer without potentials', crowded, { closed: 0, scenery: 6 }, {}, /potentials/],
    ['a set that is not too large', crowded, undefined, { districts: [2, 3], neighbours: [8] }, /outnumber/],
    ['a district counted twice', crowded, undefined, { districts: [2, 3, 3], neighbours: [8] }, /distinct/],
    ['a set on both sides', crowded, undefined, { districts: [2, 3, 5], neighbours: [8] }, /one side/],
    ['a hidden neighbour', crowded, undefined, { districts: [1, 2, 3], neighbours: [8] }, /neighbours/],
    ['an empty set', crowded, undefined, { districts: [], neighbours: [] }, /outnumber/],
  ])('rejects %s', (_, instance, answer, change, flaw) =>
    expect(tampered(instance, answer, change)).toMatch(flaw),
  );

  test('rejects the proof of a neighbouring instance wherever the answer has changed', () => {
    let changed = 0;
    for (const instance of larger.slice(0, 500)) {
      const other = {
        ...instance,
        roads: instance.roads.map((road, index) => (index % 3 === 0 ? { ...road, w: 10000 - road.w } : road)),
      };
      const { answer, certificate } = provedSolution(instance);
      if (answer === 'FACELESS') continue;
      const claimed = {
        ...answer,
        scenery: certificate.open.reduce((sum, index) => sum + other.roads[index].w, 0),
      };
      if (claimed.scenery === provedSolution(other).answer.scenery) continue;
      changed++;
      expect(certificateFlaw(other, { answer: claimed, certificate })).toBeDefined();
    }
    expect(changed).toBeGreaterThan(50);
  });
});
