import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findExecutable } from '../../engine/judge/compile/toolchain.js';
import { file, newFolder, put, roads, ROOT, smallProblem } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const HEADERS = ['arpa/inet.h', 'fcntl.h', 'stdio.h', 'stdlib.h', 'sys/mman.h', 'unistd.h']
  .map((name) => `#include <${name}>\n`)
  .join('');
const input = file('one.in', '1 1 1\n1 2 7\n');
const quoted = (path) => JSON.stringify(path);
/** A program that prints whether it could do something. */
const attempt = (condition, setup = '') =>
  file('main.cpp', `${HEADERS}int main() { ${setup} puts(${condition} ? "could" : "could-not"); }`);

/** Confinement must hold by itself, whatever the rule on system calls stops first. */
const ALLOW = ['--syscalls', 'allow'];

async function outcome(path, sandbox, options = {}) {
  return (await roads(['judge', path, '--input', input, '--sandbox', sandbox, ...ALLOW, '--json'], options))
    .json.tests[0];
}

/** The unconfined run shows that the attempt works, and so that the sandbox is what stops it. */
async function expectStopped(path, options = {}) {
  expect((await outcome(path, 'require', options)).found).toBe('could-not');
  expect((await outcome(path, 'off', options)).found).toBe('could');
}

describeWith(['g++', 'bwrap'], 'a confined program', () => {
  test('cannot read the answers, the problem folder or the home folder', async () => {
    const cwd = smallProblem();
    const home = newFolder();
    await roads(['build'], { cwd });
    const secrets = [
      join(cwd, 'tests/data/001-sample-1.ans'),
      join(cwd, 'problem.json'),
      put(home, 'secret', 'x'),
      process.env.ROADS_CACHE_DIR,
    ];
    for (const path of secrets)
      await expectStopped(attempt(`access(${quoted(path)}, F_OK) == 0`), { cwd, env: { HOME: home } });
  });

  test('cannot include them while compiling', async () => {
    const cwd = smallProblem();
    const thief = put(
      cwd,
      'thief.cpp',
      `#include ${quoted(join(cwd, 'solutions/base/flow.hpp'))}\nint main() { return Flow().run(); }`,
    );
    const verdictWith = async (sandbox) =>
      (await roads(['judge', thief, '--sandbox', sandbox, '--json'], { cwd })).json.verdict;
    expect([await verdictWith('require'), await verdictWith('off'), await verdictWith('require')]).toEqual([
      'CE',
      'AC',
      'CE',
    ]);
  });

  test("does not see the user's environment", async () => {
    expect(
      (await outcome(attempt('getenv("ROADS_SECRET")'), 'require', { env: { ROADS_SECRET: '1' } })).found,
    ).toBe('could-not');
  });

  test('cannot reach a loopback server', async () => {
    const server = createServer((socket) => socket.destroy());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const address = `sockaddr_in to = {}; to.sin_family = AF_INET; to.sin_port = htons(${server.address().port}); to.sin_addr.s_addr = htonl(INADDR_LOOPBACK);`;
    await expectStopped(
      attempt('connect(socket(AF_INET, SOCK_STREAM, 0), (sockaddr*)&to, sizeof to) == 0', address),
    ).finally(() => server.close());
  });

  test('writes in its scratch folder alone', async () => {
    const outside = join(newFolder(), 'written');
    expect(
      (
        await outcome(
          attempt(
            `fopen(${quoted(outside)}, "w") || fopen("/program/x", "w") || fopen("/x", "w") || fopen("/dev/shm/x", "w")`,
          ),
          'require',
        )
      ).found,
    ).toBe('could-not');
    expect(existsSync(outside)).toBe(false);
    expect((await outcome(attempt('fopen("notes", "w")'), 'require')).found).toBe('could');
  });

  test('cannot fill the disk or hide memory in a file', async () => {
    const fill =
      'static char block[1 << 20]; long total = 0; for (char name[] = "a"; *name < \'k\'; ++*name) { int fd = creat(name, 0600); for (int i = 0; i < 30; i++) total += write(fd, block, sizeof block) > 0; }';
    await expectStopped(attempt('total > 200', fill));
    await expectStopped(attempt('memfd_create("x", 0) >= 0'));
  });

  test('starts a bounded number of processes', async () => {
    const spawn =
      'int started = 0; for (int pid; started < 400 && (pid = fork()) >= 0; started++) if (!pid) sleep(5), _exit(0);';
    expect((await outcome(attempt('started == 400', spawn), 'require')).found).not.toBe('could');
  });

  test('finds nothing left by its earlier runs', async () => {
    const cwd = smallProblem();
    const { tests } = (
      await roads(
        ['judge', attempt('open("mark", O_CREAT | O_EXCL, 0600) < 0'), '--all', ...ALLOW, '--json'],
        { cwd },
      )
    ).json;
    expect(new Set(tests.map(({ found }) => found))).toEqual(new Set(['could-not']));
  });

  test('is built by a compiler under the home folder, which stays hidden, and rebuilt when that changes', async () => {
    const home = newFolder();
    const install = (version) => {
      const script = `#!/bin/sh\n[ "$1" = --version ] && echo ${version} && exit\nexec ${findExecutable('g++')} -DVERSION=${version} "$@"\n`;
      chmodSync(put(home, 'bin/g++', script), 0o755);
    };
    const path = attempt(`VERSION == 2 || access(${quoted(put(home, 'secret', 'x'))}, F_OK) == 0`);
    const env = { HOME: home, PATH: `${join(home, 'bin')}:${process.env.PATH}` };
    install(1);
    expect((await outcome(path, 'require', { env })).found).toBe('could-not');
    install(2);
    expect((await outcome(path, 'require', { env })).found).toBe('could');
  });
});

describeWith(['g++'], 'without a working bubblewrap', () => {
  test.each([
    ['missing', undefined, /not installed/],
    ['unusable', '#!/bin/sh\necho "bwrap: no permission" >&2\nexit 1\n', /no permission/],
  ])('where it is %s, judging warns in one line and --sandbox require refuses', async (_, script, cause) => {
    const bin = newFolder();
    for (const tool of ['g++', 'as', 'ld']) symlinkSync(findExecutable(tool), join(bin, tool));
    if (script) chmodSync(put(bin, 'bwrap', script), 0o755);
    const args = [
      'judge',
      file('a.cpp', `${HEADERS}int main() { puts("0 7"); }`),
      '--input',
      input,
      '--problem',
      ROOT,
    ];
    const warned = await roads(args, { env: { PATH: bin } });
    expect(warned).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^warning: the code is not confined: .*\n$/),
    });
    expect(await roads([...args, '--sandbox', 'require'], { env: { PATH: bin } })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });
});
