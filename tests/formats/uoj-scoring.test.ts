import fc from 'fast-check';
import { expect, test } from 'vitest';
import { qojFiles } from '../../engine/formats/qoj/write.js';
import { scoreTests } from '../../engine/judge/grading/score.js';
import { standardChecker } from '../../engine/programs/standard-checkers.js';
import { totalPoints } from '../../engine/problem/points.js';
import { withDependents } from '../../engine/problem/subtasks.js';
import { NOT_RUN } from '../../engine/problem/verdict.js';
import { scoreOnUoj } from '../support/uoj-score.js';

const share = fc.oneof(
  fc.constant(1),
  fc.constantFrom(0, 0.004, 0.02, 0.15, 0.5, 0.996),
  fc.nat(1000).map((n) => n / 1000),
);

const drawnSubtask = fc.record({
  points: fc.oneof(fc.nat(5), fc.nat(60)),
  type: fc.constantFrom('min', 'min', 'packed', undefined),
  dependsOn: fc.subarray([1, 2, 3, 4]),
  shares: fc.array(share, { minLength: 1, maxLength: 3 }),
});

const plan = fc
  .record({
    drawn: fc.array(drawnSubtask, { minLength: 1, maxLength: 5 }),
    addsUpTo100: fc.boolean(),
    scoreDecimals: fc.constantFrom(undefined, undefined, 0, 2),
  })
  .map(({ drawn, addsUpTo100, scoreDecimals }) => {
    const subtasks = drawn.map(({ points, type, dependsOn }, index) => ({
      id: index + 1,
      points,
      type,
      dependsOn: dependsOn.filter((id) => id <= index),
    }));
    if (addsUpTo100) subtasks.at(-1).points += Math.max(0, 100 - totalPoints(subtasks));
    // Each test's input is the share that the solution earns on it.
    const tests = drawn.flatMap(({ shares }, index) =>
      shares.map((each) => ({
        role: 'main',
        input: String(each),
        answer: '',
        subtasks: withDependents([index + 1], subtasks),
      })),
    );
    return { subtasks, tests, scoreDecimals };
  })
  .filter(({ subtasks }) => totalPoints(subtasks) > 0);

function outcomeOn({ input }) {
  const fraction = Number(input);
  if (fraction === 1) return { ...NOT_RUN, verdict: 'AC' };
  return fraction === 0 ? { ...NOT_RUN, verdict: 'WA' } : { ...NOT_RUN, verdict: 'PC', fraction };
}

test("UOJ's rule gives the zip the score that the judge gives here", () =>
  fc.assert(
    fc.asyncProperty(plan, async ({ subtasks, tests, scoreDecimals }) => {
      const problem = {
        name: 'p',
        limits: { timeSeconds: 1, memoryMb: 9, outputMb: 9 },
        solutions: [],
        subtasks,
        scoreDecimals,
      };
      const jury = { programs: { checker: standardChecker('wcmp') } };
      const files = Object.fromEntries(await qojFiles({ problem, jury, tests, warn: () => undefined }));
      const { score, maxScore } = await scoreTests(tests, subtasks, outcomeOn, { width: 1, scoreDecimals });
      expect(scoreOnUoj(files, Number)).toBeCloseTo((100 * score) / maxScore, 2);
      for (const { id } of subtasks) expect(files['problem.conf']).toContain(`subtask_type_${id} `);
    }),
    { seed: 1, numRuns: 3000 },
  ));
