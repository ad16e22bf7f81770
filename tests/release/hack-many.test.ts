import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editConfig, file, newFolder, put, roads } from '../support/roads.js';
import { tinyProblem, tinySolution } from '../support/tiny.js';
import { describeWith } from '../support/tools.js';

const failingOn = (condition) => tinySolution(`if (${condition}) return puts("9 9") < 0;`);
const inputWith = (n) => `${n} 1 1\n1 ${n + 1} 0\n`;

describeWith(['gcc', 'g++'], 'hack with a folder of sources', () => {
  const cwd = newFolder();
  const files = {
    'subs/bad.c': 'int main( {',
    'subs/five.c': failingOn('n == 5'),
    'subs/good.c': tinySolution(),
    'subs/partial.c': failingOn('n > 3'),
    'subs/six.c': failingOn('n == 5 || n == 6'),
    'hacks/1.in': inputWith(1),
    'hacks/5.in': inputWith(5),
    'hacks/x.in': '1 1 2\n',
  };
  for (const [name, text] of Object.entries(files)) put(cwd, name, text);

  test('shows which hack breaks which, and after --add the scores that judge then gives', async () => {
    const problem = tinyProblem();
    put(problem, 'tests/hacks/old.in', inputWith(6));
    const run = (...args) => roads([...args, '--problem', problem], { cwd });
    const scores = async () => (await run('judge', 'subs', '--json')).json.map(({ score }) => score);
    expect(await scores()).toEqual([0, 100, 100, 40, 97]);
    const { code, stdout } = await run('hack', 'subs', 'hacks', '--add');
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /1\.in: unsuccessful.*\n.*5\.in: successful hack, breaks 3 of 4 sources\n +subs\/five\.c +WA[^]*x\.in: invalid[^]*Not broken: subs\/good\.c\nCE.*bad\.c/,
    );
    expect(stdout.match(/Score changed.*/g)).toEqual(['Score changed: subs/five.c from 100 to 97']);
    expect(await scores()).toEqual([0, 97, 100, 40, 97]);
    expect(readdirSync(join(problem, 'tests/hacks')).length).toBe(2);
  });

  test('gives the same in JSON and CSV', async () => {
    const run = (...args) =>
      roads(['hack', 'subs', 'hacks/5.in', ...args, '--problem', tinyProblem()], { cwd });
    const { code, json } = await run('--add', '--json');
    expect([
      code,
      json.map(({ source, result, scoreChange }) => [source, result, scoreChange?.after]),
    ]).toEqual([
      0,
      [
        ['subs/bad.c', 'not-run', undefined],
        ['subs/five.c', 'successful', 97],
        ['subs/good.c', 'unsuccessful', undefined],
        ['subs/partial.c', 'successful', undefined],
        ['subs/six.c', 'successful', 97],
      ],
    ]);
    expect((await run('--csv')).stdout).toMatch(
      /^source,hacks\/5\.in,.*\nsubs\/bad\.c,CE,,\nsubs\/five\.c,WA,,\nsubs\/good\.c,AC/,
    );
  });

  test('a plan that does not build costs the scores, not the hack', async () => {
    const problem = editConfig(tinyProblem(), ({ tests }) =>
      tests.push({ file: 'missing.in', purpose: 'x' }),
    );
    const result = await roads(
      ['hack', 'subs/five.c', file('a.in', inputWith(5)), '--add', '--problem', problem],
      { cwd },
    );
    expect(result).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/new scores are unknown.*missing\.in/),
    });
    expect(readdirSync(join(problem, 'tests/hacks')).length).toBe(1);
  });
});
