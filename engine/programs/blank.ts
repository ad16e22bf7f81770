import { join, relative } from 'node:path';
import { loadProblem, PACKAGE_ROOT, type Problem } from '../problem/problem.js';
import { decodeText } from '../base/encoding.js';
import { UserError } from '../base/errors.js';
import { readSmallFile, walkFiles } from '../base/files.js';
import type { Kind } from '../problem/kinds.js';

export const BLANK_FOLDER = join(PACKAGE_ROOT, 'engine/programs/blank');

/** A small working problem made of programs. */
export function blankProblem(kind: Kind = 'batch'): Problem {
  return loadProblem(kind === 'batch' ? BLANK_FOLDER : join(`${BLANK_FOLDER}-kinds`, kind));
}

/** The files, by their path, that turn it into one written with this testlib.h. */
export function testlibFiles(testlib: string): Map<string, Buffer> {
  const header = readSmallFile(testlib);
  const folder = `${BLANK_FOLDER}-testlib`;
  if (!decodeText(header).includes('registerValidation'))
    throw new UserError(
      `${testlib}: is not testlib.h, since it has no registerValidation; give the path of that header`,
    );
  const files = walkFiles(folder).map((file) => [relative(folder, file), readSmallFile(file)] as const);
  return new Map([...files, [join('include', 'testlib.h'), header]]);
}
