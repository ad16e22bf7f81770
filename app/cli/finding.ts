// What `stress` and `shrink` share: shrinking a failure, saving it and showing it.
import { outputPath, requireEditable, type Problem } from '../../engine/problem/problem.js';
import type { SearchSpace } from '../../engine/problem/search-space.js';
import { guardOutput } from '../../engine/pipeline/guard.js';
import type { Workspace } from '../library/workspace.js';
import { counted, shortened } from '../../engine/base/text.js';
import type { Finding, SaveOptions } from '../../engine/search/finding.js';
import type { Failure, Target } from '../../engine/search/target.js';
import { interruptSignal } from './interrupt.js';
import { flag, numberOption, SOURCE_OPTIONS, textOption } from './options.js';
import { nearby, print, warn } from './output.js';
import { withProgress } from './progress.js';
import { printFailure, printStored, suggestSanitizer, type SolutionArguments } from './solution.js';
import type { ShrinkOptions } from '../../engine/search/shrink.js';

export const FINDING_OPTIONS = {
  subtask: numberOption('subtask', 'Stay within this subtask'),
  seed: textOption('Seeds the random draws'),
  'shrink-seconds': numberOption(
    'shrink-seconds',
    'How long to shrink; 10 by default. Ctrl-C keeps the best so far',
    'seconds',
  ),
  out: textOption('Where to save the input; a new file in out/hacks/ by default'),
  add: flag('Also store it in tests/hacks/'),
  ...SOURCE_OPTIONS,
};

interface FindingArguments extends SaveOptions, SolutionArguments {
  seed?: string;
  shrinkSeconds?: number;
}

/** Refuses before the search what would otherwise lose its result. */
export function checkFindingOptions(
  problem: Problem,
  { add, out }: FindingArguments,
  inputs: string[],
): void {
  if (add) requireEditable(problem, '--add');
  if (out) guardOutput(problem, out, { kind: 'file', inputs });
  else outputPath(problem, 'out');
}

export async function shrinkAndSave(
  workspace: Workspace,
  target: Target,
  first: Failure,
  args: FindingArguments & { space: SearchSpace },
): Promise<Finding> {
  const { juryFaultError, saveFinding } = await import('../../engine/search/finding.js');
  const { shrink } = await import('../../engine/search/shrink.js');
  const { Budget, isJuryFault } = await import('../../engine/search/target.js');
  const settings = (): ShrinkOptions => ({
    space: args.space,
    seed: args.seed ?? '1',
    budget: new Budget(args.shrinkSeconds ?? 10, interruptSignal()),
  });
  if (isJuryFault(first.outcome)) throw await juryFaultError(workspace, target, first, settings());
  const { budget, ...rest } = settings();
  const shrunk = await withProgress('shrinking', ({ update }) => {
    const onProgress = (best: Failure): void =>
      update(budget.elapsedSeconds, budget.seconds, counted(best.size, args.space.unit));
    return shrink(target, first, { ...rest, budget, onProgress });
  });
  const finding = await saveFinding(workspace, { ...shrunk, first, unit: args.space.unit }, args);
  if (finding.flaky) {
    const unstored = args.add ? ', so the input was not stored' : '';
    warn(`the solution is flaky: it does not always get ${finding.verdict} on this input${unstored}`);
  }
  if (shrunk.juryFailure)
    warn((await juryFaultError(workspace, target, shrunk.juryFailure, settings())).message);
  suggestSanitizer(args, [finding]);
  return finding;
}

const LINES_SHOWN = 31;
const COLUMNS_SHOWN = 200;

/** What could not be saved is shown whole, since it is nowhere else. */
export function printInput(input: string, indent: string, isSaved: boolean): void {
  const lines = input.trimEnd().split('\n');
  for (const line of isSaved ? lines.slice(0, LINES_SHOWN) : lines)
    print(indent, isSaved ? shortened(line, COLUMNS_SHOWN) : line);
  if (isSaved && lines.length > LINES_SHOWN) print(indent, '...');
}

export function printFinding(finding: Finding): void {
  const { input, size, sizeBefore, unit, subtasks, flaky, file, stored } = finding;
  const within = subtasks.length > 0 ? `, in subtasks ${subtasks.join(', ')}` : '';
  print(`Shrunk from ${sizeBefore} to ${counted(size, unit)}${within}${flaky ? ' (flaky)' : ''}:`);
  printInput(input, '    ', file !== undefined);
  printFailure({ ...finding, found: finding.output }, finding.expected);
  if (file) print(`Saved as ${nearby(file)}, ready to submit.`);
  if (stored) printStored(stored);
}
