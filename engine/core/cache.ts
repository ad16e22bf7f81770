import * as fs from 'node:fs';
import { homedir, tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { fileError, UserError } from './errors.js';
import { readJsonIfAny, sha256, writeAtomic } from './files.js';

function usable(folder: string): string {
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  fs.accessSync(folder, fs.constants.W_OK);
  return fs.realpathSync(folder);
}

/** Where compiled programs and proved tests are kept between runs. Deleting it loses nothing but time. */
export function cacheRoot(): string {
  const { ROADS_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = process.env;
  try {
    return usable(resolve(chosen || join(caches || join(homedir(), '.cache'), 'roads')));
  } catch (error) {
    if (chosen) throw fileError(chosen, error);
  }
  const uid = process.getuid?.();
  const fallback = usable(join(tmpdir(), `roads-cache-${uid ?? userInfo().username}`));
  // Anyone may have made a folder of this name, and programs are run from it.
  if (uid !== undefined && fs.statSync(fallback).uid !== uid) {
    throw new UserError(`${fallback} belongs to another user; set ROADS_CACHE_DIR to a folder of your own`);
  }
  return fallback;
}

export function cachePath(kind: string, key: unknown): string {
  return join(cacheRoot(), kind, sha256(JSON.stringify(key)).slice(0, 32));
}

/** One JSON value in the cache. It reads as missing unless it was written in the same `state`. */
export class CacheEntry<T> {
  private readonly path: string;

  constructor(
    kind: string,
    key: unknown,
    private readonly state = '',
  ) {
    this.path = `${cachePath(kind, key)}.json`;
  }

  read(): T | undefined {
    const stored = readJsonIfAny(this.path) as { state?: string; value?: T } | undefined;
    return stored?.state === this.state ? stored.value : undefined;
  }

  write(value: T): void {
    writeAtomic(this.path, JSON.stringify({ state: this.state, value }));
  }
}
