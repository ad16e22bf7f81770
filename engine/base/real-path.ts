import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { errorCode } from './errors.js';

const MOST_LINKS = 40;

/** Where a write to `path` lands: every link is followed, also one whose target does not exist yet. */
export function realTarget(path: string, links = 0): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || dirname(path) === path) throw error;
  }
  const folder = realTarget(dirname(path), links);
  const target = join(folder, basename(path));
  if (!fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return target;
  if (links > MOST_LINKS) throw Object.assign(new Error('too many links'), { code: 'ELOOP' });
  const link = fs.readlinkSync(target);
  // Not `join`, which would drop "link/.." without following the link.
  return realTarget(isAbsolute(link) ? link : `${folder}${sep}${link}`, links + 1);
}

/** What a path leads to, or nothing where it is missing, out of reach or a loop of links. */
export function statIfAny(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The same for all names of one file: links, hard links and spellings that the file system takes as equal. */
export function identityOf(path: string): string | undefined {
  if (!statIfAny(path)) return undefined;
  const { dev, ino } = fs.statSync(path, { bigint: true });
  return ino ? `${dev}:${ino}` : fs.realpathSync.native(path);
}
