// The jury's programs and the listed solutions as a judge takes them: one file each, answering to its convention.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../base/errors.js';
import type { JuryProgram } from '../../problem/jury.js';
import type { CppStandard } from '../../problem/languages.js';
import type { ListedSolution, Subtask } from '../../problem/schema.js';
import { selfContained } from '../../judge/source/self-contained.js';
import type { Source } from '../../judge/source/source.js';
import { MissingToolError } from '../../judge/compile/toolchain.js';
import { buildOptionsOf, readProgram } from '../../programs/source.js';
import { validatorArguments } from '../../programs/validator-arguments.js';
import { adapted, isC, isPython, unadapted, type Adaptation, type Calling } from '../adapters/adapter.js';
import { FormatLimitError, type PackageContext } from './content.js';

export interface Shipped {
  program: JuryProgram;
  /** As the setter wrote it. */
  written: Source;
  /** With its headers written in. */
  source: Source;
}

/** Headers named in `keep` stay as includes. */
export async function shipped(
  { problem }: PackageContext,
  program: JuryProgram,
  keep: string[] = [],
): Promise<Shipped> {
  const written = await readProgram(problem, program);
  const source = program.portable
    ? written
    : selfContained(written, buildOptionsOf(problem, program).include, keep);
  const imports = isPython(source) ? [...source.text.matchAll(/^\s*(?:from|import)\s+(\w+)/gm)] : [];
  const sibling = imports
    .map(([, name]) => `${name}.py`)
    .find((name) => existsSync(join(dirname(resolve(problem.folder, program.file)), name)));
  if (sibling)
    throw new FormatLimitError(
      `${program.file}: imports ${sibling}, but a judge takes one file; paste it in`,
    );
  return { program, written, source };
}

/** A problem can be judged without its validator or a solution, so one that a format cannot hold is left out. */
export async function ifCarried<T>(
  { warn }: PackageContext,
  ship: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await ship();
  } catch (error) {
    if (!(error instanceof FormatLimitError)) throw error;
    warn(`left out of the package: ${error.message}`);
    return undefined;
  }
}

/** The listed solutions other than the main one. */
export async function otherSolutions(
  context: PackageContext,
): Promise<{ listed: ListedSolution; source: Source }[]> {
  const { folder, solutions } = context.problem;
  const main = context.jury.programs.solution?.file;
  const packed = [];
  for (const listed of solutions.filter(
    ({ file }) => !main || resolve(folder, file) !== resolve(folder, main),
  )) {
    const each = await ifCarried(context, () => shipped(context, listed));
    if (each) packed.push({ listed, source: each.source });
  }
  return packed;
}

/** The main solution. No judge passes it arguments. */
export async function mainSolution(context: PackageContext): Promise<Shipped | undefined> {
  const { solution } = context.jury.programs;
  return ifCarried(context, async () => {
    if (solution?.args?.length)
      throw new FormatLimitError(`${solution.file}: a judge gives a solution no "args"`);
    return solution && shipped(context, solution);
  });
}

/** Whether a C or C++ source compiles on its own, with no header at hand. Nothing where there is no compiler. */
export async function compileFault(
  { judge, warn }: PackageContext,
  { name, language, text }: Source,
  standard?: CppStandard,
): Promise<{ fault?: string } | undefined> {
  const { CompileError } = await import('../../judge/judge.js');
  try {
    const options = { standard, role: 'jury' as const, flags: ['-fsyntax-only', '-Wfatal-errors'] };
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
function callingOf({ program, source }: Shipped): { source: Source; calling: Calling } {
  const { convention = 'testlib', args = [] } = program;
  const inner = unadapted(source);
  if (!inner) return { source, calling: { convention, args, groups: [] } };
  return { source: inner.source, calling: { ...inner.calling, args: [...args, ...inner.calling.args] } };
}

/** What the validator gets for a subtask, besides the arguments that it always gets. */
export function subtaskArguments(
  { problem }: PackageContext,
  validator: Shipped,
  subtask: Subtask,
): string[] {
  const args = validatorArguments(problem, validator.written, subtask);
  const name = args.includes('--group') ? args[args.indexOf('--group') + 1] : undefined;
  return callingOf(validator).calling.groups.find(([each]) => each === name)?.[1] ?? args;
}

type Wish = Pick<Adaptation, 'role' | 'judge'> &
  Partial<Pick<Adaptation, 'groups'>> & { keepAsserts?: boolean };

/** The program for a judge of this convention. It is adapted only where it must be. */
export function forJudge(
  given: Shipped,
  { groups = [], keepAsserts, ...wish }: Wish,
): Shipped & { isAdapted: boolean } {
  const { source, calling } = callingOf(given);
  const losesAsserts = keepAsserts && isPython(source) && /\bassert\b/.test(source.text);
  const differs = calling.convention !== wish.judge || calling.args.length + groups.length > 0;
  if (!differs && !losesAsserts) return { ...given, source, isAdapted: false };
  const changed = adapted(source, { ...calling, ...wish, groups });
  if (changed) return { ...given, source: changed, isAdapted: true };
  const remedy = isC(source)
    ? 'write out its "int main(...) {" without a macro'
    : 'write it in C, C++ or Python';
  throw new FormatLimitError(
    `${source.name}: this judge calls a ${wish.role} in another way; to have it adapted, ${remedy}`,
  );
}

/** As `forJudge`, and compiled where the judge's compiler or the adapter may be new to it. */
export async function checkedForJudge(context: PackageContext, given: Shipped, wish: Wish): Promise<Source> {
  const { source, program, isAdapted } = forJudge(given, wish);
  if (program.portable || !isC(source)) return source;
  const whole = selfContained(source, buildOptionsOf(context.problem, program).include);
  const faultAs = async (standard?: CppStandard): Promise<string | undefined> =>
    (await compileFault(context, whole, standard))?.fault;
  const mayBeTooNew = wish.judge === 'icpc' && source.language.id === 'cpp' && Number(program.std ?? 20) > 17;
  if (mayBeTooNew ? !(await faultAs('17')) : !isAdapted) return source;
  const fault = await faultAs(program.std);
  if (fault) throw new UserError(`${fault} (as packaged for the ${wish.judge} convention)`);
  if (mayBeTooNew)
    context.warn(`${source.name} needs C++20, but older Kattis tools and DOMjudge 8.0 compile C++17`);
  return source;
}
