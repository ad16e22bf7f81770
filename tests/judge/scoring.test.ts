import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { NOT_RUN } from '../../engine/problem/verdict.js';
import { Cores } from '../../engine/judge/sandbox/cores.js';
import { scoreTests } from '../../engine/judge/grading/score.js';
import { judgeCase } from '../../engine/judge/grading/verdicts.js';
import { problem } from '../support/roads.js';

const TESTS = Object.entries({
  a: [1, 2, 4],
  b: [1, 4],
  c: [2, 4],
  d: [2, 4],
  e: [3, 4],
  f: [4],
  x: [1, 4],
  y: [4],
}).map(([name, subtasks]) => ({
  name,
  subtasks,
  role: 'xy'.includes(name) ? 'hack' : 'main',
}));

function scored(failing, options = {}) {
  // A failure takes longer, so that later tests are under way when it is known.
  const run = ({ name }) =>
    failing.includes(name) ? setTimeout(5, { ...NOT_RUN, verdict: 'WA' }) : { ...NOT_RUN, verdict: 'AC' };
  return scoreTests(TESTS, problem.subtasks, run, { width: 4, ...options });
}

test.each([
  ['', 100, 'AC AC AC AC', ''],
  ['a', 30, 'WA WA AC SKIPPED', 'bcdfxy'],
  ['b', 60, 'WA AC AC SKIPPED', 'fxy'],
  ['c', 38, 'AC WA AC SKIPPED', 'dfxy'],
  ['f', 68, 'AC AC AC WA', 'xy'],
  ['xy', 97, 'AC AC AC AC', 'y'],
  ['fx', 68, 'AC AC AC WA', 'xy'],
])('failing "%s" scores %i', async (failing, score, verdicts, skipped) => {
  const result = await scored(failing);
  expect(result.score).toBe(score);
  expect(result.subtasks.map(({ verdict }) => verdict).join(' ')).toBe(verdicts);
  expect(
    result.tests
      .filter(({ verdict }) => verdict === 'SKIPPED')
      .map(({ name }) => name)
      .join(''),
  ).toBe(skipped);
});

test('a sample in no subtask is an extra test', async () => {
  const tests = [{ name: 's', role: 'sample', subtasks: [] }, ...TESTS];
  const run = ({ name }) => ({ ...NOT_RUN, verdict: name === 's' ? 'WA' : 'AC' });
  expect(await scoreTests(tests, problem.subtasks, run, { width: 1 })).toMatchObject({
    score: 97,
    failedTest: 's',
  });
});

test('--all runs every test and changes no score', async () => {
  const { score, tests } = await scored('ax', { all: true });
  expect([score, tests.map(({ verdict }) => verdict[0]).join('')]).toEqual([30, 'WAAAAAWA']);
});

test('--subtask runs that subtask alone', async () => {
  expect(await scored('b', { subtask: problem.subtasks[1] })).toMatchObject({
    score: 30,
    verdict: 'AC',
    tests: [{ name: 'a' }, { name: 'c' }, { name: 'd' }],
  });
  expect(await scored('b', { subtask: problem.subtasks[3] })).toMatchObject({ score: 0, verdict: 'WA' });
});

test.each([
  [[1100, 900], 'AC', [undefined, true]],
  [[900, 1100], 'TLE', [undefined, true]],
  [[300], 'AC', [undefined]],
])('times of %j ms give %s: one near the limit is measured again alone', async (times, verdict, expected) => {
  const runs = [];
  const run = ({ alone }) => ({
    exitCode: 0,
    signal: 0,
    stop: 'none',
    memoryKb: 1,
    stdout: Buffer.alloc(0),
    output: '',
    timeMs: times[runs.push(alone) - 1],
  });
  const outcome = await judgeCase(
    { cores: { count: 2 }, source: {}, run },
    {},
    { limits: problem.limits, check: () => ({ verdict: 'AC' }) },
  );
  expect([outcome.verdict, runs]).toEqual([verdict, expected]);
});

test('a job that runs alone shares the cores with no other', async () => {
  const cores = new Cores(2);
  let running = 0;
  const job = async () => {
    running++;
    await setTimeout(2);
    return running--;
  };
  expect(
    await Promise.all(['one', 'one', 'all', 'one', 'one'].map((share) => cores.use(share, job))),
  ).toEqual([2, 1, 1, 2, 1]);
});
