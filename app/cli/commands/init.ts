import { resolve } from 'node:path';
import { defineStandaloneCommand } from '../command.js';
import { KINDS } from '../../../engine/problem/kinds.js';
import { choiceOption, flag, pathArgument, refuseTogether, textOption } from '../options.js';
import { print, printJson, warn } from '../output.js';
import { UserError } from '../../library/index.js';

export const init = defineStandaloneCommand({
  usage: 'init <dir>',
  summary: 'Make an editable copy of the problem, or start a new one',
  examples: [
    ['init my-roads', 'Then edit my-roads/problem.json'],
    ['init sum --blank', 'A small working problem to replace with your own'],
    ['init sum --blank --testlib testlib.h', 'The same, with a validator, generator and checker in testlib'],
    ['init pack --blank --kind partial', 'A small problem of another kind'],
  ],
  options: (yargs) =>
    yargs.positional('dir', pathArgument('A new or empty folder')).options({
      blank: flag('Start from a small problem made of programs'),
      kind: choiceOption('kind', 'With --blank: the kind of that problem', KINDS),
      testlib: textOption('With --blank: write its programs with this testlib.h'),
    }),
  async run(args, open) {
    const { initProblem } = await import('../../../engine/pipeline/init.js');
    const { blankProblem, testlibFiles } = await import('../../../engine/programs/blank.js');
    const { dir, blank, kind = 'batch', testlib, json } = args;
    refuseTogether(args, 'blank', 'problem');
    if (testlib && !blank)
      throw new UserError('--testlib goes with --blank; the built-in problem needs no testlib.h');
    if (args.kind && !blank)
      throw new UserError('--kind goes with --blank; the built-in problem is of the kind batch');
    if (testlib && kind !== 'batch')
      throw new UserError(
        `the ${kind} example needs no testlib.h; leave out --testlib, and put the header beside your own programs`,
      );
    const problem = blank ? blankProblem(kind) : (await open()).problem;
    const files = await initProblem(problem, dir, warn, testlib ? testlibFiles(testlib) : undefined);
    const done = blank ? 'Wrote a small working problem' : 'Copied the problem';
    if (json) printJson({ folder: resolve(dir), files });
    else
      print(`${done} into ${dir}. Edit its problem.json, then run "roads verify" and "roads package" there.`);
    return true;
  },
});
