// Polygon builds on Windows, where some sources mean something else than here and give other answers without a fault.
import { replaceTokens } from '../../judge/source/lexer.js';
import { isCOrCpp, isHeaderFile } from '../../problem/languages.js';
import { TESTLIB } from '../../judge/source/source.js';
import { languageByName } from '../import/code.js';

/** The source as it must read to do the same on Linux. Its lines keep their numbers. */
export function asOnPolygon(code: string, name: string): string {
  const language = languageByName(name);
  // Polygon's Pascal is in Delphi's mode, where an integer has 32 bits and not 16.
  if (language === 'pascal')
    return /\b(integer|string|result)\b/i.test(code) && !/\{\$mode\b/i.test(code)
      ? `{$MODE DELPHI}${code}`
      : code;
  if (name.endsWith(TESTLIB) || !(isCOrCpp(language) || isHeaderFile(name)) || !code.includes('I64'))
    return code;
  // glibc reads %I64d as an int that is 64 characters wide.
  return replaceTokens(code, ({ kind, text }) =>
    kind === 'literal'
      ? text.replace(/%%|(%[-+ #0-9]*)I64(?=[diuxXo])/g, (whole, head?: string) =>
          head ? `${head}ll` : whole,
        )
      : undefined,
  );
}
