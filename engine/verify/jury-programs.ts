// Runs the validator, checker and main solution as a judge would get them, where the build has not run them that way.
import { resolve } from 'node:path';
import type { Data } from '../base/data.js';
import { MissingToolError } from '../base/errors.js';
import { isUnusable, JuryError, type Jury } from '../problem/jury.js';
import { forEachAtOnce } from '../base/parallel.js';
import { isCOrCpp, languageIdOf } from '../problem/languages.js';
import type { InputExample, OutputExample } from '../problem/structure.js';
import { gradingOf } from '../problem/test-set.js';
import { CompileError } from '../judge/judge.js';
import { judgeCase } from '../judge/grading/verdicts.js';
import { readData } from '../pipeline/inputs.js';
import type { Bench } from '../programs/context.js';
import { ProgramJury } from '../programs/jury.js';
import { solutionOptionsOf, readProgram } from '../programs/source.js';
import { nonsenseFailures } from './nonsense.js';
import { suitsMain } from '../problem/expectation.js';

/** What `ask` objects to in each item, in their order. A fault of the jury is an objection too, given once. */
async function objections<T>(
  { jobs }: Bench,
  items: readonly T[],
  ask: (item: T) => Promise<string | false>,
): Promise<string[]> {
  const found: (string | false)[] = [];
  await forEachAtOnce(items.entries(), jobs, async ([index, item]) => {
    found[index] = await ask(item).catch((error: unknown) => {
      if (error instanceof JuryError) return error.message;
      throw error;
    });
  });
  return [...new Set(found)].filter((objection) => objection !== false);
}

/** The jury, and before it the shipped program where a twin rules in its place. */
function decidersOf(bench: Bench, role: 'validator' | 'checker'): [name: string, jury: Jury][] {
  const program = bench.jury.programs[role];
  if (!program?.untried) return program ? [[program.standardChecker ?? program.file, bench.jury]] : [];
  return [
    [program.file, new ProgramJury(bench, bench.jury.programs)],
    [`the built-in ${role}`, bench.jury],
  ];
}

const stored = ({ problem }: Bench, file: string): Promise<Data> =>
  readData(problem, resolve(problem.folder, file));

async function validatorFailures(bench: Bench): Promise<string[]> {
  const { problem, jury, tests } = bench;
  await jury.fingerprint('validator');
  const examples: InputExample[] = jury.structure?.examples().inputs ?? [];
  for (const { file, ...ruling } of problem.validatorTests ?? [])
    examples.push({ name: file, data: await stored(bench, file), ...ruling });
  for (const { name, input } of jury.programs.validator?.untried ? tests : []) {
    const admission = await jury.validate(input);
    examples.push({ name: `test ${name}`, data: input, valid: true });
    for (const { id } of problem.subtasks) {
      const valid = admission.valid && admission.subtasks?.includes(id) === true;
      examples.push({ name: `test ${name} in subtask ${id}`, data: input, valid, subtask: id });
    }
  }
  const deciders = decidersOf(bench, 'validator');
  const failures = await objections(bench, examples, async ({ name, data, valid, subtask }) => {
    for (const [who, decider] of deciders) {
      if ((await decider.validate(data, { subtask, tags: false })).valid !== valid)
        return `${who} ${valid ? 'rejects' : 'accepts'} ${name}`;
    }
    return false;
  });
  return failures;
}

async function checkerFailures(bench: Bench): Promise<string[]> {
  const { problem, jury, tests } = bench;
  await jury.fingerprint('checker');
  const examples: OutputExample[] = jury.structure?.examples().outputs ?? [];
  for (const { verdict, ...files } of problem.checkerTests ?? []) {
    const [input, output, answer] = await Promise.all(
      [files.input, files.output, files.answer].map((file) => stored(bench, file)),
    );
    examples.push({ name: files.output, input, output, answer, verdict });
  }
  for (const { name, input, answer } of jury.programs.checker?.untried ? tests : []) {
    examples.push({ name: `the answer of test ${name}`, input, answer, output: answer, verdict: 'AC' });
  }
  const deciders = decidersOf(bench, 'checker');
  const failures = await objections(bench, examples, async (example) => {
    for (const [who, decider] of deciders) {
      const { verdict } = await decider.check(example, example.output).catch((error: unknown) => {
        if (error instanceof JuryError && example.verdict === 'FAIL') return example;
        throw error;
      });
      if (verdict !== example.verdict) return `${who} does not give ${example.verdict} for ${example.name}`;
    }
    return false;
  });
  return failures;
}

/** Judges the main solution like a contestant's, or with the sanitizers. */
export async function mainSolutionFailures(bench: Bench, sanitize = false): Promise<string[]> {
  const { problem, jury, tests } = bench;
  const main = jury.programs.solution;
  const source = main && (await readProgram(problem, main));
  if (!source) return [];
  let timedOut = false;
  try {
    return await (
      await bench.judge()
    ).withProgram(source, { ...solutionOptionsOf(problem, main), sanitize }, (program) =>
      objections(bench, tests, async (test) => {
        if (timedOut) return false;
        const { verdict, message } = await judgeCase(program, test, gradingOf(bench));
        timedOut ||= verdict === 'TLE';
        return (
          !suitsMain(problem, verdict) && `${main.file} gets ${verdict} on test ${test.name}: ${message}`
        );
      }),
    );
  } catch (error) {
    if (error instanceof CompileError) return [error.message];
    throw error;
  }
}

export interface Probed {
  failures: string[];
  /** Why the program was not run. */
  skipped?: string;
}

const NO_MAIN = 'there is no main solution';
const NO_LIMITS = 'no judge runs the main solution of an output-only problem';
const PROBES = {
  validator: (bench: Bench) =>
    bench.jury.programs.validator ? validatorFailures(bench) : 'there is no validator',
  checker: checkerFailures,
  nonsense: nonsenseFailures,
  std(bench: Bench) {
    if (bench.problem.outputOnly) return NO_LIMITS;
    return bench.jury.programs.solution ? mainSolutionFailures(bench) : NO_MAIN;
  },
  sanitizers(bench: Bench) {
    const main = bench.jury.programs.solution;
    if (!main || bench.problem.outputOnly) return main ? NO_LIMITS : NO_MAIN;
    return isCOrCpp(main.language ?? languageIdOf(main.file))
      ? mainSolutionFailures(bench, true)
      : 'the main solution is not in C or C++';
  },
};
export type ProbeName = keyof typeof PROBES;
export const PROBE_NAMES = Object.keys(PROBES) as ProbeName[];

export async function probe(bench: Bench, name: ProbeName): Promise<Probed> {
  try {
    const found = await PROBES[name](bench);
    return typeof found === 'string' ? { failures: [], skipped: found } : { failures: found };
  } catch (error) {
    if (!isUnusable(error)) throw error;
    return error instanceof MissingToolError
      ? { failures: [], skipped: error.message }
      : { failures: [error.message] };
  }
}
