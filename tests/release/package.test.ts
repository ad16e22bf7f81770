// The shipped package under its own heaviest checks.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inBrowser } from '../support/browser.js';
import { newFolder, problem, roads, ROOT } from '../support/roads.js';

const isCorrect = ({ expected }) => expected.every((verdict) => verdict === 'AC');

test('verify passes, and the report of it loads cleanly and stays under 5 MB', async () => {
  const verified = await roads(['verify']);
  expect(verified.code, verified.stdout).toBe(0);
  const out = join(newFolder(), 'report.html');
  const { json } = await roads(['report', '--out', out, '--json']);
  expect([json.reused, json.bytes < 5e6]).toEqual([true, true]);
  await inBrowser(out, async (page) =>
    expect(await page.locator('#grid tbody tr').count()).toBe(problem.solutions.length),
  );
});

describe('stress without the existing tests', () => {
  const stress = (file, cases, ...options) =>
    roads([
      'stress',
      join(ROOT, file),
      '--no-tests',
      '--seed',
      '1',
      '--cases',
      cases,
      '--shrink-seconds',
      '0',
      '--json',
      ...options,
    ]);

  test.each(problem.solutions.filter((each) => !isCorrect(each)))(
    'breaks $file',
    async ({ file, expected }) => {
      // Failing subtask 1 shows that an input of at most 20 roads exists, so the shrunk one must be as small.
      const smallInputExists = expected[0] !== 'AC';
      const { json } = await stress(file, '2000', '--shrink-seconds', smallInputExists ? '300' : '0');
      expect(json.found).toBe(true);
      // This mistake rests on an average, which nearly every removal changes, so the shrinker stops two roads short.
      const smallest = file.endsWith('stars-near-the-average.cpp') ? 22 : 20;
      if (smallInputExists) expect(json.roads).toBeLessThanOrEqual(smallest);
    },
  );

  async function expectNothingAgainst(file, cases, ...options) {
    const { json } = await stress(file, String(cases), ...options);
    expect(json.found).toBe(false);
    expect(json.cases).toBeGreaterThan(cases / 2);
  }

  const passed = problem.solutions
    .filter((each) => !isCorrect(each))
    .flatMap(({ file, expected }) =>
      expected.flatMap((verdict, index) => (verdict === 'AC' ? [{ file, id: index + 1 }] : [])),
    );

  test.each(passed)('finds nothing against $file in subtask $id, which it passes', async ({ file, id }) => {
    await expectNothingAgainst(file, 500, '--subtask', String(id));
  });

  test.each(problem.solutions.filter(isCorrect))('finds nothing against $file', async ({ file }) => {
    await expectNothingAgainst(file, file.endsWith('.py') ? 200 : 1500);
  });
});

test.each(['solutions/std.cpp', 'solutions/correct/spfa.cpp'])(
  'mutate finds no hole among 32 mutants of %s',
  async (file) => {
    const { code, json } = await roads(['mutate', join(ROOT, file), '--limit', '32', '--json']);
    expect([code, json.holes]).toEqual([0, []]);
    expect(json.killed).toBeGreaterThan(json.mutants / 3);
  },
);
