import { readdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { importPackage } from '../../engine/formats/import/import.js';
import { folderOf, icpc, imported, pairs, polygon, under, uoj } from '../support/packages.js';
import { file, newFolder, read } from '../support/roads.js';

const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])));

async function importedContest(path) {
  const folder = join(newFolder(), 'contest');
  const warnings = [];
  const judging = { mode: 'auto', hidden: [], warn: (message) => warnings.push(message) };
  const { problems } = await importPackage(path, folder, { judging });
  const results = problems.map((each) => [basename(each.folder), each.error ?? each.format]);
  return { results: Object.fromEntries(results), written: readdirSync(folder), warnings, folder };
}

test('a Polygon contest gives its letters, and a problem that is refused or missing stops no other', async () => {
  const listed = ['zeta', 'alpha', 'talk', 'lost'].map(
    (name, index) => `<problem index="${'abcd'[index]}" url="https://example.org/p/${name}"/>`,
  );
  const { results, written } = await importedContest(
    folderOf({
      'contest.xml': `<contest><problems>${listed.join('')}</problems></contest>`,
      ...under('problems/zeta', polygon()),
      ...under('problems/alpha', polygon()),
      ...under('problems/talk', polygon({ judging: 'run-count="2"' })),
    }),
  );
  expect(results).toEqual({
    'A-zeta': 'polygon',
    'B-alpha': 'polygon',
    'C-talk': expect.stringContaining('run twice'),
    'D-lost': expect.stringContaining('holds no package'),
  });
  expect(written).toEqual(['.gitignore', 'A-zeta', 'B-alpha']);
});

test('a zip may hold packages of every format, unpacked or as zips of their own', async () => {
  const { results, warnings } = await importedContest(
    file(
      'all.zip',
      zipOf({
        ...under('day 1/out', icpc()),
        ...under('day 1/b/data', uoj()),
        ...under('day 2/b/data', uoj()),
        'c-3$linux.zip': zipOf(polygon()),
        'cut.zip': 'PK',
        'photos.zip': zipOf({ 'a.jpg': '' }),
      }),
    ),
  );
  expect(results).toEqual({
    'c-3': 'polygon',
    cut: expect.stringContaining('cannot be read as a zip'),
    'day-1-b-data': 'qoj',
    'day-2-b-data': 'qoj',
    // The contest's own outputs go into out/.
    'out-2': 'icpc',
  });
  expect(warnings).toEqual(['photos.zip holds no package, and is passed over']);
});

const LABELS = '- {id: y, label: A}\n- {id: x, label: B}\n';
const LETTERS = 'problems:\n- {short-name: y, letter: A}\n- {short-name: x, letter: b}\n';
const pairIn = (folder) => ({ ...under(`${folder}x`, icpc()), ...under(`${folder}y`, icpc()) });

test.each([
  [{ 'problems.yaml': LABELS, 'contest.yaml': 'name: Cup' }, ''],
  [{ 'problems.yaml': LABELS }, 'problems/'],
  [{ 'problems.yaml': LETTERS }, ''],
  [{ 'problemset.yaml': LETTERS }, ''],
  [{ 'contest.yaml': LETTERS }, ''],
])('%j gives the letters to the problems in "%s"', async (lists, folder) => {
  const { results, warnings } = await importedContest(folderOf({ ...lists, ...pairIn(folder) }));
  expect([results, warnings]).toEqual([{ 'A-y': 'icpc', 'B-x': 'icpc' }, []]);
});

test('problems that share a name each get their own letter', async () => {
  const listed = ['x', 'x', 'x-1'].map((id, index) => `- {id: ${id}, label: ${'ABC'[index]}}\n`);
  const files = { ...under('x', icpc()), ...under('x-1', icpc()), ...under('x-2', icpc()) };
  const { results } = await importedContest(folderOf({ 'problems.yaml': listed.join(''), ...files }));
  expect(Object.keys(results)).toEqual(['A-x', 'B-x-2', 'C-x-1']);
});

test.each([
  [{ 'problems.yaml': '- {id: x}' }, /problem 1 lacks its letter/],
  [{ 'problems.yaml': 'x: A' }, /none is found in problems.yaml/],
  [{ 'problems.yaml': 'a: b: c' }, /problems.yaml: not valid YAML.*no letters/],
  [{ 'one/problems.yaml': LABELS, 'two/problems.yaml': LABELS }, /several contests/],
])('the letters of %j are lost, with a warning', async (lists, warning) => {
  const { results, warnings } = await importedContest(folderOf({ ...lists, ...pairIn('') }));
  expect(Object.keys(results)).toEqual(['x', 'y']);
  expect(warnings[0]).toMatch(warning);
});

test('a list of problems past the limit refuses the contest', async () => {
  const files = { 'problems.yaml': 'key: value\n'.repeat(60_000), ...pairIn('') };
  await expect(importedContest(folderOf(files))).rejects.toThrow(/problems.yaml: .* 100000 words/);
});

test('a data folder is named after its problem, and the files beside it are named too', async () => {
  const data = uoj('input_pre test', pairs({ test1: 1, test2: 2, test3: 3, test4: 4 }));
  const path = folderOf({
    ...under('lily/data', data),
    ...under('rose/data', data),
    'lily/std/std.cpp': '',
    'rose/.gitignore': '',
  });
  const { folder, warnings } = await importedContest(path);
  expect(JSON.parse(read(folder, 'rose/problem.json')).name).toBe('rose');
  expect(warnings).toEqual([expect.stringMatching(/lie in no package.*: lily\/std\/std.cpp$/)]);
  for (const alone of ['lily', 'lily/data'])
    expect((await imported(join(path, alone))).problem.name).toBe('lily');
});

test('the files beside a lone package are among its own warnings', async () => {
  expect((await imported({ ...under('data', uoj()), 'std.cpp': '' })).warned).toMatch(
    /no package.*: std.cpp/,
  );
});

test('strays that are too many for a line are listed in a file', async () => {
  const notes = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`notes/${index}.txt`, '']));
  const { folder, warnings } = await importedContest(folderOf({ ...notes, ...pairIn('') }));
  expect(warnings).toEqual([expect.stringContaining('the 200 that not-imported.txt lists')]);
  expect(read(folder, 'not-imported.txt').trimEnd().split('\n')).toEqual(Object.keys(notes));
});

test("a problem that is linked to its contest's files asks for the whole contest", async () => {
  const path = folderOf({ 'shared/lib.h': '', ...pairIn('') });
  symlinkSync('../shared/lib.h', join(path, 'x/lib.h'));
  symlinkSync('gone.h', join(path, 'y/lib.h'));
  expect((await imported(join(path, 'x'))).warned).toMatch(/import the whole contest.*lib\.h/);
  expect((await imported(join(path, 'y'))).warned).not.toContain('contest');
  expect((await importedContest(path)).warnings).toEqual([]);
});
