import { relative, resolve, sep } from 'node:path';
import { dataAt } from '../../base/data.js';
import { UserError } from '../../base/errors.js';
import { walkFiles } from '../../base/files.js';
import { isFolder } from '../../pipeline/inputs.js';
import { CONFIG_FILE, type Problem } from '../../problem/problem.js';
import type { Files } from './content.js';

/** The files for contestants, each under `prefix`. */
export function downloadsOf({ folder, download }: Problem, prefix: string): Files {
  if (download === undefined) return new Map();
  const root = resolve(folder, download);
  if (!isFolder(root))
    throw new UserError(`${CONFIG_FILE}: download: ${download} is no folder; check the path`);
  const files = walkFiles(root);
  if (files.includes(resolve(folder, CONFIG_FILE)))
    throw new UserError(
      `${CONFIG_FILE}: download: ${download} holds the whole problem, which would be published; name a folder within it`,
    );
  return new Map(files.map((file) => [prefix + relative(root, file).replaceAll(sep, '/'), dataAt(file)]));
}
