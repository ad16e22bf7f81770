import { displayName } from '../../../engine/core/files.js';
import { requireEditable } from '../../../engine/core/problem.js';
import type { HackResult } from '../../../engine/search/hack.js';
import { defineCommand } from '../command.js';
import { flag, pathArgument, pathsArgument, SOURCE_OPTIONS } from '../options.js';
import { judged, print, printJson, warn } from '../output.js';
import { refuseSecondStdin } from '../paths.js';
import { printFailure, printStored, withSolution } from '../solution.js';

function printRuling(ruling: HackResult): void {
  const name = displayName(ruling.file);
  if (ruling.result === 'invalid-input') {
    const { line, column, message } = ruling.error;
    return print(
      `${name}: `,
      judged('invalid input', false),
      ` at line ${line}, column ${column}: ${message}`,
    );
  }
  const successful = ruling.result === 'successful';
  print(
    `${name}: `,
    judged(`${ruling.result} hack`, successful),
    ` (${ruling.verdict}, ${ruling.timeMs} ms)`,
  );
  if (successful) printFailure(ruling, ruling.expected);
  if (ruling.stored) printStored(ruling.stored);
}

export const hack = defineCommand({
  usage: 'hack <source> <inputs..>',
  summary: 'Rule on hacks against a solution',
  examples: [
    ['hack sol.cpp hack.in --add', 'Rule, and keep a successful hack as an extra test'],
    ['hack sol.cpp hacks/ --strict', "QOJ's ruling on every file in a folder"],
  ],
  options: (yargs) =>
    yargs
      .positional('source', pathArgument('The target'))
      .positional('inputs', pathsArgument('Inputs, or folders of them; - is stdin'))
      .options({
        strict: flag("Repair nothing but what QOJ's formatter does"),
        raw: flag('As --strict, with the formatter off'),
        add: flag('Store each successful hack in tests/hacks/'),
        ...SOURCE_OPTIONS,
      }),
  async run(args, workspace) {
    const { ruleOnHacks } = await import('../../../engine/search/hack.js');
    const { inputsAt, isFolder } = await import('../../../engine/pipeline/inputs.js');
    const { problem } = workspace;
    if (args.add) requireEditable(problem, '--add');
    refuseSecondStdin([args.source, ...args.inputs]);
    const strictness = args.raw ? 'raw' : args.strict ? 'qoj' : 'repair';
    const rulings = await ruleOnHacks(args.inputs.flatMap(inputsAt), workspace, {
      strictness,
      add: args.add,
      withTarget: (use) => withSolution(workspace, args, 'few', use),
    });
    for (const ruling of rulings) {
      if ('refusal' in ruling && ruling.refusal) {
        const { line, column, message } = ruling.refusal;
        const remedy = `submit the output of: roads validate --fix ${ruling.file}`;
        warn(
          `QOJ would refuse ${displayName(ruling.file)} as saved (line ${line}, column ${column}: ${message.split(';')[0]}); ${remedy}`,
        );
      }
      if (!args.json) printRuling(ruling);
    }
    if (args.json) printJson(args.inputs.length === 1 && !isFolder(args.inputs[0]) ? rulings[0] : rulings);
    return rulings.every(({ result }) => result === 'successful');
  },
});
