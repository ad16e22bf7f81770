import { resolve } from 'node:path';
import { gradingOf } from '../../checker/check.js';
import { UserError } from '../core/errors.js';
import type { ListedSolution } from '../core/schema.js';
import { testsOf } from '../core/test-set.js';
import { isFailure, NOT_RUN, type Outcome } from '../core/verdict.js';
import type { SolutionRun, SubtaskOutcome } from '../core/verification.js';
import { CompileError } from '../judge/judge.js';
import type { Program } from '../judge/program.js';
import { readSource, type Source } from '../judge/source.js';
import { judgeCase } from '../judge/verdicts.js';
import { codeFingerprint } from '../pipeline/fingerprint.js';
import type { Bench } from './jury-programs.js';
import { OutcomeMemo } from './outcome-memo.js';

/** A solution that is meant to be too slow must need this many time limits, so that no faster machine lets it pass. */
export const TOO_SLOW_FACTOR = 2;

/** Runs every test, except that a subtask ends at its first run that is cut off: each of those costs seconds. */
async function runAll({ problem, tests }: Bench, program: Program, memo: OutcomeMemo): Promise<Outcome[]> {
  const limitMs = problem.limits.timeSeconds * 1000;
  const cutOff = new Set<number>();
  const outcomes: Outcome[] = [];
  for (const test of tests) {
    const settled = cutOff.size > 0 && test.subtasks.every((id) => cutOff.has(id));
    const run = (): Promise<Outcome> => judgeCase(program, test, gradingOf(problem), TOO_SLOW_FACTOR * 1.05);
    const outcome = settled ? NOT_RUN : await memo.outcomeOf(test, run);
    const nearMiss = outcome.timeMs > limitMs && outcome.timeMs < TOO_SLOW_FACTOR * limitMs;
    if (outcome.verdict === 'TLE' && !nearMiss) test.subtasks.forEach((id) => cutOff.add(id));
    outcomes.push(outcome);
  }
  memo.save();
  return outcomes;
}

function summarise(
  { problem, tests }: Bench,
  { file, expected }: ListedSolution,
  outcomes: Outcome[],
): Omit<SolutionRun, 'language'> {
  const results = tests.map((test, index) => ({ ...test, outcome: outcomes[index] }));
  const subtasks = problem.subtasks.map(({ id }): SubtaskOutcome => {
    const own = testsOf(results, id).map(({ outcome }) => outcome);
    const failing = own.filter(({ verdict }) => isFailure(verdict));
    const slowestMs = Math.max(0, ...own.map(({ timeMs }) => timeMs));
    return {
      id,
      expected: expected[id - 1],
      verdict: failing[0]?.verdict ?? 'AC',
      failingTests: failing.length,
      slowestMs,
    };
  });
  const score = subtasks.reduce(
    (sum, { id, verdict }) => sum + (verdict === 'AC' ? problem.subtasks[id - 1].points : 0),
    0,
  );
  return { file, score, subtasks, tests: results.map(({ name, outcome }) => ({ name, ...outcome })) };
}

export async function runSolution(bench: Bench, listed: ListedSolution, fresh = false): Promise<SolutionRun> {
  let source: Source | undefined;
  try {
    source = { ...(await readSource(resolve(bench.problem.folder, listed.file))), name: listed.file };
    const { folder } = await bench.judge.build(source, {});
    // A correct solution always runs anew: its times are what shows the limit to be fair.
    const isCorrect = listed.expected.every((verdict) => verdict === 'AC');
    const memo = new OutcomeMemo([folder, codeFingerprint()], bench.problem.limits, fresh || isCorrect);
    const outcomes = await bench.judge.withProgram(source, {}, (program) => runAll(bench, program, memo));
    return { ...summarise(bench, listed, outcomes), language: source.language.id };
  } catch (error) {
    // A missing compiler is the machine's fault, not the package's.
    if (!(error instanceof CompileError || (error instanceof UserError && !source))) throw error;
    const outcomes = bench.tests.map((): Outcome => ({ ...NOT_RUN, verdict: 'CE' }));
    return {
      ...summarise(bench, listed, outcomes),
      language: source?.language.id ?? 'unknown',
      error: error.message,
    };
  }
}
