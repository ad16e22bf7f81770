import { join } from 'node:path';
import type { JuryProgram, StandardChecker } from '../problem/jury.js';
import { PACKAGE_ROOT } from '../problem/problem.js';

export const STANDARD_CHECKER_SOURCE = join(PACKAGE_ROOT, 'engine', 'programs', 'standard-checker.cpp');

/** The source has these modes too, for imported packages. problem.json has no name for them. */
export const RARE_CHECKERS = ['acmp', 'rncmp', 'uncmp', 'bcmp'] as const;

export function withMode(text: string, mode: StandardChecker | (typeof RARE_CHECKERS)[number]): string {
  return text.replace('MODE = "wcmp"', `MODE = "${mode}"`);
}

export function standardChecker(name: StandardChecker): JuryProgram {
  return {
    file: STANDARD_CHECKER_SOURCE,
    rewrite: (text) => withMode(text, name),
    standardChecker: name,
    portable: true,
  };
}
