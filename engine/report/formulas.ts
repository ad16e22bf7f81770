// Apart from html.ts, which every command loads, since the formula library is large.
import { INLINE_FORMULA } from '../statement/plain-formulas.js';
import { formulaHtml } from '../statement/write-html.js';
import { Markup, markup } from './html.js';

/** A text of the setter's, such as a subtask's description, in which only the formulas are drawn. */
export function withFormulas(text: string): Markup {
  return markup`${text.split(INLINE_FORMULA).map((part, index) => (index % 2 === 1 ? new Markup(formulaHtml(part, false)) : part))}`;
}
