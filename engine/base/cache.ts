import * as fs from 'node:fs';
import { homedir, tmpdir, userInfo } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { noteUse } from './cache-size.js';
import { fileError, messageOf, UserError } from './errors.js';
import { sha256, writeAtomic } from './files.js';

function usable(folder: string): string {
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  fs.accessSync(folder, fs.constants.W_OK);
  return fs.realpathSync(folder);
}

/** A user may have no home folder at all, as in many containers. */
export function homeFolder(): string | undefined {
  try {
    return isAbsolute(homedir()) ? homedir() : undefined;
  } catch {
    return undefined;
  }
}

function findRoot(): string {
  const { ROADS_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = process.env;
  const home = homeFolder();
  const wanted = chosen || (caches ? join(caches, 'roads') : home && join(home, '.cache', 'roads'));
  try {
    if (wanted) return usable(resolve(wanted));
  } catch (error) {
    if (chosen) throw fileError(chosen, error);
  }
  const uid = process.getuid?.();
  const fallback = join(tmpdir(), `roads-cache-${uid ?? userInfo().username}`);
  try {
    usable(fallback);
  } catch (error) {
    throw new UserError(
      `${fileError(fallback, error).message}; set ROADS_CACHE_DIR to a folder for the cache`,
    );
  }
  // Anyone may have made a folder of this name, and programs are run from it.
  if (uid !== undefined && fs.statSync(fallback).uid !== uid) {
    throw new UserError(`${fallback} belongs to another user; set ROADS_CACHE_DIR to a folder of your own`);
  }
  return fs.realpathSync(fallback);
}

const roots = new Map<string, string>();

/** Where compiled programs and proved tests are kept between runs. Deleting it loses nothing but time. */
export function cacheRoot(): string {
  const { ROADS_CACHE_DIR, XDG_CACHE_HOME, HOME } = process.env;
  const settings = JSON.stringify([ROADS_CACHE_DIR, XDG_CACHE_HOME, HOME]);
  const root = roots.get(settings) ?? findRoot();
  roots.set(settings, root);
  return root;
}

/**
 * Marks an entry, `cacheRoot()/KIND/HEX`, as just used, and says whether it exists. No command evicts it until
 * this one ends. Call it in place of `existsSync`, also for an entry that is about to be written.
 */
export function hold(path: string): boolean {
  noteUse(path);
  try {
    fs.utimesSync(path, new Date(), new Date());
    return true;
  } catch {
    return fs.existsSync(path);
  }
}

/** Names the cache as the cause where a write into it found no room. */
export function cacheError(error: unknown): unknown {
  return /ENOSPC|EDQUOT|disk is full|No space left on device|quota exceeded/.test(messageOf(error))
    ? new UserError(`${cacheRoot()}: the cache's disk is full; free some space or set ROADS_CACHE_DIR`)
    : error;
}

export function cachePath(kind: string, key: unknown): string {
  return join(cacheRoot(), kind, sha256(JSON.stringify(key)).slice(0, 32));
}

/** One JSON value in the cache. It reads as missing unless it is whole, and was written in the same `state`. */
export class CacheEntry<T> {
  private readonly path: string;

  constructor(
    kind: string,
    key: unknown,
    private readonly state = '',
  ) {
    this.path = `${cachePath(kind, key)}.entry`;
  }

  read(): T | undefined {
    if (!hold(this.path)) return undefined;
    try {
      const [seal, json] = fs.readFileSync(this.path, 'utf8').split('\n');
      return seal === this.sealOf(json) ? (JSON.parse(json) as T) : undefined;
    } catch {
      return undefined;
    }
  }

  write(value: T): void {
    hold(this.path);
    try {
      const json = JSON.stringify(value);
      writeAtomic(this.path, `${this.sealOf(json)}\n${json}`);
    } catch (error) {
      throw cacheError(error);
    }
  }

  private sealOf(json: string): string {
    return sha256(sha256(json) + this.state);
  }
}
