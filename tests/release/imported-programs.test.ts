// A package's checker and solutions work here and in the zip, however they were written.
import { expect, test } from 'vitest';
import { icpc, imported, polygon, source, TWICE, uoj } from '../support/packages.js';
import { editConfig, put } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { RIGHT, uploaded, WRONG } from '../support/uploaded.js';
import { failuresOf, verified } from '../support/workspace.js';

const withChecker = (name, type, code, files = {}) =>
  polygon({
    checker: `<checker type="testlib">${source(name, type)}</checker>`,
    files: { [name]: code, ...files },
  });
const READ = 'import sys\n_, out, ans = [open(name).read().split() for name in sys.argv[1:4]]\n';
const say = (words, code) => `sys.stderr.write(${words}); sys.exit(${code})`;

async function expectRulings(files) {
  const { rulings } = await uploaded((await imported(files)).folder);
  expect([await rulings('1\n', '2\n', '2\n'), await rulings('1\n', '3\n', '2\n')]).toEqual([RIGHT, WRONG]);
}

test.each([
  ['c.py', 'python.3', `${READ}sys.exit(out != ans)`],
  [
    'c.cpp',
    'cpp.g++17',
    '#include <fstream>\nint main(int, char** v) { int a = 0, b = 1; std::ifstream(v[2]) >> a; std::ifstream(v[3]) >> b; return a != b; }',
  ],
])('a checker may rule by its exit code alone: %s', (name, type, code) =>
  expectRulings(withChecker(name, type, code)),
);

test('a checker may speak of points without giving any', () =>
  expectRulings(
    uoj('', {
      'chk.py': `${READ}if out == ans: ${say('"ok"', 0)}\n${say('"wrong answer " + "points %d and %d coincide" % (1, 2)', 1)}`,
    }),
  ));

test('partial scores are found by running the checker, and a hint in its source can be overruled', async () => {
  const hidden = uoj('', { 'chk.py': `${READ}${say('"ok" if out == ans else "poi" + "nts 0.5"', 0)}` });
  const { problem, warned } = await imported(hidden, { wholeScores: true });
  expect([problem.programs.fullPoints, warned]).toEqual([
    1,
    expect.stringMatching(/--whole-scores is overruled/),
  ]);
  const seeming = uoj('', {
    'chk.py': `${READ}def quitp(): pass\n${say('"ok" if out == ans else "wrong"', 'out != ans')}`,
  });
  expect((await imported(seeming)).problem.programs.fullPoints).toBe(1);
  expect((await imported(seeming, { wholeScores: true })).problem.programs.fullPoints).toBeUndefined();
});

test('a checker that asks for its group is named as the cause', async () => {
  const code =
    'struct { int group() { return 0; } } checker;\nint main() { return checker.group() ? 0 : 3; }';
  const { folder, warned } = await imported(withChecker('c.cpp', 'cpp.g++17', code));
  expect(warned).toContain('asks for checker.group()');
  await expect(uploaded(folder)).rejects.toThrow('asks for checker.group()');
});

test.each([
  [
    'C++ units',
    {
      'a.cpp':
        '#include "t.h"\n#include <cstdio>\nstatic int n;\nint main() { scanf("%d", &n); printf("%d", twice(n)); }',
      't.h': 'int twice(int);',
      't.cpp': '#include "t.h"\nstatic int n = 2;\nint twice(int k) { return n * k; }',
    },
  ],
  [
    'Python modules',
    { 'go.py': 'import sys, t\nprint(t.twice(int(input())))', 't.py': 'def twice(n): return 2 * n' },
  ],
])('a solution of several %s arrives as one file', async (_, parts) => {
  const files = Object.entries(parts).map(([name, code]) => [`submissions/accepted/a/${name}`, code]);
  const { answer } = await uploaded((await imported(icpc('', Object.fromEntries(files)))).folder);
  expect(await answer('21\n')).toBe('42');
});

test.each([
  [
    'm.py',
    'python.3',
    'from pathlib import Path\nprint("debug")\nout = open("a.out", "w")\nout.write(str(2 * int(Path("a.in").read_text())))',
  ],
  [
    'm.cpp',
    'cpp.g++17',
    '#include <cstdio>\n#include <fstream>\nint link;\nint main() { puts("debug"); std::ifstream("a.in") >> link; std::ofstream("a.out") << 2 * link; puts("done"); }',
  ],
])('a problem with file I/O comes over on the standard streams: %s', async (name, type, code) => {
  const { folder, warned } = await imported(
    polygon({
      judging: 'input-file="a.in" output-file="a.out"',
      solutions: `<solution tag="main">${source(name, type)}</solution>`,
      files: { [name]: code },
    }),
  );
  expect(warned).toMatch(/file I\/O \(a\.in, a\.out\), but QOJ has only the standard streams/);
  expect(await (await uploaded(folder)).answer('21\n')).toBe('42');
  if (type === 'python.3') expect(failuresOf(await verified(folder))).toEqual({});
});

test('a main solution that is not known or fails never blocks a zip whose answers are stored', async () => {
  const { folder } = await imported(
    icpc('', { 'submissions/accepted/a.kt': '', 'submissions/accepted/b.py': TWICE }),
  );
  put(folder, 'solutions/accepted/b.py', 'exit(1)');
  const alone = await uploaded(folder);
  expect([alone.files['std.py'], alone.warned]).toEqual([
    undefined,
    expect.stringMatching(/b\.py fails as packaged.*hacks off/s),
  ]);
  put(folder, 'c.py', TWICE);
  const helped = await uploaded(
    editConfig(folder, ({ solutions }) => solutions.push({ file: 'c.py', expected: 'AC' })),
  );
  expect([helped.files['std.py'], helped.warned]).toEqual([TWICE, expect.stringContaining('c.py stands in')]);
});

test('a main solution that is wrong on the stored tests gives way to one that is right', async () => {
  const files = { 'submissions/accepted/a.py': 'print(2)', 'submissions/accepted/b.py': TWICE };
  const { problem, warned } = await imported(icpc('', files));
  expect([problem.programs.solution, warned]).toEqual([
    'solutions/accepted/b.py',
    expect.stringMatching(/a\.py fails the package's own tests/),
  ]);
});

test('answer files may be mere notes for the checker', async () => {
  const code = `${READ}right = out == [str(2 * int(_[0]))]\n${say('"ok" if right else "wrong answer"', 'not right')}`;
  const { folder, problem } = await imported(uoj('', { 'chk.py': code, 't1.out': '\n' }));
  expect(problem.programs.answersAreNotes).toBe(true);
  expect(await (await uploaded(folder)).rulings('1\n', '2\n', '\n')).toEqual(RIGHT);
  editConfig(folder, (config) => delete config.programs.answersAreNotes);
  await expect(uploaded(folder)).rejects.toThrow(
    /rejects tests\/manual\/1\.ans as an output.*answersAreNotes/,
  );
});

const withMain = (name, type, code) =>
  polygon({ solutions: `<solution tag="main">${source(name, type)}</solution>`, files: { [name]: code } });

test("Windows' format for 64 bits gives the same answers here", async () => {
  const code = '#include <stdio.h>\nint main() { long long n; scanf("%I64d", &n); printf("%I64d", 2 * n); }';
  const { answer } = await uploaded((await imported(withMain('m.c', 'c.gcc', code))).folder);
  expect(await answer('5000000000\n')).toBe('10000000000');
});

describeWith(['fpc'], 'Pascal', () => {
  const unit = `unit numbers; interface function first(name: string): longint; implementation
function first(name: string): longint; var f: text; begin assign(f, name); reset(f); {$I-} read(f, result); if ioresult <> 0 then halt(2) end; end.`;
  const checker =
    'uses Numbers; label 1; begin if first(paramstr(2)) = first(paramstr(3)) then goto 1; halt(1); 1: end.';

  test('an integer has 32 bits, as on Polygon', async () => {
    const files = withMain('m.pas', 'pas.fpc', 'var n: integer; begin read(n); writeln(2 * n) end.');
    expect(await (await uploaded((await imported(files)).folder)).answer('100000\n')).toBe('200000');
  });

  test('a checker may use a unit and goto, and rule by its exit code', () =>
    expectRulings(withChecker('files/c.pas', 'pas.fpc', checker, { 'files/numbers.pas': unit })));
});
