import { toJsonSchema } from '@valibot/to-json-schema';
import { expect, test } from 'vitest';
import * as v from 'valibot';
import { parseConfig as parseIn } from '../../engine/problem/config/parse.js';
import { programsSchema } from '../../engine/problem/schema.js';
import { programsOf } from '../../jury/sources.js';
import { ROADS } from '../../model/dialect.js';
import { problem, read, ROOT, utf16 } from '../support/roads.js';

const parseConfig = (file, data) => parseIn(file, data, ROADS);
const text = read(ROOT, 'problem.json');

test('a BOM, CRLF or UTF-16 changes nothing', () => {
  const expected = parseConfig('p', text);
  expect(parseConfig('p', `\ufeff${text.replaceAll('\n', '\r\n')}`)).toEqual(expected);
  expect(parseConfig('p', utf16(text))).toEqual(expected);
});

test.each([
  [(c) => (c.limits.maxN = '100'), /limits\.maxN: expected a whole number.*found "100"/],
  [(c) => (c.limits.timeSeconds = 1.5), /limits\.timeSeconds: expected a whole number/],
  [(c) => delete c.tests[3].purpose, /tests\[3\]\.purpose: expected this key/],
  [(c) => (c.tests[3] = { gen: 'uniform', purpos: 'x' }), /tests\[3\]\.purpos: expected no such key/],
  [(c) => (c.tests[3].file = 'a.in'), /tests\[3\]: expected exactly one/],
  [(c) => (c.tests[3].subtask = 9), /tests\[3\]\.subtask: expected a subtask from 1 to 4/],
  [(c) => (c.solutions[0].expected[1] = 'OK'), /solutions\[0\]\.expected\[1\]: expected one of AC/],
  [(c) => (c.subtasks[0].points = 9), /subtasks: expected points that add up to 100, found 101/],
  [(c) => (c.subtasks[2].dependsOn = [2]), /subtasks\[2\]\.dependsOn: expected subtasks that lie within/],
  [(c) => (c.subtasks[0].dependsOn = [4]), /expected earlier subtasks/],
  [(c) => (c.formatVersion = 3), /formatVersion: expected 1 or 2; a later version needs a later release/],
  [(c) => (c.limits.minW = 10001), /limits\.minW/],
  [(c) => (c.limits.maxN = 100000), /limits\.maxN: expected at most/],
  [(c) => Object.assign(c.limits, { maxN: 2000, maxW: 2e9 }), /limits\.maxW: .*exact/],
  [(c) => Object.assign(c.limits, { maxN: 2000, maxM: 4e6 }), /limits\.maxM: .*20 MB/],
])('a mistake gets its key and what was expected: %s', (edit, message) => {
  const config = JSON.parse(text);
  edit(config);
  expect(() => parseConfig('p', JSON.stringify(config))).toThrow(message);
});

test('a problem.json of format 1 with every key opens whole', () => {
  // Frozen: later releases must open exactly this text.
  const stored = {
    $schema: './problem.schema.json',
    formatVersion: 1,
    name: 'mine2',
    title: { en: 'Mine', zh: '我的' },
    limits: { timeSeconds: 2, memoryMb: 512, outputMb: 8, maxN: 50, maxM: 900, minW: 1, maxW: 99 },
    subtasks: [
      { id: 1, points: 40, maxN: 5, maxM: 9, k: 2 },
      { id: 2, points: 0, k: 'n' },
      { id: 3, points: 60, dependsOn: [1, 2] },
    ],
    tests: [
      { file: 'a.in', sample: true, purpose: 'written' },
      { gen: 'stars --k n', subtask: 2, purpose: 'generated' },
    ],
    solutions: [{ file: 'a.py', expected: ['AC', 'FAIL', 'TLE'] }],
  };
  expect(parseConfig('p', JSON.stringify(stored))).toEqual(stored);
});

test('a syntax error gets its line and column', () => {
  expect(() => parseConfig('p', '{\n  "tests": [1,,]\n}')).toThrow(/^p:2:15: not valid JSON/);
});

test('problem.schema.json follows the schema (vitest -u rewrites it)', async () => {
  await expect(
    `${JSON.stringify(toJsonSchema(v.union([ROADS.schema, programsSchema]), { errorMode: 'ignore' }), null, 2)}\n`,
  ).toMatchFileSnapshot('../../problem.schema.json');
});

test('the committed C++ files hold the limits of problem.json, and are known by their hashes as released', () => {
  for (const { file, rewrite = (source) => source, portable } of Object.values(programsOf(ROOT, problem)))
    expect([rewrite(read(ROOT, file)), portable], file).toEqual([read(ROOT, file), true]);
});
