import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { validate } from '../../validator/validate.js';
import { copyOfProblem, newFolder, problem, put, roads, run, unzip } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const TITLE = 'R&D: <b>"50%"</b> #1 A&nbsp;B&amp;C&#1;';
const HACK = '2 2 1\n1 3 4321\n2 4 0\n';

const cwd = copyOfProblem((config) => (config.title.en = config.tests[0].purpose = TITLE));
put(cwd, 'tests/hacks/mine.in', HACK);
const { tests } = (await roads(['build', '--json'], { cwd })).json;

async function packaged(format) {
  expect((await roads(['package', '--format', format], { cwd })).code).toBe(0);
  const hashesIn = (id) => tests.filter(({ role, subtasks }) => role !== 'hack' && subtasks.includes(id));
  return { files: unzip(join(cwd, `out/roads-${format}.zip`)), count: (id) => hashesIn(id).length };
}

describe('icpc', async () => {
  const { files, count } = await packaged('icpc');
  const inputsOf = (group) =>
    Object.keys(files).filter((path) => path.startsWith(`roads/data/${group}/`) && path.endsWith('.in'));

  test('each group has its score and every test of its subtask', () => {
    for (const { id, points, dependsOn } of problem.subtasks) {
      const flags = dependsOn ? '' : `input_validator_flags: "--testset tests --group ${id}"\n`;
      const settings = `on_reject: break\naccept_score: ${points}\nrange: "0 ${points}"\ngrader_flags: min\n${flags}`;
      expect(files[`roads/data/secret/subtask${id}/testdata.yaml`]).toBe(settings);
      expect(
        inputsOf(`secret/subtask${id}`).filter((path) => validate(files[path], problem, id).valid).length,
      ).toBe(count(id));
    }
    expect(inputsOf('sample').length).toBe(2);
    expect(files['roads/data/secret/extra/hack-001.in']).toBe(HACK);
  });

  test('the zip lies under the name that Kattis wants too, and another name gets a warning', async () => {
    expect(
      readFileSync(join(cwd, 'out/roads.zip')).equals(readFileSync(join(cwd, 'out/roads-icpc.zip'))),
    ).toBe(true);
    const { stderr } = await roads(['package', '--format', 'icpc', '--out', 'mine.zip'], { cwd });
    expect(stderr).toContain('only under the name roads.zip');
  });

  test('the title stays text, and the statement holds no sample', () => {
    expect(files['roads/problem.yaml']).toContain(
      `name: ${JSON.stringify(TITLE)}\ntype: scoring\nvalidator_flags: case_sensitive\n`,
    );
    const tex = files['roads/problem_statement/problem.en.tex'];
    expect(tex).toMatch(/^\\problemname\{R\\&D: \\textless\{\}b.*50\\%.*\\#1 A\\&nbsp;/);
    expect(tex).not.toContain('3 5 2');
  });

  test('submissions are sorted by outcome and need no header', () => {
    for (const path of [
      'accepted/std.cpp',
      'accepted/spfa.py',
      'partially_accepted/exhaustive.cpp',
      'wrong_answer/scenery-only.cpp',
    ]) {
      expect(files[`roads/submissions/${path}`]).not.toMatch(/#include "/);
    }
  });

  describeWith(['g++'], 'its validator', () => {
    test('exits 42 for a valid input alone', async () => {
      const cwd = newFolder();
      await run('g++', [put(cwd, 'val.cpp', files['roads/input_validators/val/val.cpp']), '-o', 'val'], {
        cwd,
      });
      const codeFor = async (subtask) =>
        (await run('./val', ['--group', subtask], { cwd, input: HACK })).code;
      expect([await codeFor('1'), await codeFor('2')]).toEqual([42, 43]);
    });
  });
});

test('DOMjudge finds its settings and statement at the root, and every test once', async () => {
  const { files } = await packaged('domjudge');
  expect(files['problem.yaml']).toMatch(/^name: "R&D.*\nvalidator_flags: case_sensitive\nlimits: /);
  expect(files['domjudge-problem.ini']).toBe('externalid = "roads"\nshort-name = "roads"\ntimelimit = "1"\n');
  expect(files['problem.html']).toMatch(/<h1>R&amp;D: &lt;b&gt;[^]*3 5 2[^]*<article lang="zh">/);
  const inputs = Object.keys(files).filter((path) => /^data\/(sample|secret)\/[^/]+\.in$/.test(path));
  expect(inputs.length).toBe(tests.length);
  expect(files).toHaveProperty(['submissions/wrong_answer/scenery-only.cpp']);
});

describe('polygon', async () => {
  const { files, count } = await packaged('polygon');
  const root = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '@' }).parse(
    files['problem.xml'],
  );
  const all = (name, within = root) =>
    Object.entries(within instanceof Object ? within : {}).flatMap(([key, inner]) =>
      key === name ? inner : all(name, inner),
    );

  test('problem.xml names files that exist, and one main solution', () => {
    for (const node of [...all('source'), ...all('statement')]) expect(files).toHaveProperty([node['@path']]);
    expect(all('solution').filter((node) => node['@tag'] === 'main').length).toBe(1);
    expect(['time-limit', 'memory-limit', 'test-count'].map((name) => Number(all(name)[0]))).toEqual([
      1000,
      256 * 2 ** 20,
      all('test').length,
    ]);
    expect(all('test').filter((node) => node['@sample']).length).toBe(2);
  });

  test('a title or purpose that looks like an entity stays text', () => {
    const { names, judging } = new XMLParser({ ignoreAttributes: false }).parse(files['problem.xml']).problem;
    expect([names.name[0]['@_value'], judging.testset.tests.test[0]['@_description']]).toEqual([
      TITLE,
      TITLE,
    ]);
    expect(files['problem.xml']).not.toMatch(/&(?!(amp|lt|gt|quot);)/);
  });

  describeWith(['g++'], 'its validator', () => {
    test('takes the group of the hacks, and still minds a subtask', async () => {
      const cwd = newFolder();
      await run('g++', [put(cwd, 'val.cpp', files['files/val.cpp']), '-o', 'val'], { cwd });
      const codeFor = async (group) =>
        (await run('./val', ['--testset', 'tests', '--group', group], { cwd, input: HACK })).code;
      expect([await codeFor('extra'), await codeFor('1'), await codeFor('2')]).toEqual([0, 0, 3]);
    });
  });

  test('each group, with its dependencies, has its score and every test of its subtask', () => {
    const inputs = all('test').map((node, index) => ({
      group: node['@group'],
      text: files[`tests/${String(index + 1).padStart(2, '0')}`],
    }));
    expect(all('group').map((node) => Number(node['@points']))).toEqual([8, 30, 30, 32, 0]);
    expect(all('dependency').map((node) => node['@group'])).toEqual(['1', '2', '3']);
    for (const [id, groups] of [
      [1, '1'],
      [2, '2'],
      [3, '3'],
      [4, '1234'],
    ]) {
      const own = inputs.filter(
        ({ group, text }) => groups.includes(group) && validate(text, problem, id).valid,
      );
      expect(new Set(own.map(({ text }) => text)).size).toBe(count(id));
    }
    expect(inputs.at(-1)).toEqual({ group: 'extra', text: HACK });
  });
});
