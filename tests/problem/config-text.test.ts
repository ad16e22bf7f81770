import { expect, test } from 'vitest';
import { parseConfig } from '../../engine/problem/config/parse.js';
import { isProblemFolder, problemFoldersAbove } from '../../engine/problem/find-problem.js';
import { JSON_LIMITS } from '../../engine/problem/config/jsonc.js';
import { ROADS } from '../../model/dialect.js';
import { copyOfProblem, newFolder, put, read, roads, ROOT } from '../support/roads.js';

const OWN = {
  formatVersion: 2,
  name: 'sum',
  title: { en: 'Sum' },
  limits: { timeSeconds: 1, memoryMb: 64, outputMb: 1 },
  programs: {
    validator: 'a/b.cpp',
    checker: { file: 'a/n.cpp', args: ['a\\b'] },
    generators: { g: 'a/t.py' },
    include: ['a/u'],
  },
  subtasks: [{ id: 1, points: 100 }],
  tests: [
    { file: 'tests/new/1.in', purpose: 'a\\b\n' },
    { gen: 'a/r.cpp x\\y', purpose: 'x' },
  ],
  solutions: [{ file: 'a/f.cpp', expected: 'AC' }],
  validatorTests: [{ file: 'a/v.in', valid: true }],
  checkerTests: [{ input: 'a/i', output: 'a/o', answer: 'a/a', verdict: 'AC' }],
};
const own = JSON.stringify(OWN);
const parse = (text, warn = undefined) => parseConfig('p', text, ROADS, warn);
const changed = (edit) => {
  const config = structuredClone(OWN);
  edit(config);
  return JSON.stringify(config);
};

test.each([
  ['comments', `// "[ {\n${own.replace('"name"', '/* , : ] */ "name"')} // end`],
  ['trailing commas', own.replaceAll('}', ',}').replaceAll(']', ',]')],
  ['escaped backslashes in paths', own.replaceAll('/', '\\\\')],
  ['backslashes as pasted from Windows', own.replaceAll('/', '\\')],
  ['escaped slashes', own.replaceAll('/', '\\/')],
])('%s change nothing', (_, text) => {
  expect(parse(text)).toEqual(OWN);
});

test('a key given twice is a warning in format 1 and an error from format 2 on', () => {
  const twice = (version) =>
    read(ROOT, 'problem.json')
      .replace(/"formatVersion": \d/, `"formatVersion": ${version}`)
      .replace('"maxN": 100,', '"maxN": 7, "maxN": 100,');
  const warnings = [];
  expect(parse(twice(1), (message) => warnings.push(message)).limits).toMatchObject({ maxN: 100 });
  expect(warnings).toEqual([expect.stringMatching(/^p:\d+:16: limits\.maxN: this key is given twice/)]);
  expect(() => parse(twice(2))).toThrow(/limits\.maxN: this key is given twice/);
});

test.each([
  ['size', ' '.repeat(JSON_LIMITS.megabytes * 2 ** 20) + own, /^p: larger than the limit of 5 MB/],
  ['depth', '['.repeat(200_000), /^p:1:21: nested deeper than the limit of 20/],
  ['entries', `[${'0,'.repeat(JSON_LIMITS.entries)}0]`, /more entries than the limit of 250000/],
  [
    'length of a list',
    changed((c) => (c.tests = Array(10_001).fill({}))),
    /tests: expected at most 10000 entries/,
  ],
])('past the limit on %s it is refused', (_, text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('the longest plan opens', () => {
  const entry = { file: 'tests/manual/1.in', gen: 'g 100 2000 1', subtasks: [1], purpose: '[{'.repeat(100) };
  expect(parse(changed((c) => (c.tests = Array(10_000).fill(entry)))).tests.length).toBe(10_000);
});

test.each([
  ['\n', /^p: the file is empty/],
  [own.replace('"Sum"', '""'), /title\.en: expected a text that is not empty$/],
  ['[]', /the top level: expected an object/],
  ['{\n  "a": [1 2]\n}', /^p:2:11: not valid JSON \(comma expected\)/],
  ['{“a”: 1}', /^p:1:2: .*plain double quotes/],
  [own.replace('"Sum"', '"\\sum"'), /write a backslash as/],
  [`{/**/"__proto__": ${own}}`, /expected/],
  [
    changed((c) => (c.solutions[0].expected = ['AC', 'OK'])),
    /solutions\[0\]\.expected\[1\]: expected one of AC.*found "OK"/,
  ],
  [
    changed((c) => (c.solutions[0].expected = 'ac')),
    /solutions\[0\]\.expected: expected .*one of AC.*found "ac"/,
  ],
  [changed((c) => (c.programs.checker = { path: 'a' })), /programs\.checker\.path: expected no such key/],
  [changed((c) => (c.programs.checker.std = 17)), /programs\.checker\.std: expected one of .*found 17/],
  [
    changed((c) => (c.programs.validator = ['a'])),
    /programs\.validator: expected a path, or an object.*found a list/,
  ],
  [changed((c) => delete c.programs), /needs "programs" and "formatVersion": 2/],
  [
    changed((c) => Object.assign(c, JSON.parse(read(ROOT, 'problem.json')), { formatVersion: 2 })),
    /limits\.maxN: .*remove "programs"/,
  ],
])('a fault gets its place and its remedy: %#', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test("another tool's problem.json is passed over, and a damaged one of ours is not", async () => {
  const ours = copyOfProblem();
  const alone = newFolder();
  put(ours, 'other/problem.json', '{"name": "A + B", "timeLimit": 1000, "tests": [], "subtasks": []}');
  put(ours, 'problem.json', '');
  expect([...problemFoldersAbove(`${ours}/other`)]).toEqual([ours]);
  put(alone, 'problem.json', own.slice(0, 120));
  expect(isProblemFolder(alone)).toBe(true);
  put(alone, 'problem.json', 'not even JSON');
  expect((await roads(['init', 'copy'], { cwd: alone })).code).toBe(0);
});

test.each([
  [
    { formatVersion: 2, programs: { checker: 'wcmp' }, tests: [{ file: 'a' }, { file: 'b' }] },
    'name, tests[0].purpose (and 1 like it), solutions, title, limits, subtasks: expected these keys',
  ],
  [
    { programs: { checker: 'wcmp' } },
    'formatVersion, name, tests, solutions, title, limits, subtasks: expected',
  ],
  [{ formatVersion: 2, programs: {}, remark: '' }, 'remark: expected no such key'],
])('one that was only begun is an error, and no other problem stands in: %j', async (config, message) => {
  const cwd = newFolder();
  put(cwd, 'problem.json', JSON.stringify(config));
  expect(await roads(['gen', 'uniform'], { cwd })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ['', true],
  ['{}', true],
  ['{"name": "x", "limits": {"time": ', true],
  ['{"name": "x", "timeLimit": ', false],
  ['[]', false],
])('a lone %j is a problem.json of ours: %s', (text, isOurs) => {
  const folder = newFolder();
  put(folder, 'problem.json', text);
  expect(isProblemFolder(folder)).toBe(isOurs);
});
