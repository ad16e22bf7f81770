// The problem folder while it is being written.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { portableStem } from '../../base/files.js';
import { HACKS_FOLDER } from '../../problem/problem.js';
import type { Limits, ListedProgram, ListedSolution, ProblemConfig, Programs } from '../../problem/schema.js';
import { readSource, type Source } from '../../judge/source/source.js';
import { nameList } from './name-list.js';
import type { Package } from './package.js';
import type { CarriedStatement } from '../../statement/carried.js';
import type { Scoring } from './scoring.js';

/** Whether an ICPC output validator writes a test's points, or only its share of them. */
export type ScoreFile = 'points' | 'share';

/** What only a run of the checker has shown. It changes the subtasks, so the package is read again with it. */
export interface Findings {
  isPartial?: boolean;
  scoreFile?: ScoreFile;
  /** The most that it gives on a test of no points, where that would not pass the test. */
  unscoredPoints?: number;
}

/** What a reader of one format makes of a package. */
export interface Converted extends Pick<
  ProblemConfig,
  'name' | 'title' | 'validatorTests' | 'checkerTests' | 'scoreDecimals' | 'outputOnly' | 'require'
> {
  /** The time limit may be given as a multiple of the slowest accepted solution. */
  limits: { timeSeconds: number | { timesSlowest: number }; memoryMb: number; outputMb?: number } & Pick<
    Limits,
    'interactorSeconds' | 'interactorMb'
  >;
  programs: Programs;
  scoring: Scoring;
  solutions: ListedSolution[];
  statements?: CarriedStatement[];
  /** Runs the finished problem's programs for what the reader had to assume. */
  findingsIn?: (config: ProblemConfig & { programs: Programs }) => Promise<Findings | undefined>;
}

/** A program with nothing but a path is written as that path. */
export function brief<Listed extends ListedProgram | undefined>(program: Listed): Listed | string {
  const isBare = program instanceof Object && Object.values(program).filter(Boolean).length === 1;
  return isBare ? program.file : program;
}

export const DOWNLOAD_FOLDER = 'download';
/** For what nothing uses. */
export const SPARE_FOLDER = 'other';

/** Where the answer of a stored test lies, if it has one. */
export const answerOf = (file: string): string => file.replace(/\.in$/, '.ans');

const CARRIAGE_RETURN = 13;
const LFS_POINTER = 'version https://git-lfs.';

async function* withLineFeeds(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held = '';
  for await (const chunk of chunks) {
    if (!held && !chunk.includes(CARRIAGE_RETURN)) yield chunk;
    else {
      const text = (held + chunk.toString('latin1')).replaceAll('\r\n', '\n');
      held = text.endsWith('\r') ? '\r' : '';
      yield Buffer.from(held ? text.slice(0, -1) : text, 'latin1');
    }
  }
  if (held) yield Buffer.from(held);
}

export class Draft {
  readonly warnings: string[] = [];
  /** In bytes, among the stored tests. */
  readonly largest = { input: 0, answer: 0 };
  /** Where each file of the package's statements now lies. */
  readonly statementCopies = new Map<string, string>();
  /** In lower case, since some file systems tell no difference. */
  private readonly taken = new Set<string>();
  private readonly fileByContent = new Map<string, string>();
  private hacks = 0;

  constructor(
    readonly from: Package,
    readonly folder: string,
    readonly findings: Findings,
  ) {}

  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  /** Every name, for a warning. */
  listOf(names: string[]): string {
    return nameList(names, (text) => this.write(this.free(`${SPARE_FOLDER}/names.txt`), text));
  }

  /** Says nothing where there is no name. */
  warnOf(message: string, names: string[]): void {
    if (names.length > 0) this.warn(`${message}: ${this.listOf(names)}`);
  }

  has(path: string): boolean {
    return this.taken.has(path.toLowerCase());
  }

  hasFolder(path: string): boolean {
    return fs.existsSync(join(this.folder, path));
  }

  /** `path`, or one like it that is not taken yet. */
  free(path: string): string {
    const extension = posix.extname(path);
    const stem = path.slice(0, path.length - extension.length);
    let free = path;
    for (let number = 2; this.has(free); number++) free = `${stem}-${number}${extension}`;
    return free;
  }

  private claim(path: string): string {
    this.taken.add(path.toLowerCase());
    fs.mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    return join(this.folder, path);
  }

  write(path: string, data: string | Buffer): string {
    fs.writeFileSync(this.claim(path), data);
    return path;
  }

  /** A program that has been copied, as the judge takes it. */
  async source({ file, language }: Pick<ListedSolution, 'file' | 'language'>): Promise<Source> {
    return { ...(await readSource(join(this.folder, file), language)), name: file, owner: this.folder };
  }

  /** Byte for byte. */
  async carry(name: string, path: string): Promise<string> {
    const free = this.free(path);
    await pipeline(this.from.open(name).chunks(), fs.createWriteStream(this.claim(free)));
    return free;
  }

  /** Only for a file that its format gives to contestants. */
  async carryDownload(name: string, inner: string): Promise<void> {
    await this.carry(name, `${DOWNLOAD_FOLDER}/${inner}`);
  }

  /** A Markdown file that is named after a language would be read as a template of ours, so it goes one folder down. */
  async carryStatement(name: string, inner: string): Promise<void> {
    const visible = inner.replace(/(^|\/)\.+(?=[^/]+\/)/g, '$1');
    const looksOurs = /^[a-z]{2}(-[a-z-]+)?\.md$/.test(visible);
    this.statementCopies.set(
      name,
      await this.carry(name, `statement/${looksOurs ? 'original/' : ''}${visible}`),
    );
  }

  /** Copies an input, an answer or an output with LF line ends, and returns its hash. */
  async copyData(name: string, path: string, kind: 'input' | 'answer'): Promise<string> {
    const { from, largest } = this;
    const hash = createHash('sha256');
    const { bytes, chunks } = from.open(name);
    largest[kind] = Math.max(largest[kind], bytes);
    async function* hashed(): AsyncGenerator<Buffer> {
      for await (const chunk of withLineFeeds(chunks())) {
        if (bytes < 200 && chunk.toString().startsWith(LFS_POINTER))
          throw from.refusal(name, 'is only a pointer of Git LFS; run "git lfs pull" first');
        hash.update(chunk);
        yield chunk;
      }
    }
    await pipeline(hashed, fs.createWriteStream(this.claim(path)));
    return hash.digest('hex');
  }

  /** Stores a test, and returns the path of its input. A test that is stored already keeps its one path. */
  async storeTest(stem: string, input: string, answer?: string, isHack = false): Promise<string> {
    const folder = isHack ? `${HACKS_FOLDER}/${String(++this.hacks).padStart(4, '0')}-` : 'tests/manual/';
    const file = this.free(`${folder}${portableStem(`${stem.replaceAll('/', '-')}.in`, 'test')}.in`);
    const answerFile = answerOf(file);
    const content = [
      await this.copyData(input, file, 'input'),
      answer && (await this.copyData(answer, answerFile, 'answer')),
    ].join();
    const twin = this.fileByContent.get(content);
    if (!twin) this.fileByContent.set(content, file);
    else for (const path of [file, answerFile]) fs.rmSync(join(this.folder, path), { force: true });
    return twin ?? file;
  }
}
