import { expect, test } from 'vitest';
import { Workspace } from '../../app/library/workspace.js';
import { RoadJury } from '../../jury/jury.js';
import { solveWithCertificate } from '../../solutions/reference.js';
import { verify } from '../../engine/verify/verify.js';
import { editConfig, put, read, roads, smallProblem, stdWith } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const failed = ({ checks }) => checks.filter(({ failures }) => failures.length > 0).map(({ name }) => name);
const addTest = (cwd, entry) => editConfig(cwd, ({ tests }) => tests.push({ purpose: 'planted', ...entry }));
const addSolution = (cwd, file, expected) =>
  editConfig(cwd, ({ solutions }) => solutions.push({ file, expected: expected.split(' ') }));
const patch = (cwd, file, from, to) => put(cwd, file, read(cwd, file).replace(from, to));
/** Burns user time, however fast or busy the machine is. */
const spinning = (condition, ms) =>
  stdWith(
    `for (rusage used = rusage(); (${condition}) && used.ru_utime.tv_sec * 1000 + used.ru_utime.tv_usec / 1000 < ${ms}; getrusage(RUSAGE_SELF, &used))
      for (volatile int i = 0; i < 1000000;) i = i + 1;`,
    '#include <sys/resource.h>\n',
  );

async function verifiedProblem() {
  const cwd = smallProblem();
  await roads(['verify', '--update-hashes'], { cwd });
  return cwd;
}

describeWith(['g++'], 'verify', () => {
  test('passes a sound package, and warns of a mistake that only one test catches', async () => {
    const cwd = await verifiedProblem();
    addSolution(cwd, 'solutions/wrong/price-980000.cpp', 'AC WA FAIL WA');
    const result = await roads(['verify'], { cwd });
    expect(result).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/price-980000.cpp +AC +WA \(1\)[^]*Ready for release/),
    });
    expect(result.stderr).toMatch(/price-980000.cpp is caught by only one test in subtask 2, 3/);
  });

  test.each([
    ['valid', 'an invalid test', (cwd) => addTest(cwd, { file: put(cwd, 'bad.in', '1 1 2\n1 2 0\n') })],
    ['distinct', 'a duplicate', (cwd) => addTest(cwd, { gen: 'chain  --k=2' })],
    [
      'bounds',
      'no test with m = 2000 at k = 2',
      (cwd) => editConfig(cwd, ({ tests }) => (tests[6].gen = 'chain --k 2 --m 1999')),
    ],
    [
      'outcomes',
      'a wrong solution that passes',
      (cwd) => addSolution(cwd, 'solutions/wrong/price-980000.cpp', 'WA WA WA WA'),
    ],
    [
      'outcomes',
      'a solution that fails where it should pass',
      (cwd) => addSolution(cwd, 'solutions/wrong/price-980000.cpp', 'AC AC WA WA'),
    ],
    [
      'outcomes',
      'a solution that does not compile',
      (cwd) => addSolution(cwd, put(cwd, 'x.cpp', 'x'), 'FAIL FAIL FAIL FAIL'),
    ],
    [
      'time-margins',
      'a slow correct solution',
      (cwd) => addSolution(cwd, put(cwd, 'x.cpp', spinning('k == 5', 600)), 'AC AC AC AC'),
    ],
    [
      'time-margins',
      'a barely too slow solution',
      (cwd) => addSolution(cwd, put(cwd, 'x.cpp', spinning('k == 5', 1300)), 'AC AC AC TLE'),
    ],
    [
      'validator',
      'a val.cpp that allows repeats',
      (cwd) => patch(cwd, 'validator/val.cpp', 'earlierLine != 0', 'false'),
    ],
    [
      'checker',
      'a chk.cpp that allows extra output',
      (cwd) => patch(cwd, 'checker/chk.cpp', 'found.size() > expected.size()', 'false'),
    ],
    [
      'sanitizers',
      'a harmless overflow',
      (cwd) => put(cwd, 'solutions/std.cpp', stdWith('volatile int big = 2147483647; big = big + n;')),
    ],
  ])('%s fails on %s', async (check, _, plant) => {
    const cwd = smallProblem();
    plant(cwd);
    if (check === 'valid') put(cwd, 'tests/hashes.json', read(await verifiedProblem(), 'tests/hashes.json'));
    const result = await roads(['verify', '--update-hashes', '--json'], { cwd });
    expect([result.code, failed(result.json)]).toEqual([1, [check]]);
  });

  test('std fails where std.cpp is wrong', async () => {
    const cwd = smallProblem();
    put(cwd, 'solutions/std.cpp', stdWith('m++;'));
    expect(failed((await roads(['verify', '--json'], { cwd })).json)).toContain('std');
  });

  test('hashes fails on a changed test until it is accepted on purpose', async () => {
    const cwd = await verifiedProblem();
    patch(cwd, 'tests/manual/sample-2.in', '3 6 4', '3 6 5');
    expect(failed((await roads(['verify', '--json'], { cwd })).json)).toEqual(['hashes']);
    expect((await roads(['verify', '--update-hashes'], { cwd })).code).toBe(0);
  });

  test('repeatable fails on a generator seeded from the clock', async () => {
    const cwd = smallProblem();
    put(
      cwd,
      'generators/clock.cpp',
      '#include <cstdio>\n#include <ctime>\nint main() { std::printf("1 1 1\\n1 2 %d\\n", int(1 + std::time(0) % 9999)); }',
    );
    addTest(cwd, { gen: 'clock' });
    expect(failed((await roads(['verify', '--json'], { cwd })).json)).toContain('repeatable');
  });

  test('proved fails on a solver whose answer is off by one', async () => {
    const solver = (instance) => {
      const solution = solveWithCertificate(instance);
      if (instance.k === 5) solution.answer.scenery--;
      return solution;
    };
    const workspace = await Workspace.open({ problem: await verifiedProblem() });
    const context = { ...workspace, jury: new RoadJury(workspace, solver) };
    expect(failed(await verify(context, {}))).toEqual(['proved']);
  });
});
