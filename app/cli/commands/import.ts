import { defineStandaloneCommand } from '../command.js';
import { pathArgument, RUN_OPTIONS, textOption } from '../options.js';
import { print, printJson, warn } from '../output.js';

const FORMAT_NAMES = { polygon: 'Polygon package', qoj: 'UOJ/QOJ data', icpc: 'ICPC package' };

export const importCommand = defineStandaloneCommand({
  usage: 'import <path> <dir>',
  summary: 'Make a problem folder of a Polygon, UOJ/QOJ or ICPC package',
  examples: [
    ['import polygon.zip my-problem', 'Then "roads package" in my-problem gives the zip for QOJ'],
    ['import uoj-data my-problem --testlib testlib.h', "For programs that rely on their judge's testlib.h"],
  ],
  options: (yargs) =>
    yargs
      .positional('path', pathArgument('The package: a zip or a folder'))
      .positional('dir', pathArgument('A new or empty folder'))
      .options({
        testlib: textOption('A testlib.h, where the package needs one and has none'),
        'whole-scores': {
          type: 'boolean',
          describe: 'Import though the source of the checker seems to give partial scores',
        },
        sandbox: RUN_OPTIONS.sandbox,
      }),
  async run({ path, dir, testlib, wholeScores, json, sandbox: mode = 'auto' }) {
    const { importPackage } = await import('../../../engine/formats/import/import.js');
    const imported = await importPackage(path, dir, {
      testlib,
      wholeScores,
      judging: { mode, hidden: [], warn },
    });
    imported.warnings.forEach(warn);
    if (json) printJson(imported);
    else
      print(
        `Imported the ${FORMAT_NAMES[imported.format]} into ${dir}. Run "roads verify" and "roads package" there.`,
      );
    return true;
  },
});
