import { resolve } from 'node:path';
import { defineStandaloneCommand } from '../command.js';
import { flag, pathArgument, refuseTogether } from '../options.js';
import { print, printJson, warn } from '../output.js';

export const init = defineStandaloneCommand({
  usage: 'init <dir>',
  summary: 'Make an editable copy of the problem, or start a new one',
  examples: [
    ['init my-roads', 'Then edit my-roads/problem.json'],
    ['init sum --blank', 'A small working problem to replace with your own'],
  ],
  options: (yargs) =>
    yargs
      .positional('dir', pathArgument('A new or empty folder'))
      .options({ blank: flag('Start from a small problem made of programs') }),
  async run(args, open) {
    const { initProblem } = await import('../../../engine/pipeline/init.js');
    const { blankProblem } = await import('../../../engine/programs/blank.js');
    const { dir, blank, json } = args;
    refuseTogether(args, 'blank', 'problem');
    const files = await initProblem(blank ? blankProblem() : (await open()).problem, dir, warn);
    const done = blank ? 'Wrote a small working problem' : 'Copied the problem';
    if (json) printJson({ folder: resolve(dir), files });
    else
      print(`${done} into ${dir}. Edit its problem.json, then run "roads verify" and "roads package" there.`);
    return true;
  },
});
