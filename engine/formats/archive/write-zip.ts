import { createHash } from 'node:crypto';
import { open, type FileHandle } from 'node:fs/promises';
import Zip, { type Entry } from 'archiver/lib/plugins/zip.js';
import { writeStaged } from '../../base/atomic.js';
import { bufferOf, sizeOf, type Data } from '../../base/data.js';
import { MEGABYTE } from '../../base/files.js';
import type { Files } from '../export/content.js';
import { Deflater } from './deflate.js';

/** The earliest time that a zip can hold. It is stored as UTC, so no time zone changes it. */
const FIXED_DATE = new Date('1980-01-01T00:00:00Z');

export interface WrittenZip {
  bytes: number;
  sha256: string;
}

export type ZipProgress = (doneBytes: number, totalBytes: number) => void;

/** Deflating a few bytes only adds to them. */
const isStored = (data: Data): boolean => sizeOf(data) < 512;

/** archiver lays the zip out. It would compress one entry at a time, so it is handed them compressed. */
async function layOut(
  files: Files,
  deflater: Deflater,
  out: FileHandle,
  progress?: ZipProgress,
): Promise<WrittenZip> {
  const [zip, hash, pieces] = [new Zip(), createHash('sha256'), [] as Buffer[]];
  const { engine } = zip;
  let flushed = 0;
  engine.write = (piece) => {
    pieces.push(typeof piece === 'string' ? Buffer.from(piece) : piece);
    engine.offset += pieces[pieces.length - 1].length;
  };
  const flush = async (least: number): Promise<void> => {
    if (engine.offset - flushed < least) return;
    flushed = engine.offset;
    const batch = pieces.length > 16 ? [Buffer.concat(pieces.splice(0))] : pieces.splice(0);
    for (const piece of batch) {
      hash.update(piece);
      await out.writeFile(piece);
    }
  };
  const opened: Entry[] = [];
  engine._smartStream = (entry) => ({ end: () => opened.push(entry) });

  const total = [...files.values()].reduce((sum, data) => sum + sizeOf(data), 0);
  let done = 0;
  for (const [name, data] of files) {
    const store = isStored(data);
    zip.append(store ? bufferOf(data) : Buffer.alloc(1), { name, date: FIXED_DATE, mode: 0o644, store });
    const [entry, start] = [opened.pop(), engine.offset];
    if (entry) {
      entry.setCrc(
        await deflater.next((piece) => {
          engine.write(piece);
          return flush(MEGABYTE);
        }),
      );
      entry.setSize(sizeOf(data));
      entry.setCompressedSize(engine.offset - start);
      engine._afterAppend(entry);
    }
    await flush(MEGABYTE);
    progress?.((done += sizeOf(data)), total);
  }
  zip.finalize();
  await flush(0);
  return { bytes: engine.offset, sha256: hash.digest('hex') };
}

/** Writes a zip of any size in little memory. The same files give the same bytes. */
export function writeZip(files: Files, path: string, progress?: ZipProgress): Promise<WrittenZip> {
  return writeStaged(path, async (staged) => {
    const out = await open(staged, 'w');
    const deflater = new Deflater([...files.values()].filter((data) => !isStored(data)));
    try {
      return await layOut(files, deflater, out, progress);
    } finally {
      deflater.stop();
      await out.close();
    }
  });
}
