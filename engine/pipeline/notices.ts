// What a setter has put into the folder, and that would otherwise have no effect without a word.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import { stemOf, walkFiles } from '../base/files.js';
import { someOf } from '../base/text.js';
import { hasScriptSyntax } from '../problem/generator-line.js';
import type { Jury } from '../problem/jury.js';
import { isSourceFile } from '../problem/languages.js';
import { CONFIG_FILE, HACKS_FOLDER, isOwnCode, type Problem } from '../problem/problem.js';
import { generatorFiles } from './generate.js';
import { hackFiles } from './hacks.js';
import { answersBeside } from './inputs.js';

/** The files under a folder of the problem but for the `used` ones, as problem.json would name them. */
export function unusedFiles({ folder }: Problem, under: string, used: string[]): string[] {
  const known = new Set(used.map((file) => resolve(folder, file)));
  const unused = walkFiles(join(folder, under)).filter(
    (file) => !known.has(file) && !isOwnCode(folder, file),
  );
  return unused.map((file) => relative(folder, file).replaceAll(sep, '/'));
}

function strayHacks(problem: Problem): string[] {
  const inputs = [...hackFiles(problem), ...problem.tests.flatMap(({ file }) => file ?? [])].map((file) =>
    resolve(problem.folder, file),
  );
  return unusedFiles(problem, HACKS_FOLDER, [...inputs, ...inputs.flatMap(answersBeside)])
    .filter((file) => !/\.md$/i.test(file))
    .map(
      (file) =>
        `${file} is not used: ${problem.outputOnly ? 'an output-only problem has no hacks' : `a hack must be a file NAME.in, in lower case, directly in ${HACKS_FOLDER}`}`,
    );
}

function shadowedGenerators(problem: Problem, jury: Jury): string[] {
  const builtIn = jury.structure?.generators().map(({ name }) => name) ?? [];
  const isCalled = (name: string): boolean =>
    problem.tests.some(({ gen }) => gen?.trim().split(/\s/)[0] === name);
  return generatorFiles(problem)
    .filter((file) => builtIn.includes(stemOf(file)) && !isCalled(file) && !isCalled(`generators/${file}`))
    .map(
      (file) =>
        `generators/${file} is not used: "${stemOf(file)}" is a built-in generator; write "${file}" in the line to get yours`,
    );
}

function oldLines({ tests, formatVersion }: Problem): string[] {
  const remedy = 'set formatVersion to 2 to read it as Polygon does';
  return tests.flatMap(({ gen }, index) =>
    formatVersion === 1 && gen && hasScriptSyntax(gen)
      ? `${CONFIG_FILE}: tests[${index}]: in format 1, quotes, ranges and ">" go to the generator as they stand; ${remedy}`
      : [],
  );
}

/** For every command that uses the tests. */
export function testNotices(problem: Problem, jury: Jury): string[] {
  return [...strayHacks(problem), ...shadowedGenerators(problem, jury), ...oldLines(problem)];
}

/** Whether a program in Python or Pascal imports or uses a file beside it. */
function namesAsPart({ folder }: Problem, program: string, file: string): boolean {
  const path = resolve(folder, program);
  if (!/\.(py|pas|pp)$/i.test(file) || dirname(program) !== dirname(file) || !existsSync(path)) return false;
  const clauses = readFileSync(path, 'latin1').match(/\b(import|from) .*|\buses\s[^;]*/gi) ?? [];
  return clauses.some((clause) => clause.toLowerCase().split(/\W+/).includes(stemOf(file).toLowerCase()));
}

/** For the commands that use the listed solutions. */
export function solutionNotices(problem: Problem, jury: Jury): string[] {
  const used = [...problem.solutions, jury.programs.solution].flatMap((each) => each?.file ?? []);
  const isPart = (file: string): boolean =>
    used.some((own) => extname(own) === extname(file) && namesAsPart(problem, own, file));
  const unlisted = unusedFiles(problem, 'solutions', used).filter(
    (file) => (isSourceFile(file) || file.endsWith('.kt')) && !isPart(file),
  );
  if (unlisted.length === 0) return [];
  return [
    `not listed under "solutions" in ${CONFIG_FILE}, so neither verified nor packaged: ${someOf(unlisted, 5)}`,
  ];
}
