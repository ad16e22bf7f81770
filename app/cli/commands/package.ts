import { constants, copyFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { isStream, writeAtomic, writeStaged } from '../../../engine/base/atomic.js';
import { MEGABYTE, stemOf } from '../../../engine/base/files.js';
import { outputPath } from '../../../engine/problem/problem.js';
import { FORMATS } from '../../../engine/formats/formats.js';
import { choiceOption, RUN_OPTIONS, textOption } from '../options.js';
import { nearby, print } from '../output.js';
import { describePublished, printTestSummary } from '../summary.js';
import { defineContestCommand } from '../contest-command.js';

const megabytes = (bytes: number): number => Math.ceil(bytes / MEGABYTE);

export const pack = defineContestCommand({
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
  columns: ['Tests', 'KB', 'Zip', 'Statement'],
  async run({ format = 'qoj', out }, workspace, member) {
    const { guardOutput } = await import('../../../engine/pipeline/guard.js');
    const { pdfOnlyStatements, statementLanguages } = await import('../../../engine/statement/read.js');
    const { writePackage } = await import('../../../engine/verify/rehearsal/package.js');
    const { problem, jury, judge, jobs, warn } = workspace;
    const file = member?.shared
      ? join(member.shared, `${member.name}-${format}.zip`)
      : (out ?? outputPath(problem, `out/${problem.name}-${format}.zip`));
    // Kattis wants the zip named as its folder is, which the default path is not.
    const kattisName = `${problem.name}.zip`;
    // Two problems of a contest may have one name, so there each keeps this copy in its own folder.
    const kattis =
      format === 'icpc' && (member || out === undefined)
        ? outputPath(problem, `out/${kattisName}`)
        : undefined;
    const beside = (language: string | undefined, kind = 'md'): string =>
      join(dirname(file), [stemOf(file), 'statement', language ?? [], kind].flat().join('.'));
    for (const zip of [file, kattis]) guardOutput(problem, zip, { kind: 'file', format: 'zip' });
    const hasPlaceBeside = !isStream(file);
    for (const language of hasPlaceBeside ? statementLanguages(problem) : [])
      guardOutput(problem, beside(language), { kind: 'file' });

    const pdfs = hasPlaceBeside && format === 'qoj' ? pdfOnlyStatements(problem) : [];
    for (const { language } of pdfs) guardOutput(problem, beside(language, 'pdf'), { kind: 'file' });

    const tests = await workspace.tests();
    const context = { problem, jury, tests, judge, jobs, warn };
    const main = jury.programs.solution;
    if (main?.untried && !main.portable) {
      const { tryMainSolution } = await import('../../../engine/verify/before-packaging.js');
      await tryMainSolution(context);
    }
    const { bytes, sha256, statements, published } = await workspace.withProgress('Zipping', (update) =>
      writePackage(format, context, file, (done, total) =>
        update(done, total, `${megabytes(done)}/${megabytes(total)} MB`),
      ),
    );
    if (kattis) await writeStaged(kattis, (staged) => copyFile(file, staged, constants.COPYFILE_FICLONE));
    else if (format === 'icpc' && basename(file) !== kattisName)
      warn(`Kattis takes this zip only under the name ${kattisName}`);
    const statementFiles = (hasPlaceBeside ? statements : []).map(({ language, markdown }) => {
      writeAtomic(beside(language), markdown);
      return beside(language);
    });
    for (const { language, path } of pdfs) {
      await writeStaged(beside(language, 'pdf'), (staged) => copyFile(path, staged));
      statementFiles.push(beside(language, 'pdf'));
      warn(
        `the statement is there only as a PDF, which now lies beside the zip: ${nearby(beside(language, 'pdf'))}`,
      );
    }
    // The shipped problem has no folder to keep data in, so it leaves only the zip and the statement.
    if (problem.editable) await workspace.writeData(tests);

    const size = Math.ceil(bytes / 1024);
    return {
      json: { format, file, bytes, sha256, statements: statementFiles, kattis, published },
      details: [describePublished(published)],
      yes: true,
      row: [
        tests.length,
        size,
        nearby(file),
        statementFiles.map((each) => each.replace(/.*\.statement\./, '')).join(', ') || 'none',
      ],
      print() {
        printTestSummary(workspace, tests);
        print(
          `Wrote ${nearby(file)} (${size} KB)${kattis ? `, and the same as ${nearby(kattis)} for Kattis` : ''}`,
        );
        if (statementFiles.length > 0) print(`Statement: ${statementFiles.map(nearby).join(', ')}`);
        print(describePublished(published));
      },
    };
  },
});
