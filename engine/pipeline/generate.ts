import { basename, extname, join, resolve } from 'node:path';
import { UserError } from '../core/errors.js';
import { listFiles } from '../core/files.js';
import type { Instance } from '../../model/instance.js';
import { isOwnCode, type Problem } from '../core/problem.js';
import { builtInGenerator, generateFromWords, wordsOf } from '../../generators/line.js';
import { parseInstance } from '../../jury/read-input.js';

/** Compiles and runs a setter's own generator, and returns its stdout. The judge supplies it. */
export type GeneratorRunner = (source: string, args: string[]) => Promise<Uint8Array>;

/** The source file behind a generator line's first word: a path, or the bare name of a file in generators/. */
function ownGeneratorSource({ folder }: Problem, name: string): string | undefined {
  if (builtInGenerator(name)) return undefined;
  const own = join(folder, 'generators');
  const files = listFiles(own).filter((file) => !/\.(h|hpp|md)$/.test(file) && !isOwnCode(folder, file));
  const matches = files.filter((file) => file === name || basename(file, extname(file)) === name);
  if (matches.length > 1)
    throw new UserError(`generator "${name}" could be ${matches.join(' or ')}; name the file`);
  if (matches.length === 1) return join(own, matches[0]);
  return extname(name) ? resolve(folder, name) : undefined;
}

/** The source files of the setter's own generators that the plan uses. */
export function plannedGeneratorSources(problem: Problem): string[] {
  return problem.tests.flatMap(({ gen }) => (gen && ownGeneratorSource(problem, wordsOf(gen)[0])) ?? []);
}

export async function generateInstance(
  problem: Problem,
  words: string[],
  run: GeneratorRunner,
): Promise<Instance> {
  const source = ownGeneratorSource(problem, words[0]);
  if (!source) return generateFromWords(words, problem.limits);
  return parseInstance(await run(source, words.slice(1)), problem, `output of ${words[0]}`);
}
