import { join, resolve } from 'node:path';
import { textOf } from '../../base/data.js';
import { isInside } from '../../base/files.js';
import type { Execution } from '../sandbox/execution.js';
import { DEPENDENCY_FILE } from '../languages/c.js';
import type { SourceTree } from '../source/source-tree.js';

/** A header put here takes the place of the system's, without any file that was read having changed. */
const OVERRIDING_FOLDERS = ['/usr/local/include', '/usr/local/include/bits'];

/** What a compilation read besides the source: copies in its folder, and files of the machine. */
export interface FilesRead {
  own: string[];
  system: string[];
}

/** @param folder The build's folder, as the compiler saw it. */
export function filesReadBy({ files }: Execution, tree: SourceTree, folder: string): FilesRead {
  const rule = files.get(DEPENDENCY_FILE);
  const copies = tree.companions.map(({ name }) => name);
  if (!rule) return { own: copies, system: [] };
  const words =
    textOf(rule)
      .replaceAll('\\\n', ' ')
      .match(/(?:\\ |\S)+/g) ?? [];
  const paths = words.slice(1).map((word) => resolve(folder, word.replace(/\\([ #])|\$(\$)/g, '$1$2')));
  return {
    own: copies.filter((name) => paths.includes(join(folder, name))),
    system: [...new Set([...paths.filter((path) => !isInside(folder, path)), ...OVERRIDING_FOLDERS])],
  };
}
