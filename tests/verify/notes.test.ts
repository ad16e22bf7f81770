import { expect, test } from 'vitest';
import { zipOf } from '../support/kinds.js';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';

const CHECKER = `import sys
test, output = [open(name).read().strip() for name in sys.argv[1:3]]
said, code = ("FAIL a note", 3) if output == "note" else ("ok", 0) if output == str(2 * int(test)) else ("wrong answer", 1)
sys.stderr.write(said)
sys.exit(code)
`;

describeWith(['g++', 'python3'], 'a checker that fails on its own notes', () =>
  test('is packaged, since no contestant prints them', async () => {
    const programs = { answersAreNotes: true, solution: undefined };
    const folder = twiceProblem({ programs }, { 'checker/c.py': CHECKER, '2.ans': 'note\n' });
    expect((await zipOf(folder, 'qoj')).files['chk.py']).toBe(CHECKER);
  }),
);
