import { displayName } from '../../engine/core/files.js';
import type { Subtask } from '../../engine/core/schema.js';
import { gradingOf, type Test } from '../../engine/core/test-set.js';
import type { Outcome } from '../../engine/core/verdict.js';
import { CompileError } from '../../engine/judge/judge.js';
import { compileErrorScore, scoreOneTest, scoreTests, type Score } from '../../engine/judge/score.js';
import type { CppStandard } from '../../engine/judge/settings.js';
import { readInput } from '../../engine/pipeline/inputs.js';
import { buildOptionsOf, readSolution } from '../../engine/programs/source.js';
import { judgeCase } from '../../engine/judge/verdicts.js';
import type { Workspace } from './workspace.js';

export interface ScoringOptions {
  language?: string;
  standard?: CppStandard;
  subtask?: Subtask;
  all?: boolean;
  /** The path of one input to run in place of the tests. */
  input?: string;
}

async function testFromFile(workspace: Workspace, path: string, subtask?: Subtask): Promise<Test> {
  const { input, subtasks } = await readInput(workspace, path, { subtask: subtask?.id });
  const name = displayName(path);
  return {
    name,
    role: 'main',
    purpose: 'the given input',
    source: name,
    generated: false,
    subtasks,
    input,
    answer: await workspace.jury.answer(input),
  };
}

export async function scoreSolution(
  workspace: Workspace,
  path: string,
  options: ScoringOptions,
): Promise<Score> {
  const { problem } = workspace;
  const { language, standard, subtask, all, input } = options;
  const [source, judge] = [
    await readSolution(problem, workspace.jury, path, language),
    await workspace.judge(),
  ];
  const tests = input ? [await testFromFile(workspace, input, subtask)] : await workspace.tests();
  try {
    return await judge.withProgram(source, buildOptionsOf(problem, { std: standard }), async (program) => {
      const run = (test: Test): Promise<Outcome> => judgeCase(program, test, gradingOf(workspace));
      if (input) return scoreOneTest(tests[0], await run(tests[0]));
      return scoreTests(tests, problem.subtasks, run, { all, subtask, width: judge.cores.count });
    });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return compileErrorScore(input ? [] : subtask ? [subtask] : problem.subtasks, error.log);
  }
}
