import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { formatInstance } from '../../model/instance.js';
import { boundsOf } from '../../model/subtasks.js';
import { CaseStream } from '../../jury/search/cases.js';
import { validate } from '../../validator/validate.js';
import {
  file,
  newFolder,
  problem,
  read,
  roads,
  ROOT,
  smallProblem,
  startRoads,
  stdWith,
} from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const wrong = (name) => join(ROOT, `solutions/wrong/${name}.cpp`);
const stress = (path, ...options) =>
  roads([
    'stress',
    path,
    '--no-tests',
    '--seed',
    '1',
    '--cases',
    '3000',
    '--shrink-seconds',
    '120',
    '--json',
    ...options,
  ]);
const generated = async (line) => file('big.in', (await roads(['gen', ...line.split(' ')])).stdout);

test.each(problem.subtasks)(
  'every case drawn for subtask $id is valid in it, from tiny to full size',
  (subtask) => {
    const bounds = boundsOf(problem.limits, subtask);
    const stream = new CaseStream(bounds, 'valid');
    const cases = Array.from({ length: 1200 }, () => stream.next());
    for (const { instance } of cases)
      expect(validate(formatInstance(instance), problem, subtask.id).error).toBeUndefined();
    const sizes = cases.map(({ instance }) => instance.roads.length);
    expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([1, bounds.maxM]);
    expect(cases.some(({ origin }) => origin.startsWith('a variation'))).toBe(true);
  },
);

describeWith(['g++'], 'stress', () => {
  test('shrinks a solution that only maximises scenery to at most 3 roads, saved ready to submit', async () => {
    const { code, json } = await stress(wrong('scenery-only'));
    expect([code, json.found, json.flaky, json.roads <= 3]).toEqual([1, true, false, true]);
    expect((await roads(['hack', wrong('scenery-only'), json.file, '--raw'])).code).toBe(0);
  });

  test('finds nothing against a correct solution', async () => {
    expect(await stress(join(ROOT, 'solutions/std.cpp'), '--cases', '500')).toMatchObject({
      code: 0,
      json: { found: false, cases: 500 },
    });
  });

  test('repeats itself given a seed and a case count, on any number of cores', async () => {
    const outcome = async (jobs) => {
      const { cases, input } = (await stress(wrong('matching-then-attach'), '--jobs', jobs)).json;
      return { cases, input };
    };
    const first = await outcome('1');
    expect(first.cases).toBeGreaterThan(1);
    expect(await outcome('3')).toEqual(first);
  });

  test('stays inside the subtask', async () => {
    const { input } = (await stress(wrong('price-20000'), '--subtask', '3')).json;
    expect(validate(input, problem, 3).valid).toBe(true);
    expect((await stress(wrong('no-left-cap'), '--subtask', '3', '--cases', '300')).code).toBe(0);
  });

  test('tries the existing tests first, and --add stores the result', async () => {
    const cwd = smallProblem();
    const { json } = await roads(['stress', wrong('always-faceless'), '--add', '--json'], { cwd });
    expect(json).toMatchObject({ cases: 1, input: '1 1 1\n1 2 0\n', origin: 'test 003-uniform' });
    expect(readdirSync(join(cwd, 'tests/hacks')).map((name) => read(cwd, 'tests/hacks', name))).toEqual([
      json.input,
    ]);
  });

  test('reports a flaky target as flaky, and stores nothing', async () => {
    const cwd = smallProblem();
    const flaky = file(
      'flaky.cpp',
      stdWith('if (std::random_device()() % 5 == 0) return 1;', '#include <random>\n'),
    );
    expect((await roads(['stress', flaky, '--add', '--json'], { cwd })).json).toMatchObject({
      found: true,
      flaky: true,
    });
    expect(readdirSync(join(cwd, 'tests/hacks'))).toEqual([]);
  });
});

describeWith(['g++'], 'shrink', () => {
  test.each([
    ['price-20000', 'chain --k 2 --weights jittered', 15],
    ['no-left-cap', 'stars --k 4 --weights additive --mirror yes', 8],
    ['faceless-small-violators', 'hall --k 2 --disguise 3', 20],
  ])('takes %s from a full-size %s to at most %i roads', async (name, line, most) => {
    const { json } = await roads([
      'shrink',
      wrong(name),
      await generated(line),
      '--seconds',
      '120',
      '--json',
    ]);
    expect(json).toMatchObject({ verdict: 'WA', roadsBefore: 2000 });
    expect(json.roads).toBeLessThanOrEqual(most);
  });

  test('keeps the verdict', async () => {
    const twoFaults = file('a.cpp', stdWith('if (n >= 7) return 1; m++;'));
    expect(
      (await roads(['shrink', twoFaults, await generated('stars'), '--seconds', '120', '--json'])).json,
    ).toMatchObject({ verdict: 'RE', roads: 1 });
  });

  test('says so where the input does not fail, and never overwrites it', async () => {
    const input = await generated('stars');
    expect(await roads(['shrink', join(ROOT, 'solutions/std.cpp'), input])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/nothing to shrink/),
    });
    expect((await roads(['shrink', wrong('scenery-only'), input, '--out', input])).code).toBe(2);
  });

  test('keeps the best so far on Ctrl-C', async () => {
    const slow = file('slow.cpp', stdWith('usleep(300000); if (m > 100) return 1;', '#include <unistd.h>\n'));
    const out = join(newFolder(), 'best.in');
    const { child, output, done } = startRoads([
      'shrink',
      slow,
      await generated('uniform'),
      '--seconds',
      '900',
      '--syscalls',
      'allow',
      '--out',
      out,
      '--json',
    ]);
    await vi.waitFor(() => expect(output.stderr).toMatch(/shrinking/), 120_000);
    child.kill('SIGINT');
    const { code, json } = await done;
    expect([code, json.roads < 2000, read(out)]).toEqual([1, true, json.input]);
  });
});
