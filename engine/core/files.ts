import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import { fileError, UserError } from './errors.js';

export const MEGABYTE = 1024 * 1024;
/** QOJ's limit on a hack, and so on every file that we read whole. */
export const MAX_FILE_BYTES = 20 * MEGABYTE;

const TOO_LARGE = `the file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`;

export class FileTooLargeError extends UserError {
  /** For commands that rule on an input, and so report this as the input's fault. */
  readonly fault = { line: 1, column: 1, message: TOO_LARGE };

  constructor(path: string) {
    super(`${displayName(path)}: ${TOO_LARGE}`);
  }
}

export function displayName(path: string): string {
  return path === '-' ? 'stdin' : path;
}

/** A file's name without its extension, in characters that every package format allows. */
export function portableStem(path: string, fallback: string): string {
  const words = basename(path, extname(path)).match(/[A-Za-z0-9]+/g) ?? [fallback];
  return words.join('-').slice(0, 40);
}

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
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
  return fs.existsSync(path) && fs.statSync(path).isFile();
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

/** A fresh name beside `path`: on the same file system, so that a rename onto `path` is atomic. */
export function stagingPath(path: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 40)}.${randomUUID().slice(0, 8)}.tmp`);
}

/** Readers see the old content or the new, never a part. Writes through a link, and into a device or pipe. */
export function writeAtomic(path: string, data: string | Uint8Array): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return fs.writeFileSync(path, data);
    const target = existing ? fs.realpathSync(path) : path;
    const staged = stagingPath(target);
    fs.mkdirSync(dirname(target), { recursive: true });
    try {
      fs.writeFileSync(staged, data);
      fs.renameSync(staged, target);
    } finally {
      fs.rmSync(staged, { force: true });
    }
  } catch (error) {
    throw fileError(path, error);
  }
}

/** The visible files of a folder, in an order that no locale changes. A missing folder has none. */
export function listFiles(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder)
    .filter((name) => !name.startsWith('.') && isRegularFile(join(folder, name)))
    .sort();
}

/** A file itself, or the visible files anywhere under a folder. Links to folders are not followed. */
export function walkFiles(path: string): string[] {
  if (isRegularFile(path)) return [path];
  if (!fs.existsSync(path) || !fs.lstatSync(path).isDirectory()) return [];
  const names = fs.readdirSync(path).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => walkFiles(join(path, name)));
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
