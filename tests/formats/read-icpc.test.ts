import { expect, test } from 'vitest';
import { Workspace } from '../../app/library/workspace.js';
import { statementsOf } from '../../engine/statement/read.js';
import { put, read } from '../support/roads.js';
import { homesOf, icpc, imported, pairs, pointsOf, settings, TWICE } from '../support/packages.js';
import { testsThatRunPrograms } from '../support/tools.js';

const programTest = testsThatRunPrograms();

const SUMMED = { '': 'grader_flags: ignore_sample, on_reject: continue' };
const legacy = (groups) => icpc('type: scoring', settings({ ...SUMMED, ...groups }));
const newer = (groups) =>
  icpc('problem_format_version: 2025-09\ntype: [scoring]', settings(groups, 'test_group.yaml'));

test.each([
  ['pass-fail', icpc(), [100], ['1', '1', '1', '1']],
  [
    'the least of each group',
    legacy({ 'secret/a/': 'grader_flags: min, accept_score: 30', 'secret/b/': 'accept_score: 70' }),
    [30, 70],
    ['', '1', '1', '2'],
  ],
  [
    'an inherited score for each test',
    legacy({ 'secret/': 'accept_score: 5' }),
    [5, 5, 5],
    ['', '1', '2', '3'],
  ],
  [
    'an average',
    legacy({ 'secret/a/': 'grader_flags: avg, accept_score: 9' }),
    [4.5, 4.5, 1],
    ['', '1', '2', '3'],
  ],
  [
    'a sum that stops at a failure',
    legacy({ 'secret/': 'on_reject: break' }),
    [1, '1 after 1', '1 after 1,2'],
    ['', '1', '2', '3'],
  ],
  [
    'samples of no points',
    legacy({ '': 'on_reject: continue', 'sample/': 'accept_score: 0' }),
    [1, 1, 1],
    ['', '1', '2', '3'],
  ],
  ['samples that count', legacy({ '': 'on_reject: continue' }), [1, 1, 1, 1], ['1', '2', '3', '4']],
  [
    'newer groups that need others',
    newer({
      'secret/a/': 'max_score: 20, require_pass: sample',
      'secret/b/': 'max_score: 80, require_pass: [secret/a]',
    }),
    [0, '20 after 1', '80 after 2'],
    ['1', '2', '2', '3'],
  ],
  [
    'a newer sum',
    newer({ 'secret/a/': 'max_score: 20, score_aggregation: sum', 'secret/b/': 'max_score: 80' }),
    [10, 10, 80],
    ['', '1', '2', '3'],
  ],
  [
    'the least of newer groups',
    newer({
      'secret/': 'score_aggregation: min',
      'secret/a/': 'max_score: 60',
      'secret/b/': 'max_score: 80',
    }),
    [60],
    ['', '1', '1', '1'],
  ],
])('scores: %s', async (_, files, points, homes) => {
  const { problem } = await imported(files);
  expect([pointsOf(problem), homesOf(problem)]).toEqual([points, homes]);
});

programTest.each([
  ['a group admits', 1, [30, 70], ''],
  ['only their own flags admit', 9, [30, 70, 0], '3'],
])('the groups keep their numbers beside samples that %s', async (_, n, points, home) => {
  const { problem } = await imported({
    ...legacy({
      'sample/': 'input_validator_flags: 9',
      'secret/a/': 'grader_flags: min, accept_score: 30, input_validator_flags: 3',
      'secret/b/': 'accept_score: 70, input_validator_flags: 4',
    }),
    ...pairs({ 'data/sample/1': n }),
    'input_validators/val.py':
      'import sys\nsys.exit(43 if sys.argv[1:] and int(input()) > int(sys.argv[1]) else 42)',
  });
  expect([pointsOf(problem), homesOf(problem)[0]]).toEqual([points, home]);
});

test('samples that the groups need must come first, and a warning says so', async () => {
  const files = newer({ 'secret/a/': 'max_score: 20, require_pass: sample', 'secret/b/': 'max_score: 80' });
  expect((await imported(files)).warned).toContain('first group is subtask 2');
});

programTest('its own validators are called as the package calls them', async () => {
  const { folder, problem, format, warned } = await imported(
    icpc('name: 2048\nvalidation: custom\nvalidator_flags: slack 1\nconstants: { most: 100 }', {
      ...settings({
        '': 'input_validator_flags: "9"',
        'secret/a/': 'input_validator_flags: {name: val,flags: "3"}',
      }),
      'input_validators/val/main.py':
        'import sys, limit\nsys.exit(42 if int(input()) <= min(limit.MOST, int(sys.argv[1])) else 43)',
      'input_validators/val/limit.py': 'MOST = {{most}}',
      'input_validators/val/run': 'exit 42',
      'input_validators/grammar.viva': '<n>;',
      'output_validators/chk.py':
        'import sys\nsys.exit(42 if abs(int(input()) - int(open(sys.argv[2]).read())) <= int(sys.argv[5]) else 43)',
    }),
  );
  expect([format, problem.title, pointsOf(problem)]).toEqual(['icpc', { en: '2048' }, [0, '100 after 1']]);
  expect(warned).toMatch(/val\/run is a script.*grammar.viva/s);
  const workspace = await Workspace.open({ problem: folder });
  const [sample] = await workspace.tests();
  const rulings = await Promise.all(['3', '4'].map((output) => workspace.jury.check(sample, output)));
  const admissions = await Promise.all(
    [1, 2].map((subtask) => workspace.jury.validate('4\n', { subtask, tags: false })),
  );
  expect(rulings.map(({ verdict }) => verdict)).toEqual(['AC', 'WA']);
  expect(admissions.map(({ valid }) => valid)).toEqual([true, false]);
});

programTest.each([
  ['', { 'yes\n': 'AC', ' YES ': 'AC', 'yes yes': 'WA', '': 'WA' }, 'Yes\n'],
  [
    'float_relative_tolerance 1e-2 space_change_sensitive case_sensitive',
    {
      'x 100.9\n': 'AC',
      'x 1.01e2\n': 'AC',
      'x 102\n': 'WA',
      'X 100\n': 'WA',
      'x 100': 'WA',
      'x nan\n': 'WA',
    },
    'x 100\n',
  ],
])('the default output validator rules by the flags "%s"', async (flags, verdicts, answer) => {
  const { folder } = await imported(icpc(`validator_flags: ${flags}`));
  const { jury } = await Workspace.open({ problem: folder });
  for (const [output, verdict] of Object.entries(verdicts))
    expect([output, (await jury.check({ input: '', answer }, output)).verdict]).toEqual([output, verdict]);
});

test('submissions get the outcomes of their folders', async () => {
  const names = [
    'accepted/a.py',
    'accepted/b.C',
    'partially_accepted/c/c.java',
    'run_time_error/d.c',
    'wrong_answer/a.py',
  ];
  const { folder, problem, warned } = await imported(
    icpc('validator_flags: case_sensitive', {
      ...Object.fromEntries(
        [...names, 'accepted/e.hs', 'odd/f.py'].map((name) => [`submissions/${name}`, '']),
      ),
      'submissions/accepted/b.C': 'int main() {}',
      'submissions/accepted/old.py': '#!/usr/bin/env python2\n',
      'problem_statement/problem.sv.tex': '\\problemname{Dubbelt}',
    }),
  );
  expect(problem.solutions).toEqual([
    { file: 'solutions/accepted/b.C', language: 'cpp', expected: 'AC' },
    { file: 'solutions/accepted/a.py', expected: 'AC' },
    { file: 'solutions/partially_accepted/c/c.java', expected: 'FAIL' },
    { file: 'solutions/run_time_error/d.c', expected: 'RE|MLE|OLE|WA|TLE' },
    { file: 'solutions/wrong_answer/a.py', expected: 'WA' },
  ]);
  expect(problem.programs).toMatchObject({ checker: 'wcmp', solution: { file: 'solutions/accepted/b.C' } });
  for (const name of ['e.hs', 'f.py', 'old.py']) expect(warned).toContain(name);
  expect([problem.title, read(folder, 'statement/problem.sv.tex')]).toEqual([
    { sv: 'Dubbelt' },
    '\\problemname{Dubbelt}',
  ]);
});

test("the newer layout's tests of its validators are kept", async () => {
  const { problem } = await imported(
    icpc('problem_format_version: 2025-09', {
      'input_validators/val.py': 'exit(42)',
      'output_validator/chk.py': '',
      'data/invalid_input/1.in': '',
      ...Object.fromEntries(
        ['in', 'ans', 'out'].map((extension) => [`data/valid_output/1.${extension}`, '']),
      ),
    }),
  );
  expect(problem).toMatchObject({
    programs: { checker: { convention: 'icpc' } },
    validatorTests: [{ valid: false }],
    checkerTests: [{ verdict: 'AC' }],
  });
});

programTest(
  'the time limit is the stated one, or else a multiple of the slowest accepted solution',
  async () => {
    const limitOf = async (yaml, files) => (await imported(icpc(yaml, files))).problem.limits.timeSeconds;
    const unstated = { '.timelimit': undefined };
    expect(await limitOf('limits: { time_limit: 0.5 }')).toBe(0.5);
    expect(await limitOf('')).toBe(2);
    expect(await limitOf('', { ...unstated, 'domjudge-problem.ini': "timelimit='3'\r\n" })).toBe(3);
    expect(await limitOf('', unstated)).toBe(1);
    const slow = `import os\nwhile os.times().user < 0.1: sum(range(100000))\n${TWICE}`;
    const files = { ...unstated, 'submissions/accepted/slow.py': slow };
    expect(await limitOf('limits: { time_multiplier: 40 }', files)).toBeGreaterThan(2);
  },
);

programTest('a guessed time limit comes from runs that finished, compiled ones first', async () => {
  const guessed = (files) =>
    imported(icpc('limits: { time_multiplier: 120 }', { '.timelimit': undefined, ...files }));
  const { problem, warned } = await guessed({
    'submissions/accepted/a.c': 'int main() {}',
    'submissions/accepted/endless.c': 'int main() { for (;;); }',
    'submissions/accepted/slow.py': 'import os\nwhile os.times().user < 0.2: pass',
  });
  expect(warned).toMatch(
    /guessed as \d+ s \(.* of solutions\/accepted\/a\.c,.*limits\.timeSeconds in problem\.json/,
  );
  expect(problem.solutions.map(({ expected }) => expected)).toEqual(['AC', 'AC', 'AC|TLE']);
  const scripted = await guessed({
    'submissions/accepted/a.c': 'int main() { return 1; }',
    'submissions/accepted/b.py': TWICE,
  });
  expect(scripted.warned).toMatch(/ms of solutions\/accepted\/b\.py/);
});

test('submissions.yaml and a tag in the source overrule the folder', async () => {
  const rules = `
wrong_answer: { permitted: [AC, WA, TLE] }
mixed: { permitted: [AC, WA, RTE] }
mixed/{sure,other}.py: { required: [WA], permitted: [AC, WA] }
mixed/group*: { secret/a: { required: [RTE] } }
accepted/z.py: { model_solution: true }
accepted/two: { entrypoint: start.py }`;
  const expected = {
    'accepted/z.py': 'AC',
    'accepted/a.py': 'AC',
    'accepted/two/start.py': 'AC',
    'mixed/any.py': 'AC|RE|MLE|OLE|WA',
    'mixed/group.py': 'RE|MLE|OLE|WA',
    'mixed/sure.py': 'WA',
    'run_time_error/tagged.py': 'WA|TLE',
    'time_limit_exceeded/a.py': 'TLE',
    'wrong_answer/a.py': 'TLE|WA',
  };
  const { problem, warned } = await imported(
    icpc('problem_format_version: 2025-09', {
      ...Object.fromEntries(Object.keys(expected).map((name) => [`submissions/${name}`, TWICE])),
      'submissions/submissions.yaml': rules,
      'submissions/accepted/two/other.py': '',
      'submissions/run_time_error/tagged.py': '# @EXPECTED_RESULTS@: WRONG-ANSWER, TIMELIMIT',
      'submissions/accepted/broken.py': '# @EXPECTED_RESULTS@: COMPILER-ERROR',
    }),
  );
  const found = problem.solutions.map((each) => [each.file.replace('solutions/', ''), each.expected]);
  expect(Object.fromEntries(found)).toEqual(expected);
  expect(problem.programs.solution).toBe('solutions/accepted/z.py');
  expect(warned).toMatch(/a rule for some of the tests.*broken\.py/s);
});

test('a legacy submission that is too slow may also be wrong', async () => {
  const { problem } = await imported(icpc('', { 'submissions/time_limit_exceeded/a.py': '' }));
  expect(problem.solutions[0].expected).toBe('TLE|WA');
});

test.each([
  ['is not announced', '', {}, undefined],
  ['has a stray file beside it', 'validation: custom', { 'output_validators/v.ctd.template': '' }, undefined],
  [
    'gets its flags in a map',
    'validation: custom',
    settings({ '': 'output_validator_flags: {c: x y}' }),
    ['x', 'y'],
  ],
  [
    'is the one of two that the tests name',
    'validation: custom',
    { 'output_validators/b.py': '', ...settings({ '': 'output_validator_flags: {name: c,flags: x}' }) },
    ['x'],
  ],
])('an output validator that %s is used', async (_, yaml, files, args) => {
  const { problem } = await imported(icpc(yaml, { 'output_validators/c/c.py': '', ...files }));
  expect(problem.programs.checker).toEqual({ file: 'checker/c.py', convention: 'icpc', args });
});

test('a sample shows the output that the package gives for it', async () => {
  const blank = await imported(icpc('', { 'data/sample/1.ans': '\n', 'data/sample/1.out': '2\n' }));
  expect(read(blank.folder, 'tests/manual/sample-1.ans')).toBe('2\n');
  const { folder } = await imported(icpc('', { 'data/sample/1.ans.statement': 'two\n' }));
  put(folder, 'statement/en.md', '{{samples}}');
  const workspace = await Workspace.open({ problem: folder });
  const [{ markdown }] = statementsOf(
    workspace.problem,
    workspace.jury,
    await workspace.tests(),
    () => undefined,
  );
  expect([markdown, read(folder, 'tests/manual/sample-1.ans')]).toEqual([
    expect.stringContaining('two'),
    '2\n',
  ]);
});

test('a title in a code page and a misspelt key are named, and stop nothing', async () => {
  const { problem, warned } = await imported(icpc(Buffer.from('name: Caf\xe9\nvalidator_flag: x', 'latin1')));
  expect(problem.title).toEqual({ en: 'Caf?' });
  expect(warned).toMatch(/no effect here: validator_flag.*not in UTF-8/s);
});

test("a grader's own function may be named fork", async () => {
  const grader = 'struct Lot { Lot fork() { return *this; } }; Lot lot = Lot().fork();';
  expect(
    (await imported(icpc('', { 'include/cpp/lots.cpp': grader }))).problem.programs.grader,
  ).toBeDefined();
});

test.each([
  [/"Scoring" is no known type/, icpc('type: Scoring')],
  [/output_validators: is missing/, icpc('type: [scoring, interactive]')],
  [/run twice/, icpc('type: [interactive, multi-pass]')],
  [/needs one scorer in graders/, legacy({ 'secret/': 'grading: custom' })],
  [/the grader forks/, icpc('', { 'include/cpp/run.cpp': 'int pid = fork();' })],
  [/partial scores/, newer({ 'secret/': 'max_score: unbounded' })],
  [
    /the min of the partial scores/,
    newer({ 'secret/': 'score_aggregation: min', 'secret/a/': 'score_aggregation: sum' }),
  ],
  [/score_aggregation: expected one of/, newer({ 'secret/a/': 'score_aggregation: Sum' })],
  [/the max of partial scores/, legacy({ 'secret/': 'grader_flags: max' })],
  [/grader/, icpc('', { 'include/python3/main.py': '' })],
  [/file I\/O/, icpc('', { 'data/secret/a/1.files/x': '' })],
  [/other flags/, icpc('', settings({ 'secret/b/': 'output_validator_flags: case_sensitive' }))],
  [/no flag "fuzzy"/, icpc('validator_flags: fuzzy')],
  [/output_validators: is missing/, icpc('validation: custom')],
  [/the checker is in a language/, icpc('validation: custom', { 'output_validators/c.hs': '' })],
  [/b\/1.ans: is missing/, icpc('', { 'data/secret/b/1.ans': undefined })],
  [/problem.yaml: not valid YAML.*line 1/, icpc('name: a: b')],
  [
    /holds 3 of the 4 tests/,
    icpc('', {
      'generators/generators.yaml':
        'data: {secret: {data: [{a: {data: {x: gen 1, y: gen 2}}}, {b: {copy: b}}, {c: gen}]}}',
    }),
  ],
  [/holds no test/, { 'problem.yaml': '' }],
  [
    /have not been generated; run its generators/,
    { 'problem.yaml': '', 'generators/generators.yaml': '', ...pairs({ 'data/sample/1': 1 }) },
  ],
  [/must pass several validators/, icpc('', { 'output_validators/a.py': '', 'output_validators/b.hs': '' })],
])('refuses with %s', (reason, files) => expect(imported(files)).rejects.toThrow(reason));

test('a solution that is slow by sleeping may get DS', async () => {
  const { problem } = await imported(
    icpc('', { 'submissions/time_limit_exceeded/s.py': 'import time\ntime.sleep(9)\n' }),
  );
  expect(problem.solutions[0].expected).toBe('TLE|WA|DS');
});

test('one that fails an assert in Python may get WA', async () => {
  const { problem } = await imported(
    icpc('problem_format_version: 2025-09', { 'submissions/run_time_error/s.py': 'assert False\n' }),
  );
  expect(problem.solutions[0].expected).toBe('RE|MLE|OLE|WA');
});
