// The LaTeX of a statement, in Polygon's manner or Kattis's, as blocks of Markdown.
import { headingBlock, namedHeading, notCarried, type Block, type Origin } from '../carried.js';
import { codeBlock } from '../inline.js';
import { writeEnvironment } from './environments.js';
import { Expander, type Surroundings } from './expand.js';
import { formulaOf } from './formula.js';
import { writeMacro } from './macros.js';
import { Numbering } from './numbering.js';
import { Page } from './page.js';
import { Cursor, literalOf, type Piece } from './pieces.js';
import type { Reading } from './reading.js';
import { writeSign } from './signs.js';

/** Signs that the parser could not pair. */
const UNPAIRED = '{}$';

/** Reads the files of one statement, which share their macros and numbers. */
export class LatexReader implements Reading {
  readonly numbering = new Numbering();
  readonly formulaPlaces = new Map<string, string>();
  page = new Page();
  inside: Reading['inside'] = {};
  title?: string;
  private readonly expander: Expander;

  constructor(readonly origin: Origin & Surroundings) {
    this.expander = new Expander(origin);
  }

  /** Takes only the definitions of a file. */
  learn(file: string, text: string): void {
    this.expander.expand(this.expander.parse(file, text));
  }

  read(file: string, text: string): void {
    const pieces = this.expander.expand(this.expander.parse(file, text));
    const document = pieces.find(({ kind, text: name }) => kind === 'environment' && name === 'document');
    this.page.scoped(() => this.write(document?.body ?? pieces));
    this.page.endParagraph();
  }

  section(name: Parameters<typeof namedHeading>[1]): void {
    this.start(namedHeading(this.origin.language, name));
  }

  heading(markdown: string, level: number): void {
    this.start(headingBlock(markdown, level));
  }

  finish(): Block[] {
    this.start('');
    return this.page
      .finish()
      .map((block) =>
        'markdown' in block
          ? { ...block, markdown: this.numbering.resolved(block.markdown, this.origin) }
          : block,
      );
  }

  write(pieces: Piece[]): void {
    const cursor = new Cursor(pieces);
    for (let piece = cursor.next(); piece; piece = cursor.next()) this.writePiece(piece, cursor);
  }

  paragraphs(pieces: Piece[], inside: Reading['inside'] = {}): string[] {
    const outer = { page: this.page, inside: this.inside };
    Object.assign(this, {
      page: new Page(outer.page.styles),
      inside: { ...outer.inside, ...inside, box: true },
    });
    this.write(pieces);
    const blocks = this.page.finish();
    Object.assign(this, outer);
    return blocks.flatMap((block) =>
      block.kind === 'text' ? block.markdown : block.kind === 'heading' ? `<b>${block.markdown}</b>` : [],
    );
  }

  line(pieces: Piece[]): string {
    const { styles } = this.page;
    // The line gets the styles around it as a whole.
    this.page.styles = [];
    const line = this.paragraphs(pieces).join(' ').replace(/\n+/g, ' ');
    this.page.styles = styles;
    return line;
  }

  readTitle(pieces: Piece[]): void {
    this.title = this.paragraphs(pieces, { title: true }).join(' ');
  }

  flatten({ place }: Piece, what: string): void {
    this.origin.warn(`${place}: the statement is written without ${what}; see that it still reads right`);
  }

  lose(piece: Piece, what: string): void {
    // No mark, as the package may give the title elsewhere too.
    if (this.inside.title) this.flatten(piece, `${what} in its title`);
    else this.page.markdown(notCarried(this.origin, piece.place, what));
  }

  formula(piece: Piece, isDisplayed: boolean, [open, close] = ['', '']): void {
    let tag = '';
    const inner = formulaOf(piece.body, (label) => {
      tag ||= ` \\qquad (${this.numbering.step('formula')})`;
      this.numbering.label(literalOf(label));
    });
    if (!inner) return this.page.text(' ');
    const tex = open + inner + close + tag;
    if (isDisplayed) this.page.add(`$$${tex}$$`);
    else this.page.markdown(`$${tex}$`);
    if (!this.formulaPlaces.has(tex)) this.formulaPlaces.set(tex, piece.place);
  }

  private start(heading: Block | ''): void {
    if (!this.inside.box) for (const footnote of this.numbering.takeFootnotes()) this.page.add(footnote);
    this.page.add(heading);
  }

  private writePiece(piece: Piece, cursor: Cursor): void {
    const { kind, text, body, place } = piece;
    const { page } = this;
    if (kind === 'sign' && UNPAIRED.includes(text))
      this.origin.warn(`${place}: a "${text}" has no partner, so the statement shows it as written`);
    const writers: Record<Piece['kind'], () => void> = {
      sign: () => writeSign(text, cursor, page),
      space: () => page.text(' '),
      break: () => page.endParagraph(),
      macro: () => writeMacro(this, piece, cursor),
      group: () => page.scoped(() => this.write(body)),
      environment: () => page.scoped(() => writeEnvironment(this, piece)),
      formula: () => this.formula(piece, false),
      display: () => this.formula(piece, true),
      code: () => page.scoped(() => page.text(text), 'code'),
      listing: () => page.add(codeBlock(text.replace(/^[ \t]*\n|(?<=\n)[ \t]+$/g, ''))),
    };
    writers[kind]();
  }
}
