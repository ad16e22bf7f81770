// Holds val.cpp, chk.cpp and std.cpp, as a judge would get them, against the TypeScript side.
import { gradingOf, JuryError } from '../../checker/check.js';
import { jurySources, type JuryProgram } from '../../jury/sources.js';
import { JURY_SOURCES, type Problem } from '../core/problem.js';
import type { Test } from '../core/test-set.js';
import { forEachAtOnce } from '../judge/cores.js';
import { CompileError, type Judge, type ProgramOptions } from '../judge/judge.js';
import type { Program } from '../judge/program.js';
import { cppSource } from '../judge/source.js';
import { judgeCase, runLimits } from '../judge/verdicts.js';
import { validate } from '../../validator/validate.js';
import { EXAMPLE_INPUT, inputExamples, OUTPUT_EXAMPLES } from '../../jury/examples.js';

export interface Bench {
  problem: Problem;
  tests: readonly Test[];
  judge: Judge;
}

type Probe = (program: Program) => Promise<string | false>;

/** Compiles as C++03, which UOJ uses for a plain .cpp, and returns what the probes object to. */
async function probe(
  { problem, judge }: Bench,
  name: JuryProgram,
  options: ProgramOptions,
  probes: Probe[],
  suffix = '',
): Promise<string[]> {
  const found: (string | false)[] = [];
  try {
    const source = cppSource(JURY_SOURCES[name], jurySources(problem)[name] + suffix);
    await judge.withProgram(source, { standard: '03', ...options }, (program) =>
      forEachAtOnce(probes.entries(), judge.cores.count, async ([index, each]) => {
        found[index] = await each(program);
      }),
    );
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return [`${error.message} (as C++03)`];
  }
  return found.filter((objection) => objection !== false);
}

export function validatorFailures(bench: Bench): Promise<string[]> {
  const { problem, tests } = bench;
  const limits = runLimits(problem.limits);
  const expecting =
    (name: string, data: string | Buffer, valid: boolean, subtask?: number): Probe =>
    async (val) => {
      const run = await val.run({ input: data, limits, args: subtask ? ['--subtask', String(subtask)] : [] });
      const verb = valid ? 'rejects' : 'accepts';
      if (run.signal !== 0) return `val.cpp crashes on ${name}`;
      if ((run.exitCode === 0) !== valid) return `val.cpp ${verb} ${name}`;
      return validate(data, problem, subtask).valid !== valid && `the TypeScript validator ${verb} ${name}`;
    };
  return probe(bench, 'val', {}, [
    ...inputExamples(problem).map(({ name, data, valid }) => expecting(name, data, valid)),
    ...tests.flatMap(({ name, input, subtasks }) => [
      expecting(`test ${name}`, input, true),
      ...problem.subtasks.map(({ id }) =>
        expecting(`test ${name} in subtask ${id}`, input, subtasks.includes(id), id),
      ),
    ]),
  ]);
}

const CHECKER_REPLIES = { AC: [0, 'ok'], WA: [1, 'wrong'], FAIL: [3, 'FAIL'] };

export function checkerFailures(bench: Bench): Promise<string[]> {
  const { problem, tests } = bench;
  const cases = [
    ...OUTPUT_EXAMPLES.map((example) => ({ ...example, input: EXAMPLE_INPUT })),
    ...tests.map(({ input, answer }) => ({ input, answer, output: answer, verdict: 'AC' as const })),
  ];
  const data: Record<string, string> = {};
  const probes = cases.map(({ input, output, answer, verdict }, index): Probe => {
    const files = { [`${index}.in`]: input, [`${index}.out`]: output, [`${index}.ans`]: answer };
    Object.assign(data, files);
    return async (chk) => {
      const run = await chk.run({
        input: '',
        limits: runLimits(problem.limits),
        fileArgs: Object.keys(files),
      });
      const objection = `does not give ${verdict} for the output ${JSON.stringify(output)} against ${JSON.stringify(answer)}`;
      const [exitCode, word] = CHECKER_REPLIES[verdict];
      if (run.signal !== 0 || run.exitCode !== exitCode || run.stderr.toString().split(/\s/)[0] !== word)
        return `chk.cpp ${objection}`;
      try {
        const ruling = gradingOf(problem).check({ input, answer }, Buffer.from(output));
        return ruling.verdict !== verdict && `the TypeScript checker ${objection}`;
      } catch (error) {
        return !(error instanceof JuryError && verdict === 'FAIL') && `the TypeScript checker ${objection}`;
      }
    };
  });
  return probe(bench, 'chk', { data }, probes);
}

function solvesAll({ problem, tests }: Bench, slack: number): Probe[] {
  const { timeSeconds, memoryMb } = problem.limits;
  const limits = { ...problem.limits, timeSeconds: timeSeconds * slack, memoryMb: memoryMb * slack };
  let timedOut = false;
  return tests.map((test) => async (std) => {
    if (timedOut) return false;
    const { verdict, message } = await judgeCase(std, test, { ...gradingOf(problem), limits });
    timedOut ||= verdict === 'TLE';
    return verdict !== 'AC' && `std.cpp gets ${verdict} on test ${test.name}: ${message}`;
  });
}

export function stdFailures(bench: Bench): Promise<string[]> {
  return probe(bench, 'std', {}, solvesAll(bench, 1));
}

export function sanitizerFailures(bench: Bench): Promise<string[]> {
  // Older sanitizer runtimes crash at random on a position-independent program under recent kernels.
  const flags = [
    '-fsanitize=address,undefined',
    '-fno-sanitize-recover=all',
    ...(process.platform === 'linux' ? ['-no-pie'] : []),
  ];
  // A leak costs a solution nothing, and the leak checker needs ptrace, which many containers forbid.
  const ignoreLeaks = '\nextern "C" const char* __asan_default_options() { return "detect_leaks=0"; }\n';
  return probe(bench, 'std', { flags }, solvesAll(bench, 4), ignoreLeaks);
}
