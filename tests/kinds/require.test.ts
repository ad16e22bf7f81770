import { expect, test } from 'vitest';
import { scoreSolution } from '../../app/library/score-solution.js';
import { zipOf } from '../support/kinds.js';
import { folderOf, imported, uoj } from '../support/packages.js';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';
import { opened } from '../support/workspace.js';

const HEADER = '#include <stdio.h>\nstatic int take(void) { int n; scanf("%d", &n); return n; }\n';
const SOLUTION = '#include "io.h"\nint main() { printf("%d\\n", 2 * take()); }\n';
const TABLE = '\ufeff1\r\n';
const problem = (changes = {}) =>
  twiceProblem(
    { require: 'lib', programs: { solution: 'main.c' }, ...changes },
    { 'lib/io.h': HEADER, 'lib/table.dat': TABLE, 'main.c': SOLUTION },
  );

describeWith(['g++', 'python3'], 'the files of "require"', () => {
  test("lie beside a solution, and win over a contestant's copy", async () => {
    const mine = folderOf({ 'a.c': SOLUTION, 'io.h': '#error stale' });
    const workspace = await opened(problem());
    expect((await scoreSolution(workspace, `${mine}/a.c`, () => workspace.tests(), {})).score).toBe(100);
    expect(workspace.warnings).toEqual([]);
  });

  test('go into the QOJ zip', async () => {
    const { files } = await zipOf(problem(), 'qoj');
    expect([files['require/io.h'], files['require/table.dat'], 'std.c' in files]).toEqual([
      HEADER,
      TABLE,
      true,
    ]);
  });

  test("come from UOJ's require/, with no grader", async () => {
    const { folder, warned } = await imported(uoj('', { 'require/io.h': HEADER, 'std.cpp': SOLUTION }));
    expect(warned).not.toContain('io.h');
    expect((await zipOf(folder, 'qoj')).files['require/io.h']).toBe(HEADER);
  });

  test.each([
    [{ require: 'absent' }, /absent: no such folder/],
    [{ require: '.' }, /holds the whole problem/],
    [{ programs: { grader: { folder: 'lib' } } }, /require: expected none/],
  ])('are refused as %j', (changes, message) =>
    expect(opened(problem(changes)).then((workspace) => workspace.tests())).rejects.toThrow(message),
  );
});
