import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { addTests } from '../../app/library/add-tests.js';
import { sha256 } from '../../engine/base/files.js';
import { HackStore } from '../../engine/pipeline/hacks.js';
import { editProblem } from '../../engine/problem/edit-problem.js';
import { verify } from '../../engine/verify/verify.js';
import { editConfig, newFolder, put, read, ROOT, run } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';
import { opened } from '../support/workspace.js';

test('an edit of which one file cannot be written changes none', () => {
  const folder = twiceProblem({}, { taken: 'a file where a folder is needed' });
  const before = [readdirSync(folder), read(folder, 'problem.json'), read(folder, '1.in')];
  const files = new Map([
    ['1.in', 'other'],
    ['taken/2.in', 'other'],
  ]);
  const config = [{ path: ['name'], value: 'other' }];
  expect(() => editProblem({ folder }, () => ({ files, config }))).toThrow(/taken\/2.in/);
  expect([readdirSync(folder), read(folder, 'problem.json'), read(folder, '1.in')]).toEqual(before);
});

test('commands that hold the lock take turns', async () => {
  const counter = join(newFolder(), 'counter.cjs');
  const contents = `import { readFileSync, writeFileSync } from 'node:fs';
    import { withLock } from './engine/base/lock.ts';
    for (let turn = 0; turn < 20; turn++)
      withLock('.', () => {
        const count = Number(readFileSync('count', 'utf8'));
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
        writeFileSync('count', String(count + 1));
      });`;
  buildSync({ stdin: { contents, resolveDir: ROOT }, outfile: counter, bundle: true, platform: 'node' });
  const cwd = newFolder();
  put(cwd, 'count', '0');
  await Promise.all([1, 2, 3].map(() => run(process.execPath, [counter], { cwd })));
  expect([read(cwd, 'count'), readdirSync(cwd)]).toEqual(['60', ['count']]);
});

describeWith(['g++', 'python3'], 'an edit', () => {
  const FOUND = [{ entry: { file: 'tests/manual/found.in', purpose: 'found' }, input: '7\n' }];
  const withHashes = () => twiceProblem({}, { 'tests/hashes.json': '{}' });

  test('adds a test once, with its hash, when two commands have found it', async () => {
    const folder = withHashes();
    const commands = [await opened(folder), await opened(folder)];
    for (const workspace of commands) await addTests(workspace, FOUND);
    expect(JSON.parse(read(folder, 'problem.json')).tests.slice(3)).toEqual([FOUND[0].entry]);
    expect(JSON.parse(read(folder, 'tests/hashes.json'))).toEqual({
      'tests/manual/found.in': { input: sha256('7\n'), answer: sha256('14\n') },
    });
  });

  test('writes nothing before the hashes are known', async () => {
    const workspace = await opened(withHashes());
    const { folder } = workspace.problem;
    const before = read(folder, 'problem.json');
    workspace.jury.answer = () => Promise.reject(new Error('interrupted'));
    await expect(addTests(workspace, FOUND)).rejects.toThrow('interrupted');
    expect([read(folder, 'problem.json'), existsSync(join(folder, 'tests/manual'))]).toEqual([before, false]);
  });

  test('adds no test that was found under other limits', async () => {
    const workspace = await opened(withHashes());
    editConfig(workspace.problem.folder, ({ limits }) => (limits.timeSeconds = 2));
    await expect(addTests(workspace, FOUND)).rejects.toThrow(/limits: changed while roads was running/);
  });

  test('stores a hack once when two commands have found it', async () => {
    const folder = twiceProblem();
    const stores = [await HackStore.open(await opened(folder)), await HackStore.open(await opened(folder))];
    expect(stores.map((store) => store.add(['7\n'])[0].added)).toEqual([true, false]);
    expect(stores[1].add(['8\n'])[0].file).toMatch(/0002-/);
  });

  test('writes no outcome and no hash once the solutions have changed places', async () => {
    const solutions = ['wrong.py', 'main.py'].map((file) => ({ file, expected: 'AC' }));
    const workspace = await opened(twiceProblem({ solutions }, { 'wrong.py': 'print(0)' }));
    const folder = editConfig(workspace.problem.folder, (config) => config.solutions.reverse());
    const before = read(folder, 'problem.json');
    await expect(verify(workspace, { updateExpected: true, updateHashes: true })).rejects.toThrow(
      /solutions: changed while/,
    );
    expect([read(folder, 'problem.json'), existsSync(join(folder, 'tests/hashes.json'))]).toEqual([
      before,
      false,
    ]);
  });
});
