import { gradingOf } from '../../engine/core/test-set.js';
import type { Outcome } from '../../engine/core/verdict.js';
import type { CppStandard } from '../../engine/judge/settings.js';
import type { Workspace } from '../library/workspace.js';
import type { StoredHack } from '../../engine/pipeline/hacks.js';
import type { Target } from '../../engine/search/target.js';
import { print } from './output.js';

export interface SolutionArguments {
  source: string;
  language?: string;
  std?: CppStandard;
}

/** Compiles the SOURCE of a command line and lends it out as a target. */
export async function withSolution<T>(
  workspace: Workspace,
  args: SolutionArguments,
  runs: 'few' | 'many',
  use: (target: Target) => Promise<T>,
): Promise<T> {
  const { buildOptionsOf, readSolution } = await import('../../engine/programs/source.js');
  const { targetOf } = await import('../../engine/search/target.js');
  const [source, judge] = [
    await readSolution(workspace.problem, workspace.jury, args.source, args.language),
    await workspace.judge(),
  ];
  const [options, grading] = [buildOptionsOf(workspace.problem, args), gradingOf(workspace)];
  if (runs === 'few') return judge.withProgram(source, options, (program) => use(targetOf(program, grading)));
  const { withQuickTarget } = await import('../../engine/search/quick-target.js');
  return withQuickTarget(judge, source, options, grading, use);
}

export function printFailure(
  { verdict, message, found }: Pick<Outcome, 'verdict' | 'message' | 'found'>,
  expected: string,
): void {
  print(`  expected: ${expected}`);
  print(`  found:    ${found || '(nothing)'}`);
  print(`  ${verdict}: ${message}`);
}

export function printStored({ file, added }: StoredHack): void {
  print(added ? `  Stored as ${file}, an extra test from now on.` : `  Already stored as ${file}.`);
}
