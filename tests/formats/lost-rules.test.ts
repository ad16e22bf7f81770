import { expect, test } from 'vitest';
import { lostRules } from '../../engine/formats/export/lost-rules.js';
import { zipOf } from '../support/kinds.js';
import { folderOf } from '../support/packages.js';
import { run } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { CHECKER, twiceProblem } from '../support/twice.js';

const HALVES = [{ points: 50 }, { points: 50 }];

test.each([
  ['icpc', {}, 'main', /^$/],
  ['icpc', { programs: { grader: {} } }, 'main', /allow only C\+\+/],
  ['polygon', { require: 'lib' }, 'main', /no file of lib/],
  ['icpc', {}, 'hack', /^$/],
  ['domjudge', { subtasks: HALVES }, 'hack', /^$/],
  ['icpc', { subtasks: HALVES }, 'hack', /keeps every point/],
  ['polygon', {}, 'hack', /keeps every point/],
  ['icpc', { subtasks: [{ points: 100, type: 'min' }] }, 'main', /does not round/],
  ['domjudge', { limits: { interactorMb: 512 } }, 'main', /interactor's limits/],
  ['qoj', { require: 'lib', subtasks: HALVES }, 'hack', /^$/],
])('%s warns of what it cannot keep of %j with a %s test', (format, changes, role, warning) => {
  const problem = { subtasks: [{ points: 100 }], limits: {}, ...changes };
  expect(lostRules(format, { problem, tests: [{ role }] }).join('\n')).toMatch(warning);
});

describeWith(['g++', 'python3'], 'a checker that exits 0 whatever it says', () =>
  test('gives Polygon the exit code of its verdict', async () => {
    const byWord = CHECKER.replace('sys.exit(out != ans)\n', '');
    const { files } = await zipOf(twiceProblem({}, { 'checker/c.py': byWord }), 'polygon');
    const cwd = folderOf({ 'check.py': files['files/check.py'], right: '2', wrong: '3' });
    const codeFor = async (output) =>
      (await run('python3', ['check.py', 'right', output, 'right'], { cwd })).code;
    expect([await codeFor('right'), await codeFor('wrong')]).toEqual([0, 1]);
  }),
);
