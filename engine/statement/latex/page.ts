// What has been read so far: whole blocks, and the runs of the paragraph that is still open.
import type { Block } from '../carried.js';
import { lineOf, type Run, type Style } from '../inline.js';

const keyOf = (styles: readonly Style[]): string => [...new Set(styles)].sort().join();

export class Page {
  /** Set between an opening single quote and its apostrophe. */
  inQuote = false;
  private readonly blocks: Block[] = [];
  private runs: Run[] = [];

  constructor(public styles: readonly Style[] = []) {}

  get endsInSpace(): boolean {
    return /(^| )$/.test(this.runs.at(-1)?.text.slice(-1) ?? '');
  }

  text(text: string): void {
    const last = this.runs.at(-1);
    if (text === '' || (text === ' ' && last?.text.endsWith(' '))) return;
    if (last && !last.isMarkdown && keyOf(last.styles) === keyOf(this.styles)) last.text += text;
    else this.runs.push({ text, styles: this.styles });
  }

  markdown(text: string): void {
    this.runs.push({ text, isMarkdown: true, styles: this.styles });
  }

  /** The styles that `write` sets end with it. */
  scoped(write: () => void, style?: Style): void {
    const outer = this.styles;
    if (style) this.styles = [...outer, style];
    write();
    this.styles = outer;
  }

  endParagraph(): void {
    const markdown = lineOf(this.runs);
    this.runs = [];
    this.inQuote = false;
    if (markdown) this.blocks.push({ kind: 'text', markdown });
  }

  add(block: Block | string): void {
    this.endParagraph();
    if (block !== '') this.blocks.push(typeof block === 'string' ? { kind: 'text', markdown: block } : block);
  }

  finish(): Block[] {
    this.endParagraph();
    return this.blocks;
  }
}
