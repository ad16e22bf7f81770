// The text of statement/LANGUAGE.md: its comments, its section marks and its {{fields}}.
import { UserError } from '../base/errors.js';
import { SECTIONS, type Section } from './statement.js';

export interface Part {
  /** Missing for the text before the first mark. */
  section?: Section;
  text: string;
}

/** Code and escapes, in which a comment is only text, or else a comment with the rest of its line if that is blank. */
const CODE_OR_COMMENT =
  /^[ \t]*(`{3,}|~{3,})[^`\n]*\n[^]*?^[ \t]*\1[`~]*[ \t]*$|\\[^\n]|(`+)(?!`)(?:[^\n]|\n(?!\s*(?:\n|<!--)))*?(?<!`)\2(?!`)|(^[ \t]*|)<!--([^]*?)(-->|$(?![^]))([ \t]*\n)?/gm;

/** A link definition that nothing can refer to, which Markdown writers use as a comment. */
const DEFINITION_COMMENT = /^\[(?:\/\/|comment)\]: *(?:#|<>).*\n?/gm;

/** The template cut at its marks, without its comments. */
export function partsOf(file: string, template: string): Part[] {
  const parts: Part[] = [{ text: '' }];
  let from = 0;
  for (const match of template.matchAll(CODE_OR_COMMENT)) {
    const [whole, , , indent, comment, closed, lineEnd] = match as (string | undefined)[];
    if (comment === undefined) continue;
    if (!closed) {
      const line = template.slice(0, match.index).split('\n').length;
      throw new UserError(`${file}:${line}: this comment never ends; close it with "-->"`);
    }
    const fillsLine = lineEnd !== undefined && (match.index === 0 || template[match.index - 1] === '\n');
    parts[parts.length - 1].text +=
      template.slice(from, match.index) + (fillsLine ? '' : `${indent}${lineEnd ?? ''}`);
    from = match.index + (whole as string).length;
    const section = SECTIONS.find((name) => name === comment.trim().toLowerCase());
    if (section) parts.push({ section, text: '' });
  }
  parts[parts.length - 1].text += template.slice(from);
  return parts.map((part) => ({
    ...part,
    text: part.text.replace(DEFINITION_COMMENT, '').replace(/^\s*\n/, ''),
  }));
}

/** One letter or a number in double braces is LaTeX, as in x^{{2}}. {{=name}} is the text {{name}}. */
const FIELD = /\{\{(=*)( *([A-Za-z_]\w+(?:\.tex)?) *)\}\}/g;

export type Fields = Map<string, string | number>;

export function filled(file: string, text: string, fields: Fields): string {
  return text.replace(FIELD, (_, escapes: string, inner: string, key: string) => {
    if (escapes) return `{{${escapes.slice(1)}${inner}}}`;
    if (fields.has(key)) return String(fields.get(key));
    throw new UserError(`${file}: unknown field {{${key}}}; choose from ${[...fields.keys()].join(', ')}`);
  });
}

/** Text that `filled` gives back as it is. */
export function withFieldsAsText(text: string): string {
  return text.replace(FIELD, '{{=$1$2}}');
}

export function fieldNamesIn(text: string): string[] {
  return [...text.matchAll(FIELD)].flatMap(([, escapes, , key]) => (escapes ? [] : key));
}

export function withoutHeading(text: string): string {
  return text.replace(/^\s*(?:#{1,6}[ \t].*|.+\n(?:=+|-{2,})[ \t]*)(?:\n|$)/, '');
}

/** Drops the paragraphs that only state these fields, for a judge that prints them by itself. */
export function withoutFields(text: string, keys: RegExp): string {
  const states = (paragraph: string): boolean =>
    paragraph.length < 120 && fieldNamesIn(paragraph).some((key) => keys.test(key));
  return text
    .split(/\n[ \t]*\n/)
    .filter((paragraph) => !states(paragraph))
    .join('\n\n');
}
