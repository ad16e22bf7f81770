import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { stagingPath, walkFiles, writeAtomic, writeStaged } from '../../engine/base/files.js';
import { file, newFolder, put, read, snapshot } from '../support/roads.js';

test.each([
  ['writeAtomic', writeAtomic],
  ['writeStaged', (path, data) => writeStaged(path, (staged) => fs.writeFileSync(staged, data))],
])('%s keeps the mode, and writes through a link and into a device', async (_, write) => {
  const path = file('a', 'old');
  const folder = newFolder();
  fs.chmodSync(path, 0o751);
  fs.symlinkSync(path, join(folder, 'link'));
  fs.symlinkSync('later/b', join(folder, 'dangling'));
  for (const name of [join(folder, 'link'), join(folder, 'dangling'), '/dev/null']) await write(name, 'new');
  expect([read(path), fs.statSync(path).mode & 0o777, read(folder, 'later/b')]).toEqual([
    'new',
    0o751,
    'new',
  ]);
  expect(fs.statSync('/dev/null').isCharacterDevice()).toBe(true);
});

test('a streamed write that fails leaves the old file and nothing else', async () => {
  const folder = newFolder();
  const failure = new RangeError('halfway');
  const written = writeStaged(put(folder, 'a.zip', 'old'), (staged) => {
    fs.writeFileSync(staged, 'part');
    throw failure;
  });
  await expect(written).rejects.toBe(failure);
  expect(snapshot(folder)).toEqual({ 'a.zip': 'old' });
});

test("a write clears what killed runs left, but nothing of a live run's or the user's", () => {
  const folder = newFolder();
  const live = basename(stagingPath(join(newFolder(), 'data')));
  const dead = live.replace(`-${process.pid}-`, `-${spawnSync('true').pid}-`);
  const elsewhere = dead.replace(/roads-\w+/, 'roads-00000000');
  const kept = [live, elsewhere, '.notes.tmp', '.data.mine.tmp', '.thesis.0123abcd.tmp'];
  for (const name of [...kept, dead, '.data.0123abcd.tmp']) {
    put(folder, `${name}/1.in`, '1');
    fs.utimesSync(join(folder, name), 1, 1);
  }
  writeAtomic(join(folder, 'a'), '');
  expect(fs.readdirSync(folder).sort()).toEqual([...kept, 'a'].sort());
});

test('a walk follows links, except those that lead in a circle or nowhere', () => {
  const parent = newFolder();
  const other = newFolder();
  const folder = join(parent, 'walked');
  put(parent, 'beside', '');
  put(folder, 'a', '');
  const links = { file: put(other, 'b', ''), linked: other, up: '..', self: 'self', none: 'missing' };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(folder, name));
  fs.symlinkSync(folder, join(other, 'back'));
  expect(walkFiles(folder).map((path) => relative(folder, path))).toEqual(['a', 'file', 'linked/b']);
});
