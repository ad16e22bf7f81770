import { resolve } from 'node:path';
import { hashOf } from '../base/data.js';
import { MissingToolError, UserError } from '../base/errors.js';
import { isCorrect } from '../problem/expectation.js';
import { JuryError } from '../problem/jury.js';
import { settingsOf } from '../problem/problem.js';
import type { ListedSolution } from '../problem/schema.js';
import { gradingOf, testsOf, type Test } from '../problem/test-set.js';
import { isFailure, NOT_RUN, type Outcome } from '../problem/verdict.js';
import type { SolutionRun, SubtaskOutcome } from '../problem/verification.js';
import { CompileError } from '../judge/judge.js';
import type { Program } from '../judge/sandbox/program.js';
import { decidingFailure, resultOf, runningOrder, scoreOf } from '../judge/grading/score.js';
import type { Source } from '../judge/source/source.js';
import { judgeCase } from '../judge/grading/verdicts.js';
import { codeFingerprint } from '../pipeline/fingerprint.js';
import type { Bench, Context } from '../programs/context.js';
import { solutionOptionsOf, readSolution } from '../programs/source.js';
import { OutcomeMemo } from './outcome-memo.js';
import { needsMargin, TOO_SLOW_FACTOR } from './outcomes.js';
import { partialPoints } from '../problem/uoj-subtasks.js';
import { judgedTests } from '../problem/kinds.js';

/** A correct solution meets its slowest tests every time, since those show the limit to be fair on this machine. */
const RETIMED_TESTS = 10;

const keys = new WeakMap<Test, string>();

function keyOf(test: Test): string {
  if (!keys.has(test))
    keys.set(test, hashOf(test.input).slice(0, 24) + hashOf(test.answer).slice(0, 24) + (test.curveOf ?? ''));
  return keys.get(test) as string;
}

const expectedOn = ({ expected }: ListedSolution, id: number): string | undefined =>
  typeof expected === 'string' ? undefined : expected.at(id - 1);

/** Runs every test, except that a subtask ends at its first run that is cut off: each of those costs seconds. */
async function runAll(
  bench: Bench,
  listed: ListedSolution,
  program: Program,
  memo: OutcomeMemo,
): Promise<Map<Test, Outcome>> {
  const { problem, tests } = bench;
  const limitMs = problem.limits.timeSeconds * 1000;
  const cutOff = new Set<number>();
  const outcomes = new Map<Test, Outcome>();
  for (const test of runningOrder(judgedTests(problem, tests), problem.subtasks)) {
    if (cutOff.size > 0 && test.subtasks.every((id) => cutOff.has(id))) continue;
    const run = (): Promise<Outcome> => judgeCase(program, test, gradingOf(bench), TOO_SLOW_FACTOR * 1.05);
    const outcome = await memo.outcomeOf(keyOf(test), run);
    outcomes.set(test, outcome);
    // After a near miss the subtask goes on, in search of a test that shows the margin.
    const nearMiss =
      outcome.timeMs > limitMs &&
      outcome.timeMs < TOO_SLOW_FACTOR * limitMs &&
      !problem.waive?.includes('time-margins');
    for (const id of outcome.verdict === 'TLE' ? test.subtasks : []) {
      if (!nearMiss || !needsMargin(expectedOn(listed, id) ?? String(listed.expected))) cutOff.add(id);
    }
  }
  memo.save();
  return outcomes;
}

function summarise(
  { problem, tests }: Bench,
  listed: ListedSolution,
  outcomeOf: (test: Test) => Outcome,
): Omit<SolutionRun, 'language'> {
  const results = runningOrder(tests, problem.subtasks).map((test) => resultOf(test, outcomeOf(test)));
  const subtasks = problem.subtasks.map((subtask): SubtaskOutcome => {
    const { id } = subtask;
    const own = testsOf(tests, id).map(outcomeOf);
    const failing = own.filter(({ verdict }) => isFailure(verdict));
    const slowestMs = Math.max(0, ...own.map(({ timeMs }) => timeMs));
    return {
      id,
      expected: expectedOn(listed, id),
      verdict: decidingFailure(subtask, failing)?.verdict ?? 'AC',
      failingTests: failing.length,
      slowestMs,
    };
  });
  const { score, verdict } = scoreOf(results, problem.subtasks, partialPoints(problem));
  return {
    file: listed.file,
    score,
    verdict,
    subtasks,
    tests: tests.map((test) => ({ name: test.name, ...outcomeOf(test) })),
  };
}

export async function listedSource({ problem, jury }: Context, listed: ListedSolution): Promise<Source> {
  const source = await readSolution(problem, jury, resolve(problem.folder, listed.file), listed.language);
  return { ...source, name: listed.file, owner: problem.folder };
}

export async function runSolution(bench: Bench, listed: ListedSolution, fresh = false): Promise<SolutionRun> {
  const { problem, jury } = bench;
  let source: Source | undefined;
  try {
    source = await listedSource(bench, listed);
    const judge = await bench.judge();
    const options = solutionOptionsOf(problem, listed);
    const identity = [
      await judge.fingerprint(source, options),
      await jury.fingerprint('checker'),
      settingsOf(problem),
      codeFingerprint(),
    ];
    const memo = new OutcomeMemo(identity, problem.limits, fresh);
    if (isCorrect(listed)) memo.forgetSlowest(RETIMED_TESTS);
    const outcomes = await judge.withProgram(source, options, (program) =>
      runAll(bench, listed, program, memo),
    );
    return {
      ...summarise(bench, listed, (test) => outcomes.get(test) ?? NOT_RUN),
      language: source.language.id,
    };
  } catch (error) {
    // A missing compiler is the machine's fault, not the package's.
    if (error instanceof MissingToolError) {
      const { subtasks, ...run } = summarise(bench, listed, () => NOT_RUN);
      const unknown = subtasks.map((each): SubtaskOutcome => ({
        ...each,
        expected: undefined,
        verdict: 'SKIPPED',
      }));
      return {
        ...run,
        score: 0,
        verdict: 'SKIPPED',
        subtasks: unknown,
        language: source?.language.id ?? 'unknown',
        skipped: error.message,
      };
    }
    if (!(
      error instanceof CompileError ||
      error instanceof JuryError ||
      (error instanceof UserError && !source)
    ))
      throw error;
    return {
      ...summarise(bench, listed, () => ({ ...NOT_RUN, verdict: 'CE' })),
      language: source?.language.id ?? 'unknown',
      error: error instanceof JuryError ? `${listed.file}: ${error.message}` : error.message,
    };
  }
}
