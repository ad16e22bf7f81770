// A problem made of programs.
import { expect, test, vi } from 'vitest';
import { isDataFile, textOf } from '../../engine/base/data.js';
import { editConfig, put, read, roads, utf16 } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { inputsOf, opened, sumProblem } from '../support/workspace.js';

const inC = (body) =>
  `#include <stdio.h>\n#include <stdlib.h>\n#include <signal.h>\nint main(int argc, char** argv) { ${body} }\n`;

function withProgram(role, body, settings = {}) {
  const cwd = sumProblem(({ programs }) => (programs[role] = { file: 'own.c', ...settings }));
  put(cwd, 'own.c', inC(body));
  return cwd;
}

describeWith(['g++'], 'a jury of programs', () => {
  test('serves gen, validate, solve, check and build, and never calls an answer proved', async () => {
    const cwd = sumProblem();
    const said = async (args, input) => (await roads(args, { cwd, input })).stdout;
    expect(await said(['gen', 'gen', '2', '7', '7', '1'])).toBe('2\n7 7\n');
    expect(await said(['validate', '-'], '1\n2000\n')).toBe('stdin: valid, in subtasks 2\n');
    expect(await said(['validate', '-', '--subtask', '1'], '1\n2000\n')).toMatch(
      /^stdin:2: validator\/val\.cpp says: expected a number from 0 to 1000\n/,
    );
    expect(await said(['validate', '-'], '')).toMatch(/the file is empty/);
    expect(await said(['solve', '-'], utf16('2 \r\n3\t4\r\n\r\n'))).toBe('7\n');
    expect(await said(['check', put(cwd, 'a.in', '1\n5\n'), '-'], '6')).toMatch(/^WA/);
    expect(await said(['build'])).toMatch(/every answer is the main solution's/);
  });

  test('takes the subtasks from the validator where it uses --group, and otherwise from the plan', async () => {
    const subtasksIn = async (cwd) =>
      (await (await opened(cwd)).tests()).map(({ subtasks }) => subtasks.join());
    expect(await subtasksIn(sumProblem())).toEqual(['1,2', '1,2', '2']);
    expect(await subtasksIn(sumProblem(({ programs }) => (programs.groups = false)))).toEqual([
      '2',
      '1,2',
      '2',
    ]);
    await expect(inputsOf(sumProblem(({ tests }) => (tests[2].subtask = 1)))).rejects.toThrow(
      /meant for subtask 1.*validator rejects/,
    );
  });

  test.each([
    ['validator', 'raise(SIGSEGV);', /jury fault: own\.c: the validator failed: .*SIGSEGV/],
    ['solution', 'return 5;', /jury fault: own\.c: the main solution failed: exit code 5/],
    ['solution', 'puts("many");', /jury fault: ncmp: the checker/],
    [
      'checker',
      'fputs("wrong answer never", stderr); return 1;',
      /own\.c: the checker rejects the jury's own answer: never/,
    ],
    ['checker', 'fputs("points 0.5", stderr); return 7;', /partial score/],
    ['checker', 'return 0;', /must start stderr with "ok"/],
  ])('blames a %s that does %s', async (role, body, message) => {
    await expect(inputsOf(withProgram(role, body))).rejects.toThrow(message);
  });

  test("calls a checker by ICPC's convention, and reads its feedback", async () => {
    const body =
      'char path[99]; sprintf(path, "%s/judgemessage.txt", argv[3]); fputs(argv[4], fopen(path, "w")); return getchar() == getc(fopen(argv[2], "r")) ? 42 : 43;';
    const { jury } = await opened(withProgram('checker', body, { convention: 'icpc', args: ['flag'] }));
    const rulings = await Promise.all(
      ['5', '6'].map((output) => jury.check({ input: '', answer: '5' }, output)),
    );
    expect(rulings).toEqual(['AC', 'WA'].map((verdict) => ({ verdict, message: 'flag' })));
  });

  test('keeps a large test on disk, within a limit of its own', async () => {
    const cwd = sumProblem(({ tests }) =>
      tests.push({ gen: 'gen 100000 1000000000 1000000000 1', purpose: 'large' }),
    );
    const { input, answer } = (await (await opened(cwd)).tests()).at(-1);
    expect([isDataFile(input), input.bytes, textOf(answer)]).toEqual([true, 1100007, '100000000000000\n']);
    editConfig(cwd, ({ limits }) => (limits.fileMb = 1));
    await expect(inputsOf(cwd)).rejects.toThrow(/more than 1 MB; if that is meant, raise limits\.fileMb/);
  });

  test('a changed main solution gives new answers to the same inputs', async () => {
    const cwd = sumProblem();
    const [{ answer: before }] = await (await opened(cwd)).tests();
    put(cwd, 'solutions/std.cpp', read(cwd, 'solutions/std.cpp').replace('sum = 0', 'sum = 1'));
    const workspace = await opened(cwd);
    const generate = vi.spyOn(workspace.jury, 'generate');
    const [{ answer }] = await workspace.tests();
    expect([Number(answer) - Number(before), generate.mock.calls.length]).toEqual([1, 0]);
  });
});
