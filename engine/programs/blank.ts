import { join } from 'node:path';
import { loadProblem, PACKAGE_ROOT, type Problem } from '../problem/problem.js';

export const BLANK_FOLDER = join(PACKAGE_ROOT, 'engine/programs/blank');

/** A small working problem made of programs. */
export function blankProblem(): Problem {
  return loadProblem(BLANK_FOLDER);
}
