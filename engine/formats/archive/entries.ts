// The files of a zip or a folder, listed within fixed limits and before any content is read.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import * as zlib from 'node:zlib';
import yauzl from 'yauzl';
import { fileError, messageOf, UserError } from '../../base/errors.js';
import { MEGABYTE } from '../../base/files.js';
import { followLinks } from './links.js';

export const MOST_ENTRIES = 50_000;
export const MOST_FILE_MB = 1024;
export const MOST_TOTAL_MB = 4096;

export interface Entry {
  bytes: number;
  chunks: () => AsyncIterable<Buffer>;
}

/** What an archiver, a file manager or version control leaves behind. */
const LITTER = /(^|\/)(\.git|\.svn|\.hg|__MACOSX|__pycache__|\.DS_Store|Thumbs\.db|\._[^/]*)(\/|$)/;
const MOST_LINK_BYTES = 4096;
const TYPE_BITS = 0o170000;
const LINK_TYPE = 0o120000;

/** With forward slashes and no "." parts. Nothing for a path that could leave the package. */
export function plainPath(path: string): string | undefined {
  const parts = path.split(/[/\\]/).filter((part) => part !== '' && part !== '.');
  return /^([/\\]|[a-z]:)|\0/i.test(path) || parts.includes('..') ? undefined : parts.join('/');
}

/** While a contest is opened this ends the import, where another fault costs only one problem or the letters. */
export class TooLargeError extends UserError {}

/** What is left for a zip or a folder, together with the zips in it. */
class Budget {
  private entries = MOST_ENTRIES;
  private bytes = MOST_TOTAL_MB * MEGABYTE;

  constructor(private readonly path: string) {}

  spend({ entries = 0, bytes = 0 }): void {
    this.entries -= entries;
    this.bytes -= bytes;
    if (this.entries >= 0 && this.bytes >= 0) return;
    const limit = this.entries < 0 ? `${MOST_ENTRIES} files and folders` : `${MOST_TOTAL_MB} MB unpacked`;
    throw new TooLargeError(`${this.path}: holds more than ${limit}, which is the limit`);
  }
}

export class Entries {
  readonly files = new Map<string, Entry>();
  /** Links that lead to nothing inside. They are not among the files. */
  readonly brokenLinks: string[] = [];
  close = (): void => undefined;
  /** The target of each. */
  readonly links = new Map<string, string>();

  private constructor(
    readonly path: string,
    private readonly budget: Budget,
  ) {}

  /** @param within Where the zip lies, if `path` is only a copy of it. */
  static async of(path: string, within?: { outer: Entries; name: string }): Promise<Entries> {
    const shown = within ? join(within.outer.path, within.name) : path;
    const entries = new Entries(shown, within?.outer.budget ?? new Budget(path));
    try {
      const stats = fs.statSync(path);
      if (stats.isDirectory()) entries.addFolder();
      else if (stats.isFile()) await entries.addZip(path);
      else throw new UserError(`${path}: expected a zip or a folder`);
      entries.addLinked();
      return entries;
    } catch (error) {
      entries.close();
      const { path: failed, errno } = error as NodeJS.ErrnoException;
      if (error instanceof UserError || errno) throw fileError(failed ?? path, error);
      const remedy = 'give a whole zip, or unpack the archive and give its folder';
      throw new UserError(`${shown}: cannot be read as a zip (${messageOf(error).split('.')[0]}); ${remedy}`);
    }
  }

  private refusal(name: string, reason: string): UserError {
    return new UserError(`${this.path}: ${name}: ${reason}`);
  }

  private add(name: string, entry: Entry): void {
    if (this.files.has(name)) throw this.refusal(name, 'is in the package twice; keep one');
    if (entry.bytes > MOST_FILE_MB * MEGABYTE)
      throw this.refusal(name, `is larger than ${MOST_FILE_MB} MB, which is the limit for one file`);
    this.budget.spend({ bytes: entry.bytes });
    this.files.set(name, entry);
  }

  private addLinked(): void {
    for (const [name, file] of followLinks(new Set(this.files.keys()), this.links)) {
      if (!this.links.has(name)) this.budget.spend({ entries: 1 });
      if (file === undefined) this.brokenLinks.push(name);
      else if (file !== name) this.add(name, this.files.get(file) as Entry);
    }
  }

  private addFolder(): void {
    const names = [''];
    for (const name of names) {
      const path = join(this.path, name);
      const stats = name === '' ? fs.statSync(path) : fs.lstatSync(path);
      if (stats.isSymbolicLink()) this.links.set(name, fs.readlinkSync(path));
      else if (stats.isFile()) this.add(name, { bytes: stats.size, chunks: () => fs.createReadStream(path) });
      else if (!stats.isDirectory()) throw this.refusal(name, 'is no regular file; remove it');
      for (const inner of stats.isDirectory() ? fs.readdirSync(path) : []) {
        if (LITTER.test(inner)) continue;
        this.budget.spend({ entries: 1 });
        names.push(name ? `${name}/${inner}` : inner);
      }
    }
  }

  private async addZip(path: string): Promise<void> {
    const zip = await yauzl.openPromise(path, { autoClose: false, decodeStrings: false });
    this.close = () => zip.close();
    this.budget.spend({ entries: zip.entryCount });
    for await (const entry of zip.eachEntry()) {
      const { generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields } = entry;
      // Many archivers write UTF-8 and do not say so.
      const given = raw.toString().includes('\ufffd')
        ? yauzl.getFileNameLowLevel(flags, raw, extraFields, false)
        : raw.toString();
      const name = plainPath(given);
      if (name === undefined) throw this.refusal(given, 'the path leaves the package');
      if (LITTER.test(name)) continue;
      if (name === '' || /[/\\]$/.test(given)) continue;
      if (!entry.canDecodeFileData())
        throw this.refusal(name, 'is encrypted or packed in a rare way; unpack the zip and give its folder');
      const bytes = entry.uncompressedSize;
      const chunks = (): AsyncIterable<Buffer> => this.unpacked(zip, entry, name);
      if (((entry.externalFileAttributes >>> 16) & TYPE_BITS) !== LINK_TYPE)
        this.add(name, { bytes, chunks });
      else this.links.set(name, bytes <= MOST_LINK_BYTES ? await text(chunks()) : '/');
    }
  }

  /** yauzl stops a file that outgrows its stated size, but leaves the checksum to us. */
  private async *unpacked(zip: yauzl.ZipFile, entry: yauzl.Entry, name: string): AsyncGenerator<Buffer> {
    // Node has it from 20.15 on.
    const crc32 = zlib.crc32 as typeof zlib.crc32 | undefined;
    try {
      let sum = 0;
      for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        sum = crc32?.(chunk, sum) ?? 0;
        yield chunk;
      }
      if (crc32 && sum !== entry.crc32) throw new Error('wrong checksum');
    } catch (error) {
      throw this.refusal(name, `is damaged (${messageOf(error)}); fetch the zip again`);
    }
  }
}
