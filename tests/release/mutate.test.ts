import { expect, test } from 'vitest';
import { mutantsOf } from '../../engine/search/mutants.js';
import { validate } from '../../validator/validate.js';
import { problem, put, roads, ROOT, smallProblem, stdWith } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

test('mutants change comparisons, operators, constants and widths, and drop statements', () => {
  const source =
    '#include <vector>\n// a < b\nint main() { std::vector<char> s; long long a = 10; if (a < b) a += f("1 + 1"); }';
  expect(mutantsOf(source).map(({ change }) => change.replace(/ at column.*/, ''))).toEqual([
    '`long long` to `int`',
    '`10` to `11`',
    '`10` to `9`',
    '`10` to `5`',
    '`<` to `<=`',
    'drop `a += f("1 + 1")`',
    '`+=` to `-=`',
    '`+=` to `=`',
  ]);
});

describeWith(['g++'], 'mutate', () => {
  test('finds the holes in weakened data, each with an input of its subtask', async () => {
    const cwd = smallProblem((config) => (config.tests = config.tests.slice(0, 4)));
    const { code, json } = await roads(['mutate', '--limit', '14', '--cases', '150', '--json'], { cwd });
    expect([code, json.mutants]).toEqual([1, 14]);
    expect(json.killed + json.notCompiled + json.survivors.length + json.holes.length).toBe(14);
    const holes = json.holes.flatMap((mutant) => mutant.holes);
    expect(holes.length).toBeGreaterThan(0);
    for (const { input, subtask } of holes) expect(validate(input, problem, subtask).valid).toBe(true);
  });

  test('refuses a solution that is not correct', async () => {
    const cwd = smallProblem();
    const result = await roads(['mutate', put(cwd, 'wrong.cpp', stdWith('m++;'))], { cwd });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(/needs a correct solution/) });
    expect((await roads(['mutate', `${ROOT}/solutions/correct/spfa.py`])).stderr).toMatch(/takes C or C\+\+/);
  });
});
