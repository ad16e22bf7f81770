import fc from 'fast-check';
import { expect, test } from 'vitest';
import { takeGeneratorLine } from '../../app/cli/generator-line.js';
import { expandLine, formatLine } from '../../engine/problem/generator-line.js';
import { SEED } from '../support/arbitraries.js';

const shown = (line, version = 2) =>
  expandLine(line, version).map(({ words, output }) => words.join('|') + (output ? `>${output}` : ''));

test.each([
  ['gen 1 2 > $', ['gen|1|2']],
  ['gen 1 2>7 ', ['gen|1|2']],
  ['gen {1..3} x', ['gen|1|x', 'gen|2|x', 'gen|3|x']],
  ['gen -n={2..1} {-1..0} > $', ['gen|-n=2|-1', 'gen|-n=2|0', 'gen|-n=1|-1', 'gen|-n=1|0']],
  [`gen "a b" 'c > d' e"f g" "" "{1..2}" {x}`, ['gen|a b|c > d|ef g||{1..2}|{x}']],
  ['gen 5 > {1-2, 7}', ['gen|5>1', 'gen|5>2', 'gen|5>7']],
])('format 2 reads %s as Polygon does', (line, tests) => expect(shown(line)).toEqual(tests));

test('format 1 keeps every word', () =>
  expect(shown('gen "a b" {1..2} > $', 1)).toEqual(['gen|"a|b"|{1..2}|>|$']));

test.each([
  ['gen "a', /not closed/],
  ['gen > out.txt', /after ">"/],
  ['> $', /name of a generator/],
  ['gen {1..99999999999}', /at most 10000/],
  ['gen {1..999} {1..999}', /at most 10000/],
])('refuses %s', (line, message) => expect(() => expandLine(line, 2)).toThrow(message));

test('any words are written so that they read back', () => {
  const word = fc.array(fc.constantFrom(...'a "\'>{}\t$', '{1..2}', '道')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(word), (args) => {
      const line = { words: ['gen', ...args] };
      expect(expandLine(formatLine(line), 2)).toEqual([line]);
    }),
    { seed: SEED, numRuns: 500 },
  );
});

test.each([
  ['gen mine -h=7 -h --version -n 007 -', 'gen', 'mine -h=7 -h --version -n 007 -'],
  ['--problem gen gen --json stars --n 3 --jobs=2', '--problem gen gen --json --jobs=2', 'stars --n 3'],
  ['gen mine -- --json', 'gen', 'mine --json'],
  ['gen -h', 'gen -h', ''],
  ['judge gen --json', 'judge gen --json', ''],
])('roads %s leaves the generator its own words', (words, rest, line) => {
  const taken = takeGeneratorLine(words.split(' '));
  expect([taken.rest.join(' '), taken.line.join(' ')]).toEqual([rest, line]);
});
