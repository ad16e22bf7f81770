import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import archiver from 'archiver';
import { writeStaged } from '../../base/atomic.js';
import { bufferOf, isDataFile, sizeOf, type Data } from '../../base/data.js';
import { MEGABYTE } from '../../base/files.js';

/** The earliest time that a zip can hold. It is stored as UTC, so no time zone changes it. */
const FIXED_DATE = new Date('1980-01-01T00:00:00Z');
/** Deflating fewer bytes only adds to them. */
const LEAST_DEFLATED = 512;
const SLICE = MEGABYTE / 4;

export interface WrittenZip {
  bytes: number;
  sha256: string;
}

export type ZipProgress = (doneBytes: number, totalBytes: number) => void;

function* slicesOf(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += SLICE) yield bytes.subarray(at, at + SLICE);
}

/** zlib is fed in the same slices wherever the data lies, so that it gives the same bytes. */
function sourceOf(data: Data): Buffer | Readable {
  if (sizeOf(data) <= MEGABYTE) return bufferOf(data);
  return isDataFile(data)
    ? createReadStream(data.path, { highWaterMark: SLICE })
    : Readable.from(slicesOf(bufferOf(data)), { objectMode: false });
}

/** One file at a time, since archiver holds whatever waits in its queue. */
async function fill(zip: archiver.Archiver, files: Map<string, Data>, progress?: ZipProgress): Promise<void> {
  const total = [...files.values()].reduce((sum, data) => sum + sizeOf(data), 0);
  let done = 0;
  for (const [name, data] of files) {
    const source = sourceOf(data);
    if (source instanceof Readable) source.on('error', (error) => zip.destroy(error));
    zip.append(source, { name, date: FIXED_DATE, mode: 0o644, store: sizeOf(data) < LEAST_DEFLATED });
    await once(zip, 'entry');
    progress?.((done += sizeOf(data)), total);
  }
  await zip.finalize();
}

/** Writes a zip of any size in little memory. The same files give the same bytes. */
export function writeZip(
  files: Map<string, Data>,
  path: string,
  progress?: ZipProgress,
): Promise<WrittenZip> {
  return writeStaged(path, async (staged) => {
    const zip = archiver('zip', { zlib: { level: 1, chunkSize: SLICE / 4 } });
    const hash = createHash('sha256');
    // archiver writes each field of a header by itself, and iterating takes all that waits as one piece.
    async function* hashed(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
      for await (const piece of pieces) {
        hash.update(piece);
        yield piece;
      }
    }
    const written = pipeline(zip, hashed, createWriteStream(staged, { highWaterMark: MEGABYTE }));
    fill(zip, files, progress).catch((error: Error) => zip.destroy(error));
    await written;
    return { bytes: zip.pointer(), sha256: hash.digest('hex') };
  });
}
