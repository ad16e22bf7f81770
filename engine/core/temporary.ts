import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { cacheError, cachePath, hold } from './cache.js';

const pending = new Set<string>();

function remove(folder: string): void {
  pending.delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // An unconfined program can lock its own scratch folder. That must not cost the verdict.
  }
}

process.on('exit', () => pending.forEach(remove));

/** Takes charge of a folder that we made. It goes when the returned function is called, or else at exit. */
export function removeLater(folder: string): () => void {
  pending.add(folder);
  return () => remove(folder);
}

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
