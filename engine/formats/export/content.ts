import { basename, extname } from 'node:path';
import type { Data } from '../../base/data.js';
import { UserError } from '../../base/errors.js';
import { portableStem } from '../../base/files.js';
import type { Warn } from '../../base/text.js';
import type { Jury } from '../../problem/jury.js';
import { EXTENSIONS } from '../../problem/languages.js';
import type { Problem } from '../../problem/problem.js';
import type { Statement } from '../../statement/statement.js';
import type { Test } from '../../problem/test-set.js';
import type { Judge } from '../../judge/judge.js';
import type { Source } from '../../judge/source/source.js';

export interface PackageContext {
  problem: Problem;
  jury: Jury;
  tests: readonly Test[];
  /** Started only where a program must be compiled. */
  judge: () => Promise<Judge>;
  warn: Warn;
  /** Gets those warnings again that say how QOJ's hacks are limited. */
  onHacksLimited?: Warn;
  /** Programs that failed as packaged, by their file, each with what went wrong. */
  unfit?: ReadonlyMap<string, string>;
}

/** All that any package is made from. */
export interface Content extends PackageContext {
  statements: Statement[];
  /** Is told the file behind the package's main solution. */
  onMain?: (file: string) => void;
}

/** Paths in a zip and their content, in the order written. */
export type Files = Map<string, Data>;

/** The problem is sound, but this format has no way to hold it. */
export class FormatLimitError extends UserError {}

/** The program could be packaged, but QOJ would not run it on a hack. */
export class HackLimitError extends FormatLimitError {}

export function warnOfHackLimit({ warn, onHacksLimited }: PackageContext, message: string): void {
  warn(message);
  onHacksLimited?.(message);
}

/** The name of the zero-point group that holds the hacks on judges without extra tests. */
export const HACK_GROUP = 'extra';

export function hacksOf(tests: readonly Test[]): Test[] {
  return tests.filter(({ role }) => role === 'hack');
}

/** Judges tell the language by the extension. */
export function extensionOf({ name, language }: Source): string {
  const own = extname(name).toLowerCase();
  return EXTENSIONS[language.id].includes(own) ? own : EXTENSIONS[language.id][0];
}

/** A portable path in `folder` for a source, numbered where the name is taken. */
export function freePath(
  files: Files,
  folder: string,
  source: Source,
  stem = portableStem(source.name, 'solution'),
): string {
  const required = source.language.requiredStem?.(source);
  for (let copy = 1; ; copy++) {
    const numbered = `${stem}${copy > 1 ? `-${copy}` : ''}`;
    const name = !required ? numbered : copy === 1 ? required : `${numbered}/${required}`;
    const path = `${folder}/${name}${extensionOf(source)}`;
    if (!files.has(path)) return path;
  }
}

export function warnOfLeftOut(warn: Warn, names: string[], reason: string): void {
  const listed = names.map((name) => basename(name));
  if (names.length > 0) warn(`the package leaves out ${listed.join(', ')}: ${reason}`);
}
