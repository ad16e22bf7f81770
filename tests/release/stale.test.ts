import { expect, test } from 'vitest';
import { VerificationRecord } from '../../engine/verify/record.js';
import { runSolution } from '../../engine/verify/solutions.js';
import { zipOf } from '../support/kinds.js';
import { editConfig, put } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';
import { opened } from '../support/workspace.js';

describeWith(['g++', 'python3'], 'what is remembered', () => {
  test('of a solution does not outlast its gaining files for input and output', async () => {
    const folder = twiceProblem(
      { solutions: [{ file: 'files.py', expected: 'FAIL' }] },
      { 'files.py': 'print(2 * int(open("in.txt").read()))\n' },
    );
    const verdictNow = async () => {
      const workspace = await opened(folder);
      const bench = { ...workspace, tests: await workspace.tests() };
      return (await runSolution(bench, workspace.problem.solutions[0])).verdict;
    };
    expect(await verdictNow()).toBe('RE');
    editConfig(folder, ({ solutions }) => (solutions[0].io = { input: 'in.txt' }));
    expect(await verdictNow()).toBe('AC');
  });

  test('of a test does not outlast a lower limit on its size', async () => {
    const folder = twiceProblem(
      { programs: { validator: undefined } },
      { '3.in': `3\n${'x'.repeat(2 ** 20)}\n` },
    );
    expect(await (await opened(folder)).tests()).toHaveLength(3);
    editConfig(folder, ({ limits }) => (limits.fileMb = 1));
    await expect((await opened(folder)).tests()).rejects.toThrow(/larger than the limit of 1 MB/);
  });

  test("of a validator's groups does not outlast the generator that showed them", async () => {
    const folder = twiceProblem(
      {
        subtasks: [1, 2].map((id) => ({ id, points: 50 })),
        tests: [
          { gen: 'gen', purpose: 'generated' },
          { file: '1.in', purpose: 'small', subtask: 1 },
        ],
      },
      {
        'validator/v.py': 'import sys\nassert int(input()) < (5 if sys.argv[-1] == "1" else 10)\n',
        'generators/gen.py': 'print(2)\n',
      },
    );
    const callsNow = async () => (await (await opened(folder)).jury.validatorCalls([])).bySubtask[0][0];
    expect(await callsNow()).toEqual([]);
    put(folder, 'generators/gen.py', 'print(7)\n');
    expect(await callsNow()).toContain('--group');
  });

  test('of a rehearsal does not outlast what excused the main solution', async () => {
    const folder = twiceProblem(
      { programs: { fullPoints: 1 }, solutions: [{ file: 'main.py', expected: 'PC' }] },
      { 'checker/c.py': 'import sys\nsys.stderr.write("points 0.5")\nsys.exit(7)\n' },
    );
    const tests = await (await opened(folder)).tests();
    expect(Object.keys((await zipOf(folder, 'qoj')).files)).toContain('std.py');
    editConfig(folder, ({ solutions }) => (solutions[0].expected = 'AC'));
    expect(Object.keys((await zipOf(folder, 'qoj', tests)).files)).not.toContain('std.py');
  });

  test.each([
    ['a generator', { tests: [{ gen: 'gen.c', purpose: 'generated' }] }],
    ['a solution', { solutions: [{ file: 'gen.c', expected: 'WA' }] }],
  ])('for the report does not outlast a header of %s, but any unrelated file', async (_, changes) => {
    const folder = twiceProblem(changes, {
      'gen.c': '#include "limits.h"\nint main() {}',
      'limits.h': 'int a;',
    });
    const record = async () => new VerificationRecord(await opened(folder));
    await (await record()).write({ ready: true });
    put(folder, 'verify.log', 'an output');
    expect(await (await record()).read()).toEqual({ ready: true });
    put(folder, 'limits.h', 'int b;');
    expect(await (await record()).read()).toBeUndefined();
  });
});
