import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { scoreSolution } from '../../app/library/score-solution.js';
import { writePackage } from '../../engine/verify/rehearsal/package.js';
import { editConfig, newFolder, put, ROOT, unzip } from './roads.js';
import { opened } from './workspace.js';

/** The example of `init --blank --kind`. */
export function blankOf(kind, edit = (config) => config, files = {}) {
  const folder = newFolder();
  cpSync(join(ROOT, 'engine/programs/blank-kinds', kind), folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) put(folder, name, content);
  return editConfig(folder, edit);
}

/** Judges a source that is given by its path in the folder, or as a name and a text. */
export async function scoreIn(folder, name, text = undefined, options = {}) {
  const workspace = await opened(folder);
  const path = text ? put(newFolder(), name, text) : join(folder, name);
  const tests = async () => (await workspace.tests()).slice(0, options.test ? 1 : undefined);
  return scoreSolution(workspace, path, tests, options).finally(workspace.close);
}

/** Built, rehearsed and written. */
export async function zipOf(folder, format, tests = undefined) {
  const workspace = await opened(folder);
  const path = join(newFolder(), 'out.zip');
  const { problem, jury, judge, jobs, warn, warnings } = workspace;
  await writePackage(
    format,
    { problem, jury, judge, jobs, warn, tests: tests ?? (await workspace.tests()) },
    path,
  ).finally(workspace.close);
  return { path, files: unzip(path), warned: warnings.join('\n') };
}
