import { join } from 'node:path';
import type { JuryProgram, StandardChecker } from '../core/jury.js';
import { PACKAGE_ROOT } from '../core/problem.js';

export function standardChecker(name: StandardChecker): JuryProgram {
  return {
    file: join(PACKAGE_ROOT, 'engine', 'programs', 'standard-checker.cpp'),
    rewrite: (text) => text.replace('MODE = "wcmp"', `MODE = "${name}"`),
    standardChecker: name,
    portable: true,
  };
}
