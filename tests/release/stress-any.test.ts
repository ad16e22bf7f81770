// Searching a problem from its validator alone.
import { expect, test } from 'vitest';
import { boundsTable } from '../../engine/problem/verification.js';
import {
  CASES,
  casesSolution,
  sampleOnly,
  solutionOf,
  TREE,
  treeSolution,
  validatorOf,
} from '../support/reversed.js';
import { lines, put, read, roads } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { failuresOf, sumProblem, verified } from '../support/workspace.js';

const treeProblem = (wrong) =>
  sampleOnly('2 / 1 2', {
    'val.cpp': TREE,
    'std.cpp': treeSolution('d * (d - 1) / 2'),
    'wrong.cpp': treeSolution(wrong),
  });
const casesProblem = (wrong) =>
  sampleOnly('1 / 1 / 5', {
    'val.cpp': CASES,
    'std.cpp': casesSolution('mark++'),
    'wrong.cpp': casesSolution(wrong),
  });

/** A number from 1 to 1000, to be printed again. */
const echo = (then = '') => solutionOf(`long long n = next(); ${then}; printf("%lld\\n", n);`);
const echoProblem = (files, changes = {}) =>
  sampleOnly(
    '1',
    {
      'val.cpp': validatorOf('inf.readInt(1, 1000, "n"); inf.readEoln();'),
      'std.cpp': echo(),
      'wrong.cpp': echo(),
      ...files,
    },
    changes,
  );

const stress = (cwd, ...options) =>
  roads(
    [
      'stress',
      'wrong.cpp',
      '--seed',
      '1',
      '--cases',
      '3000',
      '--shrink-seconds',
      '100',
      '--json',
      ...options,
    ],
    { cwd },
  );
const UNSHRUNK = ['--shrink-seconds', '0'];
const savedBy = ({ stderr }) => read(/saved as (.*)/.exec(stderr)[1]);

describeWith(['g++'], 'with a sample as the only test', () => {
  test('stress finds an overflow that needs a star of 200,000 vertices', async () => {
    // The share of a vertex overflows only past a degree of 185,000.
    const { json } = await stress(
      treeProblem('(int)(d * (d - 1) / 16) * 8LL + d * (d - 1) / 2 % 8'),
      ...UNSHRUNK,
    );
    expect([json.verdict, parseInt(json.input) > 185_000]).toEqual(['WA', true]);
  });

  test('it finds a memset for each of 100,000 test cases', async () => {
    const { json } = await stress(casesProblem('memset(seen, 0, sizeof seen)'), ...UNSHRUNK);
    expect([json.verdict, parseInt(json.input) > 1000]).toEqual(['TLE', true]);
  });

  test('it finds state that is not cleared between cases', async () => {
    expect((await stress(casesProblem(''))).json.input).toBe(lines('2 / 1 / 1 / 1 / 1'));
  });

  test.each([
    [
      'a tree',
      () => treeProblem('d * (d - 1) / 2 + (d == 7)'),
      // A path, of which only the vertex 150 has five more neighbours.
      [305, ...Array.from({ length: 304 }, (_, index) => `${index + 2} ${index < 299 ? index + 1 : 150}`)],
      lines('8 / 1 2 / 1 3 / 1 4 / 1 5 / 1 6 / 1 7 / 1 8'),
    ],
    [
      'many test cases',
      () => casesProblem('mark += seen[777777] != mark'),
      [60, ...Array.from({ length: 60 }, (_, index) => `3\n${index + 1} ${index === 30 ? 777777 : 99} 500`)],
      lines('2 / 1 / 777777 / 1 / 777777'),
    ],
  ])('%s shrinks to within twice the smallest', async (_, problem, rows, smallest) => {
    const cwd = problem();
    put(cwd, 'big.in', `${rows.join('\n')}\n`);
    const { json } = await roads(['shrink', 'wrong.cpp', 'big.in', '--seconds', '200', '--json'], { cwd });
    expect(json.size, json.input).toBeLessThanOrEqual(2 * smallest.length);
    expect((await roads(['hack', 'wrong.cpp', json.file, '--raw'], { cwd })).code).toBe(0);
  });

  test('the main solution is searched with its headers, though it is not in the list of solutions', async () => {
    const files = { 'sol/main.cpp': '#include "../echo.h"\n', 'echo.h': echo() };
    const cwd = echoProblem(files, { programs: { solution: 'sol/main.cpp' } });
    expect((await roads(['stress', 'sol/main.cpp', '--cases', '5', '--json'], { cwd })).json.found).toBe(
      false,
    );
  });

  test('nothing is reported that another validator rejects', async () => {
    const files = {
      'wrong.cpp': echo('n += n % 2 == 0'),
      'odd.cpp': validatorOf('ensure(inf.readInt() % 2); inf.readEoln();'),
    };
    expect((await stress(echoProblem(files), '--cases', '200')).json.input).toBe('2\n');
    const { json } = await stress(
      echoProblem(files, { programs: { otherValidators: ['odd.cpp'] } }),
      '--cases',
      '200',
    );
    expect([json.found, json.cases > 5]).toEqual([false, true]);
  });

  test('an input on which the main solution crashes is shrunk and saved', async () => {
    const result = await stress(echoProblem({ 'std.cpp': echo('if (n > 600) return 5') }));
    expect([result.code, result.stderr, savedBy(result)]).toEqual([
      2,
      expect.stringMatching(/main solution failed: exit code 5/),
      '601\n',
    ]);
  });

  test('so is one on which the checker says that the jury is beaten', async () => {
    const checker = `#include "testlib.h"
      int main(int c, char** v) { registerTestlibCmd(c, v); if (ouf.readInt() > ans.readInt()) quitf(_fail, "better"); quitf(_ok, "fine"); }`;
    const cwd = echoProblem(
      { 'chk.cpp': checker, 'wrong.cpp': echo('n += n > 40') },
      { programs: { checker: 'chk.cpp' } },
    );
    for (const result of [
      await stress(cwd),
      await roads(['strengthen', 'wrong.cpp', '--seconds', '100'], { cwd }),
    ])
      expect([result.code, result.stderr, savedBy(result)]).toEqual([
        2,
        expect.stringContaining('FAIL better'),
        '41\n',
      ]);
  });

  test('a reference gives the answers, and its own TLE is no finding', async () => {
    const wrong = echo('n += n == 4');
    const cwd = echoProblem({
      'std.cpp': wrong,
      'wrong.cpp': wrong,
      'brute.cpp': echo('for (volatile int spin = n == 2; spin;);'),
    });
    expect((await stress(cwd, '--cases', '100')).json.found).toBe(false);
    const { json, stderr } = await stress(cwd, '--reference', 'brute.cpp');
    expect([json.input, json.expected, stderr]).toEqual([
      '4\n',
      '4',
      expect.stringContaining('brute.cpp gets TLE'),
    ]);
  });

  test('a reference answers the existing tests too, and one that answers nothing is an error', async () => {
    const cwd = echoProblem({ 'other.cpp': echo('n += n == 1'), 'broken.cpp': echo('return 3') });
    expect((await stress(cwd, '--reference', 'other.cpp', '--cases', '1')).json).toMatchObject({
      origin: 'test 001-1',
      expected: '2',
    });
    const { code, stderr } = await stress(cwd, '--reference', 'broken.cpp', '--cases', '9');
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining('the reference answered no case: exit code 3'),
    ]);
  });

  test("--gen searches the setter's own line, and names one that gives nothing", async () => {
    const cwd = sumProblem();
    put(
      cwd,
      'wrong.cpp',
      read(cwd, 'solutions/std.cpp').replace('sum += number', 'sum += number + (number == 123456789)'),
    );
    const { json } = await stress(cwd, '--gen', 'gen {1..5} 123456780 123456799 {1..1000000000}');
    expect([json.input, json.origin]).toEqual(['1\n123456789\n', expect.stringMatching(/^gen \d /)]);
    for (const [line, cause] of [
      ['gen {1..5}', /roads: --gen "gen \d".*usage/],
      ['gen 0 0 9 {1..3}', /roads: --gen "gen 0 0 9 \d": its output is invalid/],
      ['gen 5 0 9 {1...9}', /expected a range such as \{1\.\.9\}, found \{1\.\.\.9\}/],
    ]) {
      const { code, stderr } = await stress(cwd, '--gen', line);
      expect([code, stderr]).toEqual([2, expect.stringMatching(cause)]);
    }
  });

  test('verify warns of the bounds that no test reaches, and strengthen adds tests for them', async () => {
    const cwd = casesProblem('mark++');
    const before = await verified(cwd);
    expect([
      before.ready,
      before.bounds.filter(({ tests }) => tests === 0).map(({ variable, value }) => `${variable} ${value}`),
    ]).toEqual([true, ['t 100000', 'n 200000', 'a 1', 'a 1000000']]);
    expect(before.checks.find(({ name }) => name === 'bounds').warnings).toContain(
      'subtask 1 has no test with t = 100000',
    );
    expect((await roads(['strengthen', '--bounds', '--write'], { cwd })).code).toBe(0);
    const after = await verified(cwd);
    expect([failuresOf(after), after.bounds.filter(({ tests }) => tests === 0)]).toEqual([{}, []]);
  });

  test('a bound that follows from another value is not shown as a number, and an index makes no new value', async () => {
    const validator = validatorOf(`int n = inf.readInt(1, 50, "n");
      for (int i = 1; i <= n; i++) inf.readSpace(), inf.readInt(1, n, "p[" + std::to_string(i) + "]");
      inf.readEoln();`);
    const cwd = sampleOnly('1 1', { 'val.cpp': validator, 'std.cpp': echo() });
    expect(boundsTable((await verified(cwd)).bounds).slice(1)).toEqual([
      ['min n', '1 (1)'],
      ['max n', '50 (MISSED)'],
      ['min p[i]', '1 (1)'],
      ['max p[i]', 'varies (1)'],
    ]);
  });

  test('mutate saves the input of a hole, and shows only its start', async () => {
    const body =
      'int n = next(); long long sum = 0; for (int i = n; i; i--) sum ^= next(); printf("%lld", n > 199 ? sum : sum + 1);';
    const validator = validatorOf(
      'int n = inf.readInt(199, 200, "n"); for (inf.readEoln(); n--; inf.readEoln()) inf.readInt(1, 9);',
    );
    const cwd = sampleOnly(`199${' / 1'.repeat(199)}`, {
      'val.cpp': validator,
      'std.cpp': `int main() { ${body} }`.replace(/^/, '#include "next.h"\n'),
      'next.h': solutionOf('').replace(/int main.*/, ''),
    });
    const { stdout } = await roads(['mutate', '--cases', '30'], { cwd });
    expect([stdout, stdout.includes('      ...\n')]).toEqual([
      expect.stringMatching(/on out\/hacks\/mutant-\w+\.in:/),
      true,
    ]);
  });
});
