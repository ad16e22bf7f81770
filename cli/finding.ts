// What `stress` and `shrink` share: shrinking a failure, saving it and showing it.
import { basename, extname } from 'node:path';
import { sha256, writeAtomic } from '../core/files.js';
import { outputPath, requireEditable, type Problem } from '../core/problem.js';
import { meets, type Bounds } from '../core/subtasks.js';
import { counted } from '../core/text.js';
import type { Verdict } from '../core/verdict.js';
import type { StoredHack } from '../pipeline/hacks.js';
import type { Failure, Target } from '../search/target.js';
import { flag, numberOption, refuseToOverwrite, SOURCE_OPTIONS, textOption } from './command.js';
import { interruptSignal } from './interrupt.js';
import { nearby, print, warn } from './output.js';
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

interface FindingArguments {
  source: string;
  seed?: string;
  shrinkSeconds?: number;
  out?: string;
  add?: boolean;
}

export interface Finding {
  verdict: Verdict;
  message: string;
  flaky: boolean;
  file: string;
  input: string;
  expected: string;
  /** What the solution printed. */
  output: string;
  roads: number;
  roadsBefore: number;
  subtasks: number[];
  origin: string;
  stored?: StoredHack;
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
  const { storeHack } = await import('../pipeline/hacks.js');
  const { shrink } = await import('../search/shrink.js');
  const { Budget } = await import('../search/target.js');
  const { withProgress } = await import('./progress.js');
  const budget = new Budget(args.shrinkSeconds ?? 10, interruptSignal());
  const { failure, flaky } = await withProgress('shrinking', ({ update }) => {
    const onProgress = (best: Failure): void =>
      update(budget.elapsedSeconds, budget.seconds, counted(best.instance.roads.length, 'road'));
    return shrink(target, first, { bounds: args.bounds, seed: args.seed ?? '1', budget, onProgress });
  });
  const { instance, input, answer, outcome, origin } = failure;
  const file =
    args.out ??
    outputPath(
      problem,
      `out/hacks/${basename(args.source, extname(args.source))}-${sha256(input).slice(0, 8)}.in`,
    );
  writeAtomic(file, input);
  if (flaky)
    warn(
      `the solution is flaky: it does not always get ${outcome.verdict} on this input${args.add ? ', so the input was not stored' : ''}`,
    );
  return {
    ...{
      verdict: outcome.verdict,
      message: outcome.message,
      flaky,
      file,
      input,
      expected: answer.trim(),
      output: outcome.found,
    },
    ...{ roads: instance.roads.length, roadsBefore: first.instance.roads.length, origin },
    subtasks: problem.subtasks.filter((subtask) => meets(instance, subtask)).map(({ id }) => id),
    stored: args.add && !flaky ? storeHack(problem, instance) : undefined,
  };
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
