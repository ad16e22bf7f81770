// Inputs and outputs whose verdict follows from the format alone, against which both implementations are held.
import type { InputExample, OutputExample } from '../engine/problem/structure.js';
import type { Rules } from '../model/rules.js';

/** Only the `shipped` programs are held to the points on which versions of testlib differ. */
export function inputExamples(
  { limits: { maxN, maxM, minW, maxW } }: Rules,
  shipped: boolean,
): InputExample[] {
  const road = `1 2 ${minW}`;
  const grid = (count: number): string =>
    `${maxN} ${count} 1\n` +
    Array.from(
      { length: count },
      (_, at) => `${(at % maxN) + 1} ${maxN + 1 + Math.floor(at / maxN)} ${maxW}\n`,
    ).join('');
  const mostRoads = Math.min(maxM, maxN * maxN);
  const valid = {
    'the smallest input': `1 1 1\n${road}\n`,
    'every value at its largest': `${maxN} 1 ${maxN}\n${maxN} ${2 * maxN} ${maxW}\n`,
    'the most roads': grid(mostRoads),
  };
  const invalid = {
    'an empty file': '',
    'n too large': `${maxN + 1} 1 1\n1 ${maxN + 2} ${minW}\n`,
    'm too large': grid(mostRoads + 1),
    'm = 0': '1 0 1\n',
    'k = 0': `1 1 0\n${road}\n`,
    'k above n': `1 1 2\n${road}\n`,
    'u = 0': `1 1 1\n0 2 ${minW}\n`,
    'u on the right': `1 1 1\n2 2 ${minW}\n`,
    'v on the left': `1 1 1\n1 1 ${minW}\n`,
    'v above 2n': `1 1 1\n1 3 ${minW}\n`,
    'w too small': `1 1 1\n1 2 ${minW - 1}\n`,
    'w too large': `1 1 1\n1 2 ${maxW + 1}\n`,
    'w that wraps to a valid value': `1 1 1\n1 2 ${2n ** 64n + BigInt(minW)}\n`,
    'a repeated road': `2 2 1\n1 3 ${minW}\n1 3 ${maxW}\n`,
    'a road too few': `2 2 1\n1 3 ${minW}\n`,
    'a road too many': `2 1 1\n1 3 ${minW}\n2 4 ${minW}\n`,
    'no final newline': `1 1 1\n${road}`,
    'a blank line at the end': `1 1 1\n${road}\n\n`,
    'a trailing space': `1 1 1 \n${road}\n`,
    'two spaces': `1  1 1\n${road}\n`,
    'a tab': `1\t1 1\n${road}\n`,
    CRLF: `1 1 1\r\n${road}\r\n`,
    'a plus sign': `+1 1 1\n${road}\n`,
    'a leading zero': `01 1 1\n${road}\n`,
    'minus zero': '1 1 1\n1 2 -0\n',
    ...(shipped && {
      'a BOM': `\xef\xbb\xbf1 1 1\n${road}\n`,
      'a NUL inside an integer': `1\0 1 1\n${road}\n`,
      'a 0xFF byte at the end': `1 1 1\n${road}\n\xff`,
    }),
  };
  const examples = (texts: Record<string, string>, isValid: boolean): InputExample[] =>
    Object.entries(texts).map(([name, text]) => ({
      name,
      data: Buffer.from(text, 'latin1'),
      valid: isValid,
    }));
  return [...examples(valid, true), ...examples(invalid, false)];
}

/** The checker reads only m from the input. */
const EXAMPLE_INPUT = '2 3 2\n1 3 0\n2 3 9\n2 4 7\n';

const rows = (verdict: OutputExample['verdict'], answer: string, outputs: string[]): OutputExample[] =>
  outputs.map((output) => ({
    name: `the output ${JSON.stringify(output)} against ${JSON.stringify(answer)}`,
    input: EXAMPLE_INPUT,
    output,
    answer,
    verdict,
  }));

export const outputExamples = (shipped: boolean): OutputExample[] => [
  ...rows('AC', '1 7\n', ['1 7\n', '1 7', '\n 1\t\r\n7 \n\n']),
  ...rows('AC', 'FACELESS\n', ['FACELESS', 'FACELESS\r\n']),
  ...rows('WA', '1 7\n', ['', '1', '2 7', '1 8', '7 1', '+1 7', '1 007', '1 7.0', '1 7 0', 'FACELESS']),
  ...rows('WA', 'FACELESS\n', ['faceless', 'FACELESS FACELESS', '1 7', '-1']),
  ...(shipped
    ? [
        ...rows('WA', '1 7\n', ['\ufeff1 7', '1 7\0']),
        ...rows('FAIL', '', ['1 7']),
        ...rows('FAIL', '1 seven\n', ['1 seven']),
      ]
    : []),
];
