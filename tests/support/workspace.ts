import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { Workspace } from '../../app/library/workspace.js';
import { textOf } from '../../engine/base/data.js';
import { verify } from '../../engine/verify/verify.js';
import { editConfig, newFolder, ROOT } from './roads.js';

/** A problem opened in-process, with the warnings that it gives. */
export async function opened(problem) {
  const warnings = [];
  return Object.assign(await Workspace.open({ problem, warn: (message) => warnings.push(message) }), {
    warnings,
  });
}

export const inputsOf = async (folder) =>
  (await (await opened(folder)).tests()).map(({ input }) => textOf(input));

export const verified = async (folder, options = {}) => verify(await opened(folder), options);

export const failuresOf = ({ checks }) =>
  Object.fromEntries(
    checks
      .filter(({ failures }) => failures.length > 0)
      .map(({ name, failures }) => [name, failures.join('\n')]),
  );

/** The example of `init --blank`: the sum of n numbers, made of programs. */
export function sumProblem(edit = (config) => config) {
  const folder = newFolder();
  cpSync(join(ROOT, 'engine/programs/blank'), folder, { recursive: true });
  return editConfig(folder, (config) => {
    config.tests = [
      config.tests[0],
      { gen: 'gen 100 0 1000 1', subtask: 1, purpose: 'small' },
      { gen: 'gen 200 0 1000 1', purpose: 'larger' },
    ];
    config.solutions.length = 1;
    edit(config);
  });
}
