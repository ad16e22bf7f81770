import { basename } from 'node:path';
import { defineStandaloneCommand } from '../command.js';
import { pathArgument, RUN_OPTIONS, textOption } from '../options.js';
import { judged, note, print, printJson, printTable, warn } from '../output.js';
import { oncePerMessage } from '../../../engine/base/text.js';
import { withProgress } from '../progress.js';

const FORMAT_NAMES = { polygon: 'Polygon package', qoj: 'UOJ/QOJ data', icpc: 'ICPC package' };

export const importCommand = defineStandaloneCommand({
  usage: 'import <path> <dir>',
  summary:
    'Make a problem folder of a Polygon, UOJ/QOJ or ICPC package, or one for each problem of a contest',
  examples: [
    ['import polygon.zip my-problem', 'Then "roads package" in my-problem gives the zip for QOJ'],
    ['import contest.zip my-contest', 'Then "roads package" in my-contest gives all the zips'],
    ['import uoj-data my-problem --testlib testlib.h', "For programs that rely on their judge's testlib.h"],
  ],
  options: (yargs) =>
    yargs
      .positional('path', pathArgument('The package or contest: a zip or a folder'))
      .positional('dir', pathArgument('A new or empty folder'))
      .options({
        testlib: textOption('A testlib.h, where the package needs one and has none'),
        'whole-scores': {
          type: 'boolean',
          describe: 'Take the checker to give no partial scores, though its source seems to',
        },
        sandbox: RUN_OPTIONS.sandbox,
        jobs: RUN_OPTIONS.jobs,
      }),
  async run({ path, dir, testlib, wholeScores, json, jobs, sandbox: mode = 'auto' }) {
    const { importPackage } = await import('../../../engine/formats/import/import.js');
    const judging = { mode, jobs, hidden: [], warn: oncePerMessage(warn) };
    const imported = await withProgress('importing', ({ update }) =>
      importPackage(path, dir, { testlib, wholeScores, judging, onProgress: update }),
    );
    const next = 'Run "roads verify" and "roads package" there.';
    if (!('problems' in imported)) {
      imported.warnings.forEach(warn);
      if (json) printJson(imported);
      else print(`Imported the ${FORMAT_NAMES[imported.format]} into ${dir}. ${next}`);
      return true;
    }
    const { problems } = imported;
    for (const { folder, warnings, error } of problems) {
      for (const warning of warnings) warn(`${basename(folder)}: ${warning}`);
      if (error) note(`roads: ${basename(folder)}: ${error}`);
    }
    const done = problems.filter(({ error }) => !error).length;
    if (json) printJson(imported);
    else {
      const rows = problems.map(({ folder, format, warnings, error }) => [
        basename(folder),
        format ? FORMAT_NAMES[format] : '',
        judged(error ? 'refused' : 'imported', !error),
        error ? '' : warnings.length,
      ]);
      printTable([['Problem', 'From', 'Result', 'Warnings'], ...rows]);
      print(`Imported ${done} of ${problems.length} problems into ${dir}.${done > 0 ? ` ${next}` : ''}`);
    }
    return done === problems.length;
  },
});
