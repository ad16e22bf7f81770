// Each format's scale of partial scores, through an import and the zip for QOJ.
import { expect, test } from 'vitest';
import { scoreIn, zipOf } from '../support/kinds.js';
import { icpc, imported, polygon, settings, source, uoj } from '../support/packages.js';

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
