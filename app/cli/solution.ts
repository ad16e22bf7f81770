import { isCOrCpp, languageIdOf } from '../../engine/problem/languages.js';
import { gradingOf } from '../../engine/problem/test-set.js';
import type { Outcome } from '../../engine/problem/verdict.js';
import type { StoredHack } from '../../engine/pipeline/hacks.js';
import type { Target } from '../../engine/search/target.js';
import type { SourceOptions } from '../library/submissions.js';
import type { Workspace } from '../library/workspace.js';
import { note, print } from './output.js';

export interface SolutionArguments extends SourceOptions {
  source: string;
}

/** Compiles the SOURCE of a command line and lends it out as a target. */
export async function withSolution<T>(
  workspace: Workspace,
  args: SolutionArguments,
  runs: 'few' | 'many',
  use: (target: Target) => Promise<T>,
): Promise<T> {
  const { openSolution } = await import('../library/submissions.js');
  const { targetOf } = await import('../../engine/search/target.js');
  const { source, build } = await openSolution(workspace, args.source, args);
  const judge = await workspace.judge();
  const grading = gradingOf(workspace);
  // The quick twin is linked statically, which the sanitizers do not allow.
  if (runs === 'few' || args.sanitize)
    return judge.withProgram(source, build, (program) => use(targetOf(program, grading)));
  const { quickGradingOf, withQuickTarget } = await import('../../engine/search/quick-target.js');
  return withQuickTarget(judge, source, build, quickGradingOf(workspace), use);
}

/** After a crash of a C or C++ solution. */
export function suggestSanitizer(
  { source, language, sanitize }: SolutionArguments,
  outcomes: Pick<Outcome, 'verdict'>[],
): void {
  if (sanitize || !outcomes.some(({ verdict }) => verdict === 'RE')) return;
  if (isCOrCpp(language ?? languageIdOf(source))) {
    note('hint: run again with --sanitize to see the line at fault');
  }
}

export function printFailure(
  { verdict, message, found, interactive }: Pick<Outcome, 'verdict' | 'message' | 'found' | 'interactive'>,
  expected: string,
): void {
  if (!interactive) {
    print(`  expected: ${expected}`);
    print(`  found:    ${found || '(nothing)'}`);
  }
  print(`  ${verdict}: ${message}`);
  if (interactive) print('  "roads judge SOURCE --input FILE" shows the dialogue.');
}

export function printStored({ file, added }: StoredHack): void {
  print(added ? `  Stored as ${file}, an extra test from now on.` : `  Already stored as ${file}.`);
}
