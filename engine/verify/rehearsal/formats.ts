import { isUserError, unless, UserError } from '../../base/errors.js';
import { FormatLimitError } from '../../formats/export/content.js';
import { FORMATS } from '../../formats/formats.js';
import type { Bench } from '../../programs/context.js';
import { CallMemo } from './call-memo.js';
import { uncheckedAmong, withRehearsed } from './package.js';
import { publicGraderWarnings } from './public-grader.js';

export interface PackageEvidence {
  /** Why a package cannot be written. */
  unwritable: string[];
  failures: string[];
  warnings: string[];
  /** How many packages were rehearsed. */
  count: number;
}

/** Makes and rehearses the package of every format. One other than QOJ's may decline a sound problem. */
export async function rehearseFormats(bench: Bench): Promise<PackageEvidence> {
  const memo = await CallMemo.of(bench, true);
  const evidence: PackageEvidence = { unwritable: [], failures: [], warnings: [], count: 0 };
  for (const format of FORMATS) {
    const add = (list: string[], lines: (string | undefined)[]): void =>
      void list.push(...lines.filter(Boolean).map((line) => `${format}: ${line}`));
    try {
      await withRehearsed(format, bench, memo, ({ faults, unchecked, unfit, trimmed, hackRemarks }) => {
        const { solution, ...ruling } = unchecked;
        const isQoj = format === 'qoj';
        evidence.count++;
        add(evidence.failures, [
          faults.checker &&
            `the ${bench.jury.interactor ? 'interactor' : 'checker'} fails as packaged: ${faults.checker}`,
          ...unfit.values(),
          trimmed.solution &&
            'the main solution fails on the tests as UOJ trims them; drop the spaces, or have the checker ignore them',
        ]);
        // "Ready" promises that the upload to QOJ works, which cannot be said of a program that was never run.
        add(isQoj ? evidence.failures : evidence.warnings, uncheckedAmong({ unchecked: ruling }));
        add(evidence.warnings, [
          ...Object.values(trimmed),
          ...uncheckedAmong({ unchecked: solution ? { solution } : {} }),
        ]);
        // What another format leaves out is said when that format is written.
        add(evidence.warnings, hackRemarks);
      });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (error instanceof FormatLimitError && format !== 'qoj')
        evidence.warnings.push(`no ${format} package: ${error.message}`);
      else if (!evidence.unwritable.includes(error.message)) evidence.unwritable.push(error.message);
    }
  }
  // A folder that cannot be read has been reported with the packages.
  evidence.warnings.push(...((await publicGraderWarnings(bench).catch(unless(isUserError))) ?? []));
  return evidence;
}
