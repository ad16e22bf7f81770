// archiver's zip plugin on its own: the package's index also loads tar, globbing and a queue.
declare module 'archiver/lib/plugins/zip.js' {
  interface Entry {
    setCrc(crc: number): void;
    setSize(bytes: number): void;
    setCompressedSize(bytes: number): void;
  }

  interface Engine {
    offset: number;
    /** Takes each piece of the archive. */
    write(piece: Buffer | string): void;
    /** Called after the header of a deflated entry is written, for the stream that is to compress it. */
    _smartStream(entry: Entry): { end(): void };
    _afterAppend(entry: Entry): void;
  }

  export type { Entry };
  export default class Zip {
    engine: Engine;
    append(content: Buffer, about: { name: string; date: Date; mode: number; store: boolean }): void;
    finalize(): void;
  }
}
