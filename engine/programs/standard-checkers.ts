import { join } from 'node:path';
import { STANDARD_CHECKERS, type JuryProgram, type StandardChecker } from '../problem/jury.js';
import { PACKAGE_ROOT } from '../problem/problem.js';

export const STANDARD_CHECKER_SOURCE = join(PACKAGE_ROOT, 'engine', 'programs', 'standard-checker.cpp');

export function withMode(text: string, mode: StandardChecker): string {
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

/** The standard checker that a text such as wcmp or std::wcmp.cpp names. */
export function standardCheckerNamed(text: unknown): StandardChecker | undefined {
  return STANDARD_CHECKERS.find((each) => text === each || text === `std::${each}.cpp`);
}
