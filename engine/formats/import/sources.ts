// The programs of a package. Only sources are copied, and none is marked as runnable.
import { posix } from 'node:path';
import { includesOf } from '../../judge/source/lexer.js';
import { languageIdOf, type CppStandard, type LanguageId } from '../../problem/languages.js';
import type { ListedSolution } from '../../problem/schema.js';
import { codeOf } from '../../judge/source/source.js';
import { givesPoints, languageByName, obstacleIn } from './code.js';
import type { Draft } from './draft.js';
import { someOf } from './package.js';
import { REFUSALS } from './refusals.js';

export const INCLUDE_FOLDER = 'include';
export const TESTLIB = 'testlib.h';
/** For sources that nothing runs. */
export const SPARE_FOLDER = 'other';

export interface Copied {
  file: string;
  language?: LanguageId;
  std?: CppStandard;
}

/** A program as the package describes it. */
export interface Found {
  name: string;
  /** Missing for one that is not judged here. */
  language?: LanguageId;
  std?: CppStandard;
  /** Why it cannot be run, where its language is not the reason. */
  obstacle?: string;
}

/** The order in which correct solutions are wanted as the main one: UOJ builds only the first few. */
const PREFERRED: (LanguageId | undefined)[] = ['cpp', 'c', 'pascal', 'python', 'pypy'];

export const foundAt = (name: string): Found => ({ name, language: languageByName(name) });

export function rankOf({ language }: Found): number {
  return PREFERRED.includes(language) ? PREFERRED.indexOf(language) : PREFERRED.length;
}

export class Sources {
  readonly solutions: ListedSolution[] = [];
  /** Applied to each source. */
  edit = (code: string): string => code;
  needsTestlib = false;
  private readonly shared = new Set<string>();
  private readonly spare = new Map<string, string[]>();

  constructor(private readonly draft: Draft) {}

  async code(name: string): Promise<string> {
    return this.edit(codeOf(await this.draft.from.read(name)));
  }

  /** A header or module that every program may use. */
  async share(name: string, inner = posix.basename(name)): Promise<void> {
    if (this.draft.has(`${INCLUDE_FOLDER}/${inner}`)) return;
    this.shared.add(name);
    await this.draft.carry(name, `${INCLUDE_FOLDER}/${inner}`);
  }

  /** Copies a source with the files that it includes, each to the same place from it. Returns all their code. */
  async copyTo(name: string, path: string, seen = new Set<string>()): Promise<string[]> {
    const { draft } = this;
    const codes = [await this.code(name)];
    seen.add(name);
    if (!draft.has(path)) draft.write(path, Buffer.from(codes[0], 'latin1'));
    for (const { name: included } of includesOf(codes[0])) {
      const [header, target] = [name, path].map((each) => posix.join(posix.dirname(each), included));
      const isShared = this.shared.has(header) && draft.has(`${INCLUDE_FOLDER}/${included}`);
      // A compiled program may bear the name of a system header, such as <random>.
      const isCopied = draft.from.has(header) && posix.extname(header) !== '';
      const isSafe = /^(?!tests\/)[^.][^/]*\//i.test(target) || /^[^./][^/]*\.h(pp)?$/.test(target);
      if (included === TESTLIB && !isCopied) this.needsTestlib = true;
      if (!isCopied || !isSafe || seen.has(header)) continue;
      codes.push(...(await this.copyTo(header, isShared ? `${INCLUDE_FOLDER}/${included}` : target, seen)));
    }
    return codes;
  }

  async obstacleOf({ name, language, obstacle }: Found): Promise<string | undefined> {
    if (!this.draft.from.has(name)) return obstacle ?? 'is missing from the package';
    if (obstacle || !language) return obstacle ?? 'is in a language that roads does not run';
    return obstacleIn(await this.code(name), language);
  }

  private async copy({ name, language, std }: Found, folder: string): Promise<Copied & { codes: string[] }> {
    const file = this.draft.free(`${folder}/${posix.basename(name).replace(/^[.-]+/, '')}`);
    const isPlain = languageIdOf(file) === language;
    const codes = await this.copyTo(name, file);
    return { file, language: isPlain ? undefined : language, std, codes };
  }

  /** Keeps a source that nothing will run. */
  async setAside(name: string, reason: string): Promise<void> {
    if (this.draft.from.has(name)) await this.draft.carry(name, `${SPARE_FOLDER}/${name}`);
    this.spare.set(reason, [...(this.spare.get(reason) ?? []), name]);
  }

  /** Nothing for one that cannot be run, which is set aside. */
  async program(found: Found, folder: string): Promise<Copied | undefined> {
    const obstacle = await this.obstacleOf(found);
    if (obstacle) return void (await this.setAside(found.name, obstacle));
    const { file, language, std } = await this.copy(found, folder);
    return { file, language, std };
  }

  async solution(found: Found, expected: string, folder = 'solutions'): Promise<Copied | undefined> {
    const copied = await this.program(found, folder);
    if (copied) this.solutions.push({ ...copied, expected });
    return copied;
  }

  async checker(found: Found, folder = 'checker'): Promise<Copied> {
    const { from } = this.draft;
    const obstacle = await this.obstacleOf(found);
    if (obstacle) throw from.refusal(found.name, `the checker ${obstacle}, so nothing was imported`);
    const { codes, ...copied } = await this.copy(found, folder);
    if (codes.some(givesPoints)) throw from.unsupported(found.name, REFUSALS.partialChecker);
    return copied;
  }

  hasSpare(pattern: RegExp): boolean {
    return [...this.spare.values()].flat().some((name) => pattern.test(name));
  }

  warnOfSpare(): void {
    for (const [reason, names] of this.spare) {
      const kept = names.some((name) => this.draft.from.has(name)) ? ` (kept in ${SPARE_FOLDER}/)` : '';
      this.draft.warn(
        `not used, as ${names.length > 1 ? 'each' : 'it'} ${reason}${kept}: ${someOf(names, 20)}`,
      );
    }
  }
}
