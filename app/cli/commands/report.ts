import { join } from 'node:path';
import { writeAtomic } from '../../../engine/base/files.js';
import { outputPath } from '../../../engine/problem/problem.js';
import { flag, RUN_OPTIONS, textOption } from '../options.js';
import { judged, nearby, print } from '../output.js';
import { verifyWithProgress } from '../verification.js';
import { defineContestCommand } from '../contest-command.js';

export const report = defineContestCommand({
  usage: 'report',
  summary: 'Write one HTML file for a reviewer',
  examples: [['report --out review.html', 'Reuses the last verify where nothing has changed']],
  options: (yargs) =>
    yargs.options({
      out: textOption('The file to write; out/report.html by default'),
      fresh: flag('Verify again, even where nothing has changed'),
      ...RUN_OPTIONS,
    }),
  columns: ['Package', 'Report'],
  async run({ out, fresh }, workspace, member) {
    const { reportOf } = await import('../../../engine/report/report.js');
    const { guardOutput } = await import('../../../engine/pipeline/guard.js');
    const { makeEach } = await import('../../../engine/pipeline/test-set.js');
    const { VerificationRecord } = await import('../../../engine/verify/record.js');
    const { problem } = workspace;
    const file = member?.shared
      ? join(member.shared, `${member.name}-report.html`)
      : (out ?? outputPath(problem, 'out/report.html'));
    guardOutput(problem, file, { kind: 'file', format: 'html' });
    const recorded = fresh ? undefined : await new VerificationRecord(workspace).read();
    const verification = recorded ?? (await verifyWithProgress(workspace, { fresh }));
    // A package that does not build is shown too.
    const { tests } = await makeEach(workspace, { goOn: true });
    const page = reportOf(problem, workspace.jury, tests, verification);
    writeAtomic(file, page);
    const { ready } = verification;
    const bytes = Buffer.byteLength(page);
    const state = judged(ready ? 'ready' : 'not ready', ready);
    return {
      json: { file, bytes, ready, reused: recorded !== undefined },
      yes: true,
      row: [state, nearby(file)],
      print: () =>
        print(`Wrote ${nearby(file)} (${Math.ceil(bytes / 1024)} KB). The package is `, state, '.'),
    };
  },
});
