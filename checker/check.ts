import { FACELESS } from '../model/answer.js';
import { JuryError } from '../engine/problem/jury.js';
import type { Ruling } from '../engine/problem/verdict.js';
import { OutputTokens, quoted } from './tokens.js';

const NUMBER = /^(0|[1-9]\d{0,17})$/;
const FIELDS = ['the number of closed roads', 'the total scenery'];

function expectedTokens(answer: string, roadCount: number): string[] {
  const { tokens } = OutputTokens.of(Buffer.from(answer));
  if (tokens.length === 1 && tokens[0] === FACELESS) return tokens;
  if (tokens.length === 2 && tokens.every((token) => NUMBER.test(token)) && Number(tokens[0]) < roadCount) {
    return tokens;
  }
  throw new JuryError(
    'jury fault: the answer file must hold FACELESS, or two integers of which the first is below m',
  );
}

function hint(found: string[], expected: string[], index: number, roadCount: number): string {
  const token = found[index];
  if (token.toUpperCase() === expected[index]) return ' (wrong case: it must be upper case)';
  if (token.replace(/^[+-]?0*(?=0$)|^\+?0*/, '') === expected[index])
    return ' (write no sign and no leading zero)';
  if (index > 0 || expected.length < 2) return '';
  if (token === String(roadCount - Number(expected[0]))) return ' (that is the number of open roads)';
  return token === expected[1] && found[1] === expected[0] ? ' (the two numbers are swapped)' : '';
}

function firstDifference(found: string[], expected: string[], roadCount: number): string | undefined {
  if (found.length === 0) return 'the output is empty';
  if (found[0].startsWith('\xef\xbb\xbf')) return 'the output starts with a byte-order mark (BOM)';
  if (/^(\xff\xfe|\xfe\xff|\0[^\0]\0|[^\0]\0([^\0]\0|$))/.test(found[0]))
    return 'the output looks like UTF-16';
  for (const [index, wanted] of expected.entries()) {
    if (index >= found.length) return `${FIELDS[index]} is missing: expected ${wanted}`;
    if (found[index] === wanted) continue;
    const what = wanted === FACELESS ? 'no choice meets the rules' : `${FIELDS[index]} differs`;
    if (index === 0 && found[0] === FACELESS)
      return `a choice exists: expected ${expected.join(' ')}, found FACELESS`;
    return `${what}: expected ${wanted}, found ${quoted(found[index])}${hint(found, expected, index, roadCount)}`;
  }
  return found.length > expected.length
    ? `extra output after the answer: ${quoted(found[expected.length])}`
    : undefined;
}

/** Gives wcmp's verdict, with the same message as chk.cpp. `roadCount` is the input's m. */
export function checkOutput(output: OutputTokens, answer: string, roadCount: number): Ruling {
  const expected = expectedTokens(answer, roadCount);
  const difference = firstDifference(output.tokens, expected, roadCount);
  return difference ? { verdict: 'WA', message: difference } : { verdict: 'AC', message: expected.join(' ') };
}
