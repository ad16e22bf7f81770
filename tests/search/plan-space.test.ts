// Searching a problem whose inputs mean nothing to roads.
import { expect, test } from 'vitest';
import { lowerValues, withoutLines, withoutTokens } from '../../engine/search/text-edits.js';
import { quickGradingOf } from '../../engine/search/quick-target.js';
import { editConfig, put, read, roads } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { sumProblem } from '../support/workspace.js';

test.each([
  ['an edge, with its count', withoutLines, '3 2\n1 2\n2 3\n', '3 1\n2 3\n'],
  ['a case of two lines', withoutLines, '2\n1\n5\n1\n6\n', '1\n1\n5\n'],
  ['an element, with its count', withoutTokens, '3\n4 5 6\n', '2\n4 6\n'],
  ['one place of two arrays', withoutTokens, '3\n4 5 6\n7 8 9\n', '2\n4 6\n7 9\n'],
  ['a letter', withoutTokens, '3\nabc\n', '2\nac\n'],
])('proposes to drop %s', (_, edits, text, smaller) =>
  expect([...edits(text)].map((edit) => edit())).toContain(smaller),
);

test('numbers fall towards zero, in options too', () => {
  expect(['-n=3', '-2', '0', 'x1'].map(lowerValues)).toEqual([['-n=0', '-n=1', '-n=2'], ['0', '-1'], [], []]);
});

describeWith(['g++'], 'without structure', () => {
  /** Wrong only on a list that holds 77, which no test of the plan does. */
  function weakProblem() {
    const cwd = sumProblem(({ tests }) =>
      tests.splice(
        1,
        2,
        { gen: 'gen 9 70 90 4', purpose: 'short' },
        { gen: 'gen 101 0 0 1', purpose: 'long' },
      ),
    );
    put(
      cwd,
      'wrong.cpp',
      read(cwd, 'solutions/std.cpp').replace('sum += number', 'sum += number + (number == 77)'),
    );
    return cwd;
  }

  test('stress draws new seeds and shrinks to the least input, and shows it even where it cannot be saved', async () => {
    const cwd = weakProblem();
    put(cwd, 'out', 'a file where the folder should be');
    const { code, json, stderr } = await roads(
      ['stress', 'wrong.cpp', '--seed', '1', '--cases', '500', '--shrink-seconds', '120', '--json'],
      { cwd },
    );
    expect([code, json]).toMatchObject([
      1,
      {
        input: '1\n77\n',
        subtasks: [1, 2],
        existingTests: { total: 3, passed: 3 },
        slowest: { origin: expect.any(String) },
      },
    ]);
    expect([json.file, stderr]).toEqual([undefined, expect.stringMatching(/could not be saved/)]);
  });

  test('strengthen writes a generator line, and calls only a small test needless', async () => {
    const cwd = editConfig(weakProblem(), ({ tests }) => tests.push({ gen: 'gen 1 0 0 1', purpose: 'tiny' }));
    const { json } = await roads(['strengthen', 'wrong.cpp', '--seconds', '120', '--write', '--json'], {
      cwd,
    });
    expect(json).toMatchObject({
      solutions: [{ before: 100, after: 0 }],
      added: [{ gen: expect.stringMatching(/^gen /), subtask: 1 }],
      // The other two are the largest of a subtask.
      redundant: ['004-gen'],
    });
    expect((await roads(['judge', 'wrong.cpp', '--json'], { cwd })).json.score).toBe(0);
  });

  test('mutate kills mutants of the main solution', async () => {
    const { json } = await roads(['mutate', '--limit', '3', '--cases', '10', '--json'], {
      cwd: sumProblem(),
    });
    expect(json).toMatchObject({ mutants: 3, killed: 1, notCompiled: 0 });
    // Only large tests tell a narrower integer, and this plan has none.
    const alive = [...json.survivors, ...json.holes].map(({ code }) => code);
    expect(alive.sort()).toEqual(['int n;', 'long long sum = 0;']);
  });
});

test.each([
  ['ncmp', '5\n', 'AC'],
  ['ncmp', '5 \n', 'asked'],
  [undefined, '5\n', 'asked'],
])(
  'a search spares only a standard checker, and only the bytes of the answer: %s %j',
  async (standardChecker, output, verdict) => {
    const jury = { programs: { checker: { standardChecker } }, check: async () => ({ verdict: 'asked' }) };
    expect((await quickGradingOf({ problem: {}, jury }).check({ answer: '5\n' }, output)).verdict).toBe(
      verdict,
    );
  },
);
