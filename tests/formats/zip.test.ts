import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import archiver from 'archiver';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dataAt } from '../../engine/base/data.js';
import { sha256 } from '../../engine/base/files.js';
import { writeZip } from '../../engine/formats/archive/write-zip.js';
import { file, newFolder, read } from '../support/roads.js';

const noise = (seed, bytes) => createHash('shake128', { outputLength: bytes }).update(seed).digest();
const digits = (seed, bytes) => noise(seed, bytes / 2).toString('hex');

async function zipped(files, progress = undefined) {
  const path = join(newFolder(), 'out.zip');
  return { ...(await writeZip(new Map(files), path, progress)), zip: readFileSync(path) };
}

test('dates, modes and the level are fixed, and the size and hash are those of the file', async () => {
  const repeated = digits('repeated', 40_000);
  const files = [
    ...['', '7\n', 'é'.repeat(300), repeated, noise('dense', 70_000)].map((data, index) => [
      `a/${index}`,
      data,
    ]),
    ...Array.from({ length: 70 }, (_, index) => [
      `t${index}`,
      index % 9 ? digits(`${index}`, 2000) : repeated,
    ]),
  ];
  const plain = archiver('zip', { zlib: { level: 1 } });
  const date = new Date('1980-01-01T00:00:00Z');
  for (const [name, data] of files)
    plain.append(data, { name, date, mode: 0o644, store: Buffer.byteLength(data) < 512 });
  const [expected] = await Promise.all([buffer(plain), plain.finalize()]);
  const { zip, ...told } = await zipped(files);
  expect(zip.equals(expected)).toBe(true);
  expect(told).toEqual({ bytes: expected.length, sha256: sha256(expected) });
});

test('a large test gives the same bytes from disk as from memory, and progress reaches the total', async () => {
  const large = digits('large', 3_000_000);
  const middling = digits('middling', 400_000);
  const layout = (a, b) => [
    ['1', a],
    ['2', b],
    ['3', a],
    ['4', 'x'],
  ];
  const steps = [];
  const fromDisk = await zipped(layout(dataAt(file('a', large)), dataAt(file('b', middling))), (...step) =>
    steps.push(step),
  );
  expect(fromDisk.sha256).toBe((await zipped(layout(large, middling))).sha256);
  const entries = unzipSync(fromDisk.zip);
  expect(['1', '2', '3'].map((name) => sha256(entries[name]))).toEqual([large, middling, large].map(sha256));
  expect(steps.at(-1)).toEqual([6_400_001, 6_400_001]);
});

test.each([200_000, 5_000_000])(
  'a test of %i bytes that cannot be read leaves the earlier zip alone',
  async (bytes) => {
    const path = file('out.zip', 'earlier');
    const gone = { path: join(newFolder(), 'gone.in'), bytes, sha256: '0' };
    await expect(
      writeZip(
        new Map([
          ['1', digits('first', 2_000_000)],
          ['2', gone],
        ]),
        path,
      ),
    ).rejects.toThrow(/no such file/);
    expect([readdirSync(dirname(path)), read(path)]).toEqual([['out.zip'], 'earlier']);
  },
);
