import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, read } from '../support/roads.js';
import { homesOf, imported, pairs, pointsOf, uoj } from '../support/packages.js';
import { testsThatRunPrograms } from '../support/tools.js';
import { inputsOf } from '../support/workspace.js';

const programTest = testsThatRunPrograms();

const TWO = 'n_subtasks 2, subtask_end_1 1';

test.each([
  ['', [25, 25, 25, 25]],
  ['n_tests 3', [33, 33, 33, '1 after 1,2,3']],
  ['point_score 10, point_score_4 70', [10, 10, 10, 70]],
  ['n_subtasks 1, subtask_score_1 40', [100]],
  ['full_score 150', [37.5, 37.5, 37.5, 37.5]],
  ['full_score 150, n_subtasks 1', [150]],
  [TWO, [50, 50]],
  [`${TWO}, subtask_type sum`, [50, 50]],
  [`${TWO}, subtask_dependence_2 1, subtask_type min`, [50, '50 after 1']],
  [`${TWO}, subtask_dependence_2 strict`, [50, 50]],
  [`${TWO}, subtask_score_1 40, subtask_score_2 60, subtask_type_2 sum`, [40, 20, 20, 20]],
  [
    'n_subtasks 4, subtask_end_1 1, subtask_end_2 2, subtask_end_3 3, subtask_dependence_4 many, subtask_dependence_4_1 3, subtask_dependence_4_2 1',
    [25, 25, 25, '25 after 1,3'],
  ],
])('"%s" scores as on UOJ', async (settings, points) => {
  expect(pointsOf((await imported(uoj(settings))).problem)).toEqual(points);
});

test("keys that are left out get UOJ's defaults", async () => {
  const tests = Array.from({ length: 10 }, (_, index) => [
    [`input${index + 1}.txt`, `${index}`],
    [`output${index + 1}.txt`, ''],
  ]);
  const { problem, format } = await imported({
    'problem.conf': '\ufeffuse_builtin_checker icmp\r\n',
    ...Object.fromEntries(tests.flat()),
  });
  expect([format, problem.tests.length, problem.programs.checker]).toEqual(['qoj', 10, 'icmp']);
  expect(problem.limits).toEqual({ timeSeconds: 1, memoryMb: 256, outputMb: 64 });
});

test.each(['input_pre\noutput_pre\n', ''])('tests may have no prefix: %j', async (prefixes) => {
  const conf = `use_builtin_checker ncmp\nn_tests 2\n${prefixes}input_suf in\noutput_suf ans\n`;
  const { folder, problem } = await imported({ 'problem.conf': conf, ...pairs({ 1: 5, 2: 6 }) });
  expect(problem.tests.map(({ file }) => read(folder, file))).toEqual(['5\n', '6\n']);
});

test("QOJ's newer keys name the tests and give the time limit", async () => {
  const conf = 'use_builtin_checker ncmp\nn_tests 1\nproblem_name twice\ntime_limit_ms 1500\n';
  const { problem, warned } = await imported({ 'problem.conf': conf, ...pairs({ twice1: 5 }) });
  expect([problem.name, problem.limits.timeSeconds]).toEqual(['twice', 1.5]);
  expect(warned).not.toContain('no effect');
  expect((await imported(uoj('time_limit 1, time_limit_ms_2 2500'))).problem.limits.timeSeconds).toBe(2.5);
});

test.each([
  ['checker_time_limit 20', 'no effect here: checker_time_limit'],
  ['time_limit 2, time_limit 3', 'no effect here: time_limit 2 (given again later)'],
  [`${TWO}, subtask_dependence_2 strict`, 'subtask_dependence_2 is neither'],
  [`${TWO}, subtask_type min`, 'subtask_type has no effect'],
])('"%s" is lost, and named', async (settings, warning) => {
  expect((await imported(uoj(settings))).warned).toContain(warning);
});

test('partial scores count only in a subtask whose own key says so', async () => {
  const { problem, warned } = await imported(
    uoj(`${TWO}, subtask_type min, subtask_type_2 min, score_precision 3`, {
      'chk.py': 'import sys\nsys.stderr.write("points 0.5")',
    }),
  );
  expect([problem.subtasks.map(({ type }) => type), problem.scoreDecimals]).toEqual([[undefined, 'min'], 3]);
  expect(warned).toMatch(/no stated type.*: subtask 1$/m);
});

test('extra tests become samples and hacks, and a repeated test stands once', async () => {
  const files = pairs({ t4: 1, ex_t1: 9, ex_t2: 2, ex_t3: 8 }, ['in', 'out']);
  const { folder, problem } = await imported(uoj(`${TWO}, n_ex_tests 3, n_sample_tests 2`, files));
  expect(problem.tests.map(({ file, sample }) => [read(folder, file), sample])).toEqual([
    ['9\n', true],
    ['2\n', true],
    ['1\n', undefined],
    ['3\n', undefined],
  ]);
  expect(homesOf(problem)).toEqual(['', '2', '1,2', '2']);
  const hacks = readdirSync(join(folder, 'tests/hacks'));
  expect(hacks.map((name) => read(folder, 'tests/hacks', name))).toEqual(['16\n', '8\n']);
});

test('programs are found by their names, and a missing testlib.h is asked for', async () => {
  const files = uoj('time_limit_2 3, colour blue', {
    'chk17.cpp': '#include "testlib.h"',
    'val2.7.py': '',
    'std.pas': '',
    'lib.h': 'lib',
    'require/given.h': 'given',
    'download/notes.txt': '',
  });
  const { folder, problem, warned } = await imported(files);
  expect(problem.programs).toEqual({
    checker: { file: 'checker/chk17.cpp', std: '17' },
    solution: 'solutions/std.pas',
    include: ['include'],
  });
  expect([problem.limits.timeSeconds, read(folder, 'include/lib.h')]).toEqual([3, 'lib']);
  expect([problem.download, problem.require, read(folder, 'require/given.h')]).toEqual([
    'download',
    'require',
    'given',
  ]);
  for (const named of [
    'need testlib.h',
    '--testlib',
    'Python 2',
    'no validator',
    'time_limit differs',
    'colour',
  ])
    expect(warned).toContain(named);
  const given = await imported(files, { testlib: file('testlib.h', 'mine') });
  expect([read(given.folder, 'include/testlib.h'), given.warned.includes('testlib')]).toEqual([
    'mine',
    false,
  ]);
});

programTest('a std.cpp that is only valid as C++03 is built as that', async () => {
  const { problem } = await imported(uoj('', { 'std.cpp': 'int nullptr; int main() {}' }));
  expect([problem.programs.solution.std, problem.solutions[0].std]).toEqual(['03', '03']);
});

test.each(['rcmp', 'dcmp', 'bcmp', 'caseicmp'])('the builtin checker %s keeps its name', async (name) => {
  expect((await imported(uoj(`use_builtin_checker ${name}`))).problem.programs.checker).toBe(name);
});

test.each([
  [/interactor.cpp: is missing/, uoj('interaction_mode on')],
  [/one handed-in file serves several/, uoj('submit_answer on, output_file_id_2 1')],
  [/implementer.cpp: is missing/, uoj('with_implementer on')],
  [/a token alone/, uoj('token x')],
  ...['use_builtin_judger off', 'use_python_judger on', 'judger mine'].map((line) => [
    /a judger of its own/,
    uoj(line),
  ]),
  [/a judger of its own/, { 'problem.conf': 'n_tests 1', 'judger.cpp': '' }],
  ...['polygon_runtwice on', 'run_twice on'].map((line) => [/run twice/, uoj(line)]),
  [/use file I\/O; name the files/, uoj('file_io on')],
  [/use_builtin_checker zcmp is unknown/, uoj('use_builtin_checker zcmp')],
  [/no checker is named/, uoj('', { chk: 'a binary' })],
  [/t5.in: is missing/, uoj('n_tests 5')],
  [/n_tests: expected a whole number from 1 to 10000/, uoj('n_tests 999999999')],
  [/subtask_end_1: .* found nothing/, uoj('n_subtasks 2')],
  [/only on earlier subtasks/, uoj(`${TWO}, subtask_dependence_1 2`)],
  [/problem.conf:8: expected a key and one value/, uoj('time_limit')],
  [/time limit.*600 is not from 0.05 to 60/, uoj('time_limit 600')],
])('refuses with %s', (reason, files) => expect(imported(files)).rejects.toThrow(reason));

programTest('a test that is valid as UOJ trims it keeps its empty last line', async () => {
  const tests = Object.fromEntries([1, 2, 3, 4].map((n) => [`t${n}.in`, `${n} \n\n`]));
  const validator = 'import re, sys\nassert re.fullmatch(r"\\d\\n\\n", sys.stdin.read())\n';
  const { folder } = await imported(uoj('', { ...tests, 'val.py': validator }));
  expect((await inputsOf(folder))[0]).toBe('1\n\n');
});
