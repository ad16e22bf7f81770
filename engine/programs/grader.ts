import { relative, resolve, sep } from 'node:path';
import { UserError } from '../base/errors.js';
import { readSmallFile, walkFiles } from '../base/files.js';
import { IMPLEMENTERS } from '../judge/languages/grader.js';
import type { Grader } from '../judge/languages/recipe.js';
import { codeOf } from '../judge/source/source.js';
import { constantsInCode } from '../problem/constants.js';
import { CONFIG_FILE, type Problem } from '../problem/problem.js';

/** The files that every solution is built with, as they are compiled and shipped. */
export function graderOf(problem: Pick<Problem, 'folder' | 'programs' | 'constants'>): Grader | undefined {
  const listed = problem.programs?.grader;
  if (!listed) return undefined;
  const [root, edit] = [resolve(problem.folder, listed.folder), constantsInCode(problem)];
  const files = walkFiles(root).map((original) => {
    const text = codeOf(readSmallFile(original));
    return { name: relative(root, original).replaceAll(sep, '/'), original, text: edit?.(text) ?? text };
  });
  const [place, wanted] = [
    `${CONFIG_FILE}: programs.grader.folder: ${listed.folder}`,
    Object.values(IMPLEMENTERS),
  ];
  if (!files.some(({ name }) => wanted.includes(name)))
    throw new UserError(`${place} holds none of ${wanted.join(', ')}`);
  if (files.some(({ name }) => name === CONFIG_FILE))
    throw new UserError(
      `${place} holds the whole problem, which every solution could then include; name a folder within it`,
    );
  return { files, unit: listed.unit };
}
