import { defineCommand } from '../command.js';
import { RUN_OPTIONS, textOption } from '../options.js';
import { nearby, print, printJson } from '../output.js';
import { printTestSummary } from '../summary.js';

export const build = defineCommand({
  usage: 'build',
  summary: 'Write every test, its answer and a manifest',
  examples: [['build --out data', 'Write the tests into data/']],
  options: (yargs) =>
    yargs.options({ out: textOption('The folder to write; tests/data by default'), ...RUN_OPTIONS }),
  async run({ out, json }, workspace) {
    const { guardOutput } = await import('../../../engine/pipeline/guard.js');
    if (out !== undefined) guardOutput(workspace.problem, out, { kind: 'folder' });
    const tests = await workspace.tests();
    const { folder, manifest } = await workspace.writeData(tests, out);
    if (json) printJson({ folder, tests: manifest.tests });
    else {
      printTestSummary(workspace, tests);
      print(`Wrote ${nearby(folder)}`);
    }
    return true;
  },
});
