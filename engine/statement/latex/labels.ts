// The labels of a numbered list, as the packages enumitem and enumerate set them.
import { markdownText } from '../statement.js';
import { literalOf, type Piece } from './pieces.js';
import type { Reading } from './reading.js';

const ROMAN_ONES = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];
const letterOf = (number: number): string => String.fromCharCode(96 + number);
const romanOf = (number: number): string => 'x'.repeat(number / 10) + ROMAN_ONES[number % 10];

const NUMERALS: Record<string, (number: number) => string> = {
  1: String,
  a: letterOf,
  A: (number) => letterOf(number).toUpperCase(),
  i: romanOf,
  I: (number) => romanOf(number).toUpperCase(),
};
const COUNTERS: Record<string, string> = { arabic: '1', alph: 'a', Alph: 'A', roman: 'i', Roman: 'I' };
const LABEL = /^(?:label *= *)?([^\w\\]*)(?:\\(arabic|[aA]lph|[rR]oman)\*|([1aAiI]))([^\w\\]*)$/;
const START = /^start *= *(\d\d?)$/;
const SPACING = /^$|sep|margin|indent|width|^wide|^align/;

/** Gives the label of each item in turn, which is then what a reference names. */
export function itemLabels(reading: Reading, list: Piece, settings: Piece[]): () => string {
  let label = ['', '1', '.'];
  let next = 1;
  for (const setting of literalOf(settings).split(/ *, */)) {
    const [isLabel, before, counter, sample, after] = LABEL.exec(setting) ?? [];
    const start = START.exec(setting)?.[1];
    if (isLabel) label = [before, sample ?? COUNTERS[counter], after];
    else if (start) next = Number(start);
    else if (!SPACING.test(setting)) reading.flatten(list, `the setting "${setting}" of ${list.text}`);
  }
  const [before, style, after] = label;
  return () => {
    const text = markdownText(before + NUMERALS[style](next++) + after);
    reading.numbering.current = text.replace(/\.$/, '');
    return text;
  };
}
