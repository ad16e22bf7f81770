// What is numbered across a statement: footnotes, figures, tables and formulas, and the references to them.
import { notCarried, type Origin } from '../carried.js';

type Counter = 'figure' | 'table' | 'formula' | 'footnote' | 'subtask';

export class Numbering {
  /** What a label that came now would name. */
  current = '';
  private readonly counts = { figure: 0, table: 0, formula: 0, footnote: 0, subtask: 0 };
  private readonly labels = new Map<string, string>();
  private readonly references: { label: string; place: string }[] = [];
  private readonly footnotes: string[] = [];

  step(counter: Counter): string {
    return (this.current = String(++this.counts[counter]));
  }

  label(name: string): void {
    this.labels.set(name, this.current);
  }

  /** A mark that `resolved` replaces, since the label may come later. */
  reference(label: string, place: string): string {
    return `\0#${this.references.push({ label, place }) - 1}\0`;
  }

  resolved(markdown: string, origin: Origin): string {
    return markdown.replace(/\0#(\d+)\0/g, (_, index: string) => {
      const { label, place } = this.references[Number(index)];
      return this.labels.get(label) || notCarried(origin, place, `the reference to ${label}`);
    });
  }

  footnoteMark(): string {
    return `<sup>${this.step('footnote')}</sup>`;
  }

  /** For the latest mark. */
  footnote(markdown: string): void {
    this.footnotes.push(`<sup>${this.counts.footnote}</sup> ${markdown}`);
  }

  /** They stand at the end of their section, since QOJ's Markdown has no footnotes. */
  takeFootnotes(): string[] {
    return this.footnotes.splice(0);
  }
}
