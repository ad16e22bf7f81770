import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText } from '../base/encoding.js';
import { readSmallFile } from '../base/files.js';
import type { Jury, JuryProgram } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import type { BuildOptions } from '../judge/languages/languages.js';
import { cppSource, readSource, type Source } from '../judge/source/source.js';
import { constantsInCode, withConstants } from '../problem/constants.js';
import { graderOf, requiredFilesOf } from './grader.js';

/** Such a script is a validator in C++ to all that reads it. */
export const isChecktestdata = (file: string): boolean => /\.ctd$/i.test(file);

function withProblemConstants(problem: Problem, source: Source): Source {
  const edit = constantsInCode(problem);
  return edit ? { ...source, edit, text: edit(source.text) } : source;
}

export function readScript({ folder, constants }: Problem, file: string): string {
  return withConstants(decodeText(readSmallFile(resolve(folder, file))), constants);
}

/** A program of the jury or a listed solution, as it is run and shipped. */
export async function readProgram(
  problem: Problem,
  { file, language, rewrite }: JuryProgram,
): Promise<Source> {
  const path = resolve(problem.folder, file);
  if (isChecktestdata(file)) {
    const { translateChecktestdata } = await import('./checktestdata/translate.js');
    const text = translateChecktestdata(readScript(problem, file), file);
    return cppSource(file, rewrite?.(text) ?? text);
  }
  const source = withProblemConstants(problem, await readSource(path, language));
  return { ...source, name: file, owner: problem.folder, text: rewrite?.(source.text) ?? source.text };
}

/** Any solution. The jury's own is read as it ships, which may be newer than its stored limits. */
export async function readSolution(
  problem: Problem,
  jury: Jury,
  path: string,
  language?: string,
): Promise<Source> {
  const read = await readSource(path, language);
  const isListed = problem.solutions.some(({ file }) => resolve(problem.folder, file) === resolve(path));
  const { file, rewrite } = jury.programs.solution ?? {};
  const main = file && resolve(problem.folder, file);
  const isMain = main && existsSync(main) && existsSync(path) && realpathSync(main) === realpathSync(path);
  const source =
    isMain || isListed || read.owner === problem.folder ? withProblemConstants(problem, read) : read;
  return isMain && rewrite ? { ...source, text: rewrite(source.text) } : source;
}

/** How the setter's own sources are compiled: with the problem's headers at hand. */
export function buildOptionsOf(problem: Problem, { std, io }: Pick<JuryProgram, 'std' | 'io'>): BuildOptions {
  const folders = [problem.programs?.include ?? [], problem.require ?? []].flat();
  const include = folders.map((folder) => resolve(problem.folder, folder));
  return { standard: std, include, io };
}

/** The same for a solution, which is built with the grader where there is one. */
export function solutionOptionsOf(problem: Problem, listed: Pick<JuryProgram, 'std' | 'io'>): BuildOptions {
  return {
    ...buildOptionsOf(problem, listed),
    grader: graderOf(problem),
    required: requiredFilesOf(problem),
  };
}
