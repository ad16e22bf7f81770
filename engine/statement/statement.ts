export const SECTIONS = ['legend', 'input', 'output', 'interaction', 'samples', 'notes', 'scoring'] as const;
export type Section = (typeof SECTIONS)[number];

/** A statement with its limits, subtasks and samples filled in. All of it is Markdown with $formulas$, and no comment. */
export interface Statement {
  language: string;
  title: string;
  /** The template, relative to the problem folder. */
  file: string;
  markdown: string;
  /** The parts that other judges take one by one, without their headings. Those judges print the samples and limits. */
  sections: Partial<Record<Exclude<Section, 'samples'>, string>>;
  /** The pictures that lie in the problem folder, by the address that the text gives. */
  images: Map<string, Buffer>;
  /** Each once, in order. */
  formulas: Set<string>;
  /** Whether the template has the mark of an import. */
  isImported: boolean;
}

/** The title in a language, or else in English, or else the first. */
export function titleOf({ title }: { title: Record<string, string> }, language = 'en'): string {
  return Object.hasOwn(title, language) ? title[language] : (title.en ?? Object.values(title)[0]);
}

/** Text as Markdown that shows just that, on one line. */
export function markdownText(text: string): string {
  return text.replace(/[\\`*_[\]<>$#|&~]/g, '\\$&').replace(/\s+/g, ' ');
}

/** While a template holds this, its HTML is someone else's. */
export const IMPORTED_MARK = '<!-- imported: its HTML stays text on QOJ -->';

/** An import leaves these words where it could not carry something. */
export const NOT_CARRIED = 'not carried';
