import { expect, test } from 'vitest';
import { withConstants } from '../../engine/problem/constants.js';
import { loadProblem } from '../../engine/problem/problem.js';
import { packaged, writtenProblem } from '../support/packaged.js';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';
import { inputsOf } from '../support/workspace.js';

test.each([
  [200000, '2 \\cdot 10^{5}'],
  ['-1000000000000000000', '-10^{18}'],
  [998244353, '998\\,244\\,353'],
  [1000, '1000'],
  [0.5, '0.5'],
])('%s is %s in a formula', (most, tex) => {
  expect(withConstants('{{most}} {{most.tex}} {{other}} {{1, 2}}', { most })).toBe(
    `${most} ${tex} {{other}} {{1, 2}}`,
  );
});

test.each([
  [{ constants: { title: 1 } }, /constants\.title: expected another name/],
  [{ constants: { most: 1e18 } }, /in quotes/],
  [{ constants: { most: 1 }, tests: [{ gen: 'g {{mots}}', purpose: 'a' }] }, /tests\[0\]\.gen.*\{\{mots\}\}/],
  [{ limits: { timeSeconds: 1, memoryMb: 64, outputMb: 1, maxN: 5 } }, /limits\.maxN/],
])('%j is refused', (changes, error) => {
  expect(() => loadProblem(writtenProblem(changes))).toThrow(error);
});

describeWith(['g++', 'python3'], 'a constant', () => {
  const constants = { most: 7 };

  test('reaches generator lines, and the modules of the programs', async () => {
    const files = {
      'generators/echo.py': 'import sys\nprint(sys.argv[1])\n',
      'validator/v.py': 'from limits import MOST\nassert int(input()) <= MOST\n',
      'validator/limits.py': 'MOST = {{most}}\n',
    };
    const inputsFor = (gen) => inputsOf(twiceProblem({ constants, tests: [{ gen, purpose: 'a' }] }, files));
    expect(await inputsFor('echo {{most}}')).toEqual(['7\n']);
    await expect(inputsFor('echo 1{{most}}')).rejects.toThrow(/AssertionError/);
  });

  test.each(['qoj', 'icpc'])('reaches a checktestdata script in the %s zip', async (format) => {
    const programs = { validator: 'validator/v.ctd', otherValidators: ['validator/v.py'], checker: 'ncmp' };
    const folder = twiceProblem({ constants, programs }, { 'validator/v.ctd': 'INT(1, {{most}}) NEWLINE' });
    expect(Object.values((await packaged(folder, format)).files).join()).toContain('INT(1, 7)');
  });
});
