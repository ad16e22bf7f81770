// UOJ builds a solution with a grader in C++, C and Pascal alone, each with an implementer of its own.
import { dirname, join } from 'node:path';
import type { LanguageId } from '../../problem/languages.js';
import type { Grader, Language, Paths } from './recipe.js';

export const IMPLEMENTERS: Partial<Record<LanguageId, string>> = {
  cpp: 'implementer.cpp',
  c: 'implementer.c',
  pascal: 'implementer.pas',
};

export function implementerBeside({ source }: Paths, id: LanguageId): string {
  return join(dirname(source), IMPLEMENTERS[id] ?? '');
}

/** Why a solution in this language is CE. */
export function graderRefusal({ id, name }: Language, { files, unit }: Grader): string | undefined {
  const present = Object.values(IMPLEMENTERS).filter((file) => files.some((each) => each.name === file));
  if (!present.includes(IMPLEMENTERS[id] ?? ''))
    return `solutions are built with a grader, and there is none for ${name}: only ${present.join(', ')}`;
  return id === 'pascal' && !unit
    ? 'a solution in Pascal is a unit, whose name programs.grader.unit must give'
    : undefined;
}
