import { join, relative, resolve, sep } from 'node:path';
import { UserError } from '../base/errors.js';
import { readSmallFile, walkFiles } from '../base/files.js';
import { IMPLEMENTERS } from '../judge/languages/grader.js';
import type { Grader, RequiredFile } from '../judge/languages/recipe.js';
import { codeOf } from '../judge/source/source.js';
import { isFolder } from '../pipeline/inputs.js';
import { constantsInCode } from '../problem/constants.js';
import { isHeaderFile, isSourceFile } from '../problem/languages.js';
import { CONFIG_FILE, type Problem } from '../problem/problem.js';

type Owner = Pick<Problem, 'folder' | 'programs' | 'constants' | 'require'>;

/** As they are compiled and shipped. @param place Where problem.json names the folder. */
function filesIn(problem: Owner, folder: string, place: string): RequiredFile[] {
  const root = resolve(problem.folder, folder);
  const edit = constantsInCode(problem);
  const originals = walkFiles(root);
  if (originals.includes(join(root, CONFIG_FILE)))
    throw new UserError(
      `${place} holds the whole problem, which every solution could then include; name a folder within it`,
    );
  return originals.map((original) => {
    const bytes = readSmallFile(original);
    const text = isSourceFile(original) || isHeaderFile(original) ? codeOf(bytes) : bytes.toString('latin1');
    return { name: relative(root, original).replaceAll(sep, '/'), original, text: edit?.(text) ?? text };
  });
}

/** The files that every solution is built with. */
export function graderOf(problem: Owner): Grader | undefined {
  const listed = problem.programs?.grader;
  if (!listed) return undefined;
  const place = `${CONFIG_FILE}: programs.grader.folder: ${listed.folder}`;
  const files = filesIn(problem, listed.folder, place);
  const wanted = Object.values(IMPLEMENTERS);
  if (!files.some(({ name }) => wanted.includes(name)))
    throw new UserError(`${place} holds none of ${wanted.join(', ')}`);
  return { files, unit: listed.unit };
}

/** The files that lie beside every solution of a problem without a grader. */
export function requiredFilesOf(problem: Owner): RequiredFile[] | undefined {
  if (problem.require === undefined) return undefined;
  const place = `${CONFIG_FILE}: require: ${problem.require}`;
  if (!isFolder(resolve(problem.folder, problem.require)))
    throw new UserError(`${place} is no folder; check the path`);
  return filesIn(problem, problem.require, place);
}
