// A source that was written for Windows or an old compiler may not build here, and without a main solution nothing does.
import { mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../../base/errors.js';
import { programOf } from '../../problem/problem.js';
import type { ListedSolution } from '../../problem/schema.js';
import { shortened } from '../../base/text.js';
import { CompileError, type Judge } from '../../judge/judge.js';
import { languageByName } from './code.js';
import { SPARE_FOLDER, type Converted, type Draft } from './draft.js';
import { INCLUDE_FOLDER, type Copied } from './sources.js';
import { graderOf, requiredFilesOf } from '../../programs/grader.js';

const isCpp = ({ file, language }: Copied): boolean => (language ?? languageByName(file)) === 'cpp';

async function compileError(
  draft: Draft,
  judge: Judge,
  program: Copied,
  { programs, require }: Converted,
): Promise<CompileError | undefined> {
  const include = draft.hasFolder(INCLUDE_FOLDER) ? [join(draft.folder, INCLUDE_FOLDER)] : undefined;
  try {
    await judge.build(await draft.source(program), {
      standard: program.std,
      include,
      grader: graderOf({ folder: draft.folder, programs }),
      required: requiredFilesOf({ folder: draft.folder, require }),
      role: 'jury',
    });
  } catch (error) {
    if (error instanceof CompileError) return error;
    // A machine without the compiler can still import.
    if (!(error instanceof UserError)) throw error;
  }
  return undefined;
}

/** The package's own if it builds, and otherwise the next correct one that does. Those that were passed over are set aside. */
export async function withWorkingMain(draft: Draft, judge: Judge, converted: Converted): Promise<Converted> {
  const { programs, solutions } = converted;
  const file = programs.solution && programOf(programs.solution).file;
  const main = solutions.find((each) => each.file === file);
  if (!main || !isCpp(main)) return converted;
  // UOJ builds a plain .cpp as C++03, and its forks as something later.
  const older: ListedSolution[] = main.std ? [] : [{ ...main, std: '03' }];
  const others = solutions.filter((each) => each !== main && each.expected === 'AC');
  const failed = new Map<string, CompileError>();
  for (const candidate of older.length + others.length > 0 ? [main, ...older, ...others] : []) {
    const error = await compileError(draft, judge, candidate, converted);
    if (error) {
      if (!failed.has(candidate.file)) failed.set(candidate.file, error);
      continue;
    }
    failed.delete(candidate.file);
    for (const [path, { message }] of failed) {
      const spare = draft.free(`${SPARE_FOLDER}/${path}`);
      mkdirSync(dirname(join(draft.folder, spare)), { recursive: true });
      renameSync(join(draft.folder, path), join(draft.folder, spare));
      draft.warn(
        `${shortened(message, 300)}; it is kept as ${spare}, and ${candidate.file} is the main solution`,
      );
    }
    const { language, std, io } = candidate;
    return {
      ...converted,
      programs: { ...programs, solution: { file: candidate.file, language, std, io } },
      solutions: solutions
        .filter((each) => !failed.has(each.file))
        .map((each) => (each.file === candidate.file ? candidate : each)),
    };
  }
  return converted;
}
