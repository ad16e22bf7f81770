import { XMLParser } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { MissingToolError } from '../../engine/base/errors.js';
import { readQojPackage } from '../support/qoj.js';
import { newFolder, put, run } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { packaged, writtenProblem } from '../support/packaged.js';

const subtasksOf = (...points) => points.map((each, index) => ({ id: index + 1, points: each }));
const ONE_EACH = [1, 2, 3].map((id) => ({ subtasks: [id] }));

const problemWith = (programs, files, solutions = []) =>
  writtenProblem({ programs: { checker: 'wcmp', ...programs }, solutions }, files);
const withPrograms = (format, programs, files, { solutions, ...changes } = {}) =>
  packaged(problemWith(programs, files, solutions), format, changes);

describe('the QOJ zip', () => {
  test('names a standard checker, and says that it takes no hacks without its programs', async () => {
    const { files, warned } = await packaged(writtenProblem(), 'qoj');
    expect(readQojPackage(files).conf.use_builtin_checker).toBe('ncmp');
    expect(Object.keys(files).filter((name) => !/\.(in|ans)$/.test(name))).toEqual(['problem.conf']);
    expect(warned).toMatch(/no validator and no main solution, so keep hacks off[^]*no statement/);
  });

  test('holds the source of nyesno, which UOJ lacks', async () => {
    const { files } = await withPrograms('qoj', { checker: 'nyesno' });
    expect([files['problem.conf'].includes('use_builtin_checker'), 'chk.cpp' in files]).toEqual([
      false,
      true,
    ]);
  });

  test('gives a 0-point subtask no dependency and its whole range, since UOJ would skip it', async () => {
    const subtasks = subtasksOf(40, 0, 60).map((each) => ({
      ...each,
      dependsOn: each.id > 1 ? [each.id - 1] : [],
    }));
    const { files } = await packaged(writtenProblem({ subtasks, places: ONE_EACH }), 'qoj');
    const { conf, ranges } = readQojPackage(files);
    expect(ranges.map((range) => range.map(({ input }) => files[input]).join(''))).toEqual([
      '1\n',
      '1\n2\n',
      '3\n',
    ]);
    expect([conf.subtask_dependence_2, conf.subtask_dependence_3]).toEqual([undefined, '2']);
  });

  test('scales the points to 100, keeps fractions, and warns of both and of a fractional time', async () => {
    const limits = { timeSeconds: 0.25, memoryMb: 64, outputMb: 8 };
    const { files, warned } = await packaged(
      writtenProblem({ subtasks: subtasksOf(1, 3, 4), places: ONE_EACH, limits }),
      'qoj',
    );
    expect(readQojPackage(files).conf).toMatchObject({
      score_type: 'real-1',
      subtask_score_1: '12.5',
      subtask_score_3: '50',
      time_limit: '0.25',
    });
    expect(warned).toMatch(/add up to 8[^]*only whole seconds[^]*fractions/);
  });

  test('refuses a checker that UOJ cannot build, and leaves out such a solution', async () => {
    const files = { 'a.rs': 'fn main() {}' };
    await expect(withPrograms('qoj', { checker: 'a.rs' }, files)).rejects.toThrow(
      /a\.rs: UOJ builds no Rust/,
    );
    expect((await withPrograms('qoj', { solution: 'a.rs' }, files)).warned).toMatch(
      /left out of the package: a\.rs/,
    );
  });

  test('keeps the asserts of a Python validator, which UOJ would drop', async () => {
    const { files } = await withPrograms(
      'qoj',
      { validator: 'v.py', solution: 's.py' },
      { 'v.py': 'assert input()', 's.py': 'assert 1' },
    );
    expect([files['val.py'], files['std.py']]).toEqual([expect.stringContaining('optimize=0'), 'assert 1']);
    expect(files['problem.conf']).toContain('std_run_type python3\nval_run_type python3\n');
  });

  test('names a C++ source by its standard where there is no compiler, and warns', async () => {
    const judge = () => Promise.reject(new MissingToolError('g++ was not found'));
    const programs = { solution: 'a.cpp', validator: { file: 'a.cpp', std: '17' } };
    const { files, warned } = await withPrograms('qoj', programs, { 'a.cpp': 'int main() {}' }, { judge });
    expect(Object.keys(files).slice(-3)).toEqual(['std.cpp', 'val17.cpp', 'val.cpp']);
    expect(warned).toMatch(/a\.cpp is unchecked as packaged: g\+\+ was not found/);
  });
});

describeWith(['g++'], 'sources with headers', () => {
  const programs = { include: ['lib'], solution: 'solutions/a.cpp', validator: { file: 'v.cpp', std: '14' } };
  const sources = {
    'lib/testlib.h': '// no asm here\nconstexpr int fromTestlib = 0;\n',
    'solutions/base/twice.hpp': 'int twice(int x) { return 2 * x; }\n',
    'solutions/a.cpp': '#include "base/twice.hpp"\nint main() { return twice(0); }\n',
    'v.cpp': '#include <testlib.h>\nint main() { return fromTestlib; }\n',
  };

  test('are one file each for QOJ, under a plain name only where that compiles', async () => {
    const { files } = await withPrograms('qoj', programs, sources);
    expect(files['std.cpp']).toMatch(/^int twice/);
    expect(files['val14.cpp']).toMatch(/^\/\/ no assembly here\nconstexpr/);
  });

  test('have testlib.h beside them for Polygon', async () => {
    const { files } = await withPrograms('polygon', programs, sources);
    expect(files['files/val.cpp']).toMatch(/^#include ["<]testlib\.h/);
    expect(files['files/testlib.h']).toContain('fromTestlib');
    expect(files['problem.xml']).toMatch(/<resources>\s*<file path="files\/testlib\.h"/);
  });
});

test('a format that cannot hold the checker says how to mend that', async () => {
  await expect(withPrograms('icpc', { checker: 'c.pas' }, { 'c.pas': 'begin end.' })).rejects.toThrow(
    /^c\.pas: .*write it in C, C\+\+ or Python/,
  );
});

describe('solutions', () => {
  const expectations = { a: 'AC', b: 'WA', c: 'TLE|AC', d: 'FAIL', e: ['TLE'], f: 'AC' };
  const solutions = Object.entries(expectations).map(([name, expected]) => ({
    file: `${name}.py`,
    expected,
  }));
  solutions[5].extra = 'WA';
  const sources = Object.fromEntries(solutions.map(({ file }) => [file, 'pass']));

  test.each([
    ['icpc', 'twice/'],
    ['domjudge', ''],
  ])('go into the folders of a pass-fail %s package', async (format, root) => {
    const { files, warned } = await withPrograms(format, {}, sources, { solutions });
    const paths = ['accepted/a', 'wrong_answer/b', 'time_limit_exceeded/e', 'wrong_answer/f'];
    expect(Object.keys(files).filter((path) => path.includes('submissions'))).toEqual(
      paths.map((path) => `${root}submissions/${path}.py`),
    );
    expect(warned).toMatch(/leaves out c\.py, d\.py/);
    expect(files[`${root}problem.yaml`]).not.toContain('scoring');
  });

  test("get Polygon's tags", async () => {
    const xml = (await withPrograms('polygon', {}, sources, { solutions })).files['problem.xml'];
    expect([...xml.matchAll(/tag="(.*?)"/g)].map(([, tag]) => tag).join(' ')).toBe(
      'accepted wrong-answer time-limit-exceeded-or-accepted rejected time-limit-exceeded wrong-answer',
    );
  });
});

test('Polygon gets every title, exact points, and a group for a sample that is in no subtask', async () => {
  const subtasks = [
    { id: 1, points: 0.25, group: 'small' },
    { id: 2, points: 99.75, dependsOn: [1] },
  ];
  const places = [{ subtasks: [] }, { subtasks: [1] }, { subtasks: [2] }];
  const carried = {
    'statement/russian/problem.tex': 'текст',
    'statement/russian/a.png': 'PNG',
    'statement/resources/problem.tex': 'a template',
  };
  const { files } = await packaged(
    writtenProblem({ subtasks, places, title: { ru: 'Вдвое', de: 'Doppelt' } }, carried),
    'polygon',
  );
  const { names, statements, judging, assets } = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
  }).parse(files['problem.xml']).problem;
  expect(names.name.map((name) => name['@language'])).toEqual(['russian', 'german']);
  expect([files[statements.statement['@path']], files['statements/russian/a.png']]).toEqual(['текст', 'PNG']);
  expect(judging.testset.tests.test.map((each) => `${each['@group']} ${each['@points']}`)).toEqual([
    'samples 0.0',
    '1 0.25',
    '2 99.75',
  ]);
  expect(judging.testset.groups.group[2].dependencies.dependency['@group']).toBe('1');
  expect(assets.checker['@name']).toBe('std::ncmp.cpp');
});

test('Polygon keeps the names of groups where it needs none of ours', async () => {
  const { files } = await packaged(
    writtenProblem({ subtasks: [{ id: 1, points: 100, group: 'small' }] }),
    'polygon',
  );
  expect(files['problem.xml']).toContain('<group name="small"');
});

test("the sections of a Polygon statement become Kattis's", async () => {
  const sections = { 'legend.tex': 'Текст', 'input.tex': '$n$', 'a.png': 'PNG' };
  const carried = Object.entries(sections).map(([name, text]) => [
    `statement/sections/russian/${name}`,
    text,
  ]);
  const { files } = await packaged(
    writtenProblem({ title: { ru: 'Вдвое' } }, Object.fromEntries(carried)),
    'icpc',
  );
  expect(files).toMatchObject({
    'twice/problem_statement/problem.ru.tex': '\\problemname{Вдвое}\n\nТекст\n\n\\section*{Input}\n\n$n$\n',
    'twice/problem_statement/a.png': 'PNG',
  });
});

test('an imported statement goes on where the judge can show it, and otherwise that is said', async () => {
  const tex = '\\problemname{Zwei}';
  const folder = writtenProblem({}, { 'statement/problem.de.tex': tex, 'statement/pdf/problem.pdf': '%PDF' });
  expect((await packaged(folder, 'icpc')).files['twice/problem_statement/problem.de.tex']).toBe(tex);
  expect((await packaged(folder, 'domjudge')).files['problem.pdf']).toBe('%PDF');
  for (const format of ['icpc', 'domjudge', 'polygon'])
    expect((await packaged(writtenProblem(), format)).warned).toMatch(/write statement\/en\.md/);
});

describeWith(['g++'], 'a standard checker', () => {
  test('rules as an output validator, and is itself again after an import', async () => {
    const { files } = await withPrograms('domjudge', { checker: 'rcmp4' });
    expect(files['problem.yaml']).toContain('validation: custom');
    const cwd = newFolder();
    const source = files['output_validators/chk/chk.cpp'];
    await run('g++', [put(cwd, 'chk.cpp', source), '-o', 'chk'], { cwd });
    const args = [put(cwd, 'in', ''), put(cwd, 'ans', '1.0\n'), '.'];
    const codeFor = async (input) => (await run('./chk', args, { cwd, input })).code;
    expect([await codeFor('1.00001\n'), await codeFor('1.01\n')]).toEqual([42, 43]);

    const again = await withPrograms(
      'qoj',
      { checker: { file: 'c.cpp', convention: 'icpc' } },
      { 'c.cpp': source },
    );
    expect(again.files['chk.cpp']).toContain('"rcmp4"');
    expect(again.files['chk.cpp']).not.toMatch(/ROADS_|roads_/);
  });
});
