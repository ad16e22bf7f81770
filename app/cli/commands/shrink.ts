import { displayName } from '../../../engine/core/files.js';
import { boundsOf, findSubtask } from '../../../model/subtasks.js';
import { defineCommand } from '../command.js';
import { checkFindingOptions, FINDING_OPTIONS, printFinding, shrinkAndSave } from '../finding.js';
import { pathArgument } from '../options.js';
import { print, printJson } from '../output.js';
import { refuseSecondStdin } from '../paths.js';
import { withSolution } from '../solution.js';

export const shrink = defineCommand({
  usage: 'shrink <source> <input>',
  summary: 'Reduce an input on which a solution fails',
  examples: [['shrink sol.cpp big.in --out small.in', 'A small input that fails with the same verdict']],
  options: (yargs) =>
    yargs
      .positional('source', pathArgument('The solution'))
      .positional('input', pathArgument('An input that it fails; - is stdin'))
      .options(FINDING_OPTIONS)
      .alias('shrink-seconds', 'seconds'),
  async run(args, workspace) {
    const { readInstance } = await import('../../../jury/read-input.js');
    const { candidateOf } = await import('../../../jury/search/cases.js');
    const { problem } = workspace;
    refuseSecondStdin([args.source, args.input]);
    checkFindingOptions(problem, args, [args.source, args.input]);
    const bounds = boundsOf(problem.limits, findSubtask(problem, args.subtask));
    const instance = await readInstance(args.input, problem, args.subtask);
    const candidate = candidateOf({ instance, origin: displayName(args.input) });

    return withSolution(workspace, args, 'many', async (target) => {
      const outcome = await target.run(candidate);
      const failure = outcome.verdict !== 'AC' && { ...candidate, outcome };
      const finding = failure
        ? await shrinkAndSave(problem, target, failure, { ...args, bounds })
        : undefined;
      if (args.json) printJson({ found: finding !== undefined, ...finding });
      else if (finding) printFinding(finding);
      else print(`The solution is accepted on ${candidate.origin}, so there is nothing to shrink.`);
      return !finding;
    });
  },
});
