import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editConfig, file, newFolder, put, roads } from '../support/roads.js';
import { testsThatRunPrograms } from '../support/tools.js';
import { CHECKER, twiceProblem } from '../support/twice.js';
import { failuresOf, opened, verified } from '../support/workspace.js';
import { findExecutable } from '../../engine/judge/compile/toolchain.js';
import { solutionNotices } from '../../engine/pipeline/notices.js';
import { nonsenseFailures } from '../../engine/verify/nonsense.js';
import { odditiesOf } from '../../engine/verify/oddities.js';

const programTest = testsThatRunPrograms();

async function benchOf(folder) {
  const workspace = await opened(folder);
  const { problem, jury, judge, warn } = workspace;
  return { problem, jury, judge, warn, jobs: 2, tests: await workspace.tests() };
}
const BARE = { validator: undefined, checker: 'ncmp', solution: undefined };
const TWO = [
  { id: 1, points: 30 },
  { id: 2, points: 70 },
];

programTest.each([
  [{}, /^$/],
  [{ 'validator/v.py': '' }, /^validator\/v\.py accepts an empty input\n.*a garbage input$/],
  [
    { 'validator/v.py': 'import os, sys\nif not sys.stdin.read(1).isdigit(): os.kill(os.getpid(), 11)' },
    /^on an empty input.*SIGSEGV/,
  ],
  [
    { 'checker/c.py': 'import sys\nsys.stderr.write("ok")' },
    /accepts an empty output on every test\n.*a garbage output on every test$/,
  ],
  [
    { 'checker/c.py': CHECKER.replace('\nsys.stderr', '\nint(out[0])\nsys.stderr') },
    /empty output.*IndexError.*\n.*garbage output.*ValueError/,
  ],
])('nonsense is tried on %j', async (files, found) => {
  expect((await nonsenseFailures(await benchOf(twiceProblem({}, files)))).join('\n')).toMatch(found);
});

programTest.each([
  [/^$/, {}],
  [
    /^subtasks 1, 2 hold the same tests/,
    { subtasks: TWO, places: [1, 2, 3].map(() => ({ subtasks: [1, 2] })) },
  ],
  [
    /marked for subtask 2, but counts in subtask 1.*know the group "1"/,
    { subtasks: TWO, places: [{}, {}, { subtask: 2 }], programs: { groups: true } },
  ],
  [/^the points add up to 90/, { subtasks: [{ id: 1, points: 90 }] }],
  [/^there is no sample/, { places: [{ sample: false }] }],
  [/^checker\/c\.py is not used/, { programs: { checker: 'ncmp' } }],
  [/not used: tests\/manual\/4\.in$/, {}, { 'tests/manual/4.in': '4\n' }],
])('warns with %s', async (warning, changes, files = {}) => {
  expect(odditiesOf(await benchOf(twiceProblem(changes, files))).join('\n')).toMatch(warning);
});

programTest(
  'a check with nothing to check is skipped, and so is a solution without its compiler',
  async () => {
    const folder = twiceProblem(
      { programs: BARE, solutions: [{ file: 'a.go', expected: 'AC' }] },
      { 'a.go': '' },
    );
    const env = { PATH: newFolder() };
    for (const tool of ['g++', 'as', 'ld', 'bwrap'])
      if (findExecutable(tool)) symlinkSync(findExecutable(tool), join(env.PATH, tool));
    const { code, json } = await roads(['verify', '--problem', folder, '--json'], { env });
    expect([code, json.ready]).toEqual([0, true]);
    expect(json.checks.filter(({ skipped }) => skipped).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['std', 'validator', 'sanitizers', 'hashes', 'outcomes']),
    );
    const { stdout, stderr } = await roads(['verify', '--problem', folder], { env });
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/skipped.*std/),
      expect.stringContaining('a.go is skipped'),
    ]);
  },
);

test("a solution's module is not taken for a solution that was left unlisted", async () => {
  const files = { 'solutions/a.py': 'import sys, part', 'solutions/part.py': '', 'solutions/other.py': '' };
  const { problem, jury } = await opened(
    twiceProblem({ solutions: [{ file: 'solutions/a.py', expected: 'WA' }] }, files),
  );
  expect(solutionNotices(problem, jury)).toEqual([expect.stringMatching(/packaged: solutions\/other\.py$/)]);
});

test('a hash mismatch says what changed', async () => {
  const folder = twiceProblem({ programs: BARE });
  await verified(folder, { updateHashes: true });
  put(folder, '1.in', '7\n');
  put(folder, '2.ans', '7\n');
  expect(failuresOf(await verified(folder)).hashes).toMatch(
    /^the input of test 001.*\nthe answer of test 002/,
  );
});

programTest("a checker's exception is the jury's fault, not a successful hack", async () => {
  const folder = twiceProblem(
    {},
    { 'checker/c.py': CHECKER.replace('\nsys.stderr', '\nint(out[0])\nsys.stderr') },
  );
  const { code, stderr } = await roads([
    'hack',
    file('a.py', 'print("x")'),
    file('a.in', '1\n'),
    '--problem',
    folder,
  ]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/jury fault.*died of an exception.*ValueError/)]);
});

test('an unknown standard checker lists the known ones', async () => {
  const folder = editConfig(twiceProblem(), (config) => (config.programs.checker = 'rcmp5'));
  await expect(opened(folder)).rejects.toThrow(/"rcmp5" is no standard checker.*rcmp6/);
});

programTest('a word in the source does not make a validator tell groups apart', async () => {
  const code = 'import re\nm = re.fullmatch("[1-9]", input())\nassert m.group()\n';
  const folder = twiceProblem(
    { subtasks: TWO, places: [{ subtask: 1 }, { subtask: 2 }, { subtask: 2 }] },
    { 'validator/v.py': code },
  );
  expect((await benchOf(folder)).tests.map(({ subtasks }) => subtasks)).toEqual([[1], [2], [2]]);
});
