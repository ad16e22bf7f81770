import { join } from 'node:path';
import { writeAtomic } from '../../../engine/base/atomic.js';
import { UserError } from '../../../engine/base/errors.js';
import { outputPath } from '../../../engine/problem/problem.js';
import { defineContestCommand } from '../contest-command.js';
import { RUN_OPTIONS, textOption } from '../options.js';
import { nearby, print } from '../output.js';

export const statement = defineContestCommand({
  usage: 'statement',
  summary: 'Write the statement as a page, to see it as QOJ would show it',
  examples: [['statement', 'Write out/statement.html']],
  options: (yargs) =>
    yargs.options({ out: textOption('The file to write; out/statement.html by default'), ...RUN_OPTIONS }),
  columns: ['Statement'],
  async run({ out }, { problem, jury, warn }, member) {
    const { guardOutput } = await import('../../../engine/pipeline/guard.js');
    const { statementPage } = await import('../../../engine/report/statement-page.js');
    const { pdfOnlyStatements, statementLanguages, statementsOf } =
      await import('../../../engine/statement/read.js');
    const { uncheckedSamples } = await import('../../../engine/statement/samples.js');
    const { warnOfFormulas } = await import('../../../engine/statement/uoj-formulas.js');
    const file = member?.shared
      ? join(member.shared, `${member.name}-statement.html`)
      : (out ?? outputPath(problem, 'out/statement.html'));
    guardOutput(problem, file, { kind: 'file', format: 'html' });
    if (statementLanguages(problem).length === 0) {
      const pdf = pdfOnlyStatements(problem).at(0);
      const only = pdf ? `, only ${nearby(pdf.path)}` : '';
      throw new UserError(
        `${problem.folder}: there is no statement in Markdown${only}; write statement/en.md`,
      );
    }
    const statements = statementsOf(problem, jury, await uncheckedSamples(problem, jury), warn);
    await warnOfFormulas(statements, warn);
    writeAtomic(file, statementPage(statements, warn));
    return { json: { file }, yes: true, row: [nearby(file)], print: () => print(`Wrote ${nearby(file)}`) };
  },
});
