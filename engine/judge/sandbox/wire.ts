// The other end of launcher/wire.hpp. A frame that is a file passes through in pieces, in either direction.
import { createHash, randomUUID, type Hash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { INLINE_BYTES, isDataFile, sizeOf, type Data, type DataFile } from '../../base/data.js';
import { asBuffer } from '../../base/encoding.js';
import { fileError, UserError } from '../../base/errors.js';

const END_OF_MESSAGE = 0xffffffff;
const PIECE_BYTES = 256 * 1024;

function length(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

/** Resolves once the bytes have left, or the channel has broken, which the reader of the reply finds out. */
const written = (channel: Writable, bytes: Buffer): Promise<unknown> =>
  new Promise((done) => channel.write(bytes, done));

async function sendFile(channel: Writable, { path, bytes }: DataFile): Promise<void> {
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  let file: number | undefined;
  try {
    file = fs.openSync(path, 'r');
    for (let left = bytes, got; left > 0 && channel.writable; left -= got) {
      got = fs.readSync(file, piece, 0, Math.min(left, PIECE_BYTES), null);
      if (got === 0) throw new UserError(`${path}: the file changed while it was in use; run again`);
      await written(channel, piece.subarray(0, got));
    }
  } catch (error) {
    throw fileError(path, error);
  } finally {
    if (file !== undefined) fs.closeSync(file);
  }
}

export async function sendMessage(channel: Writable, frames: Data[]): Promise<void> {
  const waiting: Buffer[] = [];
  for (const frame of frames) {
    if (sizeOf(frame) >= END_OF_MESSAGE) throw new UserError('a test or an output must be smaller than 4 GB');
    waiting.push(length(sizeOf(frame)));
    if (isDataFile(frame)) {
      channel.write(Buffer.concat(waiting.splice(0)));
      await sendFile(channel, frame);
    } else waiting.push(asBuffer(frame));
  }
  channel.write(Buffer.concat([...waiting, length(END_OF_MESSAGE)]));
}

interface Spooled {
  path: string;
  file: number;
  hash: Hash;
}

/** Reads one message. */
export class MessageDecoder {
  private readonly frames: (Buffer | DataFile)[] = [];
  private pieces: Buffer[] = [];
  private spooled?: Spooled;
  private atLength = true;
  private size = 4;
  private left = 4;

  /** @param spool Takes the large frames, from the one numbered `firstSpooled` on. */
  constructor(
    private readonly spool?: string,
    private readonly firstSpooled = 0,
  ) {}

  /** Returns the frames once this chunk completes the message. */
  add(chunk: Buffer): (Buffer | DataFile)[] | undefined {
    for (let rest = chunk; ;) {
      const piece = rest.subarray(0, this.left);
      rest = rest.subarray(piece.length);
      this.left = this.left - piece.length;
      if (this.spooled) {
        fs.writeFileSync(this.spooled.file, piece);
        this.spooled.hash.update(piece);
      } else this.pieces.push(piece);
      if (this.left > 0) return undefined;
      if (!this.atLength) this.endFrame();
      else if (!this.beginFrame(Buffer.concat(this.pieces).readUInt32LE())) return this.frames;
      this.pieces = [];
      this.atLength = !this.atLength;
      this.left = this.size;
    }
  }

  /** Removes what was spooled of a message that will not be completed. */
  abandon(): void {
    if (this.spooled) this.endFrame();
    for (const frame of this.frames) if (isDataFile(frame)) fs.rmSync(frame.path, { force: true });
  }

  private beginFrame(size: number): boolean {
    if (size === END_OF_MESSAGE) return false;
    this.size = size;
    if (this.spool && size > INLINE_BYTES && this.frames.length >= this.firstSpooled) {
      const path = join(this.spool, randomUUID());
      fs.mkdirSync(this.spool, { recursive: true });
      this.spooled = { path, file: fs.openSync(path, 'wx'), hash: createHash('sha256') };
    }
    return true;
  }

  private endFrame(): void {
    const { spooled, size: bytes } = this;
    if (spooled) fs.closeSync(spooled.file);
    this.frames.push(
      spooled
        ? { path: spooled.path, bytes, sha256: spooled.hash.digest('hex') }
        : Buffer.concat(this.pieces),
    );
    this.spooled = undefined;
    this.size = 4;
  }
}
