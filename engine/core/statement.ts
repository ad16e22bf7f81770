export const STATEMENT_LANGUAGES = ['en', 'zh'] as const;
export type StatementLanguage = (typeof STATEMENT_LANGUAGES)[number];

export const SECTIONS = ['legend', 'input', 'output', 'samples', 'notes', 'scoring'] as const;
export type Section = (typeof SECTIONS)[number];

/** A statement with its limits, subtasks and samples filled in. All of it is Markdown with $formulas$. */
export interface Statement {
  language: StatementLanguage;
  title: string;
  markdown: string;
  /** The parts that other judges take one by one, without their headings. */
  sections: Partial<Record<Section, string>>;
}
