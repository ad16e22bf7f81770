// The machine's fault is never the solution's.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, file, newFolder, ROOT, run } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const input = file('one.in', '1 1 1\n1 2 7\n');
const source = (note = '') =>
  file(
    'deep.c',
    `int puts(const char*); // ${note}
    int deep(int n) { volatile char frame[1000]; frame[0] = 0; return n ? deep(n - 1) + frame[0] : 0; }
    int main() { deep(20000); puts("0 7"); }`,
  );
const judging = (path, ...flags) => [process.execPath, CLI, 'judge', path, '--input', input, ...flags];
const after = (setup, command, options) =>
  run('sh', ['-c', `${setup}; exec "$@"`, 'sh', ...command], options);

describeWith(['g++', 'gcc'], 'a stingy machine', () => {
  test('a low hard stack limit is named, and a low soft one is lifted', async () => {
    expect(await after('ulimit -s 10240', judging(source()))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/stack size, 10 MB .*ulimit -Hs/),
    });
    expect((await after('ulimit -Ss 1024', judging(source()))).code).toBe(0);
  });

  test('needs no temporary folder', async () => {
    const [node, ...args] = judging(source(Math.random()), '--sandbox', 'off');
    expect((await run(node, args, { env: { TMPDIR: join(newFolder(), 'missing') } })).code).toBe(0);
  });
});

/** A file system of the test's own, mounted in a namespace that ends with the command. */
const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', newFolder()]).status === 0;

describe.runIf(canMount)('a cache that cannot serve', () => {
  test.each([
    ['size=16k', /cache's disk is full.*ROADS_CACHE_DIR/],
    ['noexec', /noexec.*ROADS_CACHE_DIR/],
  ])('mounted with %s is named as the cause', async (option, cause) => {
    const script = `mount -t tmpfs -o ${option} none "$ROADS_CACHE_DIR" && exec "$@"`;
    const env = { ROADS_CACHE_DIR: newFolder() };
    expect(
      await run('unshare', ['-rm', 'sh', '-c', script, 'sh', ...judging(source())], { env }),
    ).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(cause),
    });
  });
});

describeWith(['g++', 'gcc', 'bwrap'], 'a user with no home folder', () => {
  test('is still confined', async () => {
    // What Node does for a user who has neither HOME nor an entry in /etc/passwd.
    const homeless = file(
      'homeless.cjs',
      `require('os').homedir = () => { throw new Error('ENOENT'); }; require('module').syncBuiltinESMExports();`,
    );
    const [node, ...args] = judging(source(), '--sandbox', 'require', '--problem', ROOT);
    expect(await run(node, ['--require', homeless, ...args])).toMatchObject({ code: 0, stderr: '' });
  });
});
