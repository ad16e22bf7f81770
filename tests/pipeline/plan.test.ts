import { chmodSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { hashOf } from '../../engine/base/data.js';
import { makeTestSet } from '../../engine/pipeline/test-set.js';
import { generateFromWords } from '../../generators/line.js';
import { formatInstance } from '../../model/instance.js';
import { editConfig, newFolder, put, read, roads, smallProblem, utf16 } from '../support/roads.js';
import { inputsOf, opened } from '../support/workspace.js';

const INPUT = '1 1 1\n1 2 7\n';

async function warningsOf(folder) {
  const workspace = await opened(folder);
  await workspace.tests();
  await workspace.notice('solutions');
  return workspace.warnings.join('\n');
}

test('whatever would have no effect gets a warning', async () => {
  const cwd = smallProblem((config) => {
    config.formatVersion = 1;
    config.subtasks[1].maxN = 500;
    config.tests.push({ gen: 'uniform --seed "a"', purpose: 'quoted' });
  });
  for (const name of ['h1.txt', 'H2.IN', 'more/h3.in', 'used.in']) put(cwd, `tests/hacks/${name}`, INPUT);
  put(cwd, 'tests/hacks/used.ans', '0 7\n');
  put(cwd, 'generators/stars.cpp', '');
  const warnings = await warningsOf(cwd);
  for (const part of [
    'h1.txt is not used',
    'H2.IN is not used',
    'more/h3.in is not used',
    'generators/stars.cpp is not used',
    'tests[9]: in format 1',
    'subtasks[1].maxN: 500 is above',
    'solutions/correct/decomposition.cpp',
  ])
    expect(warnings).toContain(part);
  expect(warnings).not.toMatch(/used\.(in|ans)|std\.cpp/);
  expect((await opened(cwd)).problem.subtasks[1].description).toBe('n ≤ 100, k = 2');
});

test.each(['ans', 'out'])(
  'a wrong .%s beside a written test stops the build, and in format 1 warns',
  async (extension) => {
    const cwd = smallProblem();
    put(cwd, `tests/manual/sample-2.${extension}`, utf16('0  10\r\n'));
    expect(await warningsOf(cwd)).not.toContain('differs');
    put(cwd, `tests/manual/sample-2.${extension}`, '0 11\n');
    await expect(inputsOf(cwd)).rejects.toThrow(
      new RegExp(`sample-2.${extension} differs from the answer that is proved.*11.*10`),
    );
    editConfig(cwd, (config) => (config.formatVersion = 1));
    for (let build = 0; build < 2; build++) expect(await warningsOf(cwd)).toContain('differs');
  },
);

test('"file" and validate take a folder, in the order of its numbers', async () => {
  const cwd = smallProblem((config) => config.tests.push({ file: 'official', purpose: 'official data' }));
  for (const number of [10, 2]) {
    put(cwd, `official/${number}.in`, `1 1 1\n1 2 ${number}\n`);
    put(cwd, `official/${number}.out`, `0 ${number}\n`);
  }
  expect((await inputsOf(cwd)).slice(-2)).toEqual(['1 1 1\n1 2 2\n', '1 1 1\n1 2 10\n']);
  expect((await roads(['validate', 'official', '--json'], { cwd })).json.map(({ file }) => file)).toEqual([
    'official/2.in',
    'official/10.in',
  ]);
});

test('a linked folder of hacks is read anew after a change', async () => {
  const cwd = smallProblem();
  const elsewhere = newFolder();
  rmSync(join(cwd, 'tests/hacks'), { recursive: true });
  symlinkSync(elsewhere, join(cwd, 'tests/hacks'));
  const before = await inputsOf(cwd);
  put(elsewhere, 'new.in', INPUT);
  expect(await inputsOf(cwd)).toEqual([...before, INPUT]);
});

test('editing one line makes one test again', async () => {
  const cwd = smallProblem();
  await inputsOf(cwd);
  editConfig(cwd, ({ tests }) => (tests[4].gen += ' --seed 2'));
  const workspace = await opened(cwd);
  const spies = ['generate', 'validate', 'answer'].map((step) => vi.spyOn(workspace.jury, step));
  await workspace.tests();
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  await makeTestSet(workspace, { fresh: true });
  expect(spies[2].mock.calls.length).toBe(1 + 9);
});

test('at large limits the threads make what one thread does, with the shipped time limit', async () => {
  const cwd = smallProblem(({ limits }) => Object.assign(limits, { maxN: 1000, maxM: 20000 }));
  const workspace = await opened(cwd);
  for (const { source, input } of (await workspace.tests()).slice(2))
    expect(hashOf(input)).toBe(
      hashOf(formatInstance(generateFromWords(source.split(' '), workspace.problem.limits))),
    );
  editConfig(cwd, ({ tests }) => tests.push({ gen: 'stars --n 1001', purpose: 'too large' }));
  await expect(inputsOf(cwd)).rejects.toThrow(/tests\[9\]: stars: --n must be from 1 to 1000/);
});

test.each([
  ['GBK and CRLF', (text) => Buffer.from(`// \xb5\xc0\xc2\xb7\n${text}`.replaceAll('\n', '\r\n'), 'latin1')],
  ['UTF-16', (text) => utf16(`// 道路\n${text}`)],
])('a new limit goes into a std.cpp in %s, and its other bytes and its mode stay', async (_, saved) => {
  const cwd = smallProblem(({ limits }) => (limits.maxN = 150));
  const text = read(cwd, 'solutions/std.cpp');
  const path = put(cwd, 'solutions/std.cpp', saved(text));
  chmodSync(path, 0o640);
  const workspace = await opened(cwd);
  await workspace.writeData(await workspace.tests());
  expect([readFileSync(path), statSync(path).mode & 0o777]).toEqual([
    saved(text.replace('MAX_N = 100', 'MAX_N = 150')),
    0o640,
  ]);
});
