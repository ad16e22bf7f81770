import { join } from 'node:path';
import { Workspace } from '../../app/library/workspace.js';
import { withDependents } from '../../engine/problem/subtasks.js';
import { writeZip } from '../../engine/formats/archive/write-zip.js';
import { layOut } from '../../engine/formats/export/export.js';
import { newFolder, put, unzip } from './roads.js';

/** The tests of `writtenProblem` as a build gives them, but with no program run. */
function testsOf({ tests, subtasks: all }) {
  return tests.map(({ file, purpose, sample, subtasks = [1] }, index) => ({
    name: `00${index + 1}`,
    role: sample ? 'sample' : 'main',
    purpose,
    source: file,
    generated: false,
    input: `${index + 1}\n`,
    answer: `${2 * index + 2}\n`,
    subtasks: withDependents(subtasks, all),
  }));
}

/** A written problem's context, with the warnings that it gives. */
export async function opened(folder) {
  const warnings = [];
  const workspace = await Workspace.open({ problem: folder, warn: () => undefined });
  const { problem, jury, judge } = workspace;
  const context = {
    problem,
    jury,
    judge,
    jobs: 2,
    tests: testsOf(problem),
    warn: (text) => warnings.push(text),
  };
  return { context, warnings };
}

/** Laid out and zipped, but not rehearsed. */
export async function packaged(folder, format, changes = {}) {
  const { context, warnings } = await opened(folder);
  const path = join(newFolder(), 'out.zip');
  const { files, statements } = await layOut(format, { ...context, ...changes });
  await writeZip(files, path);
  return { files: unzip(path), statements, warned: warnings.join('\n') };
}

/** Three tests and a standard checker. `places` adds keys to each test. */
export function writtenProblem(changes = {}, files = {}) {
  const folder = newFolder();
  const tests = [1, 2, 3].map((n) => ({
    file: `${n}.in`,
    purpose: `test ${n}`,
    sample: n === 1,
    ...changes.places?.[n - 1],
  }));
  const config = {
    formatVersion: 2,
    name: 'twice',
    title: { en: 'Twice' },
    programs: { checker: 'ncmp' },
    tests,
    solutions: [],
    limits: { timeSeconds: 1, memoryMb: 256, outputMb: 64 },
    subtasks: [{ id: 1, points: 100 }],
    ...changes,
    places: undefined,
  };
  put(folder, 'problem.json', JSON.stringify(config));
  for (const [name, content] of Object.entries(files)) put(folder, name, content);
  return folder;
}
