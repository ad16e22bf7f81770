import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { loadProblem, PACKAGE_ROOT } from '../../engine/problem/problem.js';
import { problemFiles } from '../../engine/pipeline/init.js';
import { ROADS } from '../../model/dialect.js';

export const ROOT = PACKAGE_ROOT;
export const CLI = join(ROOT, 'dist/bin/roads.js');
export const TESTLIB = join(ROOT, 'tests/support/programs/testlib.h');
export const problem = loadProblem(ROOT, ROADS);

/** Its name has a space and Chinese characters, so every test also checks that paths stay whole. */
export const newFolder = () => mkdtempSync(join(process.env.ROADS_TEST_FOLDER, '道路 x-'));

export function put(folder, name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export const file = (name, content) => put(newFolder(), name, content);
export const read = (...path) => readFileSync(join(...path), 'utf8');
export const snapshot = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, read(folder, name)]));
export const lines = (text) => `${text.replaceAll(' / ', '\n')}\n`;
export const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

export function unzip(path) {
  return Object.fromEntries(
    Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [
      name,
      Buffer.from(bytes).toString(),
    ]),
  );
}

/** Starts a command; `done` gives its exit code and output. */
export function start(command, args, { input = '', env = {}, cwd = newFolder() } = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  child.stdin.on('error', () => undefined).end(input);
  const done = new Promise((resolve, reject) => {
    child
      .on('error', reject)
      .on('close', (code) =>
        resolve(Object.defineProperty({ code, ...output }, 'json', { get: () => JSON.parse(output.stdout) })),
      );
  });
  return { child, output, done };
}

export const run = (command, args, options = {}) => start(command, args, options).done;
export const startRoads = (args, options = {}) => start(process.execPath, [CLI, ...args], options);
export const roads = (args, options = {}) => startRoads(args, options).done;

export function editConfig(folder, edit) {
  const config = JSON.parse(read(folder, 'problem.json'));
  edit(config);
  put(folder, 'problem.json', JSON.stringify(config));
  return folder;
}

export function copyOfProblem(edit = (config) => config) {
  const folder = newFolder();
  for (const name of problemFiles(problem)) put(folder, name, readFileSync(join(ROOT, name)));
  for (const name of ['generators', 'tests/hacks']) mkdirSync(join(folder, name), { recursive: true });
  return editConfig(folder, edit);
}

/** A few tests that still reach every bound, and std.cpp as the only solution. */
export function smallProblem(edit = (config) => config) {
  const generated = [
    'uniform --n 1 --weights zero',
    'uniform --n 2 --k 2 --m 1',
    'chain --n 10 --k 2 --m 20',
    'chain --n 10 --k n --m 20',
    'chain --k 2',
    'chain --k n',
    'stars --k 5',
  ];
  return copyOfProblem((config) => {
    config.tests = [
      ...config.tests.slice(0, 2),
      ...generated.map((gen) => ({ gen, purpose: `made by ${gen}` })),
    ];
    config.solutions = config.solutions.slice(0, 1);
    config.waive = ['shapes'];
    edit(config);
  });
}

/** std.cpp, with a statement run once n, m and k are read. */
export function stdWith(statement, head = '') {
  return (
    head +
    read(ROOT, 'solutions/std.cpp').replace('k = readNumber();', () => `k = readNumber(); ${statement}`)
  );
}
