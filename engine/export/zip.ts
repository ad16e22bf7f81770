import { buffer } from 'node:stream/consumers';
import archiver from 'archiver';
import type { Files } from './content.js';

/** The earliest time that a zip can hold. It is stored as UTC, so no time zone changes it. */
const FIXED_DATE = new Date('1980-01-01T00:00:00Z');

/** The same files give the same bytes. */
export async function zipOf(files: Files): Promise<Buffer> {
  const archive = archiver('zip', { zlib: { level: 1 } });
  for (const [name, content] of files) {
    // Deflating a few bytes only adds to them, and costs a trip to the thread pool.
    archive.append(content, { name, date: FIXED_DATE, mode: 0o644, store: content.length < 512 });
  }
  const [bytes] = await Promise.all([buffer(archive), archive.finalize()]);
  return bytes;
}
