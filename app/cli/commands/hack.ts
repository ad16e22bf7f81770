import { requireEditable } from '../../../engine/problem/problem.js';
import { defineCommand, EXIT } from '../command.js';
import { csvOf } from '../csv.js';
import { flag, pathArgument, pathsArgument, refuseTogether, SOURCE_OPTIONS } from '../options.js';
import { note, printJson, warn } from '../output.js';
import { refuseSecondStdin } from '../paths.js';
import { suggestSanitizer } from '../solution.js';
import { refuseOutputOnly } from '../../../engine/problem/kinds.js';

export const hack = defineCommand({
  usage: 'hack <source> <inputs..>',
  summary: 'Rule on hacks against a solution, or a folder of them',
  examples: [
    ['hack sol.cpp hack.in --add', 'Rule, and keep a successful hack as an extra test'],
    ['hack sol.cpp hacks/ --strict', "QOJ's ruling on every file in a folder"],
    ['hack submissions/ hacks/ --add', 'Which hack breaks which, and whose score changes'],
  ],
  options: (yargs) =>
    yargs
      .positional('source', pathArgument('The target, or a folder of targets'))
      .positional('inputs', pathsArgument('Inputs, or folders of them; - is stdin'))
      .options({
        strict: flag("Repair nothing but what QOJ's formatter does"),
        raw: flag('As --strict, with the formatter off'),
        add: flag('Store each successful hack in tests/hacks/, and show whose score changes'),
        csv: flag('Print the verdicts of the sources on the hacks as CSV'),
        ...SOURCE_OPTIONS,
      }),
  async run(args, workspace) {
    const { inputsAt, isFolder } = await import('../../../engine/pipeline/inputs.js');
    const { sourcesAt } = await import('../../library/submissions.js');
    const { playRound } = await import('../hack-round.js');
    const output = await import('../hack-output.js');
    const { source, inputs, json, csv } = args;
    refuseOutputOnly(workspace.problem, 'hack');
    if (args.add) requireEditable(workspace.problem, '--add');
    refuseSecondStdin([source, ...inputs]);
    refuseTogether(args, 'csv', 'json');
    if (args.sanitize) warn('QOJ builds without the sanitizers, so its ruling may differ');
    const many = isFolder(source);
    const strictness = args.raw ? 'raw' : args.strict ? 'qoj' : 'repair';
    const round = await playRound(workspace, sourcesAt(workspace, [source], args), inputs.flatMap(inputsAt), {
      ...args,
      strictness,
      many,
    });
    const { hacks, targets } = round;

    output.warnOfRefusals(round);
    if (json) {
      const records = output.recordsOf(round);
      printJson(many || inputs.length > 1 || isFolder(inputs[0]) ? records : records[0]);
    } else if (csv) process.stdout.write(csvOf(output.hackSheet(round)));
    else {
      if (many) output.printRound(round);
      else targets[0].rulings.forEach(output.printRuling);
      output.printScoreChanges(round);
    }
    if (!many) suggestSanitizer(args, targets[0].rulings);
    const errors = new Set(
      targets.flatMap(({ failure }) => (failure?.verdict === 'SKIPPED' ? failure.message : [])),
    );
    if (targets.every(({ failure }) => failure?.verdict === 'CE'))
      errors.add(`${source}: none of its sources compiles`);
    for (const error of errors) note(`roads: ${error}`);
    if (errors.size > 0) return EXIT.failed;
    return hacks.every((_, index) =>
      targets.some(({ rulings }) => rulings.at(index)?.result === 'successful'),
    );
  },
});
