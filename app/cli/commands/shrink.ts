import { displayName } from '../../../engine/base/files.js';
import { findSubtask } from '../../../engine/problem/subtasks.js';
import { defineCommand } from '../command.js';
import { checkFindingOptions, FINDING_OPTIONS, printFinding, shrinkAndSave } from '../finding.js';
import { pathArgument } from '../options.js';
import { print, printJson } from '../output.js';
import { refuseSecondStdin } from '../paths.js';
import { withSolution } from '../solution.js';
import { refuseOutputOnly } from '../../../engine/problem/kinds.js';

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
    const { readInput } = await import('../../../engine/pipeline/inputs.js');
    const { spacesOf } = await import('../../../engine/search/spaces.js');
    const { problem } = workspace;
    refuseOutputOnly(workspace.problem, 'shrink');
    refuseSecondStdin([args.source, args.input]);
    checkFindingOptions(problem, args, [args.source, args.input]);
    const subtask = findSubtask(problem, args.subtask);
    const given = await readInput(workspace, args.input, { subtask: args.subtask });
    const space = (await spacesOf(workspace, () => workspace.tests()))(subtask);
    const candidate = space.adopt({
      ...given,
      answer: await workspace.jury.answer(given.input),
      origin: displayName(args.input),
    });

    return withSolution(workspace, args, 'many', async (target) => {
      const outcome = await target.run(candidate);
      const failure = outcome.verdict !== 'AC' && { ...candidate, outcome };
      const finding = failure
        ? await shrinkAndSave(workspace, target, failure, { ...args, space })
        : undefined;
      if (args.json) printJson({ found: finding !== undefined, ...finding });
      else if (finding) printFinding(finding);
      else print(`The solution is accepted on ${candidate.origin}, so there is nothing to shrink.`);
      return !finding;
    });
  },
});
