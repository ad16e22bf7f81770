import { expect, test } from 'vitest';
import { scoreTests } from '../../engine/judge/grading/score.js';
import { uojSubtasks } from '../../engine/problem/uoj-subtasks.js';
import { NOT_RUN } from '../../engine/problem/verdict.js';
import { expectationUpdates, outcomeFailures } from '../../engine/verify/outcomes.js';
import { blankOf, scoreIn, zipOf } from '../support/kinds.js';
import { icpc, imported, polygon, settings, source, uoj } from '../support/packages.js';
import { twiceProblem } from '../support/twice.js';
import { opened } from '../support/workspace.js';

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

test('for UOJ a min subtask repeats the tests of a packed one that it depends on', () =>
  expect(uojSubtasks(SUBTASKS)[2].dependsOn).toEqual([2]));

const ECHO = 'import sys\nsys.stderr.write("points " + open(sys.argv[2]).read())\nsys.exit(7)\n';

test("points are read on the problem's scale, and any beyond it are the jury's fault", async () => {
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

/** Gives `full` for the answer, and a quarter of it for the answer plus one. */
const pointsChecker = (full) => `import sys
out, ans = [open(name).read().split() for name in sys.argv[2:4]]
if out not in (ans, [str(int(ans[0]) + 1)]): sys.exit("wrong answer")
sys.stderr.write("points %f" % (${full} if out == ans else ${full} / 4))
sys.exit(7)
`;
const scoreValidator = (file, full) => `import sys
out, ans = sys.stdin.read().split(), open(sys.argv[2]).read().split()
if out not in (ans, [str(int(ans[0]) + 1)]): sys.exit(43)
open(sys.argv[3] + "${file}", "w").write(str(${full} if out == ans else ${full} / 4))
sys.exit(42)
`;
const NEAR_ON_FOUR = 'n = int(input())\nprint(2 * n + (n == 4))\n';
const onPolygon = (full, tests, judging = '') =>
  polygon({
    ...{ tests: tests.map((points) => `points="${points}"`), judging },
    checker: `<checker type="testlib">${source('check.py')}</checker>`,
    files: { 'check.py': pointsChecker(full) },
  });
const onKattis = (yaml, file, full, groups, name = undefined) =>
  icpc(yaml, { 'output_validators/v.py': scoreValidator(file, full), ...settings(groups, name) });
const SUMMED = { '': 'grader_flags: ignore_sample', 'secret/': 'on_reject: continue' };
const LEGACY = 'type: scoring\nvalidation: custom score';

test.each([
  ['UOJ by test', uoj('', { 'chk.py': pointsChecker(1) }), 81],
  ['UOJ with real scores', uoj('score_type real-2', { 'chk.py': pointsChecker(1) }), 81.25],
  [
    'UOJ with a min subtask',
    uoj('n_subtasks 1, subtask_score_1 100, subtask_type_1 min', { 'chk.py': pointsChecker(1) }),
    25,
  ],
  ["Polygon's points", onPolygon(25, [25, 25, 25, 25]), 81.25],
  [
    "Polygon's percent",
    onPolygon(100, [10, 20, 20, 50], 'treat-points-from-checker-as-percent="true"'),
    62.5,
  ],
  [
    'score.txt',
    onKattis(LEGACY, 'score.txt', 50, {
      ...SUMMED,
      'secret/a/': 'grader_flags: min, range: 0 50',
      'secret/b/': 'range: 0 50',
    }),
    62.5,
  ],
  [
    'score_multiplier.txt',
    onKattis(
      'problem_format_version: 2025-09\ntype: scoring',
      'score_multiplier.txt',
      1,
      { 'secret/a/': 'max_score: 20', 'secret/b/': 'max_score: 80, score_aggregation: min' },
      'test_group.yaml',
    ),
    40,
  ],
])('%s keeps its score on import, and again through the zip for QOJ', async (_, files, score) => {
  const { folder } = await imported(files);
  const again = await imported((await zipOf(folder, 'qoj')).path);
  for (const each of [folder, again.folder])
    expect(await scoreIn(each, 'near.py', NEAR_ON_FOUR)).toMatchObject({ score, verdict: 'PC' });
});

test('points for tests of different worth are refused, since a checker on QOJ is not told its test', () =>
  expect(imported(onPolygon(10, [10, 90]))).rejects.toThrow(/tests differ in what they are worth/));

test('a format that cannot hold the scores refuses them by name', async () => {
  await expect(zipOf(blankOf('partial'), 'domjudge')).rejects.toThrow(
    /cannot hold a checker's partial scores/,
  );
  await expect(zipOf(blankOf('partial'), 'polygon')).rejects.toThrow(
    /subtask 1 is the least score of several/,
  );
});
