import { expect, test } from 'vitest';
import { editConfig, put, read, roads, smallProblem } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { failuresOf, inputsOf, sumProblem, verified } from '../support/workspace.js';

/** With a solution that only a stored hack stops. */
function hackedProblem(listed) {
  const cwd = sumProblem((config) => {
    config.solutions = [{ file: 'solutions/overflow.cpp', ...listed }];
    config.programs.solution = 'main.py';
  });
  put(cwd, 'main.py', 'input()\nprint(sum(map(int, input().split())))\n');
  put(cwd, 'tests/hacks/large.in', `5\n${Array(5).fill(1e9).join(' ')}\n`);
  return cwd;
}

describeWith(['g++', 'python3'], 'expected outcomes', () => {
  test.each([
    [{ expected: ['AC', 'AC'], extra: 'WA' }, undefined],
    [{ expected: 'WA|TLE' }, undefined],
    [{ expected: ['AC', 'AC|TLE'] }, /WA on the extra test hack-001/],
    [{ expected: 'AC' }, /expected AC, got WA on test hack-001/],
    [{ expected: ['AC', 'AC'], extra: 'RE' }, /WA on the extra test/],
  ])('a solution that only a hack stops scores 97, listed as %j', async (listed, failure) => {
    const verification = await verified(hackedProblem(listed));
    expect([verification.solutions[0].score, failuresOf(verification).outcomes]).toEqual([
      97,
      failure && expect.stringMatching(failure),
    ]);
  });

  test('a new subtask stops verify alone, and --update-expected shows what it rewrites', async () => {
    const cwd = hackedProblem({ expected: ['AC|TLE', 'AC'] });
    editConfig(cwd, ({ subtasks }) => subtasks.push({ id: 3, points: 0 }));
    expect((await inputsOf(cwd)).length).toBe(4);
    expect(failuresOf(await verified(cwd)).outcomes).toMatch(/expected 3 verdicts[^]*--update-expected/);
    expect(await roads(['verify', '--update-expected'], { cwd })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('expected ["AC|TLE","AC"] is now ["AC|TLE","AC","AC"]'),
    });
    expect(JSON.parse(read(cwd, 'problem.json')).solutions).toMatchObject([
      { expected: ['AC|TLE', 'AC', 'AC'], extra: 'WA' },
    ]);
  });

  test("the validator's and the checker's own tests are held against them", async () => {
    const cwd = hackedProblem({ expected: 'WA' });
    const sample = 'tests/manual/sample-1.in';
    editConfig(cwd, (config) => {
      config.validatorTests = [{ file: sample, valid: false }];
      config.checkerTests = [{ input: sample, output: sample, answer: sample, verdict: 'WA' }];
    });
    expect(failuresOf(await verified(cwd))).toEqual({
      validator: `validator/val.cpp accepts ${sample}`,
      checker: `ncmp does not give WA for ${sample}`,
    });
    editConfig(cwd, (config) => (config.waive = ['validator', 'checker']));
    expect((await verified(cwd)).checks.filter(({ waived }) => waived).map(({ name }) => name)).toEqual([
      'hashes',
      'bounds',
      'validator',
      'checker',
    ]);
  });

  test('a statement that cannot be packaged and a missing shape are not ready', async () => {
    const cwd = smallProblem((config) => delete config.waive);
    put(cwd, 'statement/en.md', `${read(cwd, 'statement/en.md')}\n{{maxK}}\n`);
    const failures = failuresOf((await roads(['verify', '--update-hashes', '--json'], { cwd })).json);
    expect(failures).toEqual({
      packages: expect.stringMatching(/maxK/),
      shapes: expect.stringMatching(/subtask 1 has no test of the shape/),
    });
  });
});
