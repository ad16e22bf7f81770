// The jury's programs and the listed solutions as a judge takes them: one file each, answering to its convention.
import { basename, resolve } from 'node:path';
import { MissingToolError } from '../../base/errors.js';
import { oneFile } from '../../judge/source/one-file.js';
import { isCorrect } from '../../problem/expectation.js';
import type { JuryProgram } from '../../problem/jury.js';
import type { CppStandard } from '../../problem/languages.js';
import type { ListedSolution } from '../../problem/schema.js';
import type { Source } from '../../judge/source/source.js';
import { buildOptionsOf, readProgram } from '../../programs/source.js';
import { adapted, unadapted, type Adaptation, type Calling } from '../adapters/adapter.js';
import { onStandardStreams } from '../adapters/file-io/file-io.js';
import { isC, isPython } from '../adapters/text.js';
import {
  FormatLimitError,
  HackLimitError,
  warnOfHackLimit,
  type Content,
  type PackageContext,
} from './content.js';
import { graderRefusal } from '../../judge/languages/grader.js';
import type { Grader } from '../../judge/languages/recipe.js';
import { graderOf } from '../../programs/grader.js';

export interface Shipped {
  program: JuryProgram;
  /** As the setter wrote it. */
  written: Source;
  /** As one file, on the standard streams. */
  source: Source;
}

/** Headers named in `keep` stay as includes. */
export async function shipped(
  { problem, unfit }: PackageContext,
  program: JuryProgram,
  keep: string[] = [],
): Promise<Shipped> {
  const { file, portable, io } = program;
  if (unfit?.has(file)) throw new FormatLimitError(unfit.get(file));
  const written = await readProgram(problem, program);
  const whole = portable ? written : oneFile(written, buildOptionsOf(problem, program).include, keep);
  const source = io ? onStandardStreams(whole, io) : whole;
  if (source) return { program, written, source };
  throw new FormatLimitError(
    `${file}: uses files for its input or output, and cannot be adapted in ${written.language.name}`,
  );
}

/** A grader's headers stay as includes, since the judge lays them beside a solution. */
async function shippedSolution(context: PackageContext, program: JuryProgram): Promise<Shipped> {
  const grader = graderOf(context.problem);
  if (!grader) return shipped(context, program);
  const written = await readProgram(context.problem, program);
  const refusal = graderRefusal(written.language, grader);
  if (refusal) throw new FormatLimitError(`${program.file}: ${refusal}`);
  if (written.language.id === 'pascal') return { program, written, source: written };
  return shipped(
    context,
    program,
    grader.files.map(({ name }) => basename(name)),
  );
}

/** A problem can be judged without its validator or a solution, so one that a format cannot hold is left out. */
export async function ifCarried<T>(
  context: PackageContext,
  ship: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await ship();
  } catch (error) {
    if (!(error instanceof FormatLimitError)) throw error;
    const message = `left out of the package: ${error.message}`;
    if (error instanceof HackLimitError) warnOfHackLimit(context, message);
    else context.warn(message);
    return undefined;
  }
}

/** The listed solutions other than the package's main one. */
export async function otherSolutions(
  context: PackageContext,
  main?: Shipped,
): Promise<{ listed: ListedSolution; source: Source }[]> {
  const { folder, solutions } = context.problem;
  const taken = [main?.program, context.jury.programs.solution].flatMap((each) =>
    each ? resolve(folder, each.file) : [],
  );
  const packed = [];
  for (const listed of solutions.filter(({ file }) => !taken.includes(resolve(folder, file)))) {
    const each = await ifCarried(context, () => shippedSolution(context, listed));
    // Only QOJ, whose zip has no other solution, is given a grader in another language.
    if (each && context.problem.programs?.grader && each.source.language.id !== 'cpp')
      context.warn(`left out of the package: ${listed.file}: it has the grader for C++ alone`);
    else if (each) packed.push({ listed, source: each.source });
  }
  return packed;
}

/** The main solution as `take` packs it. Where that cannot be done, a listed solution that is correct stands in. */
export async function mainSolution<T>(
  content: Content,
  take: (main: Shipped) => Promise<T> | T,
): Promise<{ main: Shipped; taken: T } | undefined> {
  const { solution } = content.jury.programs;
  const others = content.problem.solutions.filter(
    (listed) => isCorrect(listed) && listed.file !== solution?.file,
  );
  for (const program of solution ? [solution, ...others] : []) {
    const packed = await ifCarried(content, async () => {
      if ('args' in program && program.args?.length)
        throw new FormatLimitError(`${program.file}: a judge gives a solution no "args"`);
      const main = await shippedSolution(content, program);
      return { main, taken: await take(main) };
    });
    if (!packed) continue;
    if (program !== solution) content.warn(`${program.file} stands in as the package's main solution`);
    content.onMain?.(program.file);
    return packed;
  }
  return undefined;
}

/** Whether a C or C++ source compiles on its own, with no header at hand. Nothing where there is no compiler. */
export async function compileFault(
  { judge, warn }: PackageContext,
  { name, language, text }: Source,
  standard?: CppStandard,
  grader?: Grader,
): Promise<{ fault?: string } | undefined> {
  const { CompileError } = await import('../../judge/judge.js');
  try {
    const options = { standard, grader, role: 'jury' as const, flags: ['-fsyntax-only', '-Wfatal-errors'] };
    await (await judge()).build({ name, language, text }, options);
    return {};
  } catch (error) {
    if (error instanceof CompileError) return { fault: error.message };
    if (!(error instanceof MissingToolError)) throw error;
    warn(`${name} is unchecked as packaged: ${error.message}`);
    return undefined;
  }
}

/** The program itself and how it is to be called, also where it came from one of our packages. */
export function callingOf({ program, source }: Shipped): { source: Source; calling: Calling } {
  const { convention = 'testlib', args = [] } = program;
  const inner = unadapted(source);
  if (!inner) return { source, calling: { convention, args, groups: [] } };
  return { source: inner.source, calling: { ...inner.calling, args: [...args, ...inner.calling.args] } };
}

export type AdapterOptions = Pick<Adaptation, 'role' | 'judge'> &
  Partial<Pick<Adaptation, 'groups'>> & { keepAsserts?: boolean };

/** The program for a judge of this convention. It is adapted only where it must be. */
export function forJudge(given: Shipped, { groups = [], keepAsserts, ...options }: AdapterOptions): Shipped {
  const { source, calling } = callingOf(given);
  const losesAsserts = keepAsserts && isPython(source) && /\bassert\b/.test(source.text);
  const differs = calling.convention !== options.judge || calling.args.length + groups.length > 0;
  if (!differs && !losesAsserts) return { ...given, source };
  const changed = adapted(source, { ...calling, ...options, groups });
  if (changed) return { ...given, source: changed };
  throw unadaptable(source, options.role);
}

export function unadaptable(source: Source, role: AdapterOptions['role'] | 'interactor'): FormatLimitError {
  const remedy = isC(source)
    ? 'write out its "int main(...) {" without a macro'
    : 'write it in C, C++ or Python';
  return new FormatLimitError(
    `${source.name}: this judge calls ${role === 'interactor' ? 'an' : 'a'} ${role} in another way; to have it adapted, ${remedy}`,
  );
}
