// The programs of a package. Only sources are copied, and none is marked as runnable.
import { posix } from 'node:path';
import { UserError } from '../../base/errors.js';
import { portableStem } from '../../base/files.js';
import { CompileError, type Judge } from '../../judge/judge.js';
import { PYTHON } from '../../judge/languages/python.js';
import { includesOf } from '../../judge/source/lexer.js';
import { pascalFileOf } from '../../judge/source/one-file.js';
import { unitsUsedBy } from '../../judge/source/pascal/units.js';
import { importedNames } from '../../judge/source/source-tree.js';
import { joinUnits } from '../../judge/source/units/join.js';
import { languageIdOf, type CppStandard, type LanguageId } from '../../problem/languages.js';
import type { FileIo, ListedSolution } from '../../problem/schema.js';
import { codeOf, TESTLIB } from '../../judge/source/source.js';
import { ASKS_GROUP, asksGroup } from '../../programs/checker.js';
import { isChecktestdata } from '../../programs/source.js';
import { givesCodedScore, givesPoints, languageByName, obstacleIn, withUojVerdicts } from './code.js';
import { SPARE_FOLDER, type Draft } from './draft.js';
import { REFUSALS } from './refusals.js';
import { IMPLEMENTERS } from '../../judge/languages/grader.js';

export const INCLUDE_FOLDER = 'include';
export const GRADER_FOLDER = 'require';

export interface Copied {
  file: string;
  language?: LanguageId;
  std?: CppStandard;
  io?: FileIo;
}

/** A program as the package describes it. */
export interface Found {
  name: string;
  /** Missing for one that is not judged here. */
  language?: LanguageId;
  std?: CppStandard;
  /** The other translation units of a program in C or C++. */
  units?: string[];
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
  edit: (code: string, name: string) => string = (code) => code;
  needsTestlib = false;
  /** The files that the package's solutions use in place of the standard streams. */
  private io?: FileIo;
  private validators = 0;
  private readonly shared = new Set<string>();
  private readonly spare = new Map<string, string[]>();

  constructor(
    private readonly draft: Draft,
    private readonly judge: Judge,
    private readonly wholeScores = false,
    /** Whether the checker gives partial scores. Its source is a hint at that, until a run has shown it. */
    public isPartial = false,
  ) {}

  /** For the solutions that are copied after this. */
  useFiles(place: string, given: Record<keyof FileIo, string | undefined>): void {
    const named = Object.entries(given).filter(
      ([, file]) => file && !/^(std(in|out)|standard (in|out)put)$/.test(file),
    );
    if (named.length === 0) return;
    this.io = Object.fromEntries(named);
    this.draft.warn(
      `${place}: solutions use file I/O (${Object.values(this.io).join(', ')}), but QOJ has only the standard streams, so the problem now uses those; change the statement to match`,
    );
  }

  async code(name: string): Promise<string> {
    return this.edit(codeOf(await this.draft.from.read(name)), name);
  }

  /** A header or module that every program may use. */
  async share(name: string, inner = posix.basename(name)): Promise<void> {
    if (this.draft.has(`${INCLUDE_FOLDER}/${inner}`)) return;
    this.shared.add(name);
    if (languageByName(name) !== 'pascal') await this.draft.carry(name, `${INCLUDE_FOLDER}/${inner}`);
    else this.draft.write(`${INCLUDE_FOLDER}/${inner}`, Buffer.from(await this.code(name), 'latin1'));
  }

  /** The Pascal unit of that name: the one beside the source, or else any. */
  private unitFor(name: string, unit: string): string | undefined {
    const others = this.draft.from.under('').filter((each) => each !== name);
    const beside = others.filter((each) => posix.dirname(each) === posix.dirname(name));
    return pascalFileOf(unit, beside) ?? pascalFileOf(unit, others);
  }

  /** The headers, modules or units that a source names, each with its path from the copy of the source. */
  companionsOf(name: string, code: string, language?: LanguageId): { file: string; inner: string }[] {
    if (language === 'pascal') {
      const units = unitsUsedBy(code).flatMap((unit) => this.unitFor(name, unit) ?? []);
      return units.map((file) => ({ file, inner: posix.basename(file) }));
    }
    const named = language === 'python' || language === 'pypy' ? importedNames(code) : includesOf(code);
    return named.map(({ name: inner }) => ({ file: posix.join(posix.dirname(name), inner), inner }));
  }

  /** Copies a source with the files that it needs, each to the same place from it. Returns all their code. */
  private async copyTo(found: Found, path: string, seen = new Set<string>()): Promise<string[]> {
    const { draft } = this;
    const { name, language, units = [] } = found;
    const texts = await Promise.all(
      [name, ...units].map(async (each) => ({ name: each, text: await this.code(each) })),
    );
    const codes = [joinUnits(texts)];
    seen.add(name);
    if (!draft.has(path)) draft.write(path, Buffer.from(codes[0], 'latin1'));
    for (const { file, inner } of texts.flatMap((each) =>
      this.companionsOf(each.name, each.text, language),
    )) {
      const target = posix.join(posix.dirname(path), inner);
      const isShared = this.shared.has(file) && draft.has(`${INCLUDE_FOLDER}/${inner}`);
      // A compiled program may bear the name of a system header, such as <random>.
      const isCopied = draft.from.has(file) && posix.extname(file) !== '';
      const isSafe =
        /^(?!(tests|download)\/)[^.][^/]*\//i.test(target) || /^[^./][^/]*\.h(pp)?$/.test(target);
      if (inner === TESTLIB && !isCopied) this.needsTestlib = true;
      if (!isCopied || !isSafe || seen.has(file)) continue;
      const home = isShared ? `${INCLUDE_FOLDER}/${inner}` : target;
      codes.push(...(await this.copyTo({ name: file, language }, home, seen)));
    }
    return codes;
  }

  async obstacleOf({ name, language, obstacle }: Found): Promise<string | undefined> {
    if (!this.draft.from.has(name)) return obstacle ?? 'is missing from the package';
    if (obstacle || !language) return obstacle ?? 'is in a language that roads does not run';
    const code = await this.code(name);
    const lacksTestlib =
      language === 'pascal' && unitsUsedBy(code).includes('testlib') && !this.unitFor(name, 'testlib');
    if (lacksTestlib) return "needs Pascal's testlib, which is not in the package";
    return obstacleIn(code, language) ?? (language === 'python' ? this.pythonFault(name, code) : undefined);
  }

  /** Few sources in Python 2 say that they are. */
  private async pythonFault(name: string, text: string): Promise<string | undefined> {
    try {
      await this.judge.build({ name, text, language: PYTHON }, { role: 'jury' });
    } catch (error) {
      if (error instanceof CompileError) return 'does not compile as Python 3, and may be in Python 2';
      // A machine without Python can still import.
      if (!(error instanceof UserError)) throw error;
    }
    return undefined;
  }

  private async copy(found: Found, folder: string): Promise<Copied & { codes: string[] }> {
    const { name, language, std } = found;
    const file = this.draft.free(`${folder}/${posix.basename(name).replace(/^[.-]+/, '')}`);
    const isPlain = languageIdOf(file) === language;
    const codes = await this.copyTo(found, file);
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

  /** Each but the first gets a folder of its own, since two may bring different headers of one name. */
  async validator(found: Found): Promise<Copied | undefined> {
    const stem = portableStem(found.name, 'other');
    const folder = this.validators === 0 ? 'validator' : `validator/${this.validators + 1}-${stem}`;
    const copied =
      isChecktestdata(found.name) && this.draft.from.has(found.name)
        ? {
            file: this.draft.write(
              `${folder}/${stem}.ctd`,
              Buffer.from(await this.code(found.name), 'latin1'),
            ),
          }
        : await this.program(found, folder);
    if (copied) this.validators++;
    return copied;
  }

  private lacksGrader({ language }: Found): boolean {
    const has = (name?: string): boolean => this.draft.has(`${GRADER_FOLDER}/${name}`);
    return language !== undefined && Object.values(IMPLEMENTERS).some(has) && !has(IMPLEMENTERS[language]);
  }

  /** A grader must have been carried first. */
  async solution(found: Found, expected: string, folder = 'solutions'): Promise<Copied | undefined> {
    if (this.lacksGrader(found))
      return void (await this.setAside(found.name, 'is in a language for which QOJ gets no grader'));
    const copied = await this.program(found, folder);
    if (copied)
      this.solutions.push({
        ...copied,
        io: this.io,
        expected: withUojVerdicts(expected, await this.code(found.name), found.language),
      });
    return copied && { ...copied, io: this.io };
  }

  /** @param givesScore Another hint of partial scores, from the checker's source and then its headers. */
  async checker(
    found: Found,
    givesScore?: (codes: string[]) => boolean,
    role: 'checker' | 'interactor' = 'checker',
  ): Promise<Copied> {
    const { from } = this.draft;
    const obstacle = await this.obstacleOf(found);
    if (obstacle) throw from.refusal(found.name, `the ${role} ${obstacle}, so nothing was imported`);
    const { codes, ...copied } = await this.copy(found, role);
    // Pascal's testlib defines the ways to give points, and has no guard to tell it by.
    const texts = found.language === 'pascal' ? [codes[0]] : codes;
    this.isPartial ||= !this.wholeScores && (givesScore?.(codes) || texts.some(givesPoints));
    if (!this.wholeScores && texts.some(givesCodedScore)) {
      const { message } = from.unsupported(found.name, REFUSALS.codedScore);
      throw new UserError(`${message}. If it only seems so from the source, give --whole-scores`);
    }
    if (asksGroup(codes[0]))
      this.draft.warn(
        `${copied.file} ${ASKS_GROUP}; it gets an empty name there and here, so see that it rules rightly`,
      );
    return copied;
  }

  hasSpare(pattern: RegExp): boolean {
    return [...this.spare.values()].flat().some((name) => pattern.test(name));
  }

  warnOfSpare(): void {
    for (const [reason, names] of this.spare) {
      const kept = names.some((name) => this.draft.from.has(name)) ? ` (kept in ${SPARE_FOLDER}/)` : '';
      this.draft.warnOf(`not used, as ${names.length > 1 ? 'each' : 'it'} ${reason}${kept}`, names);
    }
  }
}
