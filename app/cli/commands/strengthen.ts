import { requireEditable } from '../../../engine/problem/problem.js';
import { counted } from '../../../engine/base/text.js';
import type { PlanResult } from '../../library/strengthen-plan.js';
import { defineCommand } from '../command.js';
import { flag, numberOption, pathsArgument, SOURCE_OPTIONS, textOption } from '../options.js';
import { print, printJson, printTable, warn } from '../output.js';
import { refuseSecondStdin } from '../paths.js';
import { withProgress } from '../progress.js';
import { UserError } from '../../../engine/base/errors.js';
import { refuseOutputOnly } from '../../../engine/problem/kinds.js';

const REDUNDANT_SHOWN = 30;

function printResult({ solutions, added, redundant, written }: PlanResult): void {
  const remark = ({ lost, flaky }: PlanResult['solutions'][number]): string =>
    [lost.length > 0 && `loses subtask ${lost.join(', ')}`, flaky && 'flaky'].filter(Boolean).join('; ');
  if (solutions.length > 0) {
    printTable([
      ['solution', 'before', 'after', ''],
      ...solutions.map((each) => [each.file, each.before, each.after, remark(each)]),
    ]);
    print();
  }
  if (added.length === 0)
    print(
      solutions.length > 0
        ? 'No input was found that takes a subtask from these solutions.'
        : 'There is no test to add.',
    );
  else
    print(
      written
        ? `Added ${counted(added.length, 'test')} to problem.json:`
        : `--write adds ${counted(added.length, 'test')} to problem.json:`,
    );
  for (const { gen, file, purpose } of added) print(`  ${gen ?? file}  (${purpose})`);
  if (redundant.length === 0) return;
  const more =
    redundant.length > REDUNDANT_SHOWN
      ? ` and ${redundant.length - REDUNDANT_SHOWN} more, which --json lists`
      : '';
  print(
    `These solutions do not need ${counted(redundant.length, 'small test')}, which may still stop others: ${redundant.slice(0, REDUNDANT_SHOWN).join(', ')}${more}`,
  );
}

export const strengthen = defineCommand({
  usage: 'strengthen [sources..]',
  summary: 'Find what the tests let through, and few new tests that stop it',
  examples: [
    ['strengthen submissions/', 'Show the scores before and after'],
    ['strengthen a.cpp b.py --seconds 30 --write', 'Search longer, and add the tests to problem.json'],
    ['strengthen --bounds --write', 'Add tests that reach every bound of the validator'],
  ],
  options: (yargs) =>
    yargs
      .positional('sources', { ...pathsArgument('Solutions, or folders of them'), demandOption: false })
      .options({
        seconds: numberOption(
          'seconds',
          'How long to search against each solution; 10 by default',
          'seconds',
        ),
        bounds: flag('Also find tests for the bounds that verify says are not reached'),
        write: flag('Add the new tests to problem.json'),
        seed: textOption('Seeds the search'),
        ...SOURCE_OPTIONS,
      }),
  async run({ sources = [], seconds = 10, seed = '1', ...args }, workspace) {
    const { strengthenPlan } = await import('../../library/strengthen-plan.js');
    refuseOutputOnly(workspace.problem, 'strengthen');
    if (sources.length === 0 && !args.bounds)
      throw new UserError('name the solutions to stop, or give --bounds');
    refuseSecondStdin(sources);
    if (args.write) requireEditable(workspace.problem, '--write');
    const result = await withProgress('strengthening', ({ update }) =>
      strengthenPlan(workspace, sources, { ...args, seconds, seed, onProgress: update }),
    );
    for (const { error } of result.unusable) warn(`left out: ${error}`);
    for (const { file } of result.solutions.filter(({ flaky }) => flaky)) {
      warn(`${file} is flaky: a failure of it did not repeat, so no test was chosen for that`);
    }
    if (result.added.some(({ subtasks }) => subtasks) && workspace.problem.subtasks.length > 1) {
      warn(
        'each new test is put into the subtasks of the test that it came from; check that it meets their constraints',
      );
    }
    if (args.json) printJson(result);
    else printResult(result);
    return result.written || result.added.length === 0;
  },
});
