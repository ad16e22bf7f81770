// What `stress` and `shrink` share: shrinking a failure, saving it and showing it.
import { outputPath, requireEditable, type Problem } from '../../engine/core/problem.js';
import type { Bounds } from '../../model/subtasks.js';
import { counted } from '../../engine/core/text.js';
import type { Finding, SaveOptions } from '../../engine/search/finding.js';
import type { Failure, Target } from '../../engine/search/target.js';
import { interruptSignal } from './interrupt.js';
import { flag, numberOption, SOURCE_OPTIONS, textOption } from './options.js';
import { nearby, print, warn } from './output.js';
import { refuseToOverwrite } from './paths.js';
import { printFailure, printStored } from './solution.js';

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

interface FindingArguments extends SaveOptions {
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
  refuseToOverwrite(out, inputs);
  if (!out) outputPath(problem, 'out');
}

export async function shrinkAndSave(
  problem: Problem,
  target: Target,
  first: Failure,
  args: FindingArguments & { bounds: Bounds },
): Promise<Finding> {
  const { saveFinding } = await import('../../engine/search/finding.js');
  const { shrink } = await import('../../engine/search/shrink.js');
  const { Budget } = await import('../../engine/search/target.js');
  const { withProgress } = await import('./progress.js');
  const budget = new Budget(args.shrinkSeconds ?? 10, interruptSignal());
  const shrunk = await withProgress('shrinking', ({ update }) => {
    const onProgress = (best: Failure): void =>
      update(budget.elapsedSeconds, budget.seconds, counted(best.instance.roads.length, 'road'));
    return shrink(target, first, { bounds: args.bounds, seed: args.seed ?? '1', budget, onProgress });
  });
  const finding = saveFinding(problem, first, shrunk, args);
  if (finding.flaky) {
    const unstored = args.add ? ', so the input was not stored' : '';
    warn(`the solution is flaky: it does not always get ${finding.verdict} on this input${unstored}`);
  }
  return finding;
}

const ROADS_SHOWN = 30;

export function printFinding(finding: Finding): void {
  const { input, roads, roadsBefore, subtasks, flaky, file, stored } = finding;
  print(
    `Shrunk from ${roadsBefore} to ${counted(roads, 'road')}, in subtasks ${subtasks.join(', ')}${flaky ? ' (flaky)' : ''}:`,
  );
  for (const line of input.trimEnd().split('\n', ROADS_SHOWN + 1)) print(`    ${line}`);
  if (roads > ROADS_SHOWN) print('    ...');
  printFailure({ ...finding, found: finding.output }, finding.expected);
  print(`Saved as ${nearby(file)}, ready to submit.`);
  if (stored) printStored(stored);
}
