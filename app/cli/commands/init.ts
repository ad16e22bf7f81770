import { resolve } from 'node:path';
import { defineCommand } from '../command.js';
import { pathArgument } from '../options.js';
import { print, printJson, warn } from '../output.js';

export const init = defineCommand({
  usage: 'init <dir>',
  summary: 'Make an editable copy of the problem',
  examples: [['init my-roads', 'Then edit my-roads/problem.json']],
  options: (yargs) => yargs.positional('dir', pathArgument('A new or empty folder')),
  async run({ dir, json }, { problem }) {
    const { initProblem } = await import('../../../engine/pipeline/init.js');
    const files = await initProblem(problem, dir, warn);
    if (json) printJson({ folder: resolve(dir), files });
    else
      print(
        `Copied the problem into ${dir}. Edit its problem.json, then run "roads verify" and "roads package" there.`,
      );
    return true;
  },
});
