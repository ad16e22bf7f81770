// Small packages of each format, for a problem whose answer is twice its input.
import { join } from 'node:path';
import { loadProblem } from '../../engine/problem/problem.js';
import { importPackage } from '../../engine/formats/import/import.js';
import { newFolder, put } from './roads.js';

export const TWICE = 'print(2 * int(input()))\n';

export function folderOf(files) {
  const folder = newFolder();
  for (const [name, content] of Object.entries(files)) if (content !== undefined) put(folder, name, content);
  return folder;
}

/** Imports a path, or a package given as its files. */
export async function imported(given, options = {}) {
  const path = typeof given === 'string' ? given : folderOf(given);
  const folder = join(newFolder(), 'imported');
  const judging = { mode: 'auto', hidden: [], warn: () => undefined };
  const result = await importPackage(path, folder, { judging, ...options });
  return { ...result, warned: result.warnings.join('\n'), problem: loadProblem(folder) };
}

export const pointsOf = ({ subtasks }) =>
  subtasks.map(({ points, dependsOn }) => (dependsOn ? `${points} after ${dependsOn}` : points));
export const homesOf = ({ tests }) => tests.map(({ subtasks }) => subtasks.join());

export const source = (path, type = 'python.3') => `<source path="${path}" type="${type}"/>`;

export const validators = (...sources) =>
  `<validators>${sources.map((each) => `<validator>${each}</validator>`).join('')}</validators>`;

/** Each key is a folder under data/, and each value its settings with commas between the lines. */
export const settings = (groups, name = 'testdata.yaml') =>
  Object.fromEntries(
    Object.entries(groups).map(([path, text]) => [`data/${path}${name}`, text.replaceAll(', ', '\n')]),
  );

export function polygon({
  tests = ['sample="true"', ''],
  groups = '',
  judging = '',
  checker = '<checker name="std::ncmp.cpp" type="testlib"/>',
  assets = '',
  solutions = `<solution tag="main">${source('solutions/main.py')}</solution>`,
  rest = '',
  files = {},
} = {}) {
  const stored = tests.flatMap((attributes, index) => {
    const path = `tests/${String(index + 1).padStart(2, '0')}`;
    return attributes.includes('cmd=') ? [] : [[path, `${index + 1}\r\n`]];
  });
  const xml = `<?xml version="1.0" encoding="utf-8"?>
<problem short-name="twice-it">
  <names><name language="russian" value="Дважды &amp; &#x2192;"/><name language="english" value="Twice"/></names>
  <judging ${judging}><testset name="tests">
    <time-limit>1500</time-limit><memory-limit>67108864</memory-limit><test-count>${tests.length}</test-count>
    <input-path-pattern>tests/%02d</input-path-pattern><answer-path-pattern>tests/%02d.a</answer-path-pattern>
    <tests>${tests.map((attributes) => `<test ${attributes}/>`).join('')}</tests><groups>${groups}</groups>
  </testset></judging>
  <assets>${checker}${assets}<solutions>${solutions}</solutions></assets>${rest}
</problem>`;
  return { 'problem.xml': xml, 'solutions/main.py': TWICE, ...Object.fromEntries(stored), ...files };
}

/** Each key is the path of a test without its extension, and each value its input. */
export const pairs = (inputs, [input, answer] = ['in', 'ans']) =>
  Object.fromEntries(
    Object.entries(inputs).flatMap(([path, n]) => [
      [`${path}.${input}`, `${n}\n`],
      [`${path}.${answer}`, `${2 * n}\n`],
    ]),
  );

export function uoj(settings = '', files = {}) {
  const conf = 'use_builtin_judger on\nn_tests 4\ninput_pre t\ninput_suf in\noutput_pre t\noutput_suf out\n';
  const checker = Object.keys(files).some((name) => name.startsWith('chk'))
    ? ''
    : 'use_builtin_checker ncmp\n';
  return {
    'problem.conf': conf + checker + settings.replaceAll(', ', '\n'),
    ...pairs({ t1: 1, t2: 2, t3: 3, t4: 4 }, ['in', 'out']),
    ...files,
  };
}

export const icpc = (yaml = '', files = {}) => ({
  'problem.yaml': yaml,
  '.timelimit': '2\n',
  ...pairs({ 'data/sample/1': 1, 'data/secret/a/1': 2, 'data/secret/a/2': 3, 'data/secret/b/1': 4 }),
  ...files,
});

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
