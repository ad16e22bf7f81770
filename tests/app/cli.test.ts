import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build, check, generate, solve, validate } from '../../app/library/index.js';
import { newFolder, read, roads, ROOT, smallProblem } from '../support/roads.js';

const COMMANDS = readdirSync(join(ROOT, 'app/cli/commands')).map((name) => name.replace('.ts', ''));

test.each(COMMANDS)('%s has an example in --help and a section in the manual', async (command) => {
  expect((await roads([command, '--help'])).stdout).toMatch(new RegExp(`Examples:\\s+roads ${command}`));
  expect(read(ROOT, 'docs/commands.md')).toContain(`\n## ${command}`);
});

test.each([
  [[], /name a command/],
  [['pakage'], /Did you mean package/],
  [['build', '--outt', 'x'], /Unknown argument: outt/],
  [['solve'], /Not enough/],
  [['solve', 'absent\x1b.in'], /absent\\x1b\.in: no such file/],
  [['solve', '.'], /is a folder/],
  [['validate', '-', '--subtask', '7'], /no subtask 7/],
  [['check', '-', '-'], /only one file/],
  [['package', '--format', 'cms'], /one of qoj, icpc, domjudge, polygon/],
  [['package', '--out', '.'], /is a folder/],
  [['stress', 'a.cpp', '--seconds', 'soon'], /number of seconds/],
  [['judge', join(ROOT, 'problem.json')], /cannot tell the language/],
])('roads %j gets one line and exit 2', async (args, message) => {
  const { code, stdout, stderr } = await roads(args);
  const error = stderr.replace(/^note: .* the shipped Road Construction is used.*\n/, '');
  expect([code, stdout, error.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toMatch(message);
});

test('the shell completes commands and options', async () => {
  expect((await roads(['completion'])).stdout).toContain('--get-yargs-completions');
  expect((await roads(['--get-yargs-completions', 'roads', 'ver'])).stdout).toContain('verify');
  expect((await roads(['--get-yargs-completions', 'roads', 'judge', 'a.cpp', '--sub'])).stdout).toContain(
    '--subtask',
  );
});

test('the library generates, validates, solves, checks and builds', async () => {
  const input = generate('chain --n 3 --k 2 --m 5');
  expect(validate(input)).toMatchObject({ valid: true, subtasks: [1, 2, 4] });
  expect([validate(` ${input}`).valid, validate(` ${input}`, { fix: true }).valid]).toEqual([false, true]);
  expect(solve(input)).toMatchObject({ answer: { closed: 2, scenery: 0 }, text: '2 0\n' });
  expect([check(input, '2 0').verdict, check(input, '2 0', '1 0').verdict]).toEqual(['AC', 'WA']);
  const out = newFolder();
  const { manifest } = await build({ problem: smallProblem(), out });
  expect(read(out, manifest.tests[1].answerFile)).toBe('0 10\n');
});
