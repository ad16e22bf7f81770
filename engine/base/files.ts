import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import { fileError, UserError } from './errors.js';
import { statIfAny } from './real-path.js';

export { writeAtomic, writeStaged } from './atomic.js';
export { stagingPath } from './leftovers.js';

export const MEGABYTE = 1024 * 1024;
/** QOJ's limit on a hack, and so on every file that we read whole. */
export const MAX_FILE_BYTES = 20 * MEGABYTE;

const tooLarge = (limit: number): string => `the file is larger than the limit of ${limit / MEGABYTE} MB`;

export class FileTooLargeError extends UserError {
  /** For commands that rule on an input, and so report this as the input's fault. */
  readonly fault: { line: number; column: number; message: string };

  constructor(path: string, limit = MAX_FILE_BYTES) {
    super(`${displayName(path)}: ${tooLarge(limit)}`);
    this.fault = { line: 1, column: 1, message: tooLarge(limit) };
  }
}

export function displayName(path: string): string {
  return path === '-' ? 'stdin' : path;
}

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

/** A file's name without its extension, in characters that every package format allows. */
export function portableStem(path: string, fallback: string): string {
  const words = stemOf(path).match(/[A-Za-z0-9]+/g) ?? [fallback];
  return words.join('-').slice(0, 40);
}

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

/** In blocks, so that other work and a Ctrl-C get their turn. */
export async function hashOfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const block of fs.createReadStream(path, { highWaterMark: MEGABYTE }))
    hash.update(block as Buffer);
  return hash.digest('hex');
}

/** Streams a file, or stdin for `-`. */
export async function* readChunks(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : fs.createReadStream(path);
  } catch (error) {
    throw fileError(displayName(path), error);
  }
}

/** Reads a regular file that is within the size limit. */
export function readSmallFile(path: string): Buffer {
  try {
    const stats = fs.statSync(path);
    if (stats.size > MAX_FILE_BYTES) throw new FileTooLargeError(path);
    if (!stats.isFile() && !stats.isDirectory()) throw new UserError(`${path}: expected a regular file`);
    return fs.readFileSync(path);
  } catch (error) {
    throw fileError(path, error);
  }
}

function isRegularFile(path: string): boolean {
  return statIfAny(path)?.isFile() ?? false;
}

/** Reads a file, a pipe or stdin, and stops as soon as it passes the size limit. */
export async function readLimited(path: string): Promise<Buffer> {
  if (path !== '-' && isRegularFile(path)) return readSmallFile(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of readChunks(path)) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw new FileTooLargeError(path);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The visible files of a folder, in an order that no locale changes. A missing folder has none. */
export function listFiles(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder)
    .filter((name) => !name.startsWith('.') && isRegularFile(join(folder, name)))
    .sort();
}

/** A file itself, or the visible files anywhere under a folder. Links are followed, but none that leads back upward. */
export function walkFiles(path: string): string[] {
  return walkFilesExcept(path, () => false);
}

/** As `walkFiles`, without entering the folders below `path` that `isSkipped` picks. */
export function walkFilesExcept(path: string, isSkipped: (folder: string) => boolean): string[] {
  function walk(place: string, above: string[]): string[] {
    const stats = statIfAny(place);
    if (!stats?.isDirectory()) return stats?.isFile() ? [place] : [];
    const real = fs.realpathSync.native(place);
    if (above.some((folder) => isInside(real, folder)) || (place !== path && isSkipped(place))) return [];
    const names = fs.readdirSync(place).filter((name) => !name.startsWith('.'));
    return names.sort().flatMap((name) => walk(join(place, name), [...above, real]));
  }
  return walk(path, []);
}

/** Reads a JSON file of our own that may be missing or damaged. */
export function readJsonIfAny(path: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The nearest folder, from `start` upward, that holds `name`. */
export function findUpward(start: string, name: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (fs.existsSync(join(folder, name))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
