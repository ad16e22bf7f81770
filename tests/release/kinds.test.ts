// Each kind of problem from `init` through every format and back.
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { KINDS } from '../../engine/problem/kinds.js';
import { blankOf, scoreIn, zipOf } from '../support/kinds.js';
import { imported } from '../support/packages.js';
import { newFolder, put, read, roads } from '../support/roads.js';

const plant = vi.hoisted(() => ({ fault: undefined }));

vi.mock('../../engine/formats/export/export.js', async (original) => {
  const real = await original();
  const layOut = async (format, context) => {
    const layout = await real.layOut(format, context);
    for (const [name, data] of plant.fault ? layout.files : [])
      if (/\.(cpp|py|conf)$/.test(name)) layout.files.set(name, String(data).replace(...plant.fault));
    return layout;
  };
  return { ...real, layOut };
});

async function withFault(fault, job) {
  plant.fault = fault;
  return job().finally(() => (plant.fault = undefined));
}

test.each(KINDS)('the %s example is ready, and has a report', async (kind) => {
  const cwd = join(newFolder(), 'new');
  expect((await roads(['init', cwd, '--blank', '--kind', kind])).code).toBe(0);
  const { json } = await roads(['verify', '--json'], { cwd });
  expect(json.checks.flatMap(({ failures }) => failures)).toEqual([]);
  expect((await roads(['report'], { cwd })).code).toBe(0);
});

/** Exports through each format in turn, so that adapters come to lie inside one another. */
async function scoresThrough(folder, formats, solution) {
  const [text, scores] = [read(folder, solution), []];
  for (const format of formats) {
    ({ folder } = await imported((await zipOf(folder, format)).path));
    const { score, verdict } = await scoreIn(folder, 'solution.cpp', text);
    scores.push(`${score} ${verdict}`);
  }
  return scores;
}

const byTest = (config) => {
  config.subtasks = [40, 60].map((points, index) => ({ id: index + 1, points, type: 'min' }));
  config.tests = [12, 128].map((n, index) => ({ gen: `gen ${n}`, subtasks: [index + 1], purpose: 'one' }));
};

test('partial scores survive every format that holds them', async () => {
  expect(await scoresThrough(blankOf('partial'), ['qoj', 'icpc', 'qoj'], 'solutions/greedy.cpp')).toEqual([
    '50 PC',
    '50.5 PC',
    '50.5 PC',
  ]);
  expect(
    await scoresThrough(blankOf('partial', byTest), ['polygon', 'icpc', 'qoj'], 'solutions/greedy.cpp'),
  ).toEqual(Array(3).fill('54 PC'));
});

test('the rehearsal finds a checker that is packaged on the wrong scale', () =>
  withFault(['_POLYGON ? 100 : 1', '_POLYGON ? 1 : 1'], () =>
    expect(zipOf(blankOf('partial', byTest), 'polygon')).rejects.toThrow(
      /greedy.cpp PC \(0.75%\).* not PC \(75%\)/,
    ),
  ));

const PYTHON_CHECKER = `import sys
found, best = [len(open(name).read().split()) for name in sys.argv[2:4]]
sys.stderr.write("points %f" % (best / found) if found >= best else "wrong answer")
`;

test('a checker in Python is adapted as one in C++ is', async () => {
  const edit = (config) => {
    byTest(config);
    config.programs.checker = 'chk.py';
  };
  const folder = blankOf('partial', edit, { 'chk.py': PYTHON_CHECKER });
  expect(await scoresThrough(folder, ['icpc', 'polygon', 'qoj'], 'solutions/greedy.cpp')).toEqual(
    Array(3).fill('54 PC'),
  );
});

test('a grader without a token survives every format that holds one', async () => {
  const folder = blankOf('grader', ({ programs }) => delete programs.grader.token);
  put(
    folder,
    'require/implementer.cpp',
    read(folder, 'require/implementer.cpp').replace(/.*replace-this-word.*/, ''),
  );
  expect(await scoresThrough(folder, ['polygon', 'icpc', 'qoj'], 'solutions/one-by-one.cpp')).toEqual(
    Array(3).fill('30 WA'),
  );
});

test('the rehearsal finds a token that is packaged wrongly', async () => {
  const { warned } = await withFault(['token replace', 'token other'], () => zipOf(blankOf('grader'), 'qoj'));
  expect(warned).toMatch(/std.cpp fails as packaged: .*grader's token/);
});

test('stress breaks a solution that is built with a grader', async () => {
  const args = [
    'solutions/one-by-one.cpp',
    '--no-tests',
    '--reference',
    'solutions/std.cpp',
    '--shrink-seconds',
    '2',
    '--json',
  ];
  expect((await roads(['stress', ...args], { cwd: blankOf('grader') })).json).toMatchObject({
    found: true,
    output: 'too-many-questions',
  });
});
