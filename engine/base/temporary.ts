import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { cacheError, cacheRoot } from './cache.js';
import { removeLater, stagingPath } from './leftovers.js';

export { removeLater };

/** A fresh folder in the cache, not in the temporary folder: that is often small, and nothing sweeps it after a kill. */
export function makeTemporaryFolder(): string {
  const folder = stagingPath(join(cacheRoot(), 'temporary', 'run'));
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
