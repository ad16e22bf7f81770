// A stranger's package. Only listed files can be read, so no path in it reaches anything else.
import { basename, posix, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { UserError } from '../../base/errors.js';
import { MEGABYTE, stemOf } from '../../base/files.js';
import { shortened } from '../../base/text.js';
import { plainPath, TooLargeError, type Entries, type Entry } from '../archive/entries.js';
import { REFUSALS, type RefusedKind } from './refusals.js';

export type PackageFormat = 'polygon' | 'qoj' | 'icpc';

/** What marks the top folder of a package, from the surest sign down. */
const MANIFESTS: [PackageFormat, RegExp][] = [
  ['polygon', /^(.*\/|)problem\.xml$/s],
  ['qoj', /^(.*\/|)problem\.conf$/s],
  ['icpc', /^(.*\/|)(?:problem\.yaml|domjudge-problem\.ini|data\/secret\/.*\.in)$/s],
];
/** Files such as .gitignore, which no one misses. */
export const HIDDEN = /(^|\/)\./;
export const MOST_TEXT_MB = 8;
/** In all its files of settings. A parser takes far more time and memory for each than for the bytes of a long one. */
const MOST_TOKENS = 100_000;
const READS_OF_A_FILE = 3;
const SPARE_MB = 200;

export interface Top {
  /** Empty, or ending in a slash. */
  top: string;
  format: PackageFormat;
}

/** The packages among some files, but none that lies within another. */
export function topsIn({ files }: Entries): Top[] {
  const formats = new Map<string, PackageFormat>();
  for (const [format, mark] of MANIFESTS.toReversed())
    for (const top of [...files.keys()].flatMap((name) => mark.exec(name)?.[1] ?? []))
      formats.set(top, format);
  const isNested = (top: string): boolean =>
    top !== '' &&
    [0, ...Array.from(top.slice(0, -1).matchAll(/\//g), ({ index }) => index + 1)].some((end) =>
      formats.has(top.slice(0, end)),
    );
  return [...formats].filter(([top]) => !isNested(top)).map(([top, format]) => ({ top, format }));
}

/** The folder of the whole problem. Tuack and others keep what UOJ takes in its data/. */
function homeOf({ top, format }: Top): string {
  return format === 'qoj' ? top.replace(/(?<=^|\/)data\/$/, '') : top;
}

export function noPackageError({ path, files }: Entries): UserError {
  const remedy = files.has('problem.json')
    ? 'a folder with problem.json needs no import'
    : 'give the zip or the folder that holds one';
  return new UserError(
    `${path}: holds no problem.xml (Polygon), problem.conf (UOJ, QOJ) or problem.yaml (ICPC); ${remedy}`,
  );
}

export class Package {
  readonly format: PackageFormat;
  /** The name of its problem's folder or zip. */
  readonly name: string;
  /** Files that were neither read nor passed over on purpose. */
  readonly untouched: Set<string>;
  /** Those that lead to nothing inside the package. */
  readonly brokenLinks: string[];
  private readonly files = new Map<string, Entry>();
  private readonly top: string;
  /** Settings may name one large file again and again. */
  private bytesLeft = SPARE_MB * MEGABYTE;
  private tokens = 0;

  constructor(
    private readonly entries: Entries,
    { top, format }: Top,
  ) {
    this.top = top;
    this.format = format;
    for (const name of [...entries.files.keys()].sort()) {
      if (name.startsWith(this.top))
        this.files.set(name.slice(this.top.length), entries.files.get(name) as Entry);
    }
    this.brokenLinks = entries.brokenLinks
      .filter((name) => name.startsWith(this.top))
      .map((name) => name.slice(this.top.length))
      .sort();
    const given = homeOf({ top: `${resolve(entries.path)}/`, format });
    this.name = basename(homeOf({ top, format })) || stemOf(given);
    for (const { bytes } of this.files.values()) this.bytesLeft += READS_OF_A_FILE * bytes;
    this.untouched = new Set(this.files.keys());
  }

  /** The same package, with nothing read yet. */
  reopened(): Package {
    return new Package(this.entries, { top: this.top, format: this.format });
  }

  /** For a file of settings, before it is parsed. */
  countTokens(name: string, count: number): void {
    this.tokens += count;
    if (this.tokens > MOST_TOKENS)
      throw this.refusal(
        name,
        `takes the settings past ${MOST_TOKENS} words and signs, which is the limit`,
        TooLargeError,
      );
  }

  refusal(place: string, reason: string, Kind = UserError): UserError {
    return new Kind(`${this.entries.path}: ${this.top}${shortened(place, 200)}: ${reason}`);
  }

  /** For a problem that would be judged wrongly if it were converted. */
  unsupported(place: string, kind: string): UserError {
    return this.refusal(place, `${kind}, which roads cannot carry; nothing was imported`);
  }

  /** Refuses the first kind whose sign is there. */
  refuseKinds(place: string, signs: Partial<Record<RefusedKind, unknown>>): void {
    const kind = (Object.keys(signs) as RefusedKind[]).find((each) => signs[each]);
    if (kind) throw this.unsupported(place, REFUSALS[kind]);
  }

  /** For files that may be left out, but change the judging where they are there. */
  refuseBrokenLinks(isNeeded: (name: string) => boolean): void {
    const name = this.brokenLinks.find(isNeeded);
    if (name)
      throw this.refusal(name, `is a link that leads to no file of the package; ${this.linkRemedy([name])}`);
  }

  /** The problems of a contest often share a header by links. */
  linkRemedy(names: string[]): string {
    const leadsOut = (name: string): boolean =>
      posix
        .join(posix.dirname(this.top + name), this.entries.links.get(this.top + name) ?? '')
        .startsWith('../');
    return names.some(leadsOut)
      ? `import the whole contest, since the link leads out of ${this.entries.path}, or put the file itself there`
      : 'put the file itself there';
  }

  /** A path as the package's own settings give it. */
  resolve(place: string, path: string): string {
    const name = plainPath(path);
    if (name === undefined)
      throw this.refusal(place, `the path "${shortened(path, 100)}" leaves the package`);
    return name;
  }

  /** A number of the package's settings, none of which is negative. */
  number(place: string, value: unknown): number {
    const text = typeof value === 'string' ? value.trim() : '';
    if (/^\+?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(text.slice(0, 40)) && text.length < 40)
      return Number(text);
    const found = value === undefined ? 'nothing' : shortened(JSON.stringify(value), 40);
    throw this.refusal(place, `expected a number that is not negative, found ${found}`);
  }

  has(name: string): boolean {
    return this.files.has(name);
  }

  /** The files whose path starts with `prefix`, in byte order. */
  under(prefix: string): string[] {
    return [...this.files.keys()].filter((name) => name.startsWith(prefix));
  }

  /** In the order of the zip. */
  inOrder(): string[] {
    return [...this.entries.files.keys()]
      .filter((name) => name.startsWith(this.top))
      .map((name) => name.slice(this.top.length));
  }

  passOver(pattern: RegExp): void {
    for (const name of this.untouched) if (pattern.test(name)) this.untouched.delete(name);
  }

  open(name: string): Entry {
    const entry = this.files.get(name);
    if (!entry) this.refuseBrokenLinks((link) => `${name}/`.startsWith(`${link}/`));
    if (!entry) throw this.refusal(name, 'is missing; the package needs it');
    this.bytesLeft -= entry.bytes;
    if (this.bytesLeft < 0) throw this.refusal(name, 'is used too many times; list it once');
    this.untouched.delete(name);
    return entry;
  }

  /** A source or a file of settings. */
  async read(name: string, mostMb = MOST_TEXT_MB): Promise<Buffer> {
    const { bytes, chunks } = this.open(name);
    if (bytes > mostMb * MEGABYTE)
      throw this.refusal(name, `is larger than the limit of ${mostMb} MB`, TooLargeError);
    return buffer(chunks());
  }
}
