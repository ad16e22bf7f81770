import { chmodSync, lstatSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { initProblem } from '../../engine/pipeline/init.js';
import {
  copyOfProblem,
  editConfig,
  newFolder,
  put,
  read,
  roads,
  run,
  smallProblem,
  snapshot,
  unzip,
} from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const GENERATOR =
  '#include <cstdio>\nint main(int, char** argv) { std::printf("1 1 1\\n1 2 %s\\n", argv[1]); }\n';

test('init refuses a folder that is not empty, and touches nothing', async () => {
  const folder = newFolder();
  put(folder, 'notes.txt', 'mine');
  expect(await roads(['init', folder])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/not empty/),
  });
  expect(snapshot(folder)).toEqual({ 'notes.txt': 'mine' });
});

test('init --blank needs no working problem around it', async () => {
  const cwd = copyOfProblem();
  put(cwd, 'problem.json', '{');
  expect((await roads(['init', 'copy'], { cwd })).stderr).toMatch(/problem\.json:1:2: not valid JSON/);
  expect((await roads(['init', 'sum', '--blank', '--json'], { cwd })).json.files).toContain(
    'validator/val.cpp',
  );
  expect(read(cwd, 'sum', JSON.parse(read(cwd, 'sum/problem.json')).$schema)).toContain('"programs"');
});

test('init copies all that the setter made or linked, and nothing that was built', async () => {
  const folder = copyOfProblem();
  const linked = newFolder();
  const copy = join(newFolder(), 'copy');
  const made = ['params.h', 'files/testlib.h', 'tools/make.sh', '.gitignore', 'out/listed.in'];
  const built = [
    'out/roads-qoj.zip',
    'data/1.in',
    'other/problem.json',
    'other/tests/hacks/1.in',
    'other/tests/hashes.json',
  ];
  for (const name of [...made, ...built]) put(folder, name, name);
  put(folder, 'data/manifest.json', JSON.stringify({ writtenBy: 'roads', tests: [{ inputFile: '1.in' }] }));
  chmodSync(join(folder, 'tools/make.sh'), 0o555);
  rmSync(join(folder, 'tests/hacks'), { recursive: true });
  symlinkSync(linked, join(folder, 'tests/hacks'));
  symlinkSync(put(linked, 'h.in', 'hack'), join(folder, 'solutions/linked.hpp'));
  const tests = [{ file: 'out/listed.in' }, { file: '../shared.in' }];
  const warnings = [];
  const files = await initProblem({ folder, tests } as never, copy, (message) => warnings.push(message));
  expect([...made, 'tests/hacks/h.in', 'solutions/linked.hpp'].map((name) => read(copy, name))).toEqual([
    ...made,
    'hack',
    'hack',
  ]);
  expect(files.filter((name) => built.includes(name))).toEqual([]);
  expect(lstatSync(join(copy, 'tests/hacks')).isDirectory()).toBe(true);
  expect(statSync(join(copy, 'tools/make.sh')).mode & 0o700).toBe(0o700);
  expect(warnings).toEqual([expect.stringMatching(/^\.\.\/shared\.in lies outside/)]);
});

test.each([{ maxN: 50 }, { maxN: 200, maxM: 5000 }, { maxM: 1000 }, { minW: 1, maxW: 100 }, { maxW: 1e9 }])(
  'the plan follows the limits %j',
  async (limits) => {
    const cwd = copyOfProblem((config) => Object.assign(config.limits, limits));
    expect(await roads(['build'], { cwd })).toMatchObject({ code: 0 });
  },
);

describeWith(['g++'], 'an editable copy', () => {
  test('takes a C++ generator and a written test saved with CRLF into the zip', async () => {
    const cwd = join(newFolder(), 'copy');
    expect((await roads(['init', cwd])).code).toBe(0);
    put(cwd, 'generators/mine.cpp', GENERATOR);
    put(cwd, 'tests/manual/mine.in', '1 1 1\r\n1 2 5678\r\n');
    editConfig(cwd, ({ tests }) =>
      tests.push({ gen: 'mine 1234', purpose: 'mine' }, { file: 'tests/manual/mine.in', purpose: 'written' }),
    );
    expect((await roads(['package'], { cwd })).code).toBe(0);
    const contents = Object.values(unzip(join(cwd, 'out/roads-qoj.zip')));
    for (const text of ['1 1 1\n1 2 1234\n', '0 1234\n', '1 1 1\n1 2 5678\n', '0 5678\n'])
      expect(contents).toContain(text);
    expect((await roads(['gen', 'generators/mine.cpp', '7'], { cwd })).stdout).toBe('1 1 1\n1 2 7\n');
  });

  test.each([
    ['prints an invalid test', GENERATOR, /output of mine:2:5: expected w/],
    ['crashes', 'int main() { return 4; }', /the generator failed: exit code 4/],
    ['does not compile', 'int main( {', /does not compile/],
  ])('names a generator that %s', async (_, source, message) => {
    const cwd = smallProblem(({ tests }) => tests.push({ gen: 'mine $(true)', purpose: 'mine' }));
    put(cwd, 'generators/mine.cpp', source);
    expect(await roads(['build'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test('changes a limit in the validator, val.cpp, std.cpp, the statement and problem.conf together', async () => {
    const cwd = smallProblem((config) =>
      Object.assign(config.limits, { maxN: 150, maxW: 1e9, timeSeconds: 2 }),
    );
    const input = '150 1 1\n1 151 1000000000\n';
    expect([
      (await roads(['validate', '-'], { input })).code,
      (await roads(['validate', '-'], { input, cwd })).code,
    ]).toEqual([1, 0]);
    await roads(['package'], { cwd });
    const files = unzip(join(cwd, 'out/roads-qoj.zip'));
    expect(files['problem.conf']).toContain('time_limit 2\n');
    expect(read(cwd, 'out/roads-qoj.statement.zh.md')).toMatch(/2 秒[^]*n \\le 150\$/);
    expect(read(cwd, 'validator/val.cpp')).toBe(files['val.cpp']);
    await run('g++', ['validator/val.cpp', '-o', 'val'], { cwd });
    expect((await run('./val', [], { cwd, input })).code).toBe(0);
    expect((await roads(['judge', 'solutions/std.cpp', '--json'], { cwd })).json.score).toBe(100);
  });
});
