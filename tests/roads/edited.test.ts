// In a copy of Road Construction, the programs that ship are the programs that rule.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editConfig, put, read, roads, stdWith } from '../support/roads.js';
import { tinyProblem, tinySolution } from '../support/tiny.js';
import { describeWith } from '../support/tools.js';
import { failuresOf, opened, verified } from '../support/workspace.js';

function patched(file, from, to, cwd = tinyProblem()) {
  put(cwd, file, read(cwd, file).replace(from, to));
  return cwd;
}

const refusing = (n) =>
  patched(
    'validator/val.cpp',
    'input.space();',
    `if (n == ${n}) input.fail(1, "another n", "${n}"); input.space();`,
  );

describeWith(['g++'], 'an edited program', () => {
  test('a stricter val.cpp refuses a hack, a test and the cases of a search', async () => {
    const cwd = refusing(4);
    const target = put(cwd, 'target.c', tinySolution('if (n == 4) return 1;'));
    const hack = await roads(['hack', target, '-', '--strict', '--add', '--json'], {
      cwd,
      input: '4 1 1\n1 5 0\n',
    });
    expect(hack.json).toMatchObject({
      result: 'invalid-input',
      error: { line: 1, message: expect.stringMatching(/val\.cpp says: expected another n/) },
    });
    const workspace = await opened(cwd);
    await expect(workspace.tests()).rejects.toThrow(/tests\[2\].*another n/);
    const drafts = workspace.jury.structure.searchSpace().cases('1');
    const sizes = new Set();
    for (let count = 0; count < 40; count++) sizes.add((await drafts.next().value())?.instance.n);
    expect([sizes.has(undefined), sizes.has(4)]).toEqual([true, false]);
  });

  test('a looser val.cpp cannot have an answer proved outside the limits', async () => {
    const { jury } = await opened(patched('validator/val.cpp', 'MIN_W, MAX_W)', 'MIN_W, 2 * MAX_W)'));
    expect((await jury.validate('1 1 1\n1 2 10001\n')).valid).toBe(true);
    await expect(jury.answer('1 1 1\n1 2 10001\n')).rejects.toThrow(
      /val\.cpp accepts an input whose answer cannot be proved/,
    );
  });

  test('a val.cpp that knows no subtasks leaves those to problem.json', async () => {
    const cwd = tinyProblem();
    put(cwd, 'validator/val.cpp', 'int main() {}');
    const { jury } = await opened(cwd);
    const input = '4 1 1\n1 5 0\n';
    expect([
      (await jury.validate(input)).subtasks,
      (await jury.validate(input, { subtask: 1 })).valid,
    ]).toEqual([[2], false]);
  });

  test('a looser chk.cpp gives the verdict', async () => {
    const verdictIn = async (cwd) =>
      (await (await opened(cwd)).jury.check({ input: '1 1 1\n1 2 7\n', answer: '0 7\n' }, '0 7 8')).verdict;
    expect([
      await verdictIn(tinyProblem()),
      await verdictIn(patched('checker/chk.cpp', 'found.size() > expected.size()', 'false')),
    ]).toEqual(['WA', 'AC']);
  });

  test.each([
    [
      'a wrong std.cpp',
      (cwd) => put(cwd, 'solutions/std.cpp', stdWith('m++;')),
      /jury fault: solutions\/std\.cpp gets WA/,
    ],
    [
      'a val.cpp that does not compile',
      (cwd) => put(cwd, 'validator/val.cpp', 'int main( {'),
      /jury fault: validator\/val\.cpp.*does not compile/,
    ],
    [
      'a chk.cpp that rejects all',
      (cwd) => patched('checker/chk.cpp', 'difference.empty() ?', 'false ?', cwd),
      /chk\.cpp: the checker rejects the jury's own answer/,
    ],
  ])('package refuses %s, and without a compiler warns that it is unchecked', async (_, plant, message) => {
    const cwd = tinyProblem();
    plant(cwd);
    expect(await roads(['package'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(join(cwd, 'out/roads-qoj.zip'))).toBe(false);
    expect(await roads(['package'], { cwd, env: { PATH: '' } })).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/is edited but unchecked/),
    });
  });

  test('std.cpp follows a new limit before any build has rewritten it', async () => {
    const cwd = editConfig(tinyProblem(), (config) => {
      Object.assign(config.limits, { maxN: 150, maxM: 3000 });
      config.tests.push({ gen: 'stars', purpose: 'full size' });
      config.solutions = [{ file: 'solutions/std.cpp', expected: ['AC', 'AC'] }];
      config.waive = ['bounds', 'shapes'];
    });
    expect(failuresOf(await verified(cwd, { updateHashes: true }))).toEqual({});
    expect((await roads(['judge', 'solutions/std.cpp'], { cwd })).code).toBe(0);
  });
});
