// The other end of launcher/wire.hpp.
const END_OF_MESSAGE = 0xffffffff;

function length(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

export function encodeMessage(frames: (string | Uint8Array)[]): Buffer {
  const bodies = frames.map((frame) => (typeof frame === 'string' ? Buffer.from(frame) : frame));
  return Buffer.concat([...bodies.flatMap((body) => [length(body.length), body]), length(END_OF_MESSAGE)]);
}

export class MessageDecoder {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Bytes needed before parsing can go on, so that a large frame is joined once. */
  private needed = 4;
  private frames: Buffer[] = [];

  /** Returns the frames of the message that this chunk completes, if it completes one. */
  add(chunk: Buffer): Buffer[] | undefined {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size < this.needed) return undefined;
    let rest = Buffer.concat(this.chunks);
    let message: Buffer[] | undefined;
    for (this.needed = 4; !message && rest.length >= 4;) {
      const frameLength = rest.readUInt32LE();
      if (frameLength === END_OF_MESSAGE) {
        [message, this.frames, rest] = [this.frames, [], rest.subarray(4)];
      } else if (rest.length >= 4 + frameLength) {
        this.frames.push(rest.subarray(4, 4 + frameLength));
        rest = rest.subarray(4 + frameLength);
      } else {
        this.needed = 4 + frameLength;
        break;
      }
    }
    [this.chunks, this.size] = [[rest], rest.length];
    return message;
  }
}
