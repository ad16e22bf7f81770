import { codeOnly, directivesOf } from './lexer.js';

/** Where testlib.h has been pasted into a text. */
export function pastedTestlib(text: string): { start: number; end: number } | undefined {
  let start = -1;
  let depth = 0;
  for (const directive of directivesOf(codeOnly(text))) {
    if (start < 0 && directive.word === 'ifndef' && directive.rest === '_TESTLIB_H_') start = directive.start;
    if (start < 0) continue;
    depth += directive.word.startsWith('if') ? 1 : directive.word === 'endif' ? -1 : 0;
    if (depth === 0) return { start, end: directive.end };
  }
  return undefined;
}

/** The code of a text, with blanks in place of its comments, its literals and a pasted testlib.h. */
export function ownCode(text: string): string {
  const code = codeOnly(text, ['raw', 'literal']);
  const { start, end } = pastedTestlib(text) ?? { start: 0, end: 0 };
  return code.slice(0, start) + ' '.repeat(end - start) + code.slice(end);
}

/**
 * UOJ's interactors call registerTestlibCmd on /dev/stdin, which only its own testlib.h reads a byte at a time: a later
 * one waits for a whole block. So the input stands in for that file, and `ouf` is then turned to stdin. An adapter of
 * ours has had this done, and may hold a checker too.
 */
export function talkingOnStdin(text: string): string {
  const code = ownCode(text);
  if (/\bouf\.init\(stdin|\bROADS\d+_JUDGE\b/.test(code)) return text;
  return [...code.matchAll(/\bregisterTestlibCmd\s*\(\s*\w+\s*,\s*(\w+)\s*\)/g)].reduceRight(
    (edited, { 0: call, 1: words, index }) =>
      `${edited.slice(0, index)}(${words}[2] = ${words}[1], ${call}, ouf.init(stdin, _output))${edited.slice(index + call.length)}`,
    text,
  );
}
