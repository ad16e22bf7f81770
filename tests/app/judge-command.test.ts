import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { csvOf } from '../../app/cli/csv.js';
import { printTable } from '../../app/cli/output.js';
import { findTest } from '../../app/library/test-files.js';
import { tinyProblem, tinySolution } from '../support/tiny.js';
import { file, newFolder, put, read, roads } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

test('a test is found by its name, number or file', () => {
  const tests = [
    { name: '001-sample', source: 'tests/manual/first.in' },
    { name: '002-stars', source: 'stars', generated: true },
    { name: '012-stars', source: 'stars', generated: true },
    { name: 'hack-002', source: 'tests/hacks/h.in' },
  ] as never;
  const words = ['002-stars', '2', '012', 'tests/data/012-stars.in', 'hack-2', 'first.in', 'sample'];
  expect(words.map((word) => findTest(tests, word).name)).toEqual([
    '002-stars',
    '002-stars',
    '012-stars',
    '012-stars',
    'hack-002',
    '001-sample',
    '001-sample',
  ]);
  expect(() => findTest(tests, 'stars')).toThrow(/could be 002-stars, 012-stars/);
  expect(() => findTest(tests, '0')).toThrow(/no such test.*001-sample to hack-002/);
});

test('a name stays text in a spreadsheet', () => {
  expect(csvOf([['=1+1.c', '-a.c', ' @a.c', '007', '1e5', 'a,"b".c', 'a;=b\n.c', 'a.c', 7, undefined]])).toBe(
    `'=1+1.c,'-a.c,' @a.c,'007,'1e5,"a,""b"".c","a;=b\\x0a.c",a.c,7,\n`,
  );
  expect(csvOf([['张三.c']])).toBe('\ufeff张三.c\n');
});

test('a Chinese name keeps the columns of a table in line', () => {
  const written = [];
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((line) => written.push(line) > 0);
  printTable([
    ['张三.c', 1],
    ['a.c', 2],
  ]);
  write.mockRestore();
  expect(written).toEqual(['张三.c  1\n', 'a.c     2\n']);
});

describeWith(['gcc', 'g++'], 'judge', () => {
  const cwd = tinyProblem();
  const noisy = tinySolution(
    'if (n == 4) { for (int i = 0; i < 60000; i++) printf("%d\\t道\\n", i); fputs("debug\\033[2J\\n", stderr); }',
  );

  test('names a file with the failing input, and writes nothing into the problem', async () => {
    const source = file('noisy.c', noisy);
    const { stdout } = await roads(['judge', source], { cwd });
    const [input, answer] = ['input', 'answer'].map((key) => resolve(cwd, stdout.match(`${key}: +(.*)`)[1]));
    expect(read(input)).toMatch(/^4 7 2\n/);
    expect((await roads(['solve', input])).stdout).toBe(read(answer));
    expect(readdirSync(join(cwd, 'tests'))).not.toContain('data');

    const name = /--test (\S+)/.exec(stdout)[1];
    const again = await roads(['judge', source, '--test', name], { cwd });
    const printed = Array.from({ length: 60000 }, (_, index) => `${index}\t道\n`).join('');
    expect([again.code, again.stdout.startsWith(`Output:\n${printed}`)]).toEqual([1, true]);
    expect(again.stdout.slice(printed.length)).toMatch(/Stderr:\ndebug\\x1b\[2J\n[^]*Verdict: WA/);
    const { json } = await roads(['judge', source, '--test', '1', '--json'], { cwd });
    expect(json).toMatchObject({
      verdict: 'AC',
      output: 'FACELESS\n',
      stderr: '',
      tests: [{ inputFile: join(cwd, 'tests/manual/sample-1.in') }],
    });
  });

  test('suggests --sanitize after a crash, and then shows the line, in stress too', async () => {
    const source = file('crash.c', tinySolution('*(volatile int *)(long)(n - n) = 1;'));
    expect((await roads(['judge', source], { cwd })).stderr).toMatch(/run again with --sanitize/);
    for (const command of [['judge'], ['stress', '--shrink-seconds', '0']]) {
      const { stdout, stderr } = await roads([...command, source, '--sanitize'], { cwd });
      expect(stdout).toMatch(/crash\.c:6/);
      expect(stderr).not.toMatch(/run again/);
    }
  });

  test('takes headers from --include, and the rule on system calls from --syscalls', async () => {
    const source = file('pause.c', `#include <lib>\n${tinySolution('PAUSE;')}`);
    const headers = dirname(file('lib', '#include <unistd.h>\n#define PAUSE usleep(1)\n'));
    const judge = (...options) =>
      roads(['judge', '--include', headers, source, '--include', '.', '--test', '1', '--json', ...options], {
        cwd,
      });
    expect([(await judge()).json.verdict, (await judge('--syscalls', 'allow')).json.verdict]).toEqual([
      'DS',
      'AC',
    ]);
    expect((await judge('--include', 'nowhere')).stderr).toMatch(/--include takes a folder/);
  });

  test('gives a row for each source of a folder, whatever becomes of the others', async () => {
    const folder = newFolder();
    const files = {
      '=bad.c': 'int main( {',
      'ann/good.c': tinySolution(),
      'ann/lib.h': '',
      'noisy.c': noisy,
      'x.kt': '',
    };
    for (const [name, text] of Object.entries(files)) put(folder, name, text);
    const judge = (...args) => roads(['judge', '.', ...args, '--problem', cwd], { cwd: folder });
    const listed = await judge('missing.c', '--json');
    expect([listed.code, listed.json]).toMatchObject([
      2,
      [
        { file: '=bad.c', verdict: 'CE' },
        { file: 'ann/good.c', score: 100 },
        { file: 'noisy.c', score: 40 },
        { file: 'missing.c', verdict: 'SKIPPED', error: expect.stringMatching(/no such file/) },
      ],
    ]);
    expect(listed.stderr).toMatch(/passed over 1 file .*x\.kt/);
    expect(await judge()).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/\nnoisy\.c +40 +0 WA +40 +WA .*on test 003[^]*Accepted: 1 of 3/),
    });
    expect((await judge('--csv')).stdout).toMatch(
      /^file,subtask 1,subtask 2,score,verdict,.*\n'=bad\.c,0,0,0,CE,.*\nann\/good\.c,40,60,100,AC,/,
    );
  });
});
