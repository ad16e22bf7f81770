// A package's validators rule alike here and in the zip, where they get no arguments.
import { expect, test } from 'vitest';
import { icpc, imported, polygon, settings, source, uoj, validators } from '../support/packages.js';
import { packaged } from '../support/packaged.js';
import { file, roads } from '../support/roads.js';
import { INVALID, uploaded, VALID } from '../support/uploaded.js';

const zipped = async (files) => uploaded((await imported(files)).folder);
const inPython = (test) => `import sys\nn = int(input())\nsys.exit(42 if ${test} else 43)\n`;
const inC = (test) =>
  `#include <stdio.h>\n#include <stdlib.h>\nstatic int n, calls;\nint main(int argc, char** argv) { return scanf("%d", &n) == 1 && !calls++ && ${test} ? 42 : 43; }\n`;
const RANGES = settings({
  '': 'input_validator_flags: 1 1',
  'secret/a/': 'input_validator_flags: 2 3',
  'secret/b/': 'input_validator_flags: 4 5',
});

test.each([
  ['v.py', inPython('int(sys.argv[1]) <= n <= int(sys.argv[2])')],
  ['v.c', inC('atoi(argv[1]) <= n && n <= atoi(argv[2])')],
])('an input is valid if the flags of some group admit it: %s', async (name, code) => {
  const { validity } = await zipped(icpc('', { ...RANGES, [`input_validators/${name}`]: code }));
  expect(await validity('1\n', '3\n', '5\n', '6\n', 'x\n')).toEqual([VALID, VALID, VALID, INVALID, INVALID]);
});

test('a validator may need --group', async () => {
  const code =
    'import sys\nassert int(input()) in {"a": [1, 7], "b": [2]}[sys.argv[sys.argv.index("--" + "group") + 1]]';
  const { folder } = await imported(
    polygon({
      tests: ['group="a" points="1"', 'group="b" points="1"'],
      assets: validators(source('v.py')),
      files: { 'v.py': code },
    }),
  );
  expect(await (await uploaded(folder)).validity('7\n', '2\n', '3\n')).toEqual([VALID, VALID, INVALID]);
  expect((await roads(['validate', file('7.in', '7\n'), '--problem', folder])).code).toBe(0);
});

test.each([
  ['two in C++', { 'a.cpp': inC('n < 9'), 'b/b.cpp': inC('n != 7') }],
  [
    'C and C++',
    { 'a.c': inC('n < 9').replace('return', 'int* new = malloc(4); return'), 'b.cpp': inC('n != 7') },
  ],
  ['two in Python', { 'a.py': inPython('n < 9'), 'b.py': inPython('n != 7') }],
  ['C++ and checktestdata', { 'a.ctd': 'INT(1, {{most}}) NEWLINE', 'b.cpp': inC('n != 7') }],
  ['Python and checktestdata', { 'a.ctd': 'INT(1, {{most}}) NEWLINE', 'b.py': inPython('n != 7') }],
  ['checktestdata alone', { 'a.ctd': 'INT(1, {{most}}, n) ASSERT(n != 7) NEWLINE' }],
])('an input must pass all validators: %s', async (_, programs) => {
  const files = Object.entries(programs).map(([name, code]) => [`input_validators/${name}`, code]);
  const { validity } = await zipped(icpc('constants: { most: 8 }', Object.fromEntries(files)));
  expect(await validity('8\n', '7\n', '9\n')).toEqual([VALID, INVALID, INVALID]);
});

test('a checktestdata script goes to an ICPC judge as it is', async () => {
  const { folder } = await imported(icpc('', { 'input_validators/a.ctd': 'INT(1, 8) NEWLINE' }));
  const { files } = await packaged(folder, 'icpc');
  expect(Object.entries(files).filter(([name]) => name.includes('input_validators/'))).toEqual([
    [expect.stringMatching(/\.ctd$/), 'INT(1, 8) NEWLINE'],
  ]);
});

test('a group may name the one validator that it asks', async () => {
  const { validity } = await zipped(
    icpc('', {
      ...settings({ 'secret/b/': 'input_validator_flags: {name: even}' }),
      'input_validators/small.py': inPython('n < 4'),
      'input_validators/even.py': inPython('n < 4 or n % 2 == 0'),
    }),
  );
  expect(await validity('3\n', '6\n', '5\n')).toEqual([VALID, VALID, INVALID]);
});

test('a module beside a validator is joined to it', async () => {
  const { validity } = await zipped(
    icpc('', {
      'input_validators/v.py': `import os, util\n${inPython('n < util.MOST')}`,
      'input_validators/util.py': 'MOST = 9',
    }),
  );
  expect(await validity('8\n', '9\n')).toEqual([VALID, INVALID]);
});

test.each([
  ['does not compile', 'v.cpp', '__int64 n;'],
  ['rejects the package', 'v.py', 'exit(43)'],
])('a validator that %s is left out, and hacks are off', async (cause, name, code) => {
  const { folder, warned } = await imported(icpc('', { [`input_validators/${name}`]: code }));
  expect(warned).toMatch(new RegExp(`validator/${name} is not used.*${cause}.*hacks are off`, 's'));
  expect(Object.keys((await uploaded(folder)).files).join()).not.toContain('val');
});

test("a validator that needs UOJ's testlib.h passes through, and runs here with --testlib", async () => {
  const { folder } = await imported(
    uoj('', { 'val.cpp': '#include "testlib.h"\nint main() { return readInt() > 4; }\n' }),
  );
  const { files, warned } = await uploaded(folder);
  expect([files['val.cpp'], warned]).toEqual([
    expect.stringContaining('#include "testlib.h"'),
    expect.stringContaining('--testlib'),
  ]);
  const header = file(
    'any.h',
    '#include <cstdio>\nint readInt() { int n; return scanf("%d", &n) == 1 ? n : 9; }',
  );
  const validate = (text, args, env = {}) =>
    roads(['validate', file('a.in', text), '--problem', folder, ...args], { env });
  const runs = [
    await validate('4\n', ['--testlib', header]),
    await validate('5\n', [], { ROADS_TESTLIB: header }),
  ];
  expect(runs.map(({ code }) => code)).toEqual([0, 1]);
});

test.each(['REP(10^9) REP(10^9) SET(x = 1) END END', 'WHILEI(i, 0 < 1) SET(a[i] = i) END'])(
  'a script that loops without reading is refused: %s',
  (script) =>
    expect(imported(icpc('', { 'input_validators/long.ctd': script }))).rejects.toThrow(
      /long.ctd: used more than .* which is the limit/,
    ),
);
