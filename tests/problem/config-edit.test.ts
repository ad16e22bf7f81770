import { chmodSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../../engine/problem/config/jsonc.js';
import { editProblem } from '../../engine/problem/edit-problem.js';
import { file } from '../support/roads.js';

const editConfig = (folder, config) => editProblem({ folder }, () => ({ config }));

function edited(content, ...edits) {
  const path = file('problem.json', content);
  editConfig(dirname(path), edits);
  return readFileSync(path);
}

const NEW_TEST = { path: ['tests'], value: { gen: 'b', sample: undefined, in: [1, 2] }, append: true };

test.each([
  [
    '{\n  "tests": [\n    { "gen": "a" } // why\n    // more\n  ]\n}\n',
    '{\n  "tests": [\n    { "gen": "a" }, // why\n    { "gen": "b", "in": [1, 2] }\n    // more\n  ]\n}\n',
  ],
  [
    '{\r\n\t"tests": [\r\n\t\t{"file": "t\\m\\a.in"},\r\n\t],\r\n}',
    '{\r\n\t"tests": [\r\n\t\t{"file": "t\\m\\a.in"},\r\n\t\t{"gen": "b", "in": [1, 2]},\r\n\t],\r\n}',
  ],
  [
    '{\n "tests": [\n  {\n   "gen": "a"\n  }\n ]\n}',
    '{\n "tests": [\n  {\n   "gen": "a"\n  },\n  {\n   "gen": "b",\n   "in": [1, 2]\n  }\n ]\n}',
  ],
  ['{"tests":[{"gen":"a"}]}', '{"tests":[{"gen":"a"},{"gen":"b","in":[1,2]}]}'],
  ['{\n  "tests": []\n}', '{\n  "tests": [\n    { "gen": "b", "in": [1, 2] }\n  ]\n}'],
  ['{"tests":[1],"tests":[2]}', '{"tests":[1],"tests":[2,{"gen":"b","in":[1,2]}]}'],
])('a new entry is written as its neighbour is: %j', (before, after) => {
  expect(edited(before, NEW_TEST).toString()).toBe(after);
});

test('a changed list keeps the comments within it, and keys come and go in line', () => {
  const before = '{ "a": ["AC", /* slow */ "TLE"], "b": ["AC", "WA"], "extra": "WA" }';
  const edits = [
    { path: ['a'], value: ['WA', 'TLE', 'RE'] },
    { path: ['b'], value: ['AC'] },
    { path: ['extra'], value: undefined },
    { path: ['c', 'd'], value: 1 },
  ];
  expect(edited(before, ...edits).toString()).toBe(
    '{ "a": ["WA", /* slow */ "TLE", "RE"], "b": ["AC"], "c": { "d": 1 } }',
  );
});

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer);

test.each([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE without a BOM', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['UTF-32BE', (text) => utf32(`\ufeff${text}`).swap32()],
])('%s stays so, and the mode stays', (_, encode) => {
  const path = file('problem.json', encode('{"a": "道路😀"}\r\n'));
  chmodSync(path, 0o640);
  editConfig(dirname(path), [{ path: ['b'], value: '建设' }]);
  expect(readFileSync(path)).toEqual(encode('{"a": "道路😀", "b": "建设"}\r\n'));
  expect(statSync(path).mode & 0o777).toBe(0o640);
});

test('an edit that does not fit leaves the file as it was', () => {
  const path = file('problem.json', '{"tests": []}');
  const edits = [NEW_TEST, { path: ['solutions', 3, 'expected'], value: 'AC' }];
  expect(() => editConfig(dirname(path), edits)).toThrow(/solutions\[3\]\.expected: changed while/);
  expect(readFileSync(path, 'utf8')).toBe('{"tests": []}');
});

test('whatever stands between the entries, a list gets its new values and loses no comment', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', '\r\n', ' /* c, ] */ ', ' // c, ]\n');
  const entries = fc.array(fc.tuple(gap, fc.nat(3), gap), { maxLength: 4 });
  const property = fc.property(
    entries,
    fc.boolean(),
    gap,
    fc.array(fc.nat(3), { maxLength: 5 }),
    (old, comma, end, value) => {
      const text = `{"a": [${old.map((each) => each.join('')).join(',')}${comma && old.length ? ',' : ''}${end}]}`;
      const result = edited(text, { path: ['a'], value }).toString();
      expect(parseJson('p', result).value).toEqual({ a: value });
      expect(result.split('c, ]').length).toBe(text.split('c, ]').length);
    },
  );
  fc.assert(property, { seed: 5365, numRuns: 150 });
});
