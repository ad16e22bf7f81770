import { textOf } from '../../../engine/base/data.js';
import { UserError } from '../../../engine/base/errors.js';
import { writeAtomic } from '../../../engine/base/files.js';
import { defineCommand } from '../command.js';
import { flag, pathArgument, textOption, RUN_OPTIONS } from '../options.js';
import { print, printData, printJson } from '../output.js';

export const solve = defineCommand({
  usage: 'solve <file>',
  summary: "Print the jury's answer to an input",
  examples: [['solve hack.in --explain --svg hack.svg', 'The answer, its proof and a picture']],
  options: (yargs) =>
    yargs.positional('file', pathArgument('The input; - is stdin')).options({
      explain: flag('Add the open roads, or the proof of FACELESS'),
      svg: textOption('Draw the graph and the proof into this file'),
      ...RUN_OPTIONS,
    }),
  async run({ file, explain: explained, svg, json }, workspace) {
    const { guardOutput } = await import('../../../engine/pipeline/guard.js');
    const { readInput } = await import('../../../engine/pipeline/inputs.js');
    const { problem, jury } = workspace;
    const { structure } = jury;
    if ((explained || svg) && !structure)
      throw new UserError(`this answer is ${jury.assurance}, so there is no proof to explain or draw`);
    if (svg) guardOutput(problem, svg, { kind: 'file', inputs: [file], format: 'svg' });
    const { input } = await readInput(workspace, file, { tags: false });
    const answer = await jury.answer(input);
    if (jury.interactor)
      workspace.warn(
        'the problem is interactive, so its answer may be empty; "roads judge SOURCE --input FILE" shows a dialogue',
      );
    if (svg) writeAtomic(svg, `${structure?.picture(input)}\n`);
    const explanation = json || explained ? structure?.explain(input) : undefined;
    if (json) printJson({ ...explanation?.proof, text: textOf(answer) });
    else {
      printData(answer);
      for (const line of explanation?.lines ?? []) print(line);
    }
    return true;
  },
});
