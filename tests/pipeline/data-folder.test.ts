import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dataAt, INLINE_BYTES } from '../../engine/base/data.js';
import { writeDataFolder } from '../../engine/pipeline/data-folder.js';
import { file, newFolder, put, read, snapshot } from '../support/roads.js';

const large = (digit) => digit.repeat(INLINE_BYTES + 1);
const testOf = (name, text) => ({ name, input: dataAt(file('a', text)), answer: name }) as never;
const FIRST = [testOf('a', large('1')), testOf('b', large('2')), testOf('c', '3')];
const SECOND = [FIRST[0], testOf('b', large('4'))];

describe.each([
  ['of its own', {}],
  ['shared with the user', { 'mine.txt': 'mine' }],
])('a data folder %s', (_, mine) => {
  async function built() {
    const folder = join(newFolder(), 'data');
    await writeDataFolder(folder, FIRST);
    for (const [name, content] of Object.entries(mine)) put(folder, name, content);
    return folder;
  }

  test('gets what changed, and keeps its mode and the files that did not', async () => {
    const folder = await built();
    chmodSync(folder, 0o750);
    const before = statSync(join(folder, 'a.in'));
    await writeDataFolder(folder, SECOND);
    const data = { 'a.in': large('1'), 'a.ans': 'a', 'b.in': large('4'), 'b.ans': 'b' };
    expect(snapshot(folder)).toEqual({
      ...mine,
      ...data,
      'manifest.json': expect.stringContaining('"b.in"'),
    });
    expect(statSync(join(folder, 'a.in'))).toMatchObject({
      ino: before.ino,
      mtimeMs: before.mtimeMs,
      nlink: 1,
    });
    expect(statSync(folder).mode & 0o777).toBe(0o750);
  });

  test('stays as it was when the writing stops halfway', async () => {
    const folder = await built();
    const before = snapshot(folder);
    const stop = () => expect.unreachable('stopped');
    await expect(writeDataFolder(folder, SECOND, stop)).rejects.toThrow('stopped');
    expect([snapshot(folder), readdirSync(join(folder, '..'))]).toEqual([before, ['data']]);
  });

  test('keeps a file that the user adds during the build', async () => {
    const folder = await built();
    await writeDataFolder(folder, SECOND, () => put(folder, 'late.txt', 'late'));
    expect([read(folder, 'late.txt'), read(folder, 'b.in')]).toEqual(['late', large('4')]);
  });
});

test('a build that was killed among its renames is finished by the next', async () => {
  const folder = newFolder();
  const unfinished = ['a.in', 'b.in', 'c.in'];
  for (const name of unfinished) put(folder, name, 'either build');
  put(folder, 'manifest.json', JSON.stringify({ writtenBy: 'roads', tests: [], unfinished }));
  await writeDataFolder(folder, SECOND);
  expect(readdirSync(folder)).toEqual(['a.ans', 'a.in', 'b.ans', 'b.in', 'manifest.json']);
});
