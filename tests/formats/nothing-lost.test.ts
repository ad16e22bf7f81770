// Whatever an import does not carry is refused or named.
import { expect, test } from 'vitest';
import { talkingProblem } from '../support/dialogues.js';
import { zipOf } from '../support/kinds.js';
import { icpc, imported, pairs, polygon, settings, TWICE, under, uoj } from '../support/packages.js';
import { read } from '../support/roads.js';
import { testsThatRunPrograms } from '../support/tools.js';

const programTest = testsThatRunPrograms();

const namesOf = (count) => Array.from({ length: count }, (_, index) => `notes/draft-${index}.txt`).sort();
const emptyFiles = (names) => Object.fromEntries(names.map((name) => [name, '']));

test('every file that is left behind is named, in a file where a line would not hold them', async () => {
  const few = await imported(uoj('', emptyFiles(namesOf(30))));
  expect(few.warnings).toContain(`not imported: ${namesOf(30).join(', ')}`);
  const many = await imported(uoj('', emptyFiles(namesOf(300))));
  expect(many.warned).toContain('not imported: the 300 that other/names.txt lists');
  expect(read(many.folder, 'other/names.txt').trimEnd().split('\n')).toEqual(namesOf(300));
});

test.each([
  ['past n_tests', uoj('n_tests 3'), 't4.in, t4.out'],
  ['past n_ex_tests', uoj('', { 'ex_t1.out': '' }), 'ex_t1.out'],
  ['past test-count', polygon({ files: { 'tests/03': '', 'tests/03.a': '' } }), 'tests/03, tests/03.a'],
  ['in no folder of tests', icpc('', pairs({ 'data/more/1': 5 })), 'data/more/1.ans, data/more/1.in'],
])('a test %s has a warning of its own', async (_, files, names) => {
  const { warnings } = await imported({ ...files, 'notes.txt': '' });
  expect(warnings.find((each) => each.includes('look like tests')).split(': ')[1]).toBe(names);
});

test.each(['sample/2', 'secret/2', 'secret/a/3'])('the answer %s without its input is refused', (path) =>
  expect(imported(icpc('', { [`data/${path}.ans`]: '' }))).rejects.toThrow(`data/${path}.in: is missing`),
);

test("Polygon's attachments are kept and named, but not published", async () => {
  const listed = ['files/editorial.pdf', 'files/gone.txt'].map((path) => `<file path="${path}"/>`);
  const { folder, problem, warned } = await imported(
    polygon({
      rest: `<files><attachments>${listed.join('')}</attachments></files>`,
      files: { 'files/editorial.pdf': 'secret' },
    }),
  );
  expect(problem.download).toBeUndefined();
  expect(read(folder, 'other/attachments/editorial.pdf')).toBe('secret');
  expect(warned).toMatch(/"download".*other\/attachments\/editorial.pdf\n.*missing.*gone.txt/);
});

programTest('a solution in Python 2 is set aside, though it does not say what it is', async () => {
  const sources = {
    'prints.py': 'print 0',
    'reads.py': 'print(raw_input())',
    'both.py': 'xrange = range\nfor i in xrange(2): print(i)',
  };
  const { problem, warned } = await imported(icpc('', under('submissions/wrong_answer', sources)));
  expect(problem.solutions.map(({ file }) => file)).toEqual(['solutions/wrong_answer/both.py']);
  for (const name of ['prints', 'reads']) expect(warned).toMatch(new RegExp(`Python 2.*other/.*${name}.py`));
});

test('the keys of an ICPC package that have no effect are named, in every file', async () => {
  const { warned } = await imported(
    icpc('languages: python3\nlimits: { code: 1, memory: 64 }', settings({ 'secret/a/': 'accept_scor: 5' })),
  );
  expect(warned).toMatch(
    /here: languages, limits.code\n.*here: accept_scor in data\/secret\/a\/testdata.yaml\n/,
  );
});

test('Python 3 that only speaks of Python 2 is kept', async () => {
  const text = `"""Uses range(), not\nxrange(), nor raw_input()."""\nnote = 'xrange(1)'\n${TWICE}`;
  const { problem } = await imported(icpc('', { 'submissions/accepted/a.py': text }));
  expect(problem.programs.solution).toBe('solutions/accepted/a.py');
});

test("an unknown key of DOMjudge's settings is named", async () => {
  const { warned } = await imported(icpc('', { 'domjudge-problem.ini': 'name = A\npoints = 7\n' }));
  expect(warned).toMatch(/domjudge-problem.ini: these keys have no effect here: points$/m);
});

programTest('the private sample of our own interactive zip is said to have become a hack', async () => {
  const folder = talkingProblem(undefined, { programs: { solution: 'main.c' } });
  expect((await imported((await zipOf(folder, 'qoj')).path)).warned).toContain('no extra test is a sample');
});
