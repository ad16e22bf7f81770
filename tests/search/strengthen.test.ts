import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { redundantAmong, smallCover } from '../../engine/search/cover.js';
import { WitnessPool } from '../../engine/search/witnesses.js';
import { SEED } from '../support/arbitraries.js';
import { file, put, read, roads, ROOT, smallProblem, stdWith } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

test('a cover holds every element, and none of its sets can go', () => {
  const union = (sets) => new Set(sets.flat());
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(fc.nat(12))), (sets) => {
      const cover = smallCover(sets, (set) => set);
      expect(union(cover)).toEqual(union(sets));
      for (const set of cover)
        expect(union(cover.filter((other) => other !== set)).size).toBeLessThan(union(sets).size);
    }),
    { seed: SEED },
  );
  expect(smallCover([[1], [2], [3], [1, 2, 3]], (set) => set)).toEqual([[1, 2, 3]]);
  expect(redundantAmong([[1], [1], [2], []], (set) => set)).toEqual([[1], []]);
});

test('an input that is found for two subtasks is added once, and one that is a test already is not', async () => {
  const target = { run: async () => ({ verdict: 'WA', timeMs: 0 }), width: 1, timeLimitMs: 1000 };
  const tests = [{ role: 'main', input: '1\n' }];
  const pool = new WitnessPool([{ file: 'a.cpp', target, kept: [1, 2, 3] }], tests, async () => false);
  await pool.add({ input: '2\n', size: 2, line: 'gen 2 7', subtasks: [1] });
  await pool.add({ input: '2\n', size: 2, line: 'gen 2 8', subtasks: [2] });
  await pool.add({ input: '1\n', size: 2, subtasks: [3] });
  expect(pool.cover().map(({ candidate }) => [candidate.input, candidate.subtasks])).toEqual([
    ['2\n', [1, 2]],
  ]);
});

/** Only the samples and the smallest inputs, laid out as a setter would. */
function weakProblem() {
  const cwd = smallProblem(({ tests }) => (tests.length = 4));
  const { tests, ...rest } = JSON.parse(read(cwd, 'problem.json'));
  const lines = tests.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n');
  put(
    cwd,
    'problem.json',
    `${JSON.stringify(rest, null, 2).slice(0, -2)},\n  // The plan.\n  "tests": [\n${lines}\n  ]\n}\n`,
  );
  return cwd;
}

describeWith(['g++'], 'strengthen', () => {
  test('takes their subtasks from five wrong solutions with fewer than five tests each, and leaves a correct one', async () => {
    const cwd = weakProblem();
    const names = [
      'scenery-only',
      'price-20000',
      'least-scenery',
      'matching-then-attach',
      'dijkstra-without-potentials',
    ];
    const sources = [...names.map((name) => `solutions/wrong/${name}.cpp`), 'solutions/std.cpp'];
    const before = read(cwd, 'problem.json');
    const { code, json } = await roads(
      ['strengthen', ...sources.slice(0, 5), '--seconds', '120', '--write', '--json'],
      { cwd },
    );
    expect([code, json.written]).toEqual([0, true]);
    expect(json.solutions.map((each) => [each.file, each.before, each.after])).toEqual(
      sources.slice(0, 5).map((source) => [source, 100, 0]),
    );
    // No test stops any of them, but each is among the largest of a subtask.
    expect(json.redundant).toEqual([]);

    const { tests } = (await roads(['build', '--json'], { cwd })).json;
    for (const id of [1, 2, 3, 4])
      expect(tests.slice(4).filter(({ subtasks }) => subtasks.includes(id)).length).toBeLessThan(5);
    expect((await roads(['judge', ...sources, '--json'], { cwd })).json.map(({ score }) => score)).toEqual([
      0, 0, 0, 0, 0, 100,
    ]);
    const after = read(cwd, 'problem.json');
    expect(after.startsWith(before.slice(0, -'\n  ]\n}\n'.length))).toBe(true);
    expect(after.split('\n').length).toBe(before.split('\n').length + json.added.length);
    const hashes = JSON.parse(read(cwd, 'tests/hashes.json'));
    for (const { source, inputSha256 } of tests.slice(4)) expect(hashes[source].input).toBe(inputSha256);
  });

  test('without --write changes nothing, goes past a source that does not compile, and names a flaky one', async () => {
    const cwd = weakProblem();
    const before = read(cwd, 'problem.json');
    const flaky = file(
      'flaky.cpp',
      stdWith('if (m > 5 && std::random_device()() % 20 == 0) return 1;', '#include <random>\n'),
    );
    const sources = [
      'solutions/std.cpp',
      flaky,
      file('broken.c', 'int main( {'),
      'solutions/wrong/least-scenery.cpp',
    ];
    const { code, json, stderr } = await roads(['strengthen', ...sources, '--seconds', '4', '--json'], {
      cwd,
    });
    expect([code, json.written, read(cwd, 'problem.json')]).toEqual([1, false, before]);
    expect(json.solutions.map(({ after, flaky }) => [after === 100, flaky])).toEqual([
      [true, false],
      [true, true],
      [false, false],
    ]);
    expect(stderr).toMatch(/left out: .*broken\.c[^]*flaky\.cpp is flaky/);
  });

  test('--write refuses the shipped problem', async () => {
    expect(await roads(['strengthen', join(ROOT, 'solutions/std.cpp'), '--write'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/roads init/),
    });
  });
});
