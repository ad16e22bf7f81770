import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { walkFiles } from '../core/files.js';
import { PACKAGE_ROOT } from '../core/problem.js';

export const BLANK_FOLDER = join(PACKAGE_ROOT, 'engine', 'import', 'blank');

/** A small working problem made of programs, by the path of each file within it. */
export function blankFiles(): Map<string, Buffer> {
  return new Map(walkFiles(BLANK_FOLDER).map((path) => [relative(BLANK_FOLDER, path), readFileSync(path)]));
}
