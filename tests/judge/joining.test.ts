import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { UserError } from '../../engine/base/errors.js';
import { adapted } from '../../engine/formats/adapters/adapter.js';
import { pascalCheckerWithVerdictWord } from '../../engine/formats/adapters/pascal.js';
import { joinUnits } from '../../engine/judge/source/units/join.js';
import { joinPascal, unitsUsedBy } from '../../engine/judge/source/pascal/join.js';
import { languageOf } from '../../engine/judge/languages/languages.js';
import { joinPython } from '../../engine/judge/source/join-python.js';
import { newFolder, put } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const mapOf = (files) => new Map<string, string>(Object.entries(files));
const unitsOf = (files) => Object.entries<string>(files).map(([name, text]) => ({ name, text }));
const run = (cwd, command, ...args) => spawnSync(command, args, { cwd, encoding: 'latin1' });

function folderOf(files) {
  const folder = newFolder();
  for (const [name, text] of Object.entries<string>(files)) put(folder, name, Buffer.from(text, 'latin1'));
  return folder;
}

/** Gives a function that runs the program. */
function built(files, ...command) {
  const folder = folderOf(files);
  const { status, stdout, stderr } = run(folder, ...command);
  expect(status, stdout + stderr).toBe(0);
  return Object.assign((...args) => run(folder, join(folder, 'main'), ...args), { folder });
}

const pascal = (text, others = {}) => built({ 'main.pas': text, ...others }, 'fpc', '-O2', 'main.pas');

test('a program of one file stays as it is', () => {
  expect(joinPython('print(1)', new Map())).toBe('print(1)');
  expect(joinPascal('uses math; begin end.', new Map())).toBe('uses math; begin end.');
  expect(joinUnits([{ name: 'a.c', text: '#define A {' }])).toBe('#define A {');
});

for (const python of ['python3', 'pypy3'])
  describeWith([python], `joined Python, on ${python}`, () => {
    const runs = (text, ...flags) => run(folderOf({ 'all.py': text }), python, ...flags, 'all.py');

    test('modules, packages and code pages work as they do in files', () => {
      const main = `"""doc"""
from __future__ import generator_stop
import sys, util, pkg.a, loose.deep.b, json, colorsys
from pkg import *
if __name__ == '__main__':
    print(__doc__, util.__name__, ord(util.LETTER), util.QUOTES, pkg.a.VALUE, lazy.X, loose.deep.b.X)
    print(json.dumps([1]), colorsys.MINE, sys.platform != 'mine', [name for name in dir() if 'roads' in name])
    util.fail()`;
      const modules = {
        'util.py': `# coding: cp1251\nLETTER = '\xff'\ndef fail():\n    1 / 0\nQUOTES = """\\\\'""" + '""""' + ""`,
        'pkg/__init__.py': "__all__ = ['lazy']\nBASE = 40",
        'pkg/a.py': 'from . import BASE\nfrom .lazy import X\nVALUE = BASE + X',
        'pkg/lazy.py': 'X = 2',
        'loose/deep/b.py': 'from ..c import X',
        'loose/c.py': 'X = 7',
        'json/unrelated.py': '',
        'colorsys.py': 'MINE = 1',
        'sys.py': "platform = 'mine'",
        'unused.py': 'print "not Python 3"',
      };
      const { stdout, stderr } = runs(joinPython(main, mapOf(modules)));
      expect(stdout).toBe(`doc util 1103 \\'"""" 42 2 7\n[1] 1 True []\n`);
      expect(stderr).toMatch(/main\.py>", line 8[^]*"util\.py", line 4, in fail\nZeroDivisionError/);
    });

    test('asserts follow -O, but stay on under the adapter', () => {
      const probe = 'try:\n    assert False\n    print("off")\nexcept AssertionError:\n    print("on")\n';
      const text = joinPython(`import util\n${probe}`, mapOf({ 'util.py': probe }));
      const how = { role: 'validator', convention: 'testlib', judge: 'testlib', args: [], groups: [] };
      expect(runs(text).stdout).toBe('on\non\n');
      expect(runs(text, '-O').stdout).toBe('off\noff\n');
      expect(runs(adapted({ text, language: languageOf('a.py') }, how).text, '-O').stdout).toBe('on\non\n');
    });
  });

describeWith(['fpc'], 'joined Pascal', () => {
  function expectOutput(main, units, expected) {
    const named = Object.entries(units).map(([name, text]) => [
      name.includes('.') ? name : `${name}.pas`,
      text,
    ]);
    expect(pascal(main, Object.fromEntries(named))().stdout).toBe(expected);
    expect(pascal(joinPascal(main, mapOf(units)))().stdout).toBe(expected);
  }

  test('names keep their meaning, and units start and finish in order', () => {
    const first = `{$mode objfpc} unit First; interface
      const Size = {$I size.inc};
      type PNode = ^TNode; TColor = (Red, Green);
        TNode = record next: PNode; case tag: Byte of 0, 1: (size: Byte; a, b: Char); 2: (c: (Up, Down)) end;
        TBase = class count: Integer; procedure Show; virtual; property Name: Integer read count; end;
      const Node: TNode = (next: nil; tag: 0; size: 9; a: 'a'; b: 'b');
      var count, name: Integer; hook: procedure(count: Integer);
      procedure Show(count: Integer = 5); overload;
      implementation uses Second;
      function Max(a, b: Integer): Integer; begin Max := -1 end;
      procedure TBase.Show; begin count := 3; First.Show(count + First.count + Max(0, 0) + Second.count) end;
      procedure Show(count: Integer); overload; begin Write(count, ' ') end;
      initialization count := 10; Write('first ');
      finalization Write('/first'); Flush(Output) end.`;
    const second = `{$mode objfpc} unit Second; interface uses First;
      type TChild = class(TBase) procedure Show; override; end;
      var count: Integer;
      implementation
      procedure TChild.Show; begin inherited Show; Write(count, ' ') end;
      initialization for count := 1 to 2 do; count := 100; Write('second ');
      finalization Write('/second '); Flush(Output) end.`;
    const main = `{$mode objfpc} program Demo;
      uses Math, {$IFDEF MSWINDOWS} Windows; {$ELSE} First in 'first.pas', Second; {$ENDIF}
      const Twice = Size * 2; Size = 1; Red = 'r';
      var name: String; TNode: Byte;
      procedure Show(text: String); overload; begin Write(text, ' ') end;
      begin
        Demo.name := 'first.count \xff'; Show(name); Show(Twice + Size + First.Size + Node.size); Show(Max(1, 2));
        TChild.Create.Show; Show(count); Show(Ord(First.Red)); Show(Red); Halt
      end. notes {`;
    const expected = 'second first first.count \xff 31 2 112 3 100 0 r /first/second ';
    expectOutput(main, { first, second, 'size.inc': '7 // seven\n' }, expected);
  });

  test('each file keeps its mode, switches and symbols', () => {
    const plain = `unit Plain; {$R+}{$DEFINE MINE} { a { nested } comment } interface
      function Sum: Integer; procedure Say(n: Integer); procedure Say(s: String);
      implementation
      var result, try: Integer;
      function Sum: Integer; var result: Byte; begin result := 2; Sum := 1; Sum := Sum + result end;
      procedure Say(n: Integer); begin Write(n, ' ') end;
      procedure Say(s: String); begin Write(SizeOf(s), ' ', SizeOf(Integer), ' ') end;
      function Keep: Byte; begin result := 4; Keep := 0 end;
      begin try := Keep; Say(result); {$IFOPT R+} Say(MaxInt) {$ENDIF} end.`;
    const main = `{$IF DEFINED(FPC) AND NOT DEFINED(MINE)}{$MODE DELPHI}{$IFEND} uses Plain; { not { nested }
      var left: Integer = 3;
      function Down: Integer; begin Dec(left); if left = 0 then Result := 0 else Result := Down + 1 end;
      begin Say(Sum); Say(''); Write(Down, ' ', SizeOf(Integer), ' ', SizeOf(String) < 256);
        {$IFOPT R+} Write('checked') {$ENDIF} {$IF DECLARED(left) AND DEFINED(MINE)} Write('mine') {$IFEND}
      end.`;
    expectOutput(main, { plain }, '4 32767 3 256 2 2 4 TRUE');
  });

  test('a unit that only Delphi mode accepts puts the files without a mode into it', () => {
    const lib =
      'unit lib; interface function One: Integer; implementation function One; begin Result := 1 end; end.';
    const joined = joinPascal('uses lib; begin Write(One + SizeOf(Integer)) end.', mapOf({ lib }));
    expect(pascal(joined)().stdout).toBe('5');
  });
});

describe('Pascal that is read but not run', () => {
  test('units and includes are named under any condition', () => {
    const text = `// uses no;\nuses {$IFDEF A} One in '..\\x.pas'; {$ELSE} Two, Gen.Coll; {$ENDIF}
      {$I+}{$I %DATE%}{$I Inc/Defs.inc} var a, b: Byte; begin Write('uses no;') end.`;
    expect(unitsUsedBy(text)).toEqual(['one', 'two', 'gen.coll', 'defs.inc']);
  });

  const unit = (text) => `unit a; interface ${text} implementation end.`;
  const fields = 'type R = record n: Byte end; var n: Byte; v: R;';
  test.each([
    [unit('{$I gone.inc}'), 'unit a: includes gone.inc, which is missing'],
    [unit('{$I a}'), 'unit a: its includes nest without end'],
    [unit('uses a;'), 'unit a: its interface uses itself'],
    [unit('uses {$IF SizeOf(Byte) = 1} b {$ELSE} c {$IFEND};'), 'only the compiler can decide'],
    [`{$MODE MACPAS}${unit('')}`, 'cannot share a file'],
    [`unit a; interface ${fields} implementation begin with v do n := 1 end.`, 'inside "with", n may be'],
    ['unit a; interface var', 'unit a: ends before'],
  ])('%s is refused', (text, message) => {
    const joining = () => joinPascal(`uses a; ${fields} begin with v do n := 1 end.`, mapOf({ a: text }));
    expect(joining).toThrow(UserError);
    expect(joining).toThrow(message);
  });

  test('a text without a main block gets no verdict word', () => {
    for (const text of ['', unit(''), 'procedure p; begin end;', '{ begin end.'])
      expect(pascalCheckerWithVerdictWord(text)).toBeUndefined();
  });
});

describeWith(['fpc'], 'a Pascal checker with a verdict word', () => {
  let checker;
  beforeAll(() => {
    const text = `program chk; {$R+} var f: Text; raw: file of Byte; code, error: Integer;
      procedure Leave; begin ExitCode := 1 end;
      function Deep(n: LongInt): LongInt; begin Deep := Deep(n + 1) + Deep(n) end;
      begin
        Write(StdErr, 'said'); Flush(StdErr); Val(ParamStr(1), code, error);
        if error = 0 then Halt(code);
        case ParamStr(1)[1] of
          'm': begin Assign(f, 'missing'); Reset(f) end;
          'w': begin Assign(f, 'log'); Rewrite(f); Write(f, ' logged'); Close(f); Write(' printed');
                 Assign(raw, 'raw'); System.Rewrite(raw); Write(raw, 1); Close(raw) end;
          'e': ExitProc := @Leave;
          's': Deep(0);
          'n': PByte(nil)^ := 1;
        end
      end.`;
    checker = pascal(`// a comment\n${pascalCheckerWithVerdictWord(text)}`);
  });

  test.each([
    ['0', 0, /^ok said$/],
    ...['1', '2', '4', '8', 'exit-procedure'].map((what) => [what, 1, /^wrong answer said$/]),
    ...['3', '7', '256', 'missing-file', 'stack', 'nil'].map((what) => [what, 3, /^FAIL said/]),
    ['writes', 0, /^ok said logged printed$/],
  ])('%s exits with %i', (what, code, message) => {
    const { status, stderr } = checker(what);
    expect([status, stderr]).toEqual([code, expect.stringMatching(message)]);
    expect(readdirSync(checker.folder).filter((name) => !name.startsWith('main'))).toEqual([]);
  });

  test('a stream reads its file, a report becomes the message, and an exception is a fault', () => {
    const text = `{$MODE DELPHI} uses SysUtils, Classes; var digit: Char;
      begin
        TFileStream.Create(ParamStr(1), fmOpenRead).ReadBuffer(digit, 1);
        TFileStream.Create('report', fmCreate).WriteBuffer(digit, 1);
        Halt(StrToInt(digit))
      end.`;
    const streams = pascal(pascalCheckerWithVerdictWord(text), { two: '2', junk: 'x' });
    expect(streams('two')).toMatchObject({ status: 1, stderr: 'wrong answer 2' });
    expect(streams('junk')).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/^FAIL x[^]*EConvert/),
    });
    expect(readdirSync(streams.folder)).not.toContain('report');
  });
});

describeWith(['g++', 'gcc'], 'joined C and C++', () => {
  function expectOutput(compiler, units, header, expected) {
    const [first] = Object.keys(units);
    const separate = built({ ...units, 'lib.h': header }, compiler, '-omain', ...Object.keys(units));
    expect(separate().stdout).toBe(expected);
    const joined = built({ [first]: joinUnits(unitsOf(units)), 'lib.h': header }, compiler, '-omain', first);
    expect(joined().stdout).toBe(expected);
  }

  test('C++ units keep their private names, types and macros', () => {
    const header =
      '#pragma once\n#include <stdio.h>\nextern const int SHARED;\nstruct Box { int n; };\nint other();';
    const common = 'const int K = 2; struct Point { int x[K]; }; inline int twice(int v) { return 2 * v; }';
    const main = `#include "lib.h"
      namespace space { int rank = 0; } using namespace space;
      #define STEP 1
      ${common} int sum(Point p);
      const int N = 10; static int n = 1, table[] = {1, 2}; typedef char Cell; enum { A, B };
      namespace { struct Local { int get() { return n; } }; }
      static int pick() { return STEP; } int hidden() { return 5; }
      int main() { Point p = {{3, 4}};
        printf("n %d %d %d %d", N + n + table[B] + pick() + Local().get(), SHARED + hidden(), sum(p), EOF);
        printf(" %d %d", (int)sizeof(Cell), other()); }`;
    const other = `#include "lib.h"
      #undef EOF
      #define STEP (n + 100)
      ${common} int sum(Point p) { return twice(p.x[0]) + p.x[1]; }
      template <class S, class T = int> struct Both { S table; T get() { return table; } };
      const int SHARED = 7, N = 20; static int n = 2; int rank = 1; typedef short Cell; enum { B, A };
      static Both<int, int> table = {3};
      namespace { struct Local { int get() { return ::n; } }; int hidden() { return 1000; } }
      static int (*pick)() = hidden;
      int other() { Box box = {4}; return N + STEP + box.n + table.table + table.get() + Local().get() + pick()
        + B + rank + sizeof(Cell); } // \\`;
    expectOutput('g++', { 'a.cpp': main, 'b.cpp': other }, header, 'n 15 12 10 -1 1 1137');
  });

  test('C units share a header without a guard', () => {
    const main = `#include <stdio.h>\n#include <string.h>\n#include "lib.h"
      struct node { char c; }; static int next(void); int next(void) { static int n; return ++n; }
      int main(void) { next(); printf("%d %d %d", next(), other(), (int)sizeof(struct node)); }`;
    const other = `#define _GNU_SOURCE\n#include <string.h>\n#include "lib.h"
      static struct node { int c; } next = {40};
      int other(void) { return next.c + *strchrnul("a", 'b') + sizeof(struct node); }`;
    expectOutput('gcc', { 'a.c': main, 'b.c': other }, 'int other(void);', '2 44 1');
  });

  test('a unit whose brackets do not pair up is refused', () => {
    expect(() => joinUnits(unitsOf({ 'a.c': '', 'b.c': 'int f() {' }))).toThrow(/^b\.c: its brackets/);
  });
});
