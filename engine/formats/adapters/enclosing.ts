// For a C++ program that is to share a file with another.
import { codeOnly, directivesOf } from '../../judge/source/lexer.js';
import { mainsIn } from './text.js';

/** Only a function named main returns 0 by itself, and only it may go without a type. */
export function withMainNamed(text: string, name: string): string | undefined {
  const code = codeOnly(text, ['raw', 'literal']);
  const mains = mainsIn(text);
  if (mains.length === 0) return undefined;
  return mains.reduceRight((edited, { start, middle, end, parameters: [count, words] }) => {
    let close = end;
    for (let depth = 1; depth > 0 && close < code.length; close++)
      depth += Number(code[close] === '{') - Number(code[close] === '}');
    const before = code.slice(0, start).trimEnd();
    const isTyped = /\w$/.test(before) && !/^\s*#/.test(before.slice(before.lastIndexOf('\n') + 1));
    const head = `${isTyped ? '' : 'signed '}${name}(signed ${count.name}, char** ${words.name})`;
    return `${edited.slice(0, start)}${head}${edited.slice(middle, close - 1)} return 0; ${edited.slice(close - 1)}`;
  }, text);
}

export function undefinitions(text: string): string[] {
  const macros = directivesOf(codeOnly(text)).flatMap(
    ({ word, rest }) => (word === 'define' && /^\w+/.exec(rest)?.[0]) || [],
  );
  return [...new Set(macros)]
    .filter((macro) => !/^_\w*_SOURCE$/.test(macro))
    .map((macro) => `#undef ${macro}`);
}

/** @param header With its quotes or brackets. It may have stood under a condition that does not hold here. */
export function includeIfAny(header: string): string[] {
  return /^.[\w/.+-]+.$/.test(header) ? [`#if __has_include(${header})\n#include ${header}\n#endif`] : [];
}
