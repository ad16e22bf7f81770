// A package's statements as statement/LANGUAGE.md. Each format says where they lie; the originals are kept too.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { takeSignals } from '../../base/breathe.js';
import { decodeText } from '../../base/encoding.js';
import { UserError } from '../../base/errors.js';
import { MEGABYTE } from '../../base/files.js';
import { statIfAny } from '../../base/real-path.js';
import { withinBudget } from '../../statement/budget.js';
import { contentsOf, type Contents } from '../../statement/contents.js';
import { htmlWarnings } from '../../statement/foreign-html.js';
import {
  templateOf,
  withoutStatedLimits,
  type CarriedStatement,
  type Origin,
} from '../../statement/carried.js';
import type { Surroundings } from '../../statement/latex/expand.js';
import type { LatexReader } from '../../statement/latex/read.js';
import { plainTextOf } from '../../statement/parse-markdown.js';
import { formulaFaults } from '../../statement/uoj-formulas.js';
import type { ProblemConfig } from '../../problem/schema.js';
import type { Draft } from './draft.js';
import { PDF_LIMITS, pngOfPdf } from './pdf-picture.js';

const MOST_SOURCE_MB = 1;
/** More characters than this that are not UTF-8 make a text of another encoding, not one with a slip. */
const MOST_SLIPS = 20;
const DECLARED =
  /\\usepackage\s*\[([\w-]+)\]\s*\{inputenc\}|\\inputencoding\{([\w-]+)\}|\\begin\{CJK\*?\}\{([\w-]+)\}|!TeX encoding *= *([\w-]+)|coding: *([\w-]+)/i;
const TEX_NAMES: Record<string, string | undefined> = { ansinew: 'cp1252', gb: 'gbk', bg5: 'big5' };
/** In the order in which they are wanted. */
const PICTURES = ['', '.png', '.jpg', '.jpeg', '.svg', '.gif', '.PNG', '.JPG', '.pdf'];

/** The encoding that a LaTeX file names for itself. */
export function encodingNamedIn(data: Buffer): string | undefined {
  const name = DECLARED.exec(data.toString('latin1'))?.slice(1).join('').toLowerCase();
  return name && (TEX_NAMES[name] ?? name);
}

function decodedAs(encoding: string | undefined, data: Buffer): string | undefined {
  try {
    return encoding && decodeText(new TextDecoder(encoding).decode(data));
  } catch {
    return undefined;
  }
}

/** The files of one language's statement, which have been copied into the draft already. */
export class StatementFiles implements Origin, Surroundings {
  /** PDF pictures, each with the PNG that is to stand for it. */
  private readonly drawings = new Map<string, string>();

  /** @param folders Where the package's pictures and further files are sought, each ending in a slash. */
  constructor(
    private readonly draft: Draft,
    readonly language: string,
    private readonly folders: string[],
    private readonly options: { encoding?: string; constant?: Origin['constant'] } = {},
  ) {}

  readonly warn = (message: string): void => this.draft.warn(message);

  readonly constant = (name: string): string | undefined => this.options.constant?.(name);

  readonly include = (name: string): { file: string; text: string } | undefined => {
    const file = this.find(name, ['.tex', '']);
    return file === undefined ? undefined : { file, text: this.text(file) };
  };

  readonly picture = (name: string): string | undefined => {
    const copy = this.draft.statementCopies.get(this.find(name.replace(/\.eps$/, ''), PICTURES) ?? '');
    if (!copy || !/\.(png|jpe?g|svg|gif|webp|pdf)$/i.test(copy)) return undefined;
    if (/\.pdf$/i.test(copy) && !this.drawings.has(copy))
      this.drawings.set(copy, this.draft.free(`${copy}.png`));
    return posix.relative('statement', this.drawings.get(copy) ?? copy);
  };

  text(name: string): string {
    const data = this.bytesOf(this.draft.statementCopies.get(name) as string);
    if (data.length > MOST_SOURCE_MB * MEGABYTE)
      throw new UserError(`${name}: is larger than ${MOST_SOURCE_MB} MB`);
    const unicode = decodeText(data);
    const text =
      (unicode.includes('\ufffd') && decodedAs(encodingNamedIn(data) ?? this.options.encoding, data)) ||
      unicode;
    const [before, ...slips] = text.split('\ufffd');
    const fault = `${name}:${before.split('\n').length}: is not UTF-8, and the package names no encoding that fits`;
    if (slips.length > MOST_SLIPS) throw new UserError(`${fault}; save it as UTF-8`);
    if (slips.length > 0) this.warn(`${fault}; correct each "?" that stands for a letter`);
    return text.replaceAll('\ufffd', '?').replaceAll('\0', '');
  }

  /** A statement that cannot be read costs a warning, never the import. `source` is its file or folder. */
  async carry(source: string, read: () => Omit<CarriedStatement, 'language'>): Promise<CarriedStatement[]> {
    await takeSignals();
    try {
      const statement = { ...withinBudget(source, read), language: this.language };
      for (const [pdf, png] of this.drawings) await this.draw(pdf, png);
      const { tokens, formulas } = withinBudget(source, () => this.contentsOf(source, statement));
      withinBudget(source, () => htmlWarnings(source, tokens, true)).forEach(this.warn);
      const placeOf = (tex: string): string => statement.formulaPlaces?.get(tex) ?? source;
      for (const fault of await formulaFaults(source, formulas, placeOf)) this.warn(fault);
      const blocks = withinBudget(source, () => withoutStatedLimits(statement.blocks, source, this));
      return [{ ...statement, blocks }];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.warn(`statement/${this.language}.md is not written: ${error.message}`);
      return [];
    }
  }

  async carryLatex(source: string, read: (reader: LatexReader) => void): Promise<CarriedStatement[]> {
    const { LatexReader } = await import('../../statement/latex/read.js');
    return this.carry(source, () => {
      const reader = new LatexReader(this);
      read(reader);
      return {
        blocks: reader.finish(),
        title: reader.title && plainTextOf(reader.title),
        formulaPlaces: reader.formulaPlaces,
      };
    });
  }

  private contentsOf(source: string, { blocks }: CarriedStatement): Contents {
    const markdown = blocks.flatMap((block) => ('markdown' in block ? block.markdown : [])).join('\n\n');
    return contentsOf(source, markdown, (address) => {
      const copy = posix.join('statement', address.replaceAll('%20', ' '));
      return this.draft.has(copy) ? (statIfAny(join(this.draft.folder, copy))?.size ?? 0) : 0;
    });
  }

  private bytesOf(copy: string): Buffer {
    return readFileSync(join(this.draft.folder, copy));
  }

  private find(name: string, extensions: string[]): string | undefined {
    const paths = this.folders.flatMap((folder) => extensions.map((each) => posix.join(folder, name + each)));
    const names = [...this.draft.statementCopies.keys()];
    // Packages made on Windows mind no case.
    return (
      paths.find((path) => names.includes(path)) ??
      names.find((each) => paths.some((path) => path.toLowerCase() === each.toLowerCase()))
    );
  }

  private async draw(pdf: string, png: string): Promise<void> {
    const drawn = await pngOfPdf(join(this.draft.folder, pdf));
    if (drawn) this.draft.write(png, drawn);
    else
      this.warn(
        `${pdf}: cannot be read as a PDF within ${PDF_LIMITS}, so the statement lacks this picture; save it as ${png}`,
      );
  }
}

export function writeStatements(
  draft: Draft,
  statements: CarriedStatement[],
  { tests, subtasks }: Pick<ProblemConfig, 'tests' | 'subtasks'>,
): void {
  const hasSubtasks = subtasks.filter(({ points }) => points > 0).length > 1;
  for (const { language, blocks, hasOwnSamples } of statements) {
    const samples = hasOwnSamples ? 0 : tests.filter(({ sample }) => sample).length;
    draft.write(`statement/${language}.md`, templateOf(blocks, { language, samples, hasSubtasks }));
  }
}
