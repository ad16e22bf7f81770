import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, icpc, polygon, under } from '../support/packages.js';
import { editConfig, file, newFolder, put, read, roads, ROOT, TESTLIB, unzip } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';

/** A doubles its input, and B triples it. */
function contest() {
  const folder = newFolder();
  cpSync(twiceProblem({}, { 'statement/en.md': 'Double it.' }), join(folder, 'A'), { recursive: true });
  const thrice = { '1.ans': '3\n', '2.ans': '6\n', '3.ans': '9\n', 'main.py': 'print(3 * int(input()))\n' };
  cpSync(twiceProblem({}, { ...thrice, 'statement/en.md': 'Triple it.' }), join(folder, 'B'), {
    recursive: true,
  });
  return folder;
}

describeWith(['g++', 'python3'], 'a folder of problems', () => {
  test('comes from a contest to its zips and statements in two commands', async () => {
    const from = folderOf({
      ...under('a', polygon({ files: { 'statement-sections/english/legend.tex': 'Double $n$.' } })),
      ...under('b', icpc('', { 'problem_statement/problem.en.pdf': '%PDF-1' })),
      ...under('c', icpc('type: multi-pass')),
    });
    const cwd = join(newFolder(), 'contest');
    const imported = await roads(['import', from, cwd]);
    expect([imported.code, imported.stdout]).toEqual([
      1,
      expect.stringMatching(/^c +ICPC package +refused\nImported 2 of 3/m),
    ]);
    const { code, stdout, stderr } = await roads(['package'], { cwd });
    expect([code, stdout.trim().split('\n').length]).toEqual([0, 5]);
    expect(stdout).toMatch(/^a: Contestants get the statement.*\nb: Contestants get/);
    expect(readdirSync(join(cwd, 'out'))).toEqual([
      'a-qoj.statement.en.md',
      'a-qoj.zip',
      'b-qoj.statement.en.pdf',
      'b-qoj.zip',
    ]);
    expect(read(cwd, 'out/a-qoj.statement.en.md')).toContain('Double $n$.');
    expect(stderr).toContain('b: the statement is there only as a PDF');
  });

  test('is built, verified, reported and shown as a whole, with a list as JSON', async () => {
    const cwd = contest();
    for (const command of ['build', 'verify', 'report', 'statement']) {
      const { code, json } = await roads([command, '--json'], { cwd });
      expect([code, json.map(({ problem }) => basename(problem))]).toEqual([0, ['A', 'B']]);
    }
    expect(read(cwd, 'B/tests/data/002-2.ans')).toBe('6\n');
    expect(read(cwd, 'out/B-statement.html')).toContain('Triple it.');
    expect(read(cwd, 'out/A-report.html')).toContain('Ready for release');
  });

  test('goes on past a problem that fails, and the exit code says so', async () => {
    const cwd = contest();
    editConfig(join(cwd, 'A'), (config) => config.solutions.push({ file: 'main.py', expected: 'WA' }));
    const verified = await roads(['verify'], { cwd });
    expect([verified.code, verified.stdout]).toEqual([
      1,
      expect.stringMatching(/^A +not ready.*outcomes\nB +ready/m),
    ]);
    put(cwd, 'A/2.in', 'x\n');
    const { code, stderr } = await roads(['package'], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^roads: A: .*2\.in/m)]);
    expect(unzip(join(cwd, 'out/B-qoj.zip'))['twice2.ans']).toBe('6\n');
  });

  test('is also what two --problem options make, for the commands that take several', async () => {
    const both = ['--problem', 'B', '--problem', 'A'];
    const cwd = contest();
    const { json } = await roads(['build', ...both, '--json'], { cwd });
    expect(json.map(({ problem }) => basename(problem))).toEqual(['B', 'A']);
    const refused = await roads(['judge', 'A/main.py', ...both], { cwd });
    expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('takes one problem')]);
  });

  test('judges a source on the problem that it lies in, and asks where that is unclear', async () => {
    const cwd = contest();
    const judged = (...args) => roads(['judge', ...args], { cwd });
    expect((await judged('B/main.py')).stdout).toContain('Score 100/100');
    expect((await judged('B/main.py', '--problem', 'A')).stdout).toContain('Score 0/100');
    expect((await judged('A/main.py', 'B/main.py')).stderr).toContain('lie in several problems');
    expect((await roads(['gen'], { cwd })).stderr).toContain('is a folder of problems (A, B)');
  });

  test('says so wherever Road Construction stands in', async () => {
    const input = file('1.in', '1 1 1\n1 2 0\n');
    const inClone = await roads(['validate', input], { cwd: ROOT });
    expect([inClone.code, inClone.stderr]).toEqual([0, '']);
    for (const cwd of [newFolder(), contest()])
      expect((await roads(['validate', input], { cwd })).stderr).toContain('Road Construction is used');
  });
});

describeWith(['g++', 'python3'], 'a new problem', () => {
  test('in testlib is ready as it comes, and its zip has the constants written in', async () => {
    const cwd = join(newFolder(), 'sum');
    expect((await roads(['init', cwd, '--blank', '--testlib', TESTLIB])).code).toBe(0);
    expect((await roads(['verify'], { cwd })).stdout).toContain('Ready for release');
    const { json } = await roads(['package', '--json'], { cwd });
    expect(unzip(json.file)['val.cpp']).toContain('isSmall ? 100 : 100000');
    expect(read(json.statements[0])).toContain('$1 \\le n \\le 10^{5}$');
    const refused = await roads(['init', join(newFolder(), 'x'), '--blank', '--testlib', file('a.h', '')]);
    expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('is not testlib.h')]);
  });

  test('tries another time limit without being edited', async () => {
    const slow = 'import time\nwhile time.process_time() < 0.5: pass\nprint(2 * int(input()))\n';
    const cwd = twiceProblem(
      {
        solutions: [{ file: 'slow.py', expected: 'AC' }],
        limits: { timeSeconds: 3, memoryMb: 256, outputMb: 1 },
      },
      { 'slow.py': slow },
    );
    const before = read(cwd, 'problem.json');
    const verdictAt = async (...args) =>
      (await roads(['judge', 'slow.py', '--json', ...args], { cwd })).json.verdict;
    expect([await verdictAt(), await verdictAt('--time-limit', '0.1')]).toEqual(['AC', 'TLE']);
    expect((await roads(['verify', '--time-limit', '0.1'], { cwd })).stdout).toContain(
      'expected AC, got TLE',
    );
    expect(read(cwd, 'problem.json')).toBe(before);
  });
});
