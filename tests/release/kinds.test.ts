// Each kind of problem from `init` through every format and back.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { KINDS } from '../../engine/problem/kinds.js';
import { byCurves, COUNTING_CHECKERS } from '../support/curves.js';
import { blankOf, scoreIn, zipOf } from '../support/kinds.js';
import { imported } from '../support/packages.js';
import { newFolder, put, read, roads, startRoads } from '../support/roads.js';
import { ASK, DOUBLE, inC, RULE, talkingProblem } from '../support/dialogues.js';
import { verified } from '../support/workspace.js';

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
  try {
    return await job();
  } finally {
    plant.fault = undefined;
  }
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
  const text = read(folder, solution);
  const scores = [];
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

test.each(Object.keys(COUNTING_CHECKERS))(
  'curves survive the zip for QOJ, twice, with %s',
  async (checker) => {
    const folder = blankOf('partial', byCurves(checker), COUNTING_CHECKERS);
    expect(await scoresThrough(folder, ['qoj', 'qoj'], 'solutions/greedy.cpp')).toEqual(['85 PC', '85 PC']);
  },
);

test('the rehearsal finds a checker that rules by the wrong curve', () =>
  withFault(['if subtask in (None, key)', ''], () =>
    expect(zipOf(blankOf('partial', byCurves('chk.py'), COUNTING_CHECKERS), 'qoj')).rejects.toThrow(
      /greedy.cpp AC .* not PC \(75%\)/,
    ),
  ));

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

test('an interactor survives every format', async () => {
  const formats = ['domjudge', 'polygon', 'qoj'];
  expect(await scoresThrough(blankOf('interactive'), formats, 'solutions/one-by-one.cpp')).toEqual([
    '0 WA',
    '0 WA',
    '0 WA',
  ]);
});

/** It leaves the count of questions to a checker, which gives half the points for more than twenty. */
function withChecker(edit = (config) => config) {
  const checker = `#include <fstream>\n#include <iostream>\nint main(int, char** argv) {
    int count = -1;
    std::ifstream output(argv[2]);
    output >> count;
    std::cerr << (count < 0 ? "wrong answer" : count > 20 ? "points 0.5" : "ok");
}`;
  const folder = blankOf(
    'interactive',
    (config) => {
      Object.assign(config.programs, { checker: 'chk.cpp', fullPoints: 1 });
      config.subtasks = [40, 60].map((points, index) => ({ id: index + 1, points, type: 'min' }));
      config.tests = [3, 30].map((n, index) => ({
        gen: `gen 100 ${n}`,
        subtasks: [index + 1],
        purpose: 'one',
      }));
      config.solutions[1].expected = ['AC', 'PC'];
      edit(config);
    },
    { 'chk.cpp': checker },
  );
  const interactor = read(folder, 'interactor/interactor.cpp')
    .replace('questions == 20', 'questions == 50')
    .replace('std::cerr << "ok "', 'std::ofstream(argv[2]) << questions;\n std::cerr << "ok "');
  put(folder, 'interactor/interactor.cpp', interactor);
  return folder;
}

test("a checker's partial scores survive being joined to the interactor", async () => {
  for (const formats of [
    ['qoj', 'icpc'],
    ['polygon', 'qoj'],
  ])
    expect(await scoresThrough(withChecker(), formats, 'solutions/one-by-one.cpp')).toEqual([
      '70 PC',
      '70 PC',
    ]);
});

test('a checker that needs the answer is joined too, and hacks are then off', async () => {
  const { files, warned } = await zipOf(
    withChecker(({ programs }) => (programs.checker = 'ncmp')),
    'qoj',
  );
  expect(warned).toMatch(/ncmp needs an answer that UOJ does not make for a hack/);
  expect(Object.keys(files).filter((name) => name.endsWith('.cpp'))).toEqual([
    expect.stringMatching(/^interactor/),
  ]);
});

test.each([
  ['accepts everything', ['return roads1_say(share);', 'return roads1_say(1);'], /accepts an empty output/],
  [
    'rejects everything',
    ['return roads1_say(share);', 'return roads1_say(0);'],
    /gives the main solution WA/,
  ],
  ['skips the checker', ['share >= 1 && !roads1_is_checking++', '0'], /one-by-one.cpp AC .* not PC/],
])('the rehearsal finds an interactor that %s', (_, fault, message) =>
  withFault(fault, () => expect(zipOf(withChecker(), 'qoj')).rejects.toThrow(message)),
);

test('verify finds an interactor that accepts nonsense', async () => {
  const { checks } = await verified(talkingProblem('fputs("ok", stderr);'));
  expect(checks.find(({ name }) => name === 'nonsense').failures).toContain(
    'i.c accepts a garbage output on every test',
  );
});

test('an interactive solution is hacked, and broken by stress', async () => {
  const cwd = blankOf('interactive');
  const target = 'solutions/one-by-one.cpp';
  const hacks = ['50 50\n', '50 5\n', '5 50\n'].map((text, index) => put(cwd, `h${index}.in`, text));
  const { json } = await roads(['hack', target, ...hacks, '--json'], { cwd });
  expect(json.map(({ result }) => result)).toEqual(['successful', 'unsuccessful', 'invalid-input']);
  const found = await roads(['stress', target, '--no-tests', '--shrink-seconds', '2', '--json'], { cwd });
  expect(found.json).toMatchObject({ found: true, message: 'too many questions' });
});

const processesWith = (mark) =>
  readdirSync('/proc').filter((pid) => {
    try {
      return read('/proc', pid, 'comm').trim() === mark;
    } catch {
      return false;
    }
  });

test.each(['auto', 'off'])('neither program outlives a killed roads, with --sandbox %s', async (sandbox) => {
  const mark = `talk${process.pid}${sandbox}`;
  const stay = `int prctl(int, ...); prctl(15, "${mark}"); signal(SIGTERM, SIG_IGN); signal(SIGHUP, SIG_IGN); for (;;) pause();`;
  const cwd = talkingProblem(
    stay,
    { limits: { timeSeconds: 30, memoryMb: 64, outputMb: 1 } },
    { 's.c': inC(stay) },
  );
  const { child, done } = startRoads(
    ['judge', 's.c', '--jobs', '1', '--syscalls', 'allow', '--sandbox', sandbox],
    { cwd },
  );
  await expect.poll(() => processesWith(mark).length, { timeout: 60_000 }).toBe(2);
  child.kill('SIGKILL');
  await done;
  await expect.poll(() => processesWith(mark), { timeout: 10_000 }).toEqual([]);
});

test('a solution that has its reply but is slow to wake is not taken for one that forgot to flush', async () => {
  const mark = `wake${process.pid}`;
  const cwd = talkingProblem(
    `sleep(1); ${ASK}${RULE}`,
    { limits: { timeSeconds: 30, memoryMb: 64, outputMb: 1 } },
    { 's.c': inC(`int prctl(int, ...); prctl(15, "${mark}"); ${DOUBLE}`) },
  );
  const { done } = startRoads(['judge', 's.c', '--test', '1', '--syscalls', 'allow', '--json'], { cwd });
  const sleepers = () => processesWith(mark).filter((pid) => /\) S /.test(read('/proc', pid, 'stat')));
  await expect.poll(() => sleepers().length, { timeout: 60_000 }).toBe(1);
  // A stopped process is still in its read, as one is that the scheduler has not reached yet.
  const pid = Number(sleepers()[0]);
  process.kill(pid, 'SIGSTOP');
  await setTimeout(2000);
  for (const each of processesWith(mark)) process.kill(Number(each), 'SIGCONT');
  expect(JSON.parse((await done).stdout).verdict).toBe('AC');
});

test('an interactor that sleeps is packaged for QOJ, which forbids that', async () => {
  const folder = talkingProblem(`usleep(1000); ${ASK}${RULE}`, { programs: { solution: 'main.c' } });
  expect(Object.keys((await zipOf(folder, 'qoj')).files)).toContain('interactor.c');
});
