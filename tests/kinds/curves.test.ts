import { expect, test } from 'vitest';
import { blankOf, scoreIn, zipOf } from '../support/kinds.js';
import { roads } from '../support/roads.js';
import { testsThatRunPrograms } from '../support/tools.js';
import { opened, verified } from '../support/workspace.js';
import { byCurves, COUNTING_CHECKERS } from '../support/curves.js';

const programTest = testsThatRunPrograms();

const problem = (edit = (config) => config) =>
  blankOf(
    'partial',
    (config) => [byCurves('chk.py'), edit].forEach((each) => each(config)),
    COUNTING_CHECKERS,
  );

programTest('one input earns a share by the curve of each subtask that lists it', async () => {
  const { score, subtasks } = await scoreIn(problem(), 'solutions/greedy.cpp');
  expect([score, subtasks.map(({ verdict }) => verdict)]).toEqual([85, ['AC', 'PC']]);
});

programTest('a hack gets the best share of any subtask', async () => {
  const { jury } = await opened(problem());
  const input = '12\n';
  const answer = '4 4 4\n';
  const output = '9 1 1 1\n';
  expect(await jury.check({ input, answer }, output)).toMatchObject({ verdict: 'AC' });
  expect(await jury.check({ input, answer, curveOf: 2 }, output)).toMatchObject({ fraction: 0.75 });
});

programTest('a test under two curves is refused, unless one subtask depends on the other', async () => {
  const inBoth = (config) => (config.tests[0].subtasks = [1, 2]);
  await expect((await opened(problem(inBoth))).tests()).rejects.toThrow(/subtasks 1, 2, whose curves differ/);
  const depending = problem((config) => {
    inBoth(config);
    config.subtasks[1].dependsOn = [1];
  });
  expect((await (await opened(depending)).tests()).map(({ curveOf }) => curveOf)).toEqual([1, 2]);
});

programTest.each([
  [/curve: expected programs.fullPoints/, ({ programs }) => delete programs.fullPoints],
  [/curve: expected the corners in rising order/, ({ subtasks }) => subtasks[1].curve.reverse()],
  [/curve: expected a corner with the share 1/, ({ subtasks }) => subtasks[1].curve.shift()],
])('%s', (message, edit) => expect(opened(problem(edit))).rejects.toThrow(message));

programTest('only the zip for QOJ holds curves', () =>
  expect(zipOf(problem(), 'icpc')).rejects.toThrow(/cannot hold subtasks with a "curve"/),
);

test('an input that is listed once for each curve is no repeat', async () => {
  const { checks } = await verified(problem());
  expect(checks.find(({ name }) => name === 'distinct').failures).toEqual([]);
});

programTest('stress within a subtask rules by its curve', async () => {
  const args = ['stress', 'solutions/greedy.cpp', '--cases', '1', '--shrink-seconds', '0', '--json'];
  const found = async (id) => (await roads([...args, '--subtask', id], { cwd: problem() })).json.found;
  expect([await found('1'), await found('2')]).toEqual([false, true]);
});
