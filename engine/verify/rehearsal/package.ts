// A package is zipped aside and rehearsed, and made again without each program that fails as packaged.
import { rmSync } from 'node:fs';
import { constants, copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CacheEntry } from '../../base/cache.js';
import { writeStaged } from '../../base/atomic.js';
import { hashOf } from '../../base/data.js';
import { makeTemporaryFolder, removeLater } from '../../base/temporary.js';
import { writeZip, type WrittenZip, type ZipProgress } from '../../formats/archive/write-zip.js';
import { layOut, warnOfSize, type Layout } from '../../formats/export/export.js';
import type { Format } from '../../formats/formats.js';
import { juryFault, type JuryPrograms } from '../../problem/jury.js';
import type { Bench } from '../../programs/context.js';
import { CallMemo } from './call-memo.js';
import type { Findings } from './calls.js';

export interface WrittenPackage extends WrittenZip, Pick<Layout, 'statements' | 'published'> {}

export interface Rehearsed extends Findings {
  layout: Layout;
  /** What the format says of the package that was kept. */
  remarks: string[];
  /** Those among them that say how hacks are limited. */
  hackRemarks: string[];
  /** Why each program was left out. */
  unfit: Map<string, string>;
  /** The zip that was rehearsed, unless its files had passed before. */
  zipped?: WrittenZip & { path: string };
}

const NOTHING_FOUND: Findings = { faults: {}, unchecked: {}, trimmed: {} };

/** The released programs of the built-in problem are rehearsed by `verify` alone, so that packaging them needs no compiler. */
const isReleased = ({ validator, checker, solution }: JuryPrograms): boolean =>
  [validator, checker, solution].every((program) => program?.portable);

async function rehearseOnce(
  bench: Bench,
  layout: Layout,
  memo: CallMemo,
  folder: string,
  progress?: ZipProgress,
): Promise<Findings & Pick<Rehearsed, 'zipped'>> {
  if (!memo.fresh && isReleased(bench.jury.programs)) return NOTHING_FOUND;
  const hashes = [...layout.files].map(([name, data]) => [name, hashOf(data)]);
  const passed = new CacheEntry<Findings>('rehearsals', [layout.format, hashes], memo.basis);
  const earlier = !memo.fresh && passed.read();
  if (earlier) return earlier;
  const [{ unpack }, { rehearse }] = await Promise.all([import('./stage.js'), import('./calls.js')]);
  const path = join(folder, 'package.zip');
  const place = join(folder, 'unpacked');
  const zipped = { ...(await writeZip(layout.files, path, progress)), path };
  rmSync(place, { recursive: true, force: true });
  const findings = await rehearse(bench, await unpack(layout.format, path, place), memo);
  if (![...Object.values(findings.faults), ...Object.values(findings.unchecked)].some(Boolean))
    passed.write(findings);
  return { ...findings, zipped };
}

/** Lends the package in which every program but the checker works. Its zip is gone afterwards. */
export async function withRehearsed<T>(
  format: Format,
  bench: Bench,
  memo: CallMemo,
  use: (rehearsed: Rehearsed) => Promise<T> | T,
  progress?: ZipProgress,
): Promise<T> {
  const folder = makeTemporaryFolder();
  const discard = removeLater(folder);
  try {
    for (const unfit = new Map<string, string>(); ;) {
      const remarks: string[] = [];
      const hackRemarks: string[] = [];
      const layout = await layOut(format, {
        ...bench,
        unfit,
        warn: (message) => remarks.push(message),
        onHacksLimited: (message) => hackRemarks.push(message),
      });
      const findings = await rehearseOnce(bench, layout, memo, folder, progress);
      const { checker, validator, solution } = findings.faults;
      const failed = [
        [bench.jury.programs.validator?.file, validator],
        [layout.main, solution],
      ].filter(([file, fault]) => file && fault && !unfit.has(file));
      if (checker || failed.length === 0)
        return await use({ ...findings, layout, remarks, hackRemarks, unfit });
      for (const [file = '', fault] of failed) unfit.set(file, `${file} fails as packaged: ${fault}`);
    }
  } finally {
    discard();
  }
}

export const uncheckedAmong = ({ unchecked }: Pick<Findings, 'unchecked'>): string[] =>
  Object.entries(unchecked).map(
    ([role, cause]) =>
      `the ${role === 'solution' ? 'main solution' : role} is unchecked as packaged: ${cause}`,
  );

/** Writes the zip for one judge. A checker that fails in it stops that. */
export async function writePackage(
  format: Format,
  bench: Bench,
  path: string,
  progress?: ZipProgress,
): Promise<WrittenPackage> {
  const publish = async (rehearsed: Rehearsed): Promise<WrittenPackage> => {
    const { layout, zipped, faults, remarks, trimmed } = rehearsed;
    if (faults.checker)
      throw juryFault(
        `the ${bench.jury.interactor ? 'interactor' : 'checker'} fails as packaged: ${faults.checker}; nothing was packaged`,
      );
    if (bench.problem.programs?.grader) {
      const { publicGraderWarnings } = await import('./public-grader.js');
      remarks.push(...(await publicGraderWarnings(bench)));
    }
    if (zipped)
      await writeStaged(path, (staged) => copyFile(zipped.path, staged, constants.COPYFILE_FICLONE));
    const { bytes, sha256 } = zipped ?? (await writeZip(layout.files, path, progress));
    [...remarks, ...Object.values(trimmed), ...uncheckedAmong(rehearsed)].forEach((message) =>
      bench.warn(message),
    );
    warnOfSize(layout, { bytes, sha256 }, bench.warn);
    return { bytes, sha256, statements: layout.statements, published: layout.published };
  };
  return withRehearsed(format, bench, await CallMemo.of(bench, false), publish, progress);
}
