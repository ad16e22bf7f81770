import { chmodSync, linkSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { guardOutput } from '../../engine/pipeline/guard.js';
import { copyOfProblem, file, newFolder, problem as shipped, put, read, ROOT } from '../support/roads.js';

function opened(edit = (config) => config) {
  const folder = copyOfProblem(edit);
  return { ...JSON.parse(read(folder, 'problem.json')), folder, editable: true };
}

const problem = opened(({ tests }) =>
  tests.push(
    { file: 'data/mine.txt', purpose: 'listed' },
    { file: 'later.in', purpose: 'listed' },
    { file: 'official', purpose: 'a folder' },
  ),
);
const at = (name) => `${problem.folder}/${name}`;
for (const name of ['data/mine.txt', 'official/1.in', '.gitignore']) put(problem.folder, name, '1');
const guard =
  (path, options = {}, of = problem) =>
  () =>
    guardOutput(of, path, { kind: 'file', ...options });

test.each([
  'problem.json',
  'PROBLEM.JSON',
  'missing/../problem.json',
  'tests/hashes.json',
  'solutions/std.cpp',
  'solutions/new.py',
  'statement/en.md',
  'statement/fr.md',
  'validator/val.cpp',
  'tests/manual/sample-1.in',
  'tests/manual/sample-1.ans',
  'tests/hacks/new.in',
  'Tests/Hacks/deep/new.txt',
  'generators/new.in',
  'data/mine.txt',
  'data/mine.out',
  'later.in',
  'official/2.in',
  'statement/x.statement.en.md',
  '.gitignore',
  '.git/HEAD',
])('no file is written as %s, from this problem or from another', (name) => {
  expect(guard(at(name))).toThrow(/; name another file$/);
  expect(guard(at(name), {}, shipped)).toThrow(/; name another file$/);
});

test.each([
  'tests/hacks',
  'tests/hacks/more',
  'tests/manual',
  'solutions',
  'statement/x',
  'official',
  'later.in',
])('no folder is written as %s', (name) => {
  expect(guard(at(name), { kind: 'folder' })).toThrow(/; name another folder$/);
});

test('links, hard links and links to what is not there yet lead to the same refusal', () => {
  const outside = newFolder();
  symlinkSync(at('tests/manual/sample-1.in'), join(outside, 'link'));
  linkSync(at('tests/manual/sample-2.in'), join(outside, 'hard'));
  symlinkSync(at('tests/hacks/new.in'), join(outside, 'dangling'));
  symlinkSync(at('tests/manual'), join(outside, 'folder'));
  for (const name of ['link', 'hard', 'dangling', 'folder/../hacks/new.in'])
    expect(guard(`${outside}/${name}`)).toThrow(/of the problem/);
});

test('what the problem links to is part of it', () => {
  const linking = opened();
  const hacks = newFolder();
  const more = newFolder();
  const input = file('kept.in', '1');
  rmSync(join(linking.folder, 'tests/hacks'), { recursive: true });
  symlinkSync(hacks, join(linking.folder, 'tests/hacks'));
  symlinkSync(more, join(hacks, 'more'));
  symlinkSync(input, join(linking.folder, 'tests/manual/kept.in'));
  for (const path of [join(hacks, 'new.in'), join(more, 'new.in'), input])
    expect(guard(path, {}, linking)).toThrow(/of the problem/);
});

test.each([
  ['a.CPP', '', undefined, /a source file/],
  ['run', '#!/bin/sh\n', undefined, /a source file/],
  ['a.txt', '// mine\n#include <cstdio>\n', undefined, /a source file/],
  ['thesis.docx', 'PK..', 'zip', /did not write/],
  ['editorial.md', 'text', undefined, /did not write/],
  ['other.in', '1 1 1\n', 'svg', /no svg file/],
])('%s is kept wherever it lies', (name, content, format, message) => {
  expect(guard(file(name, content), { format })).toThrow(message);
});

test('so are the inputs, a read-only file, built data and roads itself', () => {
  const input = file('a.in', '1');
  expect(guard(input, { inputs: [input] })).toThrow(/also an input/);
  chmodSync(input, 0o444);
  expect(guard(input)).toThrow(/read-only/);
  put(
    problem.folder,
    'data/manifest.json',
    JSON.stringify({ writtenBy: 'roads', tests: [{ inputFile: '1.in' }, { inputFile: 'mine.txt' }] }),
  );
  expect(guard(put(problem.folder, 'data/1.in', '1'))).toThrow(/built test data/);
  expect(guard(at('data'), { kind: 'folder' })).toThrow(/would replace data\/mine\.txt/);
  for (const name of ['package.json', 'README.md', 'dist/bin/new.zip'])
    expect(guard(join(ROOT, name))).toThrow(/name another/);
});

test('a path of the wrong kind is named as such', () => {
  expect(guard('-')).toThrow(/stdin/);
  expect(guard(at('tests'))).toThrow(/is a folder/);
  expect(guard(at('new/'))).toThrow(/is a folder/);
  expect(guard(at('problem.json/x'))).toThrow(/not a folder/);
  expect(guard(at('problem.json'), { kind: 'folder' })).toThrow(/is a file/);
});

test('earlier outputs, new files and devices pass', () => {
  const earlier = [
    ['out/roads-qoj.zip', 'PK', 'zip'],
    ['out/roads-qoj.statement.en.md', '#include <cstdio>'],
    ['review', '<!doctype html>', 'html'],
    ['hack.in', '1 1 1\n'],
    ['tmp.x1', '', 'svg'],
  ];
  for (const [name, content, format] of earlier)
    expect(guard(put(problem.folder, name, content), { format })).not.toThrow();
  for (const path of [
    at('tests/manual/new.in'),
    at('statement/new.svg'),
    '/dev/stdout',
    '/dev/null',
    undefined,
  ])
    expect(guard(path)).not.toThrow();
  mkdirSync(at('tests/data'));
  for (const name of ['tests/data', 'new/data', '.'])
    expect(guard(at(name), { kind: 'folder' })).not.toThrow();
});
