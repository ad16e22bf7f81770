import { codeOnly, directivesOf } from './lexer.js';

/** Where testlib.h has been pasted into a text. */
export function pastedTestlib(text: string): { start: number; end: number } | undefined {
  let [start, depth] = [-1, 0];
  for (const directive of directivesOf(codeOnly(text))) {
    if (start < 0 && directive.word === 'ifndef' && directive.rest === '_TESTLIB_H_') start = directive.start;
    if (start < 0) continue;
    depth += directive.word.startsWith('if') ? 1 : directive.word === 'endif' ? -1 : 0;
    if (depth === 0) return { start, end: directive.end };
  }
  return undefined;
}
