// Large data in the cache: each file that is kept is named by its hash.
import { isUtf8 } from 'node:buffer';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheRoot, hold } from './cache.js';
import { bufferOf, fileHolds, hashOf, isDataFile, sizeOf, type Data, type DataFile } from './data.js';
import { errorCode } from './errors.js';
import { isInside, writeAtomic } from './files.js';

/** Up to this size a text stands in the index of the cache itself. */
const INDEXED_BYTES = 32 * 1024;

const unused = new FinalizationRegistry<string>((path) => fs.rmSync(path, { force: true }));

/**
 * Lets a spooled file go with the last reference to it, so that a long search does not fill the disk. Nothing plainer
 * works: a search shares a case among its pools, and none of them knows that it is the last. Exit removes the rest.
 */
export function discardWhenUnused(data: Data): void {
  if (isDataFile(data)) unused.register(data, data.path);
}

/** The same bytes in a form that JSON can hold and a later command can use. A user's own file stays where it is. */
export function kept(data: Data): string | DataFile {
  if (isDataFile(data) && !isInside(join(cacheRoot(), 'temporary'), data.path)) return data;
  const bytes = sizeOf(data);
  if (!isDataFile(data) && bytes <= INDEXED_BYTES) {
    if (typeof data === 'string') return data;
    if (isUtf8(data)) return bufferOf(data).toString();
  }
  const sha256 = hashOf(data);
  const file = { path: join(cacheRoot(), 'data', sha256), bytes, sha256 };
  if (isStillKept(file)) return file;
  if (!isDataFile(data)) writeAtomic(file.path, data);
  else {
    fs.mkdirSync(dirname(file.path), { recursive: true });
    fs.rmSync(file.path, { force: true });
    try {
      fs.linkSync(data.path, file.path);
    } catch (error) {
      // Another command may have kept the same bytes meanwhile. Some file systems have no hard links.
      if (errorCode(error) !== 'EEXIST') fs.copyFileSync(data.path, file.path);
    }
  }
  return file;
}

/** Whether it still has its bytes. Also marks it as in use, so that the cache does not drop it. */
export function isStillKept(data: string | DataFile): boolean {
  if (typeof data === 'string') return true;
  if (dirname(dirname(data.path)) === cacheRoot()) hold(data.path);
  return fileHolds(data.path, data);
}
