// Compresses the files of a zip ahead of its writer, on Node's thread pool.
import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { promisify } from 'node:util';
import { createGzip, gzip, gzipSync, type ZlibOptions } from 'node:zlib';
import { bufferOf, isDataFile, sizeOf, type Data } from '../../base/data.js';
import { MEGABYTE } from '../../base/files.js';

/** zlib is fed in the same slices wherever the data lies, so that it gives the same bytes. */
const SLICE = MEGABYTE / 4;
/** Below this, a trip to the thread pool costs more than the work. */
const AT_ONCE_UP_TO = 32 * 1024;
const WHOLE_UP_TO = MEGABYTE;
/** What one file may have compressed before its turn. */
const BUFFERED = 6 * MEGABYTE;
const AHEAD = { files: 32, bytes: 3 * BUFFERED };
/** For files that stand in the zip again. Past this they are compressed anew. */
const KEPT_BYTES = 16 * MEGABYTE;

const [GZIP_HEADER, GZIP_TRAILER] = [10, 8];

/** The pieces of a gzip stream, which is deflate data with its CRC: so that too is computed off the main thread. */
type Gzipped = AsyncIterable<Buffer> | Iterable<Buffer> | Promise<Buffer[]>;

function* slicesOf(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += SLICE) yield bytes.subarray(at, at + SLICE);
}

function gzipped(data: Data): Gzipped {
  const size = sizeOf(data);
  // One piece, and so one trip to the thread pool, where the output fits the chunk.
  const whole = { level: 1, chunkSize: (size >> 1) + 256 };
  if (size <= AT_ONCE_UP_TO) return [gzipSync(bufferOf(data), whole)];
  if (size <= WHOLE_UP_TO) return promisify(gzip)(bufferOf(data), whole).then((piece) => [piece]);
  const source = isDataFile(data)
    ? createReadStream(data.path, { highWaterMark: SLICE })
    : Readable.from(slicesOf(bufferOf(data)), { objectMode: false });
  const options = { level: 1, chunkSize: SLICE, readableHighWaterMark: BUFFERED } as ZlibOptions;
  // A failure destroys the last stream, and so reaches its reader.
  return pipeline(source, createGzip(options), () => undefined);
}

const identityOf = (data: Data): unknown => (isDataFile(data) ? data.sha256 : data);
const weightOf = (data: Data): number => Math.min(sizeOf(data), BUFFERED);

/** Hands out the deflated form of each file of a list, in its order. */
export class Deflater {
  private readonly lastUse = new Map<unknown, number>();
  private readonly started = new Map<unknown, Gzipped>();
  private readonly kept = new Map<unknown, Buffer[]>();
  private keptBytes = 0;
  private aheadBytes = 0;
  private ahead = 0;
  private turn = 0;

  constructor(private readonly files: Data[]) {
    files.forEach((data, index) => this.lastUse.set(identityOf(data), index));
  }

  /** Passes the next file to `write`, and returns its CRC. */
  async next(write: (piece: Buffer) => Promise<void>): Promise<number> {
    let [pending, skipped] = [Buffer.alloc(0) as Buffer, 0];
    for await (const piece of this.nextGzipped()) {
      const header = Math.min(GZIP_HEADER - skipped, piece.length);
      skipped += header;
      const fresh = piece.subarray(header);
      if (fresh.length < GZIP_TRAILER) pending = Buffer.concat([pending, fresh]);
      else {
        await write(pending);
        pending = fresh;
      }
    }
    await write(pending.subarray(0, -GZIP_TRAILER));
    return pending.readUInt32LE(pending.length - GZIP_TRAILER);
  }

  /** Ends the work on files that will not be asked for. */
  stop(): void {
    for (const work of this.started.values()) if (work instanceof Readable) work.destroy();
  }

  private startAhead(): void {
    const end = Math.min(this.files.length, this.turn + AHEAD.files);
    for (; this.ahead < end && this.aheadBytes < AHEAD.bytes; this.ahead++) {
      const data = this.files[this.ahead];
      const identity = identityOf(data);
      if (this.started.has(identity) || this.kept.has(identity)) continue;
      this.started.set(identity, gzipped(data));
      this.aheadBytes += weightOf(data);
    }
  }

  private async *nextGzipped(): AsyncGenerator<Buffer> {
    this.startAhead();
    const data = this.files[this.turn];
    const identity = identityOf(data);
    const isLast = this.lastUse.get(identity) === this.turn++;
    const kept = this.kept.get(identity);
    if (kept) {
      if (isLast) this.forget(identity);
      return yield* kept;
    }
    const started = this.started.get(identity);
    if (!isLast) this.kept.set(identity, []);
    for await (const piece of await (started ?? gzipped(data))) {
      if (this.kept.get(identity)?.push(piece)) this.keptBytes += piece.length;
      if (this.keptBytes > KEPT_BYTES) this.forget(identity);
      yield piece;
    }
    if (this.started.delete(identity)) this.aheadBytes -= weightOf(data);
  }

  private forget(identity: unknown): void {
    for (const piece of this.kept.get(identity) ?? []) this.keptBytes -= piece.length;
    this.kept.delete(identity);
  }
}
