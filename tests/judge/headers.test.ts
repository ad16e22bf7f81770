import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { selfContained } from '../../engine/judge/source/self-contained.js';
import { bytesOf, readSource } from '../../engine/judge/source/source.js';
import { sourceTree } from '../../engine/judge/source/source-tree.js';
import { judged, newJudge } from '../support/programs.js';
import { newFolder, put } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const MAIN = '\nint puts(const char*);\nint main() { puts(WORD); }\n';
const OK = '#define WORD "ok"\n';

function folderOf(files) {
  const folder = newFolder();
  for (const [name, text] of Object.entries(files)) put(folder, name, text);
  return folder;
}

describeWith(['g++', 'gcc'], 'the compiler does the including', () => {
  test('under #ifdef, through a macro, without an extension and from --include, with a warning', async () => {
    const folder = folderOf({
      'own/a.c': `#ifdef LOCAL\n#include "debug.h"\n#endif\n/*\n#include "debug.h"\n*/\n#define NAME "mine.h"\n#include NAME${MAIN}`,
      'own/debug.h': '#error not wanted',
      'own/mine.h': '#include <lib/all>',
      'acl/lib/all': '#include "lib/word.hpp"',
      'acl/lib/word.hpp': OK,
    });
    const path = join(folder, 'own/a.c');
    const include = [join(folder, 'acl')];
    expect(await judged(path, { include })).toMatchObject({
      verdict: 'AC',
      warnings: [expect.stringMatching(/mine\.h and 2 more, but QOJ takes one file/)],
    });
    put(folder, 'acl/lib/word.hpp', '#define WORD "changed"');
    expect((await judged(path, { include })).found).toBe('changed');
    const { dependencies } = await newJudge().build(await readSource(path), { include });
    expect(dependencies).toEqual(
      ['own/mine.h', 'acl/lib/all', 'acl/lib/word.hpp'].map((name) => join(folder, name)),
    );
  });

  test("a changed header of the machine's is not judged stale", async () => {
    const folder = newFolder();
    const path = put(folder, 'a.c', `#include "${join(folder, 'system/word.h')}"${MAIN}`);
    for (const word of ['ok', 'no']) {
      put(folder, 'system/word.h', `#define WORD "${word}"`);
      expect((await judged(path, { judge: { mode: 'off' } })).found).toBe(word);
    }
  });

  test('errors name the own files and lines', async () => {
    const folder = folderOf({
      'gen.c': '#include <testlib.h>\n\nint b = nothing;',
      'testlib.h': '\nint a = none;',
    });
    const { message } = await judged(join(folder, 'gen.c'), { role: 'jury' });
    expect(message).toContain(`${join(folder, 'testlib.h')}:2:`);
    expect(message).toContain(`${join(folder, 'gen.c')}:3:`);
  });

  test('a file that is kept from a stranger is CE, with the reason', async () => {
    const folder = folderOf({ 'a/a.c': `#include "../word.h"${MAIN}`, 'word.h': OK });
    expect((await judged(join(folder, 'a/a.c'))).message).toMatch(/\.\.\/word\.h exists, but .*--include/);
  });
});

describe('what a source may include', () => {
  const folder = folderOf({
    'secret.h': '',
    'p/problem.json': '{}',
    'p/params.h': '',
    'p/.hidden/key': '',
    'p/notes.txt': '',
    'p/library.cpp': 'int f();',
    'p/rival.cpp': 'int main() {}',
    'p/1.ans': '',
    'p/tests/data/01': '',
    'p/solutions/base/flow.hpp': '',
  });
  mkdirSync(join(folder, 'p/generators'));
  symlinkSync(join(folder, 'secret.h'), join(folder, 'p/solutions/linked.h'));
  symlinkSync(join(folder, 'p/solutions/base/flow.hpp'), join(folder, 'p/stolen.h'));
  symlinkSync(join(folder, 'p/1.ans'), join(folder, 'p/answer.h'));
  put(folder, 'p/generators/random', 'a built program');

  test.each([
    ['p/a.cpp', '"params.h"', true],
    ['p/a.cpp', '"library.cpp"', true],
    ['p/a.cpp', '"rival.cpp"', false],
    ['p/a.cpp', '"solutions/base/flow.hpp"', false],
    ['p/a.cpp', '"stolen.h"', false],
    ['p/a.cpp', '"1.ans"', false],
    ['p/a.cpp', '"answer.h"', false],
    ['p/a.cpp', '"tests/data/01"', false],
    ['p/a.cpp', '".hidden/key"', false],
    ['p/a.cpp', '"notes.txt"', false],
    ['p/a.cpp', '"../secret.h"', false],
    ['a.cpp', '"p/solutions/base/flow.hpp"', false],
    ['p/solutions/a.cpp', '"../params.h"', true],
    ['p/solutions/a.cpp', '"linked.h"', true],
    ['p/solutions/a.cpp', '"../tests/data/01"', false],
    ['p/solutions/a.cpp', '"../../secret.h"', false],
    ['p/generators/a.cpp', '"../solutions/base/flow.hpp"', true],
    ['p/generators/a.cpp', '<random>', false],
  ])('%s including %s: %s', async (name, header, shown) => {
    const source = await readSource(put(folder, name, `#include ${header}\n`));
    expect(sourceTree(source, 'main.cpp', {}).companions.length).toBe(shown ? 1 : 0);
  });
});

describeWith(['g++'], 'a self-contained source', () => {
  const tokens = (args, input) =>
    execFileSync('g++', ['-E', '-P', '-w', '-x', 'c++', ...args], { input, cwd: newFolder() })
      .toString()
      .split(/\s+/)
      .filter(Boolean);

  test('means what the compiler makes of the files, whatever is defined', async () => {
    const folder = folderOf({
      'a.cpp': [
        '#ifdef A\n#include "once.h"\n#else\n#include "guarded.h" // why\n#endif',
        '/*\n#include "plain.h"\n*/\nR"x(\n#include "plain.h"\n)x" 1\'0 "/*"',
        '# include "once.h" /* two\nlines */\n#include <lib/all>\n#include "guarded.h"',
        '#include "plain.h"\n#include "plain.h"\n#define WHICH "sub/linked.h"\n#include WHICH',
        '#if __has_include("plain.h")\nhas\n#endif\n#ifdef NEVER\n#include "missing.h"\n#endif\nend',
      ].join('\n'),
      'once.h': '// note\n#pragma once\n#include "guarded.h"\nonce',
      'guarded.h': '#ifndef G\n#define G\n#include "once.h"\nguarded // no line end\n#endif',
      'plain.h': 'plain // no line end',
      'acl/lib/all': '#include <lib/part.hpp>\n#include "part.hpp"\n',
      'acl/lib/part.hpp': '#pragma once\npart\n',
      'far/target.h': 'linked\n',
      'sub/keep': '',
    });
    symlinkSync(join(folder, 'far/target.h'), join(folder, 'sub/linked.h'));
    const path = join(folder, 'a.cpp');
    const acl = join(folder, 'acl');
    const joined = bytesOf(selfContained(await readSource(path), [acl]));
    for (const defined of [[], ['-DA']])
      expect(tokens([...defined, '-'], joined)).toEqual(tokens([...defined, '-I', acl, path]));
  });

  test('leaves a kept header as an include, and refuses endless including', async () => {
    const folder = folderOf({
      'a.cpp': '#include "lib/testlib.h"\n#include <testlib.h>\n',
      'lib/testlib.h': 'long',
      'loop.cpp': '#include "loop.h"',
      'loop.h': '#include "loop.h"',
    });
    const [kept, loop] = await Promise.all(
      ['a.cpp', 'loop.cpp'].map((name) => readSource(join(folder, name))),
    );
    expect(selfContained(kept, [], ['testlib.h']).text).toBe('#include "testlib.h"\n#include <testlib.h>\n');
    expect(() => selfContained(loop)).toThrow(/loop\.cpp: .*without end/);
  });
});
