// Apart from data.ts, so that a user of the library needs no type of Node's.

/** A file that does not change while it is in use. */
export interface DataFile {
  path: string;
  bytes: number;
  sha256: string;
}

/** A string stands for its UTF-8 bytes. */
export type Data = string | Uint8Array | DataFile;
