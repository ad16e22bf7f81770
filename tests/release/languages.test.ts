import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, read, roads, ROOT, stdWith, utf16 } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const samples = [1, 2].map((number) => join(ROOT, `tests/manual/sample-${number}.in`));
const program = (name) => join(ROOT, 'tests/support/programs', name);
const verdictOf = async (path, ...options) =>
  (await roads(['judge', path, '--input', samples[1], '--json', ...options])).json.verdict;
const typescript = `import { readFileSync } from 'fs';\nenum Base { Ten = 10 }\n${read(program('solve.js'))}`
  .replace("require('fs').readFileSync('/dev/stdin'", 'readFileSync(0')
  .replace('map(Number)', 'map((word: string): number => parseInt(word, Base.Ten))');

for (const [name, tool, path] of [
  ['C++', 'g++', join(ROOT, 'solutions/std.cpp')],
  ['C', 'gcc', program('solve.c')],
  ['Python 3', 'python3', join(ROOT, 'solutions/correct/spfa.py')],
  ['Java', 'javac', program('solve.java')],
  ['Rust', 'rustc', program('solve.rs')],
  ['PyPy', 'pypy3', file('spfa.pypy', read(ROOT, 'solutions/correct/spfa.py'))],
  ['JavaScript', 'node', program('solve.js')],
  ['TypeScript', 'node', file('solve.ts', typescript)],
]) {
  describeWith(['g++', tool], name, () => {
    test('solves the samples', async () => {
      for (const sample of samples)
        expect(await roads(['judge', path, '--input', sample])).toMatchObject({ code: 0 });
    });

    test('gets CE for a syntax error', async () => {
      expect(await verdictOf(file(`broken${path.slice(path.lastIndexOf('.'))}`, 'int main( {'))).toBe('CE');
    });
  });
}

describeWith(['g++'], 'sources', () => {
  test('--std chooses the standard, and the cache keeps the two apart', async () => {
    const path = file('a.cpp', stdWith('if (__cplusplus < 201103L) return 1;'));
    expect([
      await verdictOf(path),
      await verdictOf(path, '--std', 'c++03'),
      await verdictOf(path, '--std', '17'),
    ]).toEqual(['AC', 'RE', 'AC']);
  });

  test('a source may be UTF-16, hold a comment in another code page, or be named freely', async () => {
    expect(await verdictOf(file('a.cpp', utf16(stdWith('').replaceAll('\n', '\r\n'))))).toBe('AC');
    expect(
      await verdictOf(
        file('$(x); "a".txt', Buffer.from(stdWith('// \xb5\xc0\xc2\xb7'), 'latin1')),
        '--language',
        'cpp',
      ),
    ).toBe('AC');
  });

  test('JavaScript may be a module, and recurse deeply', async () => {
    const text =
      "import fs from 'node:fs';\nconst deep = (n) => (n ? deep(n - 1) + 1 : 0);\nfs.writeSync(1, `0 ${await deep(500000) / 50000}`);";
    expect(await verdictOf(file('a.js', text))).toBe('AC');
  });
});

test('a missing compiler is named, with what to install', async () => {
  const result = await roads(['judge', program('solve.rs')], { env: { PATH: '' } });
  expect(result).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/rustc was not found; install Rust/),
  });
});
