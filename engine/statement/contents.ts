// What a statement's Markdown holds, found in one pass that also keeps it within the limits.
import type { Token } from 'marked';
import { requireSmallFormula, requireWithin } from './budget.js';
import { FORMULA, tokensOf } from './parse-markdown.js';

export interface Contents {
  tokens: Token[];
  /** Each once, in order. */
  formulas: Set<string>;
}

/** @param bytesOf The size of the picture at an address. */
export function contentsOf(file: string, markdown: string, bytesOf: (address: string) => number): Contents {
  requireWithin('markdown', file, markdown.length);
  const formulas = new Set<string>();
  let characters = markdown.length;
  let pictureBytes = 0;
  const tokens = tokensOf(file, markdown);
  for (const token of tokens) {
    if (token.type === 'formula') formulas.add(token.text as string);
    // MathJax draws inside HTML too.
    if (token.type === 'html' && 'pre' in token && !token.pre)
      for (const [, , tex] of token.raw.matchAll(FORMULA)) formulas.add(tex);
    if (token.type === 'image') pictureBytes += bytesOf(token.href as string);
    // An address that is defined once is written out at each use.
    if ('href' in token) characters += (token.href as string).length;
  }
  for (const tex of formulas) requireSmallFormula(file, tex);
  requireWithin('formulas', file, [...formulas].join('').length);
  requireWithin('markdown', file, characters);
  requireWithin('pictures', file, pictureBytes);
  return { tokens, formulas };
}
