import { formatAnswer } from '../../../model/answer.js';
import { writeAtomic } from '../../../engine/core/files.js';
import { defineCommand } from '../command.js';
import { flag, pathArgument, textOption } from '../options.js';
import { print, printJson } from '../output.js';
import { refuseToOverwrite } from '../paths.js';

export const solve = defineCommand({
  usage: 'solve <file>',
  summary: 'Print the proved answer to an input',
  examples: [['solve hack.in --explain --svg hack.svg', 'The answer, its proof and a picture']],
  options: (yargs) =>
    yargs.positional('file', pathArgument('The input; - is stdin')).options({
      explain: flag('Add the open roads, or the proof of FACELESS'),
      svg: textOption('Draw the graph and the proof into this file'),
    }),
  async run({ file, explain: explained, svg, json }, { problem }) {
    const { readInstance } = await import('../../../jury/read-input.js');
    const { provedSolution } = await import('../../../jury/certify.js');
    const { explain } = await import('../../../jury/explain.js');
    refuseToOverwrite(svg, [file]);
    const instance = await readInstance(file, problem);
    const solution = provedSolution(instance);
    if (svg) {
      const { pictureOf } = await import('../../../jury/picture.js');
      writeAtomic(svg, `${pictureOf(instance, solution).source}\n`);
    }
    const text = formatAnswer(solution.answer);
    if (json) printJson({ ...solution, text });
    else for (const line of [text.trim(), ...(explained ? explain(instance, solution) : [])]) print(line);
    return true;
  },
});
