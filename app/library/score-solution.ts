import { gradingOf } from '../../checker/check.js';
import { displayName } from '../../engine/core/files.js';
import type { Subtask } from '../../engine/core/schema.js';
import { subtasksOf } from '../../model/subtasks.js';
import type { Test } from '../../engine/core/test-set.js';
import type { Outcome } from '../../engine/core/verdict.js';
import { CompileError } from '../../engine/judge/judge.js';
import { compileErrorScore, scoreOneTest, scoreTests, type Score } from '../../engine/judge/score.js';
import type { CppStandard } from '../../engine/judge/settings.js';
import { readSource } from '../../engine/judge/source.js';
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

async function testFromFile({ problem }: Workspace, path: string, subtask?: Subtask): Promise<Test> {
  const { provedCase } = await import('../../jury/certify.js');
  const { readInstance } = await import('../../jury/read-input.js');
  const instance = await readInstance(path, problem, subtask?.id);
  const name = displayName(path);
  return {
    name,
    role: 'main',
    purpose: 'the given input',
    source: name,
    generated: false,
    subtasks: subtasksOf(instance, problem),
    ...provedCase(instance),
  };
}

export async function scoreSolution(
  workspace: Workspace,
  path: string,
  options: ScoringOptions,
): Promise<Score> {
  const { problem } = workspace;
  const { language, standard, subtask, all, input } = options;
  const [source, judge] = [await readSource(path, language), await workspace.judge()];
  const tests = input ? [await testFromFile(workspace, input, subtask)] : await workspace.tests();
  try {
    return await judge.withProgram(source, { standard }, async (program) => {
      const run = (test: Test): Promise<Outcome> => judgeCase(program, test, gradingOf(problem));
      if (input) return scoreOneTest(tests[0], await run(tests[0]));
      return scoreTests(tests, problem.subtasks, run, { all, subtask, width: judge.cores.count });
    });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return compileErrorScore(input ? [] : subtask ? [subtask] : problem.subtasks, error.log);
  }
}
