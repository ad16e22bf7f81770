import { join } from 'node:path';
import { RUN_OPTIONS, textOption } from '../options.js';
import { nearby, print } from '../output.js';
import { printTestSummary } from '../summary.js';
import { defineContestCommand } from '../contest-command.js';

export const build = defineContestCommand({
  usage: 'build',
  summary: 'Write every test, its answer and a manifest',
  examples: [['build --out data', 'Write the tests into data/']],
  options: (yargs) =>
    yargs.options({ out: textOption('The folder to write; tests/data by default'), ...RUN_OPTIONS }),
  columns: ['Tests', 'Folder'],
  async run({ out: given }, workspace, member) {
    const { guardOutput } = await import('../../../engine/pipeline/guard.js');
    const out = given && member ? join(given, member.name) : given;
    if (out !== undefined) guardOutput(workspace.problem, out, { kind: 'folder' });
    const tests = await workspace.tests();
    const { folder, manifest } = await workspace.writeData(tests, out);
    return {
      json: { folder, tests: manifest.tests },
      yes: true,
      row: [tests.length, nearby(folder)],
      print() {
        printTestSummary(workspace, tests);
        print(`Wrote ${nearby(folder)}`);
      },
    };
  },
});
