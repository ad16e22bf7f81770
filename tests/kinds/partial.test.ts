import { expect, test } from 'vitest';
import { scoreTests } from '../../engine/judge/grading/score.js';
import { uojSubtasks } from '../../engine/problem/uoj-subtasks.js';
import { NOT_RUN } from '../../engine/problem/verdict.js';
import { expectationUpdates, outcomeFailures } from '../../engine/verify/outcomes.js';
import { blankOf, zipOf } from '../support/kinds.js';
import { testsThatRunPrograms } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';
import { opened } from '../support/workspace.js';

const programTest = testsThatRunPrograms();

const SUBTASKS = [
  { id: 1, points: 10 },
  { id: 2, points: 33, type: 'min' },
  { id: 3, points: 57, type: 'min', dependsOn: [1, 2] },
];
const TESTS = [[1, 3], [2, 3], [2, 3], [3], []].map((subtasks, index) => ({
  name: index,
  subtasks,
  role: 'main',
}));

test.each([
  [[1, 0.5, 0.8, 1, 1], undefined, '10 AC, 16 PC, 28 PC', 54, 'PC'],
  [[1, 0.5, 0.8, 1, 1], 2, '10 AC, 16.5 PC, 28.5 PC', 55, 'PC'],
  [[0.9, 1, 1, 1, 1], undefined, '0 PC, 33 AC, 51 PC', 84, 'PC'],
  [[1, 0.5, 0, 1, 1], undefined, '10 AC, 0 WA, 0 SKIPPED', 10, 'WA'],
  [[1, 0.5, 1, 0, 1], undefined, '10 AC, 16 PC, 0 WA', 26, 'WA'],
  [[1, 1, 1, 0.996, 0], undefined, '10 AC, 33 AC, 57 PC', 100, 'PC'],
  [[1, 1, 1, 1, 0.9], undefined, '10 AC, 33 AC, 57 AC', 97, 'PC'],
])('the shares %j, to %s places, score %s', async (shares, scoreDecimals, subtasks, score, verdict) => {
  const run = async ({ name }) => ({
    ...NOT_RUN,
    ...({ 0: { verdict: 'WA' }, 1: { verdict: 'AC' } }[shares[name]] ?? {
      verdict: 'PC',
      fraction: shares[name],
    }),
  });
  const result = await scoreTests(TESTS, SUBTASKS, run, { width: 3, scoreDecimals });
  expect(result.subtasks.map((each) => `${each.score} ${each.verdict}`).join(', ')).toBe(subtasks);
  expect(result).toMatchObject({ score, verdict });
});

test('for UOJ a min subtask depends only on one that is min and worth as much', () => {
  const subtasks = [...SUBTASKS, { id: 4, points: 33, type: 'min', dependsOn: [1, 2] }];
  expect(uojSubtasks(subtasks).map(({ dependsOn }) => dependsOn)).toEqual([[], [], [], [2]]);
});

const ECHO = 'import sys\nsys.stderr.write("points " + open(sys.argv[2]).read())\nsys.exit(7)\n';

programTest("points are read on the problem's scale, and any beyond it are the jury's fault", async () => {
  const { jury } = await opened(twiceProblem({ programs: { fullPoints: 20 } }, { 'checker/c.py': ECHO }));
  const check = (points) => jury.check({ input: '', answer: '' }, points);
  expect(await Promise.all(['5 a few', '20', '0'].map(check))).toEqual([
    { verdict: 'PC', fraction: 0.25, message: 'a few' },
    { verdict: 'AC', message: '' },
    { verdict: 'WA', message: '' },
  ]);
  for (const points of ['21', '-1', 'nan', ''])
    await expect(check(points)).rejects.toThrow(/expected a number from 0 to 20/);
});

test('a min subtask needs fullPoints', () =>
  expect(opened(blankOf('partial', ({ programs }) => delete programs.fullPoints))).rejects.toThrow(
    /subtasks\[0\].type: expected programs.fullPoints/,
  ));

test('a solution is held to its score or its range', () => {
  const run = { file: 'a', score: 50, verdict: 'PC', subtasks: [{ id: 1, verdict: 'PC' }], tests: [] };
  const listed = (score) => ({ file: 'a', expected: 'PC', score });
  expect([50, [50, 60], undefined].flatMap((score) => outcomeFailures(run, listed(score)))).toEqual([]);
  expect(outcomeFailures(run, listed([51, 60])).join()).toMatch(/expected a score of 51 to 60, got 50/);
  expect(expectationUpdates(run, listed(49))).toEqual([{ file: 'a', key: 'score', before: 49, after: 50 }]);
});

programTest('a format that cannot hold the scores refuses them by name', async () => {
  await expect(zipOf(blankOf('partial'), 'domjudge')).rejects.toThrow(
    /cannot hold a checker's partial scores/,
  );
  await expect(zipOf(blankOf('partial'), 'polygon')).rejects.toThrow(
    /subtask 1 is the least score of several/,
  );
});
