import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { validate } from '../../validator/validate.js';
import { readQojPackage } from '../support/qoj.js';
import {
  newFolder,
  problem,
  put,
  read,
  roads,
  ROOT,
  run,
  smallProblem,
  stdWith,
  unzip,
} from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const out = newFolder();
const zip = join(out, 'first.zip');
let files, layout;

beforeAll(async () => {
  // With nothing on the PATH, there is no compiler to be found.
  expect((await roads(['package', '--out', zip], { env: { PATH: '' } })).code).toBe(0);
  files = unzip(zip);
  layout = readQojPackage(files);
});

test('the zip is flat and holds exactly what problem.conf describes', () => {
  const tests = [...layout.main, ...layout.extra].flatMap(({ input, answer }) => [input, answer]);
  expect(Object.keys(files).sort()).toEqual(
    ['problem.conf', 'std.cpp', 'val.cpp', 'chk.cpp', ...tests].sort(),
  );
  expect(layout.conf).toMatchObject({
    use_builtin_judger: 'on',
    time_limit: '1',
    memory_limit: '256',
    output_limit: '64',
    n_sample_tests: '2',
    subtask_score_1: '8',
    subtask_score_2: '30',
    subtask_score_3: '30',
    subtask_score_4: '32',
    subtask_end_4: layout.conf.n_tests,
    subtask_dependence_4: 'many',
    subtask_dependence_4_1: '1',
    subtask_dependence_4_2: '2',
    subtask_dependence_4_3: '3',
  });
  expect(layout.extra.slice(0, 2).map(({ input }) => files[input])).toEqual(
    [1, 2].map((n) => read(ROOT, `tests/manual/sample-${n}.in`)),
  );
});

test('each of the first three ranges holds every test that meets its constraints, and no other', () => {
  const inputs = [...new Set(layout.main.map(({ input }) => files[input]))];
  for (const id of [1, 2, 3]) {
    const meeting = inputs.filter((input) => validate(input, problem, id).valid);
    expect(layout.ranges[id - 1].map(({ input }) => files[input]).sort()).toEqual(meeting.sort());
  }
});

test('the zip is the same bytes in another time zone and locale', async () => {
  await roads(['package', '--out', join(out, 'second.zip')], {
    env: { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
  });
  expect(readFileSync(join(out, 'second.zip')).equals(readFileSync(zip))).toBe(true);
});

test('the statement lies beside the zip, with its limits, subtasks and samples', () => {
  for (const language of ['en', 'zh']) {
    const markdown = read(out, `first.statement.${language}.md`);
    for (const part of [
      'n \\le 100$',
      'm \\le 2000$',
      '$0 \\le w \\le 10000$',
      '| 2 | 30 | $k = 2$ |',
      read(ROOT, 'tests/manual/sample-2.in'),
      '0 10\n',
      '$(3, 6)$',
    ]) {
      expect(markdown).toContain(part);
    }
    expect(markdown).not.toMatch(/\{\{|<!--|^##? |```/m);
  }
});

test('no statement is written over a file of the problem, and then no zip either', async () => {
  const cwd = smallProblem();
  symlinkSync(join(cwd, 'statement/zh.md'), join(cwd, 'mine.statement.zh.md'));
  expect(await roads(['package', '--out', 'mine.zip'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('would replace statement/zh.md'),
  });
  expect(existsSync(join(cwd, 'mine.zip'))).toBe(false);
});

test('a source that QOJ would refuse is not zipped', async () => {
  const cwd = smallProblem();
  put(cwd, 'solutions/std.cpp', stdWith('// no asm here'));
  expect(await roads(['package'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/std\.cpp: .*QOJ refuses .*the word "asm"/),
  });
});

describeWith(['g++'], 'the zip on a judge', () => {
  test.each(['c++03', 'c++23'])(
    'val, std and chk compile cleanly as %s and accept every test',
    async (standard) => {
      const cwd = newFolder();
      for (const [name, content] of Object.entries(files)) put(cwd, name, content);
      for (const program of ['val', 'std', 'chk']) {
        const flags = ['-O2', `-std=${standard}`, '-Wall', '-Wextra', '-Werror'];
        expect(await run('g++', [...flags, `${program}.cpp`, '-o', program], { cwd })).toMatchObject({
          code: 0,
          stderr: '',
        });
      }
      for (const { input, answer } of [...layout.main, ...layout.extra]) {
        expect((await run('./val', [], { cwd, input: files[input] })).code, input).toBe(0);
        put(cwd, 'output', (await run('./std', [], { cwd, input: files[input] })).stdout);
        expect(await run('./chk', [input, 'output', answer], { cwd }), input).toMatchObject({
          code: 0,
          stderr: expect.stringMatching(/^ok /),
        });
      }
    },
  );
});
