// The problem whose answer is twice its input, with all its programs in Python.
import { writtenProblem } from './packaged.js';
import { pairs, TWICE } from './packages.js';

export const VALIDATOR = 'assert 0 < int(input()) < 10\n';
export const CHECKER = `import sys
_, out, ans = [open(name).read().split() for name in sys.argv[1:4]]
sys.stderr.write("ok" if out == ans else "wrong answer")
sys.exit(out != ans)
`;

export function twiceProblem({ programs = {}, ...changes } = {}, files = {}) {
  return writtenProblem(
    {
      programs: { validator: 'validator/v.py', checker: 'checker/c.py', solution: 'main.py', ...programs },
      ...changes,
    },
    {
      ...pairs({ 1: 1, 2: 2, 3: 3 }),
      'validator/v.py': VALIDATOR,
      'checker/c.py': CHECKER,
      'main.py': TWICE,
      ...files,
    },
  );
}
