import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sha256, walkFiles } from '../base/files.js';
import { PACKAGE_ROOT } from '../problem/problem.js';

/** In the command line's bundle the folder of the running module holds all the code. Elsewhere the bundle is built with it. */
const CODE = [
  dirname(fileURLToPath(import.meta.url)),
  join(PACKAGE_ROOT, 'dist', 'bin'),
  join(PACKAGE_ROOT, 'engine/judge/sandbox/launcher'),
];

/** Changes with any of these files or folders. The change time counts too: a copy can set the modification time back, but not that. */
export function stateOf(paths: string[]): string {
  const files = [...new Set(paths)]
    .flatMap((path) => walkFiles(path))
    .map((file) => {
      const { size, mtimeMs, ctimeMs, ino } = statSync(file);
      return [file, size, mtimeMs, ctimeMs, ino];
    });
  return sha256(JSON.stringify(files));
}

let code: string | undefined;

/** Changes whenever roads is built or installed again. */
export function codeFingerprint(): string {
  return (code ??= stateOf(CODE));
}
