import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Workspace } from '../../app/library/workspace.js';
import { textOf } from '../../engine/base/data.js';
import { read, utf16 } from '../support/roads.js';
import { homesOf, imported, pointsOf, polygon, source, TWICE } from '../support/packages.js';
import { testsThatRunPrograms } from '../support/tools.js';

const programTest = testsThatRunPrograms();

const group = (name, attributes, ...needs) =>
  `<group name="${name}" ${attributes}><dependencies>${needs.map((each) => `<dependency group="${each}"/>`).join('')}</dependencies></group>`;
const whole = (name, points, ...needs) =>
  group(name, `points="${points}" points-policy="complete-group"`, ...needs);
const executables = (...sources) =>
  `<files><executables>${sources.map((each) => `<executable>${each}</executable>`).join('')}</executables></files>`;
const ownChecker = (code, files = {}) =>
  polygon({
    checker: `<checker type="testlib">${source('files/check.cpp', 'cpp.g++17')}</checker>`,
    files: { 'files/check.cpp': code, ...files },
  });

programTest(
  'a standard package builds: written tests, lines, and a generator that writes several',
  async () => {
    const { folder, problem, format, warnings } = await imported(
      polygon({
        tests: [
          'sample="true" group="small" description="a &lt; b"',
          'cmd="gen 7 {1..2}" group="small"',
          'cmd="many" from-file="3" group="large"',
          'cmd="many" from-file="4" group="large"',
        ],
        groups: whole('large', 60, 'small') + whole('small', 40),
        assets: `<validators><validator>${source('files/val.py')}</validator></validators>`,
        rest: executables(source('files/gen.py'), source('files/many.py'), source('files/val.py')),
        files: {
          'files/gen.py': 'import sys\r\nassert sys.argv[2] == "{1..2}"\r\nprint(sys.argv[1])\r\n',
          'files/many.py': 'for n in "34": print(n + "00", file=open(n, "w"))\n',
          'files/val.py':
            'import sys\nassert int(input()) < {"small": 10, "large": 1000}[sys.argv[sys.argv.index("--group") + 1]]\n',
          'files/gen.exe': 'MZ',
          'doall.sh': 'exit 1',
        },
      }),
    );
    expect({ format, warnings }).toEqual({ format: 'polygon', warnings: [] });
    expect(problem).toMatchObject({
      name: 'twiceit',
      title: { ru: 'Дважды & →', en: 'Twice' },
      limits: { timeSeconds: 1.5, memoryMb: 64 },
    });
    expect(pointsOf(problem)).toEqual([40, '60 after 1']);
    const tests = await (await Workspace.open({ problem: folder })).tests();
    expect(tests.map(({ input, answer, subtasks }) => [textOf(input), textOf(answer), subtasks])).toEqual([
      ['1\n', '2\n', [1, 2]],
      ['7\n', '14\n', [1, 2]],
      ['300\n', '600\n', [2]],
      ['400\n', '800\n', [2]],
    ]);
    expect(tests[0]).toMatchObject({ role: 'sample', purpose: 'a < b' });
  },
);

test('a full package keeps its files, with LF line ends, and the line beside each', async () => {
  const long = `${'x'.repeat(65535)}\r\ny\rz\r`;
  const { folder, problem } = await imported(
    polygon({
      tests: ['cmd="gen 1"', 'cmd="gone 2"'],
      rest: executables(source('files/gen.py')),
      files: { 'files/gen.py': '', 'tests/01': long, 'tests/01.a': '2\r\n', 'tests/02': '5\n' },
    }),
  );
  expect(problem.tests).toMatchObject([
    { gen: 'gen 1', file: 'tests/manual/01.in' },
    { purpose: expect.stringContaining('made by gone 2') },
  ]);
  expect(problem.tests[1].gen).toBeUndefined();
  expect(read(folder, 'tests/manual/01.in')).toBe(long.replace('\r\n', '\n'));
  expect(read(folder, 'tests/manual/01.ans')).toBe('2\n');
});

describe('points', () => {
  programTest.each([
    ['none', ['', ''], '', [100], ['1', '1']],
    [
      'by test, without groups',
      ['points="0"', 'points="2.5"', 'points="0"', 'points="7"'],
      '',
      [0, 2.5, 7],
      ['1', '2', '1', '3'],
    ],
    [
      'by test, in a group that another needs',
      ['group="a" points="1"', 'group="a" points="2"', 'group="b" points="3"', 'group="b" points="4"'],
      group('a', 'points-policy="each-test"') + group('b', 'points-policy="complete-group"', 'a'),
      [1, 2, '7 after 1,2'],
      ['1', '2', '3', '3'],
    ],
    [
      'a group that needs a later one',
      ['group="1"', 'group="2"'],
      whole(1, 70, 2) + whole(2, 30),
      [30, '70 after 1'],
      ['2', '1'],
    ],
    [
      'groups without points',
      ['group="1"', 'group="2"'],
      whole(1, 0) + whole(2, 0),
      [0, '100 after 1'],
      ['1', '2'],
    ],
    [
      'an empty group between two',
      ['group="1"', 'group="3"'],
      whole(1, 30) + whole(2, 0, 1) + whole(3, 70, 2),
      [30, '70 after 1'],
      ['1', '2'],
    ],
    [
      'a group named samples',
      ['group="samples" sample="true"', 'group="1"'],
      whole('samples', 0) + whole(1, 100),
      [0, 100],
      ['1', '2'],
    ],
  ])('%s', async (_, tests, groups, points, homes) => {
    const { problem } = await imported(polygon({ tests, groups }));
    expect([pointsOf(problem), homesOf(problem)]).toEqual([points, homes]);
  });
});

test('tags become outcomes, and types languages; what does not run is kept and named', async () => {
  const listed = [
    ['accepted', 'a.cpp', 'cpp.gcc13-64-winlibs-g++20', { expected: 'AC', std: '20' }],
    ['rejected', 'b.cpp', 'cpp.g++', { expected: 'FAIL', std: '03' }],
    ['presentation-error', 'c.cpp', 'cpp.ms2017', { expected: 'WA', std: '17' }],
    ['time-limit-exceeded-or-accepted', 'd.py', 'python.pypy3-64', { expected: 'TLE|AC', language: 'pypy' }],
    ['time-limit-exceeded-or-memory-limit-exceeded', 'e.java', 'java21', { expected: 'TLE|MLE' }],
    ['main', 'f.kt', 'kotlin19'],
    ['accepted', 'g.py', 'python.2'],
    ['do-not-run', 'h.cpp', 'cpp.g++17'],
  ];
  const { folder, problem, warned } = await imported(
    polygon({
      solutions: listed
        .map(([tag, name, type]) => `<solution tag="${tag}">${source(`solutions/${name}`, type)}</solution>`)
        .join(''),
      files: Object.fromEntries(listed.map(([, name]) => [`solutions/${name}`, name])),
    }),
  );
  expect(problem.solutions).toEqual(
    listed.slice(0, 5).map(([, name, , keys]) => ({ file: `solutions/${name}`, ...keys })),
  );
  expect(problem.programs.solution.file).toBe('solutions/a.cpp');
  for (const name of ['f.kt', 'g.py', 'h.cpp']) {
    expect(warned).toContain(name);
    expect(read(folder, 'other/solutions', name)).toBe(name);
  }
  expect(warned).toContain('not imported: solutions/main.py');
});

programTest('a main solution that does not build here gives way to a correct one that does', async () => {
  const listed = [
    ['main', 'windows.cpp', 'cpp.g++17'],
    ['wrong-answer', 'wrong.py'],
    ['accepted', 'main.py'],
  ];
  const { folder, problem, warned } = await imported(
    polygon({
      solutions: listed
        .map(([tag, name, type]) => `<solution tag="${tag}">${source(`solutions/${name}`, type)}</solution>`)
        .join(''),
      files: { 'solutions/windows.cpp': '__int64 n;', 'solutions/wrong.py': '' },
    }),
  );
  expect(problem.programs.solution).toBe('solutions/main.py');
  expect(problem.solutions.map(({ file }) => file)).toEqual(['solutions/wrong.py', 'solutions/main.py']);
  expect(warned).toMatch(/windows.cpp: does not compile.*__int64.*main.py is the main solution/);
  expect(read(folder, 'other/solutions/windows.cpp')).toBe('__int64 n;');
});

test("headers, statements and the programs' own tests come along", async () => {
  const testset = (role, tests) =>
    `<testset>${['input', 'output', 'answer'].map((kind) => `<${kind}-path-pattern>files/tests/${role}%d.${kind}</${kind}-path-pattern>`).join('')}<tests>${tests}</tests></testset>`;
  const { folder, problem, warned } = await imported(
    polygon({
      tests: ['group="a" points="1"', 'group="b" points="2"'],
      checker: `<checker type="testlib">${source('files/check.cpp', 'cpp.g++')}${testset('c', '<test verdict="presentation-error"/>')}</checker>`,
      assets: `<validators><validator>${source('files/val.py')}${testset('v', '<test verdict="invalid" group="b"/><test verdict="valid" group="z"/>')}</validator></validators>`,
      files: {
        'files/check.cpp': '#include "testlib.h"\n// quitp(1);\nint num_points;',
        'files/testlib.h': '#ifndef _TESTLIB_H_\n#if A\n#endif\nvoid quitp(int* = nullptr);\n#endif',
        'files/val.py': '',
        ...Object.fromEntries(
          ['c1.input', 'c1.output', 'c1.answer', 'v1.input', 'v2.input'].map((name) => [
            `files/tests/${name}`,
            `${name}\r\n`,
          ]),
        ),
        'statements/english/problem.tex': 'a\r\nb',
        'statements/.pdf/english/problem.pdf': '%PDF',
        'statements/en.md': '{{not ours}}',
      },
    }),
  );
  expect(problem.programs).toMatchObject({ checker: { std: '11' }, include: ['include'] });
  expect(['include', 'checker'].map((home) => existsSync(join(folder, home, 'testlib.h')))).toEqual([
    true,
    false,
  ]);
  expect(problem.validatorTests).toEqual([{ file: 'tests/validator/01.in', valid: false, subtask: 2 }]);
  expect(warned).toMatch(/left out.*validator test 2/);
  expect(problem.checkerTests).toMatchObject([{ verdict: 'WA' }]);
  expect(read(folder, problem.checkerTests[0].output)).toBe('c1.output\n');
  const carried = ['english/problem.tex', 'pdf/english/problem.pdf', 'original/en.md'];
  expect(carried.map((name) => read(folder, 'statement', name))).toEqual(['a\r\nb', '%PDF', '{{not ours}}']);
});

test('problem.xml may be in UTF-16 or a declared code page, under a top folder, with pretests', async () => {
  const files = polygon();
  const xml = files['problem.xml'].replace(
    '<testset',
    '<testset name="pretests"><tests><test/></tests></testset>$&',
  );
  const legacy = Buffer.from(
    xml.replace('utf-8', 'windows-1251').replace('Дважды', '\xc4\xe2\xe0\xe6\xe4\xfb'),
    'latin1',
  );
  for (const saved of [utf16(xml), legacy]) {
    const nested = Object.entries({ ...files, 'problem.xml': saved }).map(([name, data]) => [
      `a/b/${name}`,
      data,
    ]);
    const { problem, warned } = await imported(Object.fromEntries(nested));
    expect([problem.title.ru, problem.tests.length]).toEqual(['Дважды & →', 2]);
    expect(warned).toContain('and not pretests');
  }
});

test('samples may have a test set of their own', async () => {
  const files = polygon({ tests: ['', ''], files: { 'samples/1': '9\n' } });
  const samples =
    '<testset name="samples"><input-path-pattern>samples/%d</input-path-pattern><tests><test/></tests></testset>';
  const { folder, problem, warned } = await imported({
    ...files,
    'problem.xml': files['problem.xml'].replace('<testset', `${samples}$&`),
  });
  expect([homesOf(problem), problem.tests[0].sample, read(folder, problem.tests[0].file)]).toEqual([
    ['', '1', '1'],
    true,
    '9\n',
  ]);
  expect(warned).not.toContain('samples');
});

test('a tag on a single group holds for its subtask, as far as the earlier groups allow', async () => {
  const tagged = (name, tags) =>
    `<solution tag="rejected">${source(name)}<extra-tags>${Object.entries(tags)
      .map(([each, tag]) => `<extra-tag group="${each}" tag="${tag}"/>`)
      .join('')}</extra-tags></solution>`;
  const { problem, warned } = await imported(
    polygon({
      tests: ['group="a"', 'group="b"', 'group="c"'],
      groups: whole('a', 20) + whole('b', 30, 'a') + whole('c', 50),
      solutions:
        `<solution tag="main">${source('solutions/main.py')}</solution>` +
        tagged('x.py', { a: 'accepted', b: 'time-limit-exceeded' }) +
        tagged('y.py', { a: 'wrong-answer', c: 'accepted', z: 'accepted' }),
      files: { 'x.py': '', 'y.py': '' },
    }),
  );
  expect(problem.solutions.map(({ expected }) => expected)).toEqual([
    'AC',
    ['AC', 'TLE', 'AC|FAIL'],
    ['WA', 'FAIL', 'AC'],
  ]);
  expect(warned).toMatch(/y\.py: a tag on a single group is left out/);
});

const GRADER =
  '<files><resources><file path="g.py"><assets><asset name="solution"/></assets></file></resources></files>';

test.each([
  [/the interactor is missing/, polygon({ assets: '<interactor/>' })],
  [/run twice/, polygon({ rest: '<tags><tag value="run-twice"/></tags>' })],
  [
    /no answer, and the main solution solutions\/main.py is missing/,
    polygon({ files: { 'solutions/main.py': undefined } }),
  ],
  [/run twice/, polygon({ judging: 'run-count="2"' })],
  [/grader/, polygon({ rest: GRADER })],
  [
    /partial scores/,
    ownChecker('#include "a.h"', { 'files/a.h': 'void half() { quitf(_pc(50), "half"); }' }),
  ],
  [/check.cpp: the checker is missing/, ownChecker(undefined)],
  [
    /group 1: depends on itself/,
    polygon({ tests: ['group="1"', 'group="2"'], groups: whole(1, 1, 2) + whole(2, 1, 1) }),
  ],
  [/group 9: is depended on/, polygon({ tests: ['group="1"'], groups: whole(1, 1, 9) })],
  [/test 1: points: expected a number.*"-1"/, polygon({ tests: ['points="-1"'] })],
  [/test 2: tests\/02 is not in the package/, polygon({ files: { 'tests/02': undefined } })],
  [/its generator gen is missing/, polygon({ tests: ['cmd="gen"'] })],
  [/no answer, and no correct solution/, polygon({ solutions: '' })],
  [/git lfs pull/, polygon({ files: { 'tests/01': 'version https://git-lfs.github.com/spec/v1\n' } })],
  [/PCMS/, { 'problem.xml': '<problem><judging><script/></judging></problem>' }],
  [/problem.xml:2: not valid XML/, { 'problem.xml': '<problem>\n</names>', 'main.py': TWICE }],
])('refuses with %s', (reason, files) => expect(imported(files)).rejects.toThrow(reason));
