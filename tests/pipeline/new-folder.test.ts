import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { writeNewFolder } from '../../engine/pipeline/new-folder.js';
import { newFolder, put, snapshot } from '../support/roads.js';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, renameSync: vi.fn(real.renameSync), rmSync: vi.fn(real.rmSync) };
});

const FILES = { a: '1', 'problem.json': '{}', z: '2' };
const fill = (stage) => Object.entries(FILES).forEach(([name, content]) => put(stage, name, content));

test('a new folder and its parents appear whole, or not at all', async () => {
  const parent = newFolder();
  const folder = join(parent, 'new/deep');
  await expect(
    writeNewFolder(folder, (stage) => (fill(stage), Promise.reject(new Error('halfway')))),
  ).rejects.toThrow('halfway');
  expect(fs.readdirSync(parent)).toEqual([]);
  await writeNewFolder(folder, fill);
  expect([snapshot(folder), fs.readdirSync(parent)]).toEqual([FILES, ['new']]);
});

test('an empty folder is filled where it stands, unless a file has come meanwhile', async () => {
  const folder = newFolder();
  const { ino } = fs.statSync(folder);
  await expect(
    writeNewFolder(folder, (stage) => void (fill(stage), put(folder, 'a', 'mine'))),
  ).rejects.toThrow(/not empty/);
  expect(snapshot(folder)).toEqual({ a: 'mine' });
  fs.renameSync(join(folder, 'a'), join(folder, '.DS_Store'));
  await writeNewFolder(folder, fill);
  expect([snapshot(folder), fs.statSync(folder).ino]).toEqual([{ ...FILES, '.DS_Store': 'mine' }, ino]);
});

/** A folder as a kill leaves it after the first entry has been moved in. */
async function killedWhileMoving() {
  const folder = newFolder();
  const real = await vi.importActual<typeof fs>('node:fs');
  let stage = '';
  vi.mocked(fs.renameSync)
    .mockImplementationOnce(real.renameSync)
    .mockImplementationOnce((from) => {
      stage = dirname(dirname(String(from)));
      throw new Error('killed');
    });
  vi.mocked(fs.rmSync).mockImplementation(() => undefined);
  await expect(writeNewFolder(folder, fill)).rejects.toThrow('killed');
  vi.mocked(fs.rmSync).mockImplementation(real.rmSync);
  fs.renameSync(
    stage,
    join(folder, basename(stage).replace(`-${process.pid}-`, `-${spawnSync('true').pid}-`)),
  );
  return folder;
}

test('a retry after a kill works, unless that would lose an edit', async () => {
  const untouched = await killedWhileMoving();
  const edited = await killedWhileMoving();
  expect(fs.readdirSync(untouched)).toEqual([expect.stringMatching(/\.tmp$/), 'a']);
  await writeNewFolder(untouched, fill);
  expect(snapshot(untouched)).toEqual(FILES);
  put(edited, 'a', 'edited');
  await expect(writeNewFolder(edited, fill)).rejects.toThrow(/not empty \(it holds a\)/);
});
