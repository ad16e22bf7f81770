import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { Workspace } from '../../app/library/workspace.js';
import { textOf } from '../../engine/base/data.js';
import { writePackage } from '../../engine/verify/rehearsal/package.js';
import { scoreTests } from '../../engine/judge/grading/score.js';
import { copyOfProblem, lines, newFolder, put } from '../support/roads.js';
import { imported } from '../support/packages.js';

const open = (problem) => Workspace.open({ problem, warn: () => undefined });
let original;

beforeAll(async () => {
  const folder = copyOfProblem((config) => {
    const generated = [
      'chain --n 4 --k 3 --m 7',
      'chain --n 12 --k 2',
      'chain --n 12 --k n',
      'chain --n 12 --k 5',
    ];
    config.tests = [...config.tests.slice(0, 2), ...generated.map((gen) => ({ gen, purpose: 'a chain' }))];
    config.solutions = [];
  });
  put(folder, 'tests/hacks/0001.in', lines('1 1 1 / 1 2 0'));
  original = await open(folder);
});

/** For each test, its answer, its role and the score of a solution that fails on it alone. */
async function outcomesOf(workspace) {
  const tests = await workspace.tests();
  const outcomes = tests.map(async (failing) => {
    const run = async (each) => ({ verdict: each === failing ? 'WA' : 'AC' });
    const { score } = await scoreTests(tests, workspace.problem.subtasks, run, { width: 1 });
    return { input: textOf(failing.input), answer: textOf(failing.answer), role: failing.role, score };
  });
  return (await Promise.all(outcomes)).sort((a, b) => (a.input < b.input ? -1 : 1));
}

/** DOMjudge knows neither partial scores nor hacks. */
const passOrFail = (outcome) => ({ ...outcome, score: 0, role: outcome.role.replace('hack', 'main') });

test.each(['qoj', 'polygon', 'icpc', 'domjudge'])(
  'our %s package imports back to the same tests and scores',
  async (format) => {
    const { problem, jury, judge, warn } = original;
    const path = join(newFolder(), 'out.zip');
    await writePackage(format, { problem, jury, judge, warn, jobs: 2, tests: await original.tests() }, path);
    const back = await open((await imported(path)).folder);
    const expected = await outcomesOf(original);
    expect(new Set(expected.map(({ score }) => score)).size).toBeGreaterThan(4);
    expect(await outcomesOf(back)).toEqual(format === 'domjudge' ? expected.map(passOrFail) : expected);
    expect(back.problem.name).toBe(problem.name);
    expect(problem.limits).toMatchObject(back.problem.limits);
  },
);
