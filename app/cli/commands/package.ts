import { basename, dirname, extname, join } from 'node:path';
import { sha256, writeAtomic } from '../../../engine/core/files.js';
import { outputPath } from '../../../engine/core/problem.js';
import { FORMATS } from '../../../engine/export/formats.js';
import { defineCommand } from '../command.js';
import { choiceOption, RUN_OPTIONS, textOption } from '../options.js';
import { nearby, print, printJson } from '../output.js';
import { refuseToOverwrite } from '../paths.js';
import { printTestSummary } from '../summary.js';

export const pack = defineCommand({
  usage: 'package',
  summary: 'Build, then write the zip for a judge, with the statement beside it',
  examples: [
    ['package', 'Write out/roads-qoj.zip'],
    ['package --format icpc --out roads.zip', 'Write a Kattis package'],
  ],
  options: (yargs) =>
    yargs.options({
      format: choiceOption('format', 'The judge, qoj by default', FORMATS),
      out: textOption('The zip to write; out/NAME-FORMAT.zip by default'),
      ...RUN_OPTIONS,
    }),
  async run({ format = 'qoj', out, json }, workspace) {
    const { packageOf } = await import('../../../engine/export/package.js');
    const { statementsOf } = await import('../../../engine/pipeline/statement.js');
    const { problem } = workspace;
    const file = out ?? outputPath(problem, `out/${problem.name}-${format}.zip`);
    refuseToOverwrite(file, []);
    const tests = await workspace.freshTests();
    const statements = statementsOf(problem, tests);
    const zip = await packageOf(format, problem, tests, statements);

    // The shipped problem has no folder to keep data in, so it leaves only the zip and the statement.
    if (problem.editable) await workspace.writeData(tests);
    writeAtomic(file, zip);
    const statementFiles = statements.map(({ language, markdown }) => {
      const path = join(dirname(file), `${basename(file, extname(file))}.statement.${language}.md`);
      writeAtomic(path, markdown);
      return path;
    });
    if (json) printJson({ format, file, bytes: zip.length, sha256: sha256(zip), statements: statementFiles });
    else {
      printTestSummary(problem, tests);
      print(`Wrote ${nearby(file)} (${Math.ceil(zip.length / 1024)} KB)`);
      print(`Statement: ${statementFiles.map(nearby).join(', ')}`);
    }
    return true;
  },
});
