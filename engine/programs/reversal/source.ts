// The text of a validator with its reader swapped for one that writes. The setter's own code stays as it is.
import { basename, join } from 'node:path';
import { readSmallFile } from '../../base/files.js';
import { codeOnly, directivesOf, includeIn, tokensOf } from '../../judge/source/lexer.js';
import { codeOf, TESTLIB } from '../../judge/source/source.js';
import { pastedTestlib } from '../../judge/source/testlib.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import type { Reversal } from '../../problem/reversal.js';

const part = (name: string): string =>
  codeOf(readSmallFile(join(PACKAGE_ROOT, 'engine/programs/reversal', `${name}.hpp`)));

/** Each uses only those before it. */
const COMMON_PARTS = ['wish', 'habits', 'pattern', 'attempts', 'chooser', 'writer'];
const BLANK_READERS = /^void readByte\(int wanted, [^]*?^long long readNumber\(long long least, [^]*?^\}$/m;

/** What takes the place of its reader, and where the code that reads begins. */
function bindingFor(text: string, isScript: boolean): { binding: string; at: number } | undefined {
  if (isScript) {
    const has = Object.entries({ FLOATS: 'void FLOAT(', REGEX: 'void REGEX(' }).filter(([, head]) =>
      text.includes(head),
    );
    const flags = has.map(([name]) => `#define ROADS_HAS_${name}\n`).join('');
    return { binding: flags + part('checktestdata'), at: text.lastIndexOf('\nint main(') };
  }
  const testlib =
    pastedTestlib(text) ??
    directivesOf(codeOnly(text)).find(
      ({ word, rest }) => word === 'include' && basename(includeIn(rest)?.name ?? '') === TESTLIB,
    );
  if (testlib) return { binding: part('testlib'), at: testlib.end };
  const readers = BLANK_READERS.exec(text);
  return readers ? { binding: part('blank'), at: readers.index + readers[0].length } : undefined;
}

function literalsIn(code: string): Reversal['literals'] {
  const numbers = new Set<bigint>();
  const texts = new Set<string>();
  for (const { kind, text } of tokensOf(code)) {
    const digits = kind === 'number' ? text.replace(/'|[ul]+$/gi, '') : '';
    if (/^\d{1,18}$/.test(digits) || /^\de\+?(1[0-8]|\d)$/i.test(digits))
      numbers.add(BigInt(/e/i.test(digits) ? Number(digits) : digits));
    if (kind === 'literal' && /^["'][!-~]{1,20}["']$/.test(text) && !/\\|\.h"/.test(text))
      texts.add(text.slice(1, -1));
  }
  return { numbers: [...numbers], texts: [...texts] };
}

/** @param text One file, with the setter's headers written in. Nothing where it reads in a way that we do not know. */
export function reversedSource(
  text: string,
  isScript: boolean,
): { text: string; literals: Reversal['literals'] } | undefined {
  const found = bindingFor(text, isScript);
  if (!found) return undefined;
  const own = text.slice(found.at);
  return {
    text: [...COMMON_PARTS.map(part), text.slice(0, found.at), found.binding, own].join('\n'),
    literals: literalsIn(own),
  };
}
