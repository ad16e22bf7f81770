// One command at a time in a folder. A claim is a file named like a staged one, so that of a killed command is swept.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileError } from './errors.js';
import { isStagingName, stagingPath } from './leftovers.js';
import { statIfAny } from './real-path.js';

const CLAIM = 'lock';
/** No work under the lock takes this long, so an older claim is that of a command which was killed. */
const LONGEST_MS = 10_000;
const PAUSE_MS = 20;

function hasRival(folder: string, own: string): boolean {
  const claims = fs
    .readdirSync(folder)
    .filter((name) => name.startsWith(`.${CLAIM}.`) && isStagingName(name));
  return claims.some((name) => {
    const path = join(folder, name);
    const madeMs = statIfAny(path)?.mtimeMs ?? 0;
    return path !== own && Math.abs(Date.now() - madeMs) < LONGEST_MS;
  });
}

/** Each claims before it looks, so of two commands at least one sees the other and steps back. */
function take(folder: string): string {
  for (;;) {
    const own = stagingPath(join(folder, CLAIM));
    fs.writeFileSync(own, '');
    if (!hasRival(folder, own)) return own;
    fs.rmSync(own);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * PAUSE_MS);
  }
}

/** `work` does not wait, so no signal handler runs halfway through it. */
export function withLock<T>(folder: string, work: () => T): T {
  let claim: string;
  try {
    claim = take(folder);
  } catch (error) {
    throw fileError(folder, error);
  }
  try {
    return work();
  } finally {
    fs.rmSync(claim, { force: true });
  }
}
