import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { cacheError, cachePath, hold } from './cache.js';
import { removeLater } from './leftovers.js';

export { removeLater };

/** A fresh folder in the cache, not in the temporary folder: that is often small, and nothing sweeps it after a kill. */
export function makeTemporaryFolder(): string {
  const folder = cachePath('temporary', randomUUID());
  hold(folder);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw cacheError(error);
  }
  return folder;
}

let spool: string | undefined;

/** A folder that lasts until exit, for outputs that are too large for memory. */
export function sharedSpool(): string {
  if (!spool) removeLater((spool = makeTemporaryFolder()));
  return spool;
}
