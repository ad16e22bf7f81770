import { readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MEGABYTE, walkFiles } from '../../engine/base/files.js';
import { MOST_ENTRIES, MOST_FILE_MB, MOST_TOTAL_MB } from '../../engine/formats/archive/entries.js';
import { file, newFolder, put, read, roads } from '../support/roads.js';
import { folderOf, homesOf, icpc, imported, polygon, source, uoj } from '../support/packages.js';

const withMode = (mode, text) => [Buffer.from(text), { os: 3, attrs: mode * 0x10000 }];
const link = (target) => withMode(0o120777, target);

function zipOf(files, damage = (bytes) => bytes) {
  const entries = Object.entries(files).map(([name, data]) => [
    name,
    Array.isArray(data) ? data : Buffer.from(data),
  ]);
  return file('package.zip', damage(Buffer.from(zipSync(Object.fromEntries(entries), { level: 0 }))));
}

/** Changes the record of the last file in the zip's directory. */
const lastRecord = (change) => (bytes) => (change(bytes.subarray(bytes.lastIndexOf('PK\x01\x02'))), bytes);

test('the command imports a zip from Windows or a Mac, and marks nothing as runnable', async () => {
  const files = { ...polygon(), 'solutions/main.py': withMode(0o104755, ''), 'notes.txt': '' };
  const named = Object.entries(files).map(([name, data]) => [`задача/${name}`.replaceAll('/', '\\'), data]);
  const path = zipOf({ ...Object.fromEntries(named), '__MACOSX/problem.xml': '' });
  const folder = join(newFolder(), 'new');
  const { code, json, stderr } = await roads(['import', path, folder, '--json'], {
    cwd: folderOf({ 'problem.json': '{' }),
  });
  expect([code, json.folder, json.format]).toEqual([0, folder, 'polygon']);
  expect(json.warnings).toContain('not imported: notes.txt');
  expect(stderr).toContain('warning: not imported: notes.txt');
  expect(walkFiles(folder).filter((each) => statSync(each).mode & 0o7111)).toEqual([]);
});

test('a refusal leaves nothing behind, and a folder in use is not touched', async () => {
  const parent = newFolder();
  const refused = await roads(['import', folderOf(uoj('n_tests 5')), join(parent, 'new')]);
  expect([refused.code, refused.stderr.trim().split('\n').length, readdirSync(parent)]).toEqual([2, 1, []]);
  put(parent, 'mine.txt', 'mine');
  expect((await roads(['import', folderOf(uoj()), parent])).stderr).toContain('is not empty');
  expect(readdirSync(parent)).toEqual(['mine.txt']);
});

test('a link is followed to a file of the package, and nowhere else', async () => {
  const shared = { 'data/secret/b/2.in': link('../a/1.in'), 'data/secret/b/2.ans': link('../a/1.ans') };
  const { folder, problem } = await imported(zipOf(icpc('', shared)));
  expect([homesOf(problem).length, read(folder, problem.tests[4].file)]).toEqual([5, '2\n']);
  const outside = file('outside.txt', '1\n');
  for (const target of [outside, '../../../../outside.txt', '..', '2.in']) {
    const linked = folderOf(icpc());
    symlinkSync(target, join(linked, 'data/secret/b/2.in'));
    for (const path of [linked, zipOf(icpc('', { 'data/secret/b/2.in': link(target) }))])
      await expect(imported(path)).rejects.toThrow(/2\.in: is a link that leads to no file of the package/);
  }
});

test('a link to a folder is followed, and a link that nothing needs is skipped', async () => {
  const links = {
    'data/secret/c': link('a'),
    'data/secret/d': link('c/'),
    'problem_statement/logo.png': link('/x'),
  };
  const { problem, warned } = await imported(zipOf(icpc('', links)));
  expect(homesOf(problem).length).toBe(8);
  expect(warned).toMatch(/skipped.*problem_statement\/logo\.png/);
});

test('links that multiply the files are refused at the limit', async () => {
  const twice = (level) => ['a', 'b'].map((name) => [`x${level + 1}/${name}`, link(`../x${level}`)]);
  const links = Object.fromEntries(Array.from({ length: 18 }, (_, level) => twice(level)).flat());
  await expect(imported(zipOf(icpc('', { 'x0/f': '', ...links })))).rejects.toThrow(
    `more than ${MOST_ENTRIES} files`,
  );
});

test.each([
  ['a name in the zip', () => zipOf({ ...uoj(), '../x': '' })],
  ['an absolute name in the zip', () => zipOf({ ...uoj(), '/x': '' })],
  ['a source', () => polygon({ solutions: `<solution tag="main">${source('..\\x.py')}</solution>` })],
  ['a pattern', () => ({ 'problem.xml': polygon()['problem.xml'].replace('>tests/', '>/tests/') })],
  ['a prefix', () => uoj('input_pre ../t')],
])('%s cannot leave the package', (_, make) =>
  expect(imported(make())).rejects.toThrow(/leaves the package/),
);

test('an #include puts no file outside the folders of programs', async () => {
  const code = ['../../x.h', '../problem.json', '../tests/hacks/1.in', '../download/z.h', '../lib/y.h']
    .map((name) => `#include "${name}"\n`)
    .join('');
  const { folder, problem } = await imported(
    polygon({
      solutions: `<solution tag="main">${source('a/b/main.cpp', 'cpp.g++17')}</solution>`,
      files: {
        'a/b/main.cpp': code,
        'x.h': '',
        'a/problem.json': '',
        'a/tests/hacks/1.in': '',
        'a/download/z.h': '',
        'a/lib/y.h': 'y',
      },
    }),
  );
  expect([readdirSync(join(folder, '..')), readdirSync(join(folder, 'tests'))]).toEqual([
    ['imported'],
    ['manual'],
  ]);
  expect(read(folder, 'lib/y.h')).toBe('y');
  expect(problem.download).toBeUndefined();
});

test('entities and aliases are not expanded', async () => {
  const xml = polygon()['problem.xml'].replace('<problem ', '<!DOCTYPE problem [<!ENTITY a "b">]>$&');
  await expect(imported({ 'problem.xml': xml })).rejects.toThrow(/XML entity/);
  const levels = Array.from(
    { length: 30 },
    (_, level) => `k${level + 1}: &k${level + 1} [*k${level}, *k${level}]`,
  );
  for (const yaml of [`k0: &k0 x\n${levels.join('\n')}`, 'a: &a [*a]'])
    await expect(imported(icpc(yaml))).rejects.toThrow(/not valid YAML/);
});

test('a package past a limit is refused unread', async () => {
  const sparse = (...megabytes) => {
    const folder = folderOf(uoj());
    megabytes.forEach((size, index) => truncateSync(put(folder, `large${index}`, ''), size * MEGABYTE));
    return imported(folder);
  };
  await expect(sparse(MOST_FILE_MB + 1)).rejects.toThrow(/larger than 1024 MB/);
  await expect(sparse(...Array(MOST_TOTAL_MB / 1024).fill(1024))).rejects.toThrow(/more than 4096 MB/);
  const many = (bytes) => (bytes.writeUInt16LE(MOST_ENTRIES + 1, bytes.length - 12), bytes);
  await expect(imported(zipOf(uoj(), many))).rejects.toThrow(/more than 50000 files/);
  const deflated = { ...uoj(), 't4.out': [Buffer.alloc(100_000), { level: 9 }] };
  const claiming = (size) =>
    zipOf(
      deflated,
      lastRecord((record) => record.writeUInt32LE(size, 24)),
    );
  await expect(imported(claiming(2 ** 31))).rejects.toThrow(/larger than 1024 MB/);
  await expect(imported(claiming(10))).rejects.toThrow(/t4.out: is damaged/);
});

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const keys = (count) => repeated(count, (index) => `k${index}: v`);

test.each([
  ['problem.yaml', () => icpc(keys(60_000))],
  ['problem.yaml', () => icpc(`a: &a v\nb:\n${repeated(3000, () => '- *a')}`)],
  ['2.yaml', () => icpc('', { 'data/secret/a/1.yaml': keys(13_000), 'data/secret/a/2.yaml': keys(13_000) })],
  ['problem.conf', () => uoj(keys(60_000))],
  ['problem.xml', () => polygon({ rest: repeated(60_000, () => '<a b=""/>') })],
])('%s is refused unparsed where the settings are too many', (name, make) =>
  expect(imported(make())).rejects.toThrow(`${name}: takes the settings past 100000 words and signs`),
);

test('submissions.yaml has a limit of patterns, since each is tried on each submission', () =>
  expect(imported(icpc('', { 'submissions/submissions.yaml': keys(1001) }))).rejects.toThrow(
    'more than 1000 patterns',
  ));

test('a constant cannot be made to fill the memory', async () => {
  const files = icpc(`constants: { big: ${'x'.repeat(100_000)} }`, {
    'submissions/accepted/a.py': '{{big}}'.repeat(10_000),
  });
  await expect(imported(files)).rejects.toThrow('big: takes a file past the limit of 8 MB');
});

test('the zips in a zip share its limits', async () => {
  const large = { ...uoj(), 't4.out': [Buffer.alloc(100_000), { level: 9 }] };
  const inner = readFileSync(
    zipOf(
      large,
      lastRecord((record) => record.writeUInt32LE(900 * MEGABYTE, 24)),
    ),
  );
  const outer = zipOf(Object.fromEntries([...'abcde'].map((name) => [`${name}.zip`, inner])));
  await expect(imported(outer)).rejects.toThrow(`${outer}: holds more than 4096 MB`);
});

test('one file cannot be made to fill the disk', async () => {
  const solutions = `<solution tag="do-not-run">${source('large.py')}</solution>`.repeat(1000);
  const folder = folderOf(polygon({ solutions }));
  truncateSync(put(folder, 'large.py', ''), 8 * MEGABYTE);
  await expect(imported(folder)).rejects.toThrow(/large.py: is used too many times/);
});

test.each([
  [/cannot be read as a zip/, () => file('cut.zip', readFileSync(zipOf(uoj())).subarray(0, 300))],
  [
    /t4.out: is damaged \(wrong checksum\)/,
    () =>
      zipOf(
        uoj(),
        lastRecord((record) => record[16]++),
      ),
  ],
  [
    /t4.out: is encrypted or packed in a rare way/,
    () =>
      zipOf(
        uoj(),
        lastRecord((record) => (record[10] = 14)),
      ),
  ],
  [/is in the package twice/, () => zipOf({ ...uoj(), './t1.in': '' })],
  [/holds no problem.xml/, () => ({ 'a.txt': '' })],
  [/no such file/, () => join(newFolder(), 'missing.zip')],
])('refuses with %s', (reason, make) => expect(imported(make())).rejects.toThrow(reason));
