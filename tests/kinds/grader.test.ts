import { expect, test } from 'vitest';
import { scoreSolution } from '../../app/library/score-solution.js';
import { textOf } from '../../engine/base/data.js';
import { publicGraderWarnings } from '../../engine/verify/rehearsal/public-grader.js';
import { blankOf, scoreIn, zipOf } from '../support/kinds.js';
import { folderOf, icpc, imported, polygon, source, uoj } from '../support/packages.js';
import { read, ROOT } from '../support/roads.js';
import { describeWith, testsThatRunPrograms } from '../support/tools.js';
import { opened } from '../support/workspace.js';

const programTest = testsThatRunPrograms();

const GRADER = (head = '') =>
  `#include <stdio.h>\n#include "twice.h"\nint main() { int n; scanf("%d", &n); n = twice(n); printf("${head}%d\\n", n); }\n`;
const HEADER = 'int twice(int);\n';
const RIGHT = '#include "twice.h"\nint twice(int n) { return 2 * n; }\n';
const TOKENED = uoj('with_implementer on, token s3cret, answer_unit_name mine', {
  'require/implementer.c': GRADER('s3cret\\n'),
  'require/implementer.pas':
    "uses mine; var n: longint; begin read(n); writeln('s3cret'); writeln(twice(n)) end.",
  'require/twice.h': HEADER,
  'std.c': RIGHT,
});
let made;
const tokened = () => (made ??= imported(TOKENED).then(({ folder }) => folder));

programTest.each([
  ['right.c', RIGHT, 'AC', /./],
  ['wrong.c', RIGHT.replace('2 * n', 'n'), 'WA', /expected/],
  [
    'forged.c',
    '#include <stdio.h>\n#include <stdlib.h>\nint twice(int n) { printf("%d\\n", 2 * n); exit(0); }',
    'WA',
    /does not start with the grader's token/,
  ],
  ['main.c', `${RIGHT}int main() {}`, 'CE', /multiple definition/],
  ['right.py', 'pass', 'CE', /none for Python 3: only implementer.c, implementer.pas/],
])('%s', async (name, text, verdict, message) => {
  const score = await scoreIn(await tokened(), name, text);
  expect([score.verdict, score.compilerMessage ?? score.tests[0].message]).toEqual([
    verdict,
    expect.stringMatching(message),
  ]);
});

describeWith(['fpc'], 'a grader in Pascal', () =>
  programTest('takes the solution as its unit', async () => {
    const unit =
      'unit mine; interface function twice(n: longint): longint; implementation function twice(n: longint): longint; begin twice := 2 * n end; end.';
    expect((await scoreIn(await tokened(), 'any.pas', unit)).score).toBe(100);
  }),
);

programTest("the grader's header wins over a contestant's copy", async () => {
  const mine = folderOf({ 'right.c': RIGHT, 'twice.h': '#error stale' });
  const workspace = await opened(await tokened());
  expect((await scoreSolution(workspace, `${mine}/right.c`, () => workspace.tests(), {})).score).toBe(100);
  expect(workspace.warnings).toEqual([]);
});

programTest('an answer has no token, and the zip has the grader', async () => {
  expect(textOf(await (await opened(await tokened())).jury.answer('21\n'))).toBe('42\n');
  const { files } = await zipOf(await tokened(), 'qoj');
  expect(files['problem.conf']).toMatch(/with_implementer on\ntoken s3cret\nanswer_unit_name mine\n/);
  expect([files['require/twice.h'], files['std.c']]).toEqual([HEADER, RIGHT]);
  await expect(zipOf(await tokened(), 'polygon')).rejects.toThrow(/cannot hold a grader with a token/);
  await expect(zipOf(await tokened(), 'domjudge')).rejects.toThrow(/cannot hold a grader/);
});

programTest('a token that the grader does not print, and a folder without a grader, are named', async () => {
  const testsOf = async (edit) =>
    (await opened(blankOf('grader', ({ programs }) => edit(programs.grader)))).tests();
  await expect(testsOf((grader) => (grader.token = 'other'))).rejects.toThrow(
    /main solution failed: .*grader's token/,
  );
  await expect(testsOf((grader) => (grader.folder = 'download'))).rejects.toThrow(
    /download holds none of implementer.cpp/,
  );
});

describeWith(['g++'], "the contestants' grader", () => {
  const warningsWith = async (files) =>
    (await publicGraderWarnings(await opened(blankOf('grader', undefined, files)))).join('\n');
  const example = (name) => read(ROOT, 'engine/programs/blank-kinds/grader', name);

  test.each([
    [{}, /^$/],
    [{ 'download/guess.h': `// Yours to read.\n${example('require/guess.h')}` }, /^$/],
    [
      { 'download/grader.cpp': 'int main() { return absent; }' },
      /download\/grader.cpp does not build .*absent/,
    ],
    [{ 'download/guess.h': `${example('require/guess.h')}int more();` }, /download\/guess.h differs/],
    [{ 'download/grader.cpp': example('require/implementer.cpp') }, /gives away the grader's token/],
  ])('is tried: %#', async (files, warning) => expect(await warningsWith(files)).toMatch(warning));
});

const resource = (path) =>
  `<file for-types="c.*" path="${path}"><assets><asset name="solution"/></assets></file>`;

programTest.each([
  [
    'Polygon',
    polygon({
      rest: `<files><resources>${resource('files/grader.c')}${resource('files/twice.h')}</resources></files>`,
      solutions: `<solution tag="main">${source('s.c', 'c.gcc')}</solution><solution tag="accepted">${source('solutions/main.py')}</solution>`,
      files: { 'files/grader.c': GRADER(), 'files/twice.h': HEADER, 's.c': RIGHT },
    }),
  ],
  [
    'ICPC',
    icpc('', {
      'include/c/main.c': GRADER(),
      'include/c/twice.h': HEADER,
      'submissions/accepted/s.c': RIGHT,
      'submissions/accepted/s.py': '',
    }),
  ],
])("%s's grader becomes an implementer", async (_, files) => {
  const { folder, warned } = await imported(files);
  expect(read(folder, 'require/implementer.c')).toBe(GRADER());
  expect(warned).toMatch(/in a language for which QOJ gets no grader.*\.py/);
  expect((await scoreIn(folder, 'right.c', RIGHT)).score).toBe(100);
});
