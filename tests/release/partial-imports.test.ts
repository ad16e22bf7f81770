// Each format's scale of partial scores, through an import and the zip for QOJ.
import { expect, test } from 'vitest';
import { scoreIn, zipOf } from '../support/kinds.js';
import { icpc, imported, polygon, settings, source, TWICE, uoj } from '../support/packages.js';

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
    tests: tests.map((points) => `points="${points}"`),
    judging,
    checker: `<checker type="testlib">${source('check.py')}</checker>`,
    files: { 'check.py': pointsChecker(full) },
  });
/** Test n is worth 10 n. */
const uneven = (files) => ({ ...files, 'check.py': pointsChecker('5 * int(ans[0])') });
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
  ["Polygon's points on tests of different worth", uneven(onPolygon(0, [10, 20, 30, 40])), 70],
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

const NEWER = 'problem_format_version: 2025-09\ntype: scoring';
const BY_MIN = {
  'secret/a/': 'max_score: 50, score_aggregation: min',
  'secret/b/': 'max_score: 50, score_aggregation: min',
};
const onNewer = (file, full, groups = BY_MIN) => ({
  ...onKattis(NEWER, file, full, groups, 'test_group.yaml'),
  'submissions/accepted/a.py': TWICE,
});
/** No search of the source finds this name. */
const unseen = (file) => file.replace('score', 'sco" + "re');

test.each([
  ['points', onNewer(unseen('score.txt'), 50), 50],
  ['shares', onNewer(unseen('score_multiplier.txt'), 1), 1],
  [
    'shares in a dialogue',
    {
      ...onNewer('', 1),
      'problem.yaml': NEWER.replace('scoring', '[scoring, interactive]'),
      'output_validators/v.py': scoreValidator(unseen('score_multiplier.txt'), 1).replace(
        '\n',
        '\nprint(open(sys.argv[1]).read(), flush=True)\n',
      ),
    },
    1,
  ],
])('%s are found by running the output validator', async (_, files, fullPoints) => {
  const { folder, problem } = await imported(files);
  expect(problem.programs.fullPoints).toBe(fullPoints);
  expect(await scoreIn(folder, 'near.py', NEAR_ON_FOUR)).toMatchObject({ score: 62.5 });
});

test.each([0, 7, 900])('a score of %d on a sample is passed over, here and in the zip', async (given) => {
  const { folder, warned } = await imported(onNewer('score.txt', `(${given} if ans == ["2"] else 50)`));
  expect(warned).toContain('a hack that only lowers a score fails');
  const again = await imported((await zipOf(folder, 'qoj')).path);
  for (const each of [folder, again.folder])
    expect(await scoreIn(each, 'a.py', TWICE)).toMatchObject({ score: 100 });
  expect(await scoreIn(folder, 'near.py', NEAR_ON_FOUR)).toMatchObject({ score: 62.5 });
});

test('a partial score on a sample passes it for the groups that need it', async () => {
  const { folder } = await imported(
    onNewer('score.txt', 50, { ...BY_MIN, 'secret/': 'require_pass: sample' }),
  );
  expect(await scoreIn(folder, 'near.py', NEAR_ON_FOUR.replace('4', '1'))).toMatchObject({ score: 100 });
});

test('a multiplier on a sample cannot be passed over, and is named', async () => {
  const { warned } = await imported(onNewer('score_multiplier.txt', '(0 if ans == ["2"] else 1)'));
  expect(warned).toContain('a multiplier below 1 on a sample');
});

test('a main solution that runs past the limit by design gives way to the stored answers', async () => {
  const stored = { 'tests/01.a': '2\n', 'tests/02.a': '4\n', 'solutions/main.py': 'while True: pass' };
  // The stored answers earn 40 of 50 points.
  const { folder, problem, warned } = await imported({ ...onPolygon(40, [50, 50]), ...stored });
  expect(await scoreIn(folder, 'near.py', NEAR_ON_FOUR)).toMatchObject({ score: 80 });
  expect([problem.programs.solution, problem.solutions[0].expected]).toEqual([undefined, 'AC|PC|TLE']);
  expect(warned).toMatch(/main.py exceeds the time limit/);
});

const BY_SCORER = {
  ...SUMMED,
  'secret/a/': 'grading: custom, grader_flags: 20, range: 0 20',
  'secret/b/': 'grading: custom, grader_flags: 80, range: 0 80',
};
const scorer = (earned) => `import sys
rows, most = [line.split() for line in sys.stdin], int(sys.argv[1])
scores = [float(score) for _, score in rows]
print(*(("WA", 0) if any(verdict != "AC" for verdict, _ in rows) else ("AC", ${earned})))
`;
/** The validator gives 1 for the answer, or `full`. */
const withScorer = (earned, full = 1) => ({
  ...onKattis(LEGACY, 'score.txt', full, BY_SCORER),
  'graders/g.py': scorer(earned),
});

test.each([
  ['in proportion', withScorer('most * min(scores)'), 40, [undefined, undefined]],
  ['rounded down', withScorer('int(most * min(scores) + 1e-7)'), 40, [undefined, undefined]],
  ['by a step', withScorer('most if most == 20 or min(scores) > 60 else 8', 200), 28, [1, 4]],
])("a scorer that scores a group's worst test %s is carried", async (_, files, score, corners) => {
  const { folder, problem } = await imported(files);
  expect(problem.subtasks.map(({ curve }) => curve?.length)).toEqual(corners);
  const again = await imported((await zipOf(folder, 'qoj')).path);
  expect(/its curves lie in its checker/.test(again.warned)).toBe(corners.some(Boolean));
  for (const each of [folder, again.folder])
    expect(await scoreIn(each, 'near.py', NEAR_ON_FOUR)).toMatchObject({ score, verdict: 'PC' });
});

const SUM_DESPITE_REJECTION = 'import sys\nprint("WA", sum(10 for line in sys.stdin if line[:2] == "AC"))';

test.each([
  [/does not give it the score of its worst test/, withScorer('most * sum(scores) / len(scores)')],
  [/does not give it the score of its worst test/, withScorer('abs(5 - min(scores))')],
  [
    /does not give it the score of its worst test/,
    { ...withScorer(''), 'graders/g.py': SUM_DESPITE_REJECTION },
  ],
  [/no greatest value/, withScorer('1000 * min(scores)')],
  [/the scorer fails on "AC 20"/, withScorer('1 / 0')],
])('a scorer is refused: %s', (message, files) => expect(imported(files)).rejects.toThrow(message));
