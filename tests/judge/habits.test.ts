// Ordinary files, written as people write them.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { languageOf } from '../../engine/judge/languages/languages.js';
import { isSourceFile } from '../../engine/problem/languages.js';
import { gbk, judged } from '../support/programs.js';
import { file, newFolder, put, utf16 } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const matching = (pattern) => expect.stringMatching(pattern);
afterEach(() => vi.unstubAllEnvs());

describeWith(['g++'], 'JavaScript and TypeScript', () => {
  test.each([
    ['a.js', 'require("fs"); // await import nothing\nconsole.log("ok");'],
    ['a.js', 'const text = `\nimport x\n`; require("fs"); console.log("ok");'],
    ['a.js', '{\n  console.log(await "ok");\n}'],
    ['a.cjs', 'require("fs");\nasync function f() {\nawait 0;\nconsole.log("ok");\n}\nf();'],
    ['a.mjs', 'console.log(typeof require === "undefined" ? "ok" : "script");'],
    ['a.ts', 'require("fs"); // await\nconsole.log("ok" as string);'],
    ['a.ts', '{\n  console.log(await ("ok" as string));\n}'],
  ])('%s is given the right kind of module: %j', async (name, text) => {
    expect((await judged(file(name, text))).verdict).toBe('AC');
  });

  test('a crash names the line of the TypeScript', async () => {
    const path = file('crash.ts', 'type Gone = null;\n\nconsole.error("debug");\n(null as any).x;');
    expect((await judged(path)).message).toMatch(/TypeError: .* at .*crash\.ts:4$/);
  });
});

describeWith(['g++', 'python3'], 'Python', () => {
  test('a solution loses its asserts and may have comments in any code page; the jury keeps its asserts', async () => {
    const path = file('a.py', gbk('# 道\nassert False\nprint("ok#"[:2])  # 道\n'));
    expect((await judged(path)).verdict).toBe('AC');
    expect((await judged(path, { role: 'jury' })).message).toMatch(/AssertionError/);
  });

  test('a long traceback gives its exception and the line in the own file', async () => {
    const text = 'import sys, json\nprint("x" * 99999, file=sys.stderr)\ndef f():\n  json.loads("{")\nf()\n';
    const path = file('long.py', text);
    expect((await judged(path)).message).toMatch(/JSONDecodeError: .* at .*道路.*long\.py:4$/);
  });

  test('a syntax error is told in one line with its place', async () => {
    const { summary } = await judged(file('gen.py', '\nprint "x"'), { role: 'jury' });
    expect(summary).toMatch(/does not compile: .*gen\.py:2: SyntaxError/);
  });

  test('an active virtual environment is honoured', async () => {
    const home = join(newFolder(), 'env');
    execFileSync('python3', ['-m', 'venv', '--without-pip', home]);
    put(join(home, 'lib', readdirSync(join(home, 'lib'))[0]), 'site-packages/only_here.py', 'WORD = "ok"');
    const path = file('a.py', 'import only_here\nprint(only_here.WORD)');
    expect((await judged(path)).verdict).toBe('RE');
    vi.stubEnv('VIRTUAL_ENV', home);
    expect((await judged(path)).verdict).toBe('AC');
  });

  test("the jury's programs import the files beside them, and see each change", async () => {
    const folder = newFolder();
    const path = put(
      folder,
      'gen.py',
      'import sys, helper\nif __name__ == "__main__": print(helper.WORD, *sys.argv[1:])',
    );
    put(folder, 'helper.py', 'from kit.words import WORD');
    put(folder, 'kit/__init__.py', '');
    put(folder, 'kit/words.py', 'from .deep import WORD');
    for (const word of ['ok', 'changed']) {
      put(folder, 'kit/deep.py', `WORD = "${word}"`);
      expect((await judged(path, { role: 'jury' })).found).toBe(word);
    }
    expect((await judged(path)).message).toMatch(/ModuleNotFoundError/);
  });
});

describeWith(['g++', 'gcc'], 'C', () => {
  const program = '#include <stdio.h>\nint main() { puts("ok"); }\n';

  test('warns of a source that UOJ would refuse as saved, unless it is the jury’s', async () => {
    const path = file('a.c', utf16(`${program}${' '.repeat(30_000)}`));
    expect(await judged(path)).toMatchObject({
      verdict: 'AC',
      warnings: [matching(/UTF-16/), matching(/59 KB.*50 KB/)],
    });
    expect((await judged(path, { role: 'jury' })).warnings).toEqual([]);
  });

  test('the jury may mention asm', async () => {
    expect((await judged(file('a.c', `// asm\n${program}`), { role: 'jury' })).verdict).toBe('AC');
  });
});

test('an unknown language gets the list of known ones', () => {
  expect(() => languageOf('a.kt')).toThrow(/\.cpp, .*\.go, \.pas.*pypy/);
  expect(() => languageOf('a.cpp', 'cobol')).toThrow(/"cobol".*cpp, c, python/);
  expect(['a.PAS', 'a.hpp', 'a.in'].map(isSourceFile)).toEqual([true, false, false]);
});
