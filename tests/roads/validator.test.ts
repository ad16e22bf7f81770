import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatInstance } from '../../model/instance.js';
import { formatAsQoj } from '../../engine/problem/qoj-formatter.js';
import { validate, validateRepaired } from '../../validator/validate.js';
import { corruptions, sampledInstances } from '../support/arbitraries.js';
import { runMany } from '../support/programs.js';
import { file, problem, roads, ROOT, utf16 } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const CLEAN = '2 2 2\n1 3 5\n2 4 0\n';

test.each([
  ['a BOM', `\ufeff${CLEAN}`, 1, 1, /BOM/],
  ['UTF-16', utf16(CLEAN), 1, 1, /UTF-16/],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n'), 1, 6, /CRLF/],
  ['a tab', '2 2 2\n1\t3 5\n2 4 0\n', 2, 2, /tab/],
  ['a full-width digit', '2 2 2\n1 3 ５\n2 4 0\n', 2, 5, /full-width digit/],
  ['swapped ends', '2 2 2\n1 3 5\n4 2 0\n', 3, 1, /swapped/],
  ['a repeated road', '2 3 2\n1 3 5\n2 4 0\n1 3 7\n', 4, 1, /line 4 repeats line 2/],
  ['k above n', '2 2 3\n1 3 5\n2 4 0\n', 1, 5, /k.*from 1 to 2, found "3"/],
  ['v on the left', '2 2 2\n1 2 5\n2 4 0\n', 2, 3, /v, an integer from 3 to 4/],
  ['w too large', '2 2 2\n1 3 10001\n2 4 0\n', 2, 5, /0 to 10000, found "10001"/],
  ['a leading zero', '2 2 2\n1 3 05\n2 4 0\n', 2, 5, /leading zero/],
  ['a missing road', '2 3 2\n1 3 5\n2 4 0\n', 4, 1, /3 roads, found the end of the file after 2/],
  ['an extra road', `${CLEAN}1 4 1\n`, 4, 1, /end of the file after m = 2/],
  ['no final newline', CLEAN.trimEnd(), 3, 6, /final newline/],
  ['a control sequence', '2 2 2\n1 3 \x1b[2J\n', 2, 5, /"\\x1b\[2J"/],
])('names %s and its place', (_, data, line, column, message) => {
  expect(validate(Buffer.from(data), problem).error).toEqual({
    line,
    column,
    message: expect.stringMatching(message),
  });
});

test('computes the subtasks, and enforces the one asked for', () => {
  expect(validate(CLEAN, problem).subtasks).toEqual([1, 2, 3, 4]);
  expect(validate('11 1 3\n1 12 0\n', problem).subtasks).toEqual([4]);
  expect(validate('11 1 3\n1 12 0\n', problem, 1).error.message).toMatch(/n in subtask 1/);
  expect(validate('11 1 3\n1 12 0\n', problem, 3).error.message).toMatch(/k = 11 in subtask 3/);
});

describe('repair', () => {
  test.each([
    ['a BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', utf16(CLEAN)],
    ['UTF-16BE', utf16(CLEAN).swap16()],
    ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['CR alone', CLEAN.replaceAll('\n', '\r')],
    ['tabs, blank lines and padding', '\n 2\t2  2 \n\n1 3\u00a05\n2 4 0'],
    ['full-width text', '２\u3000２ 2\n1 3 5\n2 4 0\n'],
    ['one long line', CLEAN.replaceAll('\n', ' ')],
  ])('mends %s', async (_, data) => {
    const path = file('saved.txt', data);
    expect(await roads(['validate', '--fix', path])).toMatchObject({ code: 0, stdout: CLEAN });
    expect(await roads(['solve', path])).toMatchObject({ code: 0, stdout: '0 5\n' });
  });

  test.each([
    '2 2 2\n3 1 5\n2 4 0\n',
    '2 3 2\n1 3 5\n2 4 0\n',
    '2 2 2\n1 3 5.0\n2 4 0\n',
    '2 2 2\n1 3 -5\n2 4 0\n',
    '2 2 2\n1 3 1 000\n2 4 0\n',
  ])('never changes a value: %j', (text) => expect(validateRepaired(text, problem).valid).toBe(false));

  test('reports a fault at its place in the file as saved', () => {
    expect(validateRepaired('\n\n2 2 2\r\n\r\n  1 3\r\n2 4 0\r\n', problem).error).toMatchObject({
      line: 5,
      column: 6,
    });
  });
});

test.each([
  ['1 \r\n2', '1\n2\n'],
  ['1\n \r', '1\n\n'],
  [' 1  2\t\n\n', ' 1  2\t\n\n'],
  ['1\r2\n', '1\r2\n'],
  ['', '\n'],
])("QOJ's formatter turns %j into %j", (text, formatted) => {
  expect(Buffer.from(formatAsQoj(Buffer.from(text))).toString()).toBe(formatted);
});

test('a file or stdin over 20 MB is refused unread', async () => {
  const sparse = file('huge.in', '');
  truncateSync(sparse, 2 ** 33);
  expect(await roads(['validate', sparse])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/20 MB/),
  });
  expect(await roads(['solve', '-'], { input: Buffer.alloc(30e6, ' ') })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/stdin.*20 MB/),
  });
});

test.each([
  ['tabs', (size) => Buffer.alloc(size, '\t')],
  ['CRs', (size) => Buffer.alloc(size, '\r')],
  ['full-width spaces', (size) => Buffer.alloc(size, '\u3000')],
])('19 MB of %s are read within a small heap', async (_, blanks) => {
  const path = file('padded.in', Buffer.concat([blanks(19_200_000), Buffer.from(CLEAN)]));
  const env = { NODE_OPTIONS: '--max-old-space-size=100' };
  expect(await roads(['solve', path], { env })).toMatchObject({ code: 0, stdout: '0 5\n' });
});

test('a bad value is spelled as it is, so that the validator can name it', () => {
  const spelled = (w) => formatInstance({ n: 1, k: 1, roads: [{ u: 1, v: 2, w }] });
  for (const w of [0, 10, 2 ** 31 - 1, 2 ** 31, -1, 0.5, NaN]) expect(spelled(w)).toBe(`1 1 1\n1 2 ${w}\n`);
});

test('--json has a record for each file, and a missing file exits 2', async () => {
  const result = await roads(['validate', '--json', '-', file('bad.in', 'x')], { input: CLEAN });
  expect(result.code).toBe(1);
  expect(result.json).toMatchObject([
    { file: '-', valid: true, subtasks: [1, 2, 3, 4], error: null },
    { valid: false, subtasks: [], error: { line: 1, column: 1 } },
  ]);
  expect((await roads(['validate', 'absent.in'])).code).toBe(2);
});

describeWith(['g++'], 'val.cpp', () => {
  test('decides as the TypeScript validator does on seeded corruptions', async () => {
    const texts = [
      ...sampledInstances(150, { maxN: 4, maxM: 5 }),
      ...sampledInstances(50, { maxN: 100, maxM: 22 }),
    ].map(formatInstance);
    const cases = corruptions(texts, 5000).map(({ data }, index) => ({
      data,
      subtask: index % 3 === 0 ? 1 + (index % 4) : undefined,
    }));
    const requests = cases.map(({ data, subtask }) => ({
      input: data,
      args: subtask ? ['--subtask', String(subtask)] : [],
    }));
    const runs = await runMany(join(ROOT, 'validator/val.cpp'), requests);
    cases.forEach(({ data, subtask }, index) => {
      expect([runs[index].signal, runs[index].exitCode === 0], JSON.stringify(data.toString())).toEqual([
        0,
        validate(data, problem, subtask).valid,
      ]);
    });
    const accepted = runs.filter(({ exitCode }) => exitCode === 0).length;
    expect(Math.min(accepted, runs.length - accepted)).toBeGreaterThan(500);
  });
});
