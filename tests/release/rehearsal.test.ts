import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TWICE } from '../support/packages.js';
import { put, roads } from '../support/roads.js';
import { CHECKER, twiceProblem, VALIDATOR } from '../support/twice.js';
import { uploaded } from '../support/uploaded.js';
import { failuresOf, verified } from '../support/workspace.js';

/** Allowed here, and ended by UOJ. */
const WRITES = 'open("notes.txt", "w")\n';

test('a checker that fails as packaged stops package', async () => {
  const folder = twiceProblem({}, { 'checker/c.py': WRITES + CHECKER });
  const { code, stderr } = await roads(['package', '--problem', folder]);
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/the checker fails as packaged.*nothing was packaged/),
  ]);
  expect(existsSync(join(folder, 'out/twice-qoj.zip'))).toBe(false);
});

test('a validator that fails as packaged is left out, and the problem is not ready', async () => {
  const folder = twiceProblem({}, { 'validator/v.py': WRITES + VALIDATOR });
  const { files, warned } = await uploaded(folder);
  expect([files['val.py'], warned]).toEqual([
    undefined,
    expect.stringMatching(/v\.py fails as packaged.*hacks off/s),
  ]);
  expect(failuresOf(await verified(folder))).toEqual({
    rehearsal: expect.stringMatching(/^qoj: validator\/v\.py fails/),
  });
});

test('a rehearsal that passed does not vouch for a changed program', async () => {
  const folder = twiceProblem();
  expect((await uploaded(folder)).files).toHaveProperty(['std.py']);
  put(folder, 'main.py', WRITES + TWICE);
  expect((await uploaded(folder)).warned).toMatch(
    /main\.py fails as packaged: std\.py gets DS on twice1\.in/,
  );
});

test("it warns where UOJ's trimming of spaces changes a verdict", async () => {
  const files = {
    'main.py': 'print(2 * int(input()), "")',
    'checker/c.py': CHECKER.replace('.split()', ''),
    '1.ans': '2 \n',
    '2.ans': '4 \n',
    '3.ans': '6 \n',
  };
  const folder = twiceProblem({}, files);
  expect((await uploaded(folder)).warned).toMatch(/UOJ trims the spaces.*gets WA/);
  expect(failuresOf(await verified(folder)).rehearsal).toMatch(
    /^qoj: the main solution fails on the tests as UOJ trims/,
  );
});
