import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { walkFiles } from '../core/files.js';
import { HACKS_FOLDER, type Problem } from '../core/problem.js';
import { plannedGeneratorSources } from './generate.js';

/** Where the running code lies: the folder above this module's. */
const CODE_FOLDER = dirname(dirname(fileURLToPath(import.meta.url)));
const CODE_PARTS = ['core', 'generators', 'validator', 'checker', 'solutions', 'pipeline', 'judge', 'verify'];

/** Changes whenever the test set could: with the plan, its files or the code of roads. `more` adds files and folders. */
export function fingerprint(problem: Problem, more: string[] = []): string {
  const planned = [...problem.tests.flatMap(({ file }) => file ?? []), ...plannedGeneratorSources(problem)];
  const paths = [
    ...CODE_PARTS.map((part) => join(CODE_FOLDER, part)),
    ...[...planned, 'generators', HACKS_FOLDER, ...more].map((path) => resolve(problem.folder, path)),
  ];
  const hash = createHash('sha256').update(JSON.stringify(problem));
  for (const file of [...new Set(paths)].flatMap(walkFiles)) {
    // The change time cannot be set back, as the modification time can by a copy or a checkout.
    const { size, mtimeMs, ctimeMs, ino } = fs.statSync(file);
    hash.update(`${file}\0${size} ${mtimeMs} ${ctimeMs} ${ino}\0`);
  }
  return hash.digest('hex');
}
