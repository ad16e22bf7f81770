import { extname, join, resolve } from 'node:path';
import { UserError } from '../base/errors.js';
import { listFiles, stemOf } from '../base/files.js';
import { expandLine } from '../problem/generator-line.js';
import type { JuryProgram } from '../problem/jury.js';
import { isHeaderFile } from '../problem/languages.js';
import { isOwnCode, programOf, type Problem } from '../problem/problem.js';

const NO_PROGRAM = /\.(md|txt|in|ans|out|json|exe|o|class|pyc|bak)$/i;

/** The setter's files in generators/. */
export function generatorFiles({ folder }: Problem): string[] {
  return listFiles(join(folder, 'generators')).filter(
    (file) => !NO_PROGRAM.test(file) && !isHeaderFile(file) && !isOwnCode(folder, file),
  );
}

/** The program behind a line's first word: a name in problem.json, the name of a file in generators/, or a path. */
export function ownGenerator(problem: Problem, name: string): JuryProgram | undefined {
  const named = problem.programs?.generators ?? {};
  if (Object.hasOwn(named, name)) return programOf(named[name]);
  // A binary that was compiled beside its source has no extension.
  const matches = generatorFiles(problem).filter(
    (file) => extname(file) && (file === name || stemOf(file) === name),
  );
  if (matches.length > 1)
    throw new UserError(`generator "${name}" could be ${matches.join(' or ')}; name the file`);
  if (matches.length === 1) return { file: `generators/${matches[0]}` };
  return extname(name) ? { file: name.replaceAll('\\', '/') } : undefined;
}

/** The source files of the setter's own generators that the plan uses. A line that cannot be read has none. */
export function plannedGeneratorSources(problem: Problem): string[] {
  const sources = problem.tests.flatMap(({ gen }) => {
    try {
      return (gen && ownGenerator(problem, expandLine(gen, problem.formatVersion)[0].words[0])?.file) ?? [];
    } catch {
      return [];
    }
  });
  return [...new Set(sources)].map((file) => resolve(problem.folder, file));
}
