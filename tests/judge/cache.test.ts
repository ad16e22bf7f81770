import { once } from 'node:events';
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { newFolder, put, ROOT, start } from '../support/roads.js';

/** A command that holds the entries it is given, says so, and ends when its input does. */
const holder = join(newFolder(), 'holder.cjs');
buildSync({
  stdin: {
    contents: `import { hold } from './engine/base/cache.ts';
      console.log(process.argv.slice(3).map(hold).join());
      if (process.argv[2] === 'wait') setInterval(() => undefined, 1000);`,
    resolveDir: ROOT,
  },
  outfile: holder,
  bundle: true,
  platform: 'node',
  logLevel: 'error',
});

/** Four entries of just under 1 MB, the first of them the least recently used. */
function fullCache() {
  const root = newFolder();
  const entries = [...'abcd'].map((digit, age) => {
    const path = put(root, `data/${digit.repeat(64)}`, Buffer.alloc(1_000_000, 1));
    utimesSync(path, 1000 + age, 1000 + age);
    return path;
  });
  const command = (cap, mode, ...held) =>
    start(process.execPath, [holder, mode, ...held], { env: { ROADS_CACHE_DIR: root, ROADS_CACHE_MB: cap } });
  return { root, entries, command, left: () => entries.map((path) => Number(existsSync(path))).join('') };
}

describe('the cap on the cache', () => {
  test('drops the least recently used, and nothing that roads did not write', async () => {
    const { root, entries, command, left } = fullCache();
    const foreign = [put(root, 'data/notes.txt', 'x'), put(root, `other/${'e'.repeat(64)}`, 'x')];
    for (const path of foreign) utimesSync(path, 1, 1);
    await command('9', 'end', entries[0]).done;
    expect(left()).toBe('1111');
    await command('2', 'end', entries[0]).done;
    expect([left(), foreign.every((path) => existsSync(path))]).toEqual(['1001', true]);
  });

  test('spares what a running command holds, but not what a killed one held', async () => {
    const { root, entries, command, left } = fullCache();
    const running = command('9', 'wait', entries[1]);
    const missing = join(root, 'data', 'f'.repeat(64));
    try {
      await once(running.child.stdout, 'data');
      expect((await command('0', 'end', missing).done).stdout).toBe('false\n');
      expect(left()).toBe('0100');
    } finally {
      running.child.kill('SIGKILL');
      await running.done;
    }
    await command('0', 'end', missing).done;
    expect([left(), readdirSync(join(root, 'running'))]).toEqual(['0000', []]);
  });

  test('must be a number', async () => {
    const { entries, command, left } = fullCache();
    expect((await command('2GB', 'end', entries[0]).done).stderr).toMatch(/ROADS_CACHE_MB is "2GB"/);
    expect(left()).toBe('1111');
  });
});
