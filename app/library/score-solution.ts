import type { Data } from '../../engine/base/data.js';
import { UserError } from '../../engine/base/errors.js';
import { displayName } from '../../engine/base/files.js';
import { curveOwner } from '../../engine/problem/curves.js';
import type { Subtask } from '../../engine/problem/schema.js';
import { gradingOf, type Test } from '../../engine/problem/test-set.js';
import { isFailure, type Outcome } from '../../engine/problem/verdict.js';
import { CompileError } from '../../engine/judge/judge.js';
import type { Program } from '../../engine/judge/sandbox/program.js';
import {
  compileErrorScore,
  scoreOneTest,
  scoreTests,
  type Score,
  type TestResult,
} from '../../engine/judge/grading/score.js';
import { judgeCase, traceCase } from '../../engine/judge/grading/verdicts.js';
import { readInput } from '../../engine/pipeline/inputs.js';
import { openSolution, type SourceOptions } from './submissions.js';
import { filesOf, findTest, type TestFiles } from './test-files.js';
import type { Workspace } from './workspace.js';
import { judgedTests } from '../../engine/problem/kinds.js';
import type { Dialogue } from '../../engine/problem/interaction.js';

export interface ScoringOptions extends SourceOptions {
  subtask?: Subtask;
  all?: boolean;
  /** The path of one input to run in place of the tests. */
  input?: string;
  /** The name of one test to run, keeping all that the program prints. */
  test?: string;
}

export interface Judgement extends Score {
  /** The first failure of each subtask has its files. */
  tests: (TestResult & Partial<TestFiles>)[];
  /** For a test that was chosen by name, and for one input of an interactive problem. */
  trace?: { output: Data; stderr: Data; dialogue?: Dialogue };
}

async function testFromFile(workspace: Workspace, path: string, subtask?: Subtask): Promise<Test> {
  const { input, subtasks } = await readInput(workspace, path, { subtask: subtask?.id });
  const name = displayName(path);
  const answer = await workspace.jury.answer(input);
  return {
    name,
    role: 'main',
    purpose: 'the given input',
    source: name,
    generated: false,
    subtasks,
    input,
    answer,
    curveOf: subtask && curveOwner(workspace.problem, [subtask.id], name),
  };
}

/** The tests that the options choose. */
export async function chosenTests(
  workspace: Workspace,
  { input, test, subtask }: ScoringOptions,
): Promise<Test[]> {
  if (input) return [await testFromFile(workspace, input, subtask)];
  if (!test) return judgedTests(workspace.problem, await workspace.tests());
  const found = findTest(await workspace.tests(), test);
  if (subtask && !found.subtasks.includes(subtask.id))
    throw new UserError(`test ${found.name} is not in subtask ${subtask.id}; leave out --subtask`);
  return [found];
}

/** The subtasks that get a score. */
export function scoredSubtasks({ problem }: Workspace, { input, test, subtask }: ScoringOptions): Subtask[] {
  return input || test ? [] : subtask ? [subtask] : problem.subtasks;
}

/** The score over the subtasks, however a test is met. */
export async function scoreBy(
  { problem }: Workspace,
  tests: Test[],
  run: (test: Test) => Promise<Outcome>,
  { all, subtask }: ScoringOptions,
  width: number,
): Promise<Judgement> {
  const score = await scoreTests(tests, problem.subtasks, run, {
    all,
    subtask,
    scoreDecimals: problem.scoreDecimals,
    width,
  });
  const firstFailures = new Set([score, ...score.subtasks].map(({ failedTest }) => failedTest));
  for (const result of score.tests.filter(
    ({ name, verdict }) => isFailure(verdict) && firstFailures.has(name),
  )) {
    Object.assign(result, await filesOf(problem, tests.find(({ name }) => name === result.name) as Test));
  }
  return score;
}

async function runTests(
  workspace: Workspace,
  program: Program,
  tests: Test[],
  options: ScoringOptions,
  onProgress?: (done: number) => void,
): Promise<Judgement> {
  const { problem } = workspace;
  const grading = gradingOf(workspace);
  if (options.input && !grading.interactor)
    return scoreOneTest(tests[0], await judgeCase(program, tests[0], grading));
  if (options.test || options.input) {
    const { outcome, ...trace } = await traceCase(program, tests[0], grading);
    const score = scoreOneTest(tests[0], outcome);
    return {
      ...score,
      tests: [{ ...score.tests[0], ...(options.test && (await filesOf(problem, tests[0]))) }],
      trace,
    };
  }
  let done = 0;
  const run = (test: Test): Promise<Outcome> =>
    judgeCase(program, test, grading).finally(() => onProgress?.(++done));
  return scoreBy(workspace, tests, run, options, program.cores.count);
}

/** `tests` is asked for once the source has been read, so that a wrong path does not wait for them. */
export async function scoreSolution(
  workspace: Workspace,
  path: string,
  tests: () => Promise<Test[]>,
  options: ScoringOptions,
  onProgress?: (done: number, total: number) => void,
): Promise<Judgement> {
  const { source, build } = await openSolution(workspace, path, options);
  const judge = await workspace.judge();
  // The compiler works while the tests are made.
  const compiling = judge.build(source, build).then(
    () => undefined,
    (error: unknown) => error,
  );
  const chosen = await tests();
  const failure = await compiling;
  if (failure instanceof CompileError)
    return compileErrorScore(scoredSubtasks(workspace, options), failure.log);
  if (failure instanceof Error) throw failure;
  return judge.withProgram(source, build, (program) =>
    runTests(workspace, program, chosen, options, (done) => onProgress?.(done, chosen.length)),
  );
}
