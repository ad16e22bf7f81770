import { cpSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { sha256, walkFiles } from '../../engine/base/files.js';
import { editConfig, newFolder, put, roads, ROOT, run } from '../support/roads.js';

async function succeeds(command, args, cwd) {
  const result = await run(command, args, { cwd });
  expect(result.code, `${args.join(' ')}\n${result.stdout}${result.stderr}`).toBe(0);
  return result.stdout;
}

const zipHash = (folder) => sha256(readFileSync(join(folder, 'out/roads-qoj.zip')));
// npm cannot read a git URL with an escaped character in it.
const repository = join(process.env.ROADS_TEST_FOLDER, 'repository');
const clone = newFolder();
let expectedZip;

beforeAll(async () => {
  // The work tree as it stands, so that the test also sees what is not yet committed.
  const listed = await succeeds(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    ROOT,
  );
  for (const file of listed.split('\0').filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file));
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']])
    await succeeds('git', args, repository);
  await succeeds('git', ['clone', '--config', 'core.autocrlf=true', repository, '.'], clone);
  const cwd = newFolder();
  await roads(['package'], { cwd });
  expectedZip = zipHash(cwd);
});

test('npm start gives the same zip in a fresh clone with autocrlf, spaces and Chinese in its path', async () => {
  expect(await succeeds('npm', ['start'], clone)).toMatch(/Subtask[^]*Wrote out.roads-qoj\.zip/);
  expect(zipHash(clone)).toBe(expectedZip);
  expect(await succeeds('git', ['status', '--porcelain'], clone)).toBe('');
});

describe.each(['tarball', 'git URL'])('installed from the %s', (kind) => {
  const home = newFolder();
  const installed = join(home, 'node_modules/roads');
  const bin = join(home, 'node_modules/.bin/roads');

  beforeAll(async () => {
    put(home, 'package.json', '{ "type": "module" }');
    let source = `git+${pathToFileURL(repository).href}`;
    if (kind === 'tarball') {
      await succeeds('npm', ['run', 'setup'], clone);
      source = join(clone, (await succeeds('npm', ['pack', '--silent'], clone)).trim().split('\n').at(-1));
    }
    await succeeds('npm', ['install', '--omit=dev', '--no-audit', '--no-fund', source], home);
  });

  test('runs every command in an empty folder, and writes nothing into its own', async () => {
    const state = () => walkFiles(installed).map((file) => `${file} ${statSync(file).ctimeMs}`);
    const before = state();
    const cwd = newFolder();
    const exitCode = async (...args) => (await run(bin, args, { cwd })).code;
    for (const format of ['qoj', 'icpc', 'polygon'])
      await succeeds(bin, ['package', '--format', format], cwd);
    expect(zipHash(cwd)).toBe(expectedZip);

    put(cwd, 'a.in', await succeeds(bin, ['gen', 'chain', '--n', '4'], cwd));
    put(cwd, 'a.out', await succeeds(bin, ['solve', 'a.in', '--svg', 'a.svg'], cwd));
    put(cwd, 'guess.ts', 'const guess: string = "FACELESS";\nconsole.log(guess);');
    const yes = [
      ['build'],
      ['validate', 'a.in'],
      ['check', 'a.in', 'a.out'],
      ['hack', 'guess.ts', 'a.in'],
      ['mutate', '--limit', '2', '--cases', '20'],
      ['init', 'copy'],
    ];
    for (const args of [...yes, ['judge', 'copy/solutions/correct/spfa.cpp']]) await succeeds(bin, args, cwd);
    expect([
      await exitCode('stress', 'guess.ts'),
      await exitCode('shrink', 'guess.ts', 'a.in', '--seconds', '2'),
    ]).toEqual([1, 1]);
    editConfig(join(cwd, 'copy'), (config) => (config.solutions.length = 2));
    for (const command of ['verify', 'report']) await succeeds(bin, [command, '--problem', 'copy'], cwd);

    expect((await run(bin, ['package'], { cwd: installed })).code).toBe(2);
    expect(state()).toEqual(before);
    expect(existsSync(join(home, 'node_modules/typescript'))).toBe(false);
  });

  test('exports a typed library', async () => {
    put(
      home,
      'use.ts',
      "import { generate, solve } from 'roads';\nexport const text: string = solve(generate('chain --n 2')).text;\n",
    );
    await succeeds(join(ROOT, 'node_modules/.bin/tsc'), ['--strict', '--module', 'nodenext', 'use.ts'], home);
    const script = "import('./use.js').then(({ text }) => process.stdout.write(text))";
    expect(await succeeds(process.execPath, ['-e', script], home)).toBe('1 0\n');
  });
});
