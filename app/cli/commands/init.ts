import { resolve } from 'node:path';
import { defineStandaloneCommand } from '../command.js';
import { flag, pathArgument, refuseTogether, textOption } from '../options.js';
import { print, printJson, warn } from '../output.js';
import { UserError } from '../../library/index.js';

export const init = defineStandaloneCommand({
  usage: 'init <dir>',
  summary: 'Make an editable copy of the problem, or start a new one',
  examples: [
    ['init my-roads', 'Then edit my-roads/problem.json'],
    ['init sum --blank', 'A small working problem to replace with your own'],
    ['init sum --blank --testlib testlib.h', 'The same, with a validator, generator and checker in testlib'],
  ],
  options: (yargs) =>
    yargs.positional('dir', pathArgument('A new or empty folder')).options({
      blank: flag('Start from a small problem made of programs'),
      testlib: textOption('With --blank: write its programs with this testlib.h'),
    }),
  async run(args, open) {
    const { initProblem } = await import('../../../engine/pipeline/init.js');
    const { blankProblem, testlibFiles } = await import('../../../engine/programs/blank.js');
    const { dir, blank, testlib, json } = args;
    refuseTogether(args, 'blank', 'problem');
    if (testlib && !blank)
      throw new UserError('--testlib goes with --blank; the built-in problem needs no testlib.h');
    const problem = blank ? blankProblem() : (await open()).problem;
    const files = await initProblem(problem, dir, warn, testlib ? testlibFiles(testlib) : undefined);
    const done = blank ? 'Wrote a small working problem' : 'Copied the problem';
    if (json) printJson({ folder: resolve(dir), files });
    else
      print(`${done} into ${dir}. Edit its problem.json, then run "roads verify" and "roads package" there.`);
    return true;
  },
});
