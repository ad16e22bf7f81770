// The folders beside this file are frozen, one for each format of problem.json.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { textOf } from '../../engine/base/data.js';
import { committedHashes, hashesOf } from '../../engine/verify/hashes.js';
import { describeWith } from '../support/tools.js';
import { failuresOf, opened, verified } from '../support/workspace.js';

const folderOf = (version) => join(import.meta.dirname, version);

test('a folder of format 1 builds the tests that it always did, and keeps its hack', async () => {
  const workspace = await opened(folderOf('1'));
  const tests = await workspace.tests();
  expect([tests.length, hashesOf(tests), workspace.warnings]).toEqual([
    86,
    committedHashes(workspace.problem),
    [],
  ]);
  expect(tests.at(-1)).toMatchObject({ name: 'hack-001', answer: '0 4321\n' });
});

describeWith(['g++'], 'a folder of format 2 with every key', () => {
  test('builds its tests and verifies', async () => {
    const tests = await (await opened(folderOf('2'))).tests();
    expect(
      tests.map(({ name, source, input, answer, subtasks }) => [
        name,
        source,
        textOf(input),
        textOf(answer),
        subtasks,
      ]),
    ).toEqual([
      ['001-sample', 'sample.in', '21\n', ' 42\n', []],
      ['002-echo', 'echo 1', '1\n', '2\n', [1, 2]],
      ['003-echo', 'echo 2', '2\n', '4\n', [1, 2]],
      ['004-echo', 'echo 30 > {1}', '31\n', '62\n', [2]],
      ['005-echo', 'echo 30 > {2}', '32\n', '64\n', [2]],
      ['006-echo', 'echo 5', '5\n', '10\n', [2]],
    ]);
    const verification = await verified(folderOf('2'));
    expect([failuresOf(verification), verification.solutions.map(({ score }) => score)]).toEqual([
      {},
      [100, 0],
    ]);
  });
});
