import { expect, test } from 'vitest';
import { scoreOutputs } from '../../app/library/score-outputs.js';
import { zipOf } from '../support/kinds.js';
import { folderOf, icpc, imported, polygon, uoj } from '../support/packages.js';
import { roads, utf16 } from '../support/roads.js';
import { testsThatRunPrograms } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';
import { opened } from '../support/workspace.js';

const programTest = testsThatRunPrograms();

/** The first test is a sample in no subtask, and the second counts in both. */
const problem = (changes = {}) =>
  twiceProblem(
    {
      outputOnly: true,
      download: 'given',
      subtasks: [30, 70].map((points, index) => ({ id: index + 1, points })),
      places: [{ subtasks: [] }, { subtasks: [1, 2] }, { subtasks: [2] }],
      ...changes,
    },
    { 'given/tool.py': 'pass' },
  );

async function scored(files, folder = problem()) {
  const workspace = await opened(folder);
  return { ...(await scoreOutputs(workspace, folderOf(files), {})), warned: workspace.warnings.join('\n') };
}

programTest.each([
  ["QOJ's numbers", { 'twice1.ans': '4', 'twice3.ans': '6', 'twice1.in': '2' }, 100, /^$/],
  ['the names of the tests', { '002-2.out': '4', 'deep/003-3.txt': '6' }, 100, /^$/],
  ['a missing file', { 'output_01.txt': '4' }, 30, /^$/],
  ['a wrong file', { '1.out': '4', '3.out': '7' }, 30, /^$/],
  ['UTF-16', { '1.out': utf16('4\r\n') }, 30, /byte-order mark/],
  [
    'files of no test',
    { '1.out': '4', '9.out': '', 'solve3.py': '' },
    30,
    /not the output of any test: .*9.out.*solve3.py/,
  ],
])('outputs with %s', async (_, files, score, warned) =>
  expect(await scored(files)).toMatchObject({ score, warned: expect.stringMatching(warned) }),
);

/** Each input is its place, counted from 1, and each test is worth another number of points. */
const withInputs = (...names) =>
  twiceProblem(
    {
      outputOnly: true,
      subtasks: [20, 30, 50].map((points, index) => ({ id: index + 1, points })),
      tests: names.map((name, index) => ({ file: `in/${name}.in`, subtasks: [index + 1], purpose: name })),
    },
    Object.fromEntries(names.map((name, index) => [`in/${name}.in`, `${index + 1}\n`])),
  );

programTest.each([
  [['00', '01', '02'], { '00.out': '2', '01.out': '4', '02.out': '6' }, 100, /^$/],
  [['00', '01', '02'], { '01.out': '2', '02.out': '4' }, 50, /by its number on QOJ/],
  [['00', '01', '02'], { '1.ans': '2', '3.ans': '6', 'try0.log': '' }, 70, /not the output.*try0.log/],
  [['in0', 'in1', 'in2'], { 'out0.txt': '2', 'out2.txt': '6' }, 70, /^$/],
  [['00', '01', '02'], { 'twice1.ans': '2', 'twice3.ans': '6' }, 70, /^$/],
  [['a', 'b', 'c'], { 'b.out': '4' }, 30, /^$/],
  [['3', '2', '1'], { '1.out': '2' }, 20, /taken for test 001-3, by its number.*name it 003-1.out/],
])('beside the inputs %j, the outputs %j', async (inputs, files, score, warned) =>
  expect(await scored(files, withInputs(...inputs))).toMatchObject({
    score,
    warned: expect.stringMatching(warned),
  }),
);

test('outputs that cannot be told apart, or are not there, are an error', async () => {
  await expect(scored({ '1.out': '4', '1.txt': '5' })).rejects.toThrow(/both the output of test 002-2/);
  await expect(scored({ '0.out': '4', '1.out': '6' })).rejects.toThrow(/0.out: no test has the number 0/);
  await expect(scored({ notes: '' })).rejects.toThrow(/holds no output; name an output like twice1.ans/);
  await expect(scored({ 1: '' }, twiceProblem())).rejects.toThrow(/--outputs is for a problem with/);
});

programTest('a program is run on each input but the lone sample, and there is no hack', async () => {
  const cwd = problem();
  const { json } = await roads(['judge', 'main.py', '--json'], { cwd });
  expect(json.tests.map(({ name }) => name)).toEqual(['002-2', '003-3']);
  expect(
    (await roads(['judge', '--outputs', folderOf({ '1.out': '4' }), '--json'], { cwd })).json.score,
  ).toBe(30);
  for (const args of [
    ['hack', 'main.py', '1.in'],
    ['stress', 'main.py'],
  ])
    expect(await roads(args, { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/is output-only/),
    });
});

programTest("QOJ's zip asks for each output once, and comes back the same", async () => {
  const { files, path } = await zipOf(problem(), 'qoj');
  expect(files['problem.conf']).toMatch(
    /submit_answer on\noutput_file_id_2 1\nn_tests 3\nn_ex_tests 0\nn_sample_tests 0/,
  );
  expect(Object.keys(files).filter((name) => !name.startsWith('twice'))).toEqual([
    'problem.conf',
    'chk.py',
    'download/tool.py',
  ]);
  const again = await imported(path);
  expect(again.problem.download).toBe('download');
  expect((await scored({ '1.out': '4' }, again.folder)).score).toBe(30);
  await expect(zipOf(problem(), 'icpc')).rejects.toThrow(/cannot hold an output-only problem/);
  await expect(zipOf(problem({ download: '.' }), 'qoj')).rejects.toThrow(/holds the whole problem/);
});

test.each([
  uoj('submit_answer on'),
  icpc('type: [pass-fail, submit-answer]'),
  polygon({ rest: '<tags><tag value="output-only"/></tags>' }),
])('an import knows the kind: %#', async (files) =>
  expect((await imported(files)).problem.outputOnly).toBe(true),
);

programTest("UOJ's checker keeps C++03 where it compiles as nothing later", async () => {
  const checker = '#include <cstdio>\nint nullptr;\nint main() { std::fputs("ok", stderr); }\n';
  const {
    problem: { programs },
  } = await imported(uoj('submit_answer on', { 'chk.cpp': checker }));
  expect(programs.checker).toEqual({ file: 'checker/chk.cpp', std: '03' });
});

programTest("a checker's own name that the library now has too is changed", async () => {
  const checker =
    '#include <cstdio>\n#include <stdexcept>\nusing namespace std;\nvoid runtime_error() { fputs("ok runtime_error", stderr); }\nint main() { runtime_error(); }\n';
  const { folder, warned } = await imported(uoj('submit_answer on', { 'chk.cpp': checker }));
  expect(warned).toMatch(/standard library has too: runtime_error/);
  expect((await scored({ '1.out': '' }, folder)).tests[0]).toMatchObject({
    verdict: 'AC',
    message: 'runtime_error',
  });
});
