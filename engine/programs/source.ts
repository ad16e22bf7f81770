import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Jury, JuryProgram } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import type { BuildOptions } from '../judge/languages/languages.js';
import { readSource, type Source } from '../judge/source/source.js';

/** A program of the jury or a listed solution, as it is run and shipped. */
export async function readProgram(
  problem: Problem,
  { file, language, rewrite }: JuryProgram,
): Promise<Source> {
  const source = await readSource(resolve(problem.folder, file), language);
  return { ...source, name: file, owner: problem.folder, text: rewrite?.(source.text) ?? source.text };
}

/** Any solution. The jury's own is read as it ships, which may be newer than its stored limits. */
export async function readSolution(
  problem: Problem,
  jury: Jury,
  path: string,
  language?: string,
): Promise<Source> {
  const source = await readSource(path, language);
  const { file, rewrite } = jury.programs.solution ?? {};
  const main = file && resolve(problem.folder, file);
  const isMain = main && existsSync(main) && existsSync(path) && realpathSync(main) === realpathSync(path);
  return isMain && rewrite ? { ...source, text: rewrite(source.text) } : source;
}

/** How the setter's own sources are compiled: with the problem's headers at hand. */
export function buildOptionsOf(problem: Problem, { std }: Pick<JuryProgram, 'std'>): BuildOptions {
  const include = problem.programs?.include?.map((folder) => resolve(problem.folder, folder));
  return { standard: std, include };
}
