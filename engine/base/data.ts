// The content of a test or an output. Small ones are held in memory and large ones stay on disk.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { Readable } from 'node:stream';
import type { Data, DataFile } from './data-type.js';
import { asBuffer } from './encoding.js';
import { sha256 } from './files.js';

export type { Data, DataFile };

/** Anything larger belongs on disk. */
export const INLINE_BYTES = 128 * 1024;

export function isDataFile(data: Data): data is DataFile {
  return typeof data !== 'string' && !(data instanceof Uint8Array);
}

export function sizeOf(data: Data): number {
  return isDataFile(data) ? data.bytes : Buffer.byteLength(data);
}

export function hashOf(data: Data): string {
  return isDataFile(data) ? data.sha256 : sha256(data);
}

/** All of it in memory. For data that may be large, prefer `streamOf`, `headOf` or `writeData`. */
export function bufferOf(data: Data): Buffer {
  return isDataFile(data) ? fs.readFileSync(data.path) : asBuffer(data);
}

export function textOf(data: Data): string {
  return typeof data === 'string' ? data : bufferOf(data).toString();
}

export function headOf(data: Data, bytes: number): Buffer {
  if (!isDataFile(data)) return asBuffer(data).subarray(0, bytes);
  const file = fs.openSync(data.path, 'r');
  const head = Buffer.alloc(Math.min(bytes, data.bytes));
  try {
    return head.subarray(0, fs.readSync(file, head));
  } finally {
    fs.closeSync(file);
  }
}

export function streamOf(data: Data): Readable {
  return isDataFile(data) ? fs.createReadStream(data.path) : Readable.from([asBuffer(data)]);
}

/** Not atomic: for a staged file. */
export function writeData(path: string, data: Data): void {
  if (isDataFile(data)) fs.copyFileSync(data.path, path, fs.constants.COPYFILE_FICLONE);
  else fs.writeFileSync(path, data);
}

/** A file as data: read where it is small, and otherwise only hashed. */
export function dataAt(path: string): Buffer | DataFile {
  const bytes = fs.statSync(path).size;
  if (bytes <= INLINE_BYTES) return fs.readFileSync(path);
  const file = fs.openSync(path, 'r');
  const block = Buffer.allocUnsafe(INLINE_BYTES);
  const hash = createHash('sha256');
  try {
    for (let got = fs.readSync(file, block); got > 0; got = fs.readSync(file, block))
      hash.update(block.subarray(0, got));
    return { path, bytes, sha256: hash.digest('hex') };
  } finally {
    fs.closeSync(file);
  }
}

/** Whether a file can be read, and has these very bytes. */
export function fileHolds(path: string, data: Data): boolean {
  try {
    const stats = fs.statSync(path);
    return stats.isFile() && stats.size === sizeOf(data) && hashOf(dataAt(path)) === hashOf(data);
  } catch {
    return false;
  }
}
