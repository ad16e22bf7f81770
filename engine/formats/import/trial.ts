// What only running them can tell about the validators and the checker of a package.
import { join } from 'node:path';
import { dataAt, headOf, type Data } from '../../base/data.js';
import { isUserError, MissingToolError, unless, UserError } from '../../base/errors.js';
import { evenlySpread } from '../../base/lists.js';
import { shortened } from '../../base/text.js';
import type { Judge } from '../../judge/judge.js';
import { entriesOf } from '../../pipeline/plan.js';
import { isCorrect } from '../../problem/expectation.js';
import { isUnusable, reasonOf, UncompiledError, type Jury } from '../../problem/jury.js';
import { CONFIG_FILE, programOf } from '../../problem/problem.js';
import type { ListedProgram, Programs, Subtask } from '../../problem/schema.js';
import { gradingOf, type Case } from '../../problem/test-set.js';
import { judgeCase } from '../../judge/grading/verdicts.js';
import { solutionOptionsOf } from '../../programs/source.js';
import { PartialScoreError } from '../../programs/ruling.js';
import { EMPTY_AND_GARBAGE } from '../../programs/context.js';
import { standardCheckerNamed } from '../../programs/standard-checkers.js';
import { answerOf, brief, type Draft } from './draft.js';
import { juryOf, problemOf, type Config } from './draft-jury.js';
import { forTodaysCompiler } from './old-sources.js';

export const TESTS_TRIED = 3;

type Ruler = 'checker' | 'interactor';

interface Tried {
  input: Data;
  answer?: Data;
  subtask?: number;
}

/** The answer, nonsense, and two outputs that are nearly right, which is where a part of the points is earned. */
export function outputsFor({ answer }: Case): Data[] {
  const head = headOf(answer, 1 << 16).toString('latin1');
  const nearly = [head.replace(/\n.*/s, '\n'), head.replace(/\S{1,50}\s{0,5}$/, '0\n')];
  return [answer, ...EMPTY_AND_GARBAGE.map(([, text]) => text), ...nearly];
}

/** A subtask that named only validators which are gone asks the others. */
function withoutValidators(subtask: Subtask, gone: string[]): Subtask {
  const { validatorArgs: args } = subtask;
  if (!args || Array.isArray(args)) return subtask;
  const kept = Object.entries(args).filter(([file]) => !gone.includes(file));
  return { ...subtask, validatorArgs: kept.length > 0 ? Object.fromEntries(kept) : [] };
}

/** A partial score is passed on, for the package to be read again as one that has them. */
async function failsInDialogue(jury: Jury, { input, answer }: Tried): Promise<boolean> {
  try {
    const meeting = await jury.meetMain?.({ input, answer: answer ?? (await jury.answer(input)) });
    return meeting?.outcome.verdict === 'WA';
  } catch (error) {
    if (!isUserError(error) || error instanceof PartialScoreError) throw error;
    return !(error instanceof MissingToolError);
  }
}

class Trial {
  constructor(
    private readonly draft: Draft,
    private readonly judge: Judge,
    private readonly config: Config,
  ) {}

  private jury(changes: Partial<Programs> = {}): Jury {
    const { draft, judge, config } = this;
    return juryOf(draft, judge, { ...config, programs: { ...config.programs, ...changes } });
  }

  /** A few, from the first to the last. Stored ones need no generator. */
  async tests(): Promise<Tried[]> {
    const { draft, config } = this;
    const all = entriesOf(problemOf(draft, config)).filter(({ role }) => role !== 'hack');
    const stored = all.filter(({ file }) => file);
    const tried: Tried[] = [];
    for (const { file, line, subtasks } of evenlySpread(stored.length > 0 ? stored : all, TESTS_TRIED)) {
      const input = file
        ? dataAt(join(draft.folder, file))
        : line && (await this.jury().generate(line).catch(unless(isUserError)));
      const answerFile = [file && answerOf(file)].find((path) => path && draft.has(path));
      const answer = answerFile ? dataAt(join(draft.folder, answerFile)) : undefined;
      if (input !== undefined) tried.push({ input, answer, subtask: subtasks?.at(0) });
    }
    return tried;
  }

  /** Why a validator is of no use: it does not build, or it admits none of the tests. */
  private async validatorFault(validator: ListedProgram, tests: Tried[]): Promise<string | undefined> {
    const jury = this.jury({ validator, otherValidators: undefined });
    let first: string | undefined;
    for (const { input, subtask } of tests) {
      try {
        const admission = await jury.validate(input, { subtask, repair: true, tags: false, extra: true });
        if (admission.valid) return undefined;
        first ??= `it rejects the package's own tests: ${admission.error.message}`;
      } catch (error) {
        if (error instanceof MissingToolError) return undefined;
        if (!isUserError(error)) throw error;
        first ??= reasonOf(error);
      }
    }
    return first;
  }

  async withWorkingValidators(tests: Tried[]): Promise<Config> {
    const { draft, config } = this;
    const { validator: own, otherValidators = [] } = config.programs;
    const all = own ? [own, ...otherValidators] : [];
    const faults = await Promise.all(all.map((each) => this.validatorFault(each, tests)));
    const [validator, ...others] = all.filter((_, index) => !faults[index]);
    const gone = all.filter((_, index) => faults[index]).map((each) => programOf(each).file);
    if (gone.length === 0) return config;
    for (const [index, fault] of faults.filter((each) => each !== undefined).entries())
      draft.warn(
        `the validator ${gone[index]} is not used; mend it and name it in ${CONFIG_FILE}: ${shortened(fault, 400)}`,
      );
    return {
      ...config,
      programs: { ...config.programs, validator, otherValidators: others.length > 0 ? others : undefined },
      subtasks: config.subtasks.map((subtask) => withoutValidators(subtask, gone)),
      // Any of them may be the one that rejects an input.
      validatorTests: undefined,
    };
  }

  /** What the checker did that its convention does not allow. */
  private async checkerFaults(checker: ListedProgram, cases: Case[]): Promise<UserError[]> {
    const jury = this.jury({ checker });
    const runs = cases.flatMap((each) => outputsFor(each).map((output) => jury.check(each, output)));
    const errors = (await Promise.allSettled(runs)).flatMap((run) =>
      run.status === 'rejected' ? [run.reason as unknown] : [],
    );
    for (const error of errors) if (!isUserError(error)) throw error;
    return errors.filter(isUserError).filter((error) => !isUnusable(error));
  }

  /** Why a program does not compile, where that is the source's fault. */
  private async compileFault(role: Ruler, program: ListedProgram): Promise<string | undefined> {
    return this.jury({ checker: undefined, interactor: undefined, [role]: program })
      .fingerprint('checker')
      .then(
        () => undefined,
        (error: unknown) => (error instanceof UncompiledError ? error.message : unless(isUserError)(error)),
      );
  }

  async compilable(role: Ruler): Promise<Programs[typeof role]> {
    const listed = this.config.programs[role];
    if (listed === undefined || standardCheckerNamed(listed)) return listed;
    return forTodaysCompiler(this.draft, listed, (program) => this.compileFault(role, program));
  }

  /** Polygon reads only the exit code, so a checker of its may say nothing that UOJ would understand. */
  async checkerAsItRules(tests: Tried[]): Promise<ListedProgram | undefined> {
    const { draft, config } = this;
    const { checker } = config.programs;
    if (checker === undefined || standardCheckerNamed(checker) || programOf(checker).convention === 'icpc')
      return checker;
    const byExitCode = { ...programOf(checker), convention: 'exit-code' as const };
    const cases: Case[] = [];
    // An interactive problem's answer is checked as it is made, so the more lenient convention serves for that.
    for (const { input, answer: stored } of tests) {
      const answer =
        stored ?? (await this.jury({ checker: byExitCode }).answer(input).catch(unless(isUserError)));
      if (answer !== undefined) cases.push({ input, answer });
    }
    const faults = await this.checkerFaults(checker, cases);
    const partial = faults.find((fault) => fault instanceof PartialScoreError);
    if (partial) throw partial;
    if (faults.length === 0 || draft.from.format !== 'polygon') return checker;
    return (await this.checkerFaults(byExitCode, cases)).length < faults.length ? byExitCode : checker;
  }

  /** The main solution, or where that fails on a stored answer the next correct one that does not. */
  async soundMain(checker: ListedProgram | undefined, tests: Tried[]): Promise<ListedProgram | undefined> {
    const { programs, solutions } = this.config;
    if (!programs.solution) return undefined;
    const { file } = programOf(programs.solution);
    const others = solutions.filter((each) => isCorrect(each) && each.file !== file);
    const fails = async (solution: ListedProgram): Promise<boolean> => {
      const jury = this.jury({ checker, solution });
      for (const { input, answer } of tests) {
        if (jury.interactor) {
          if (await failsInDialogue(jury, { input, answer })) return true;
          continue;
        }
        if (answer === undefined) continue;
        const output = await jury.answer(input).catch((error: unknown) => {
          if (!isUserError(error)) throw error;
          return error instanceof MissingToolError ? answer : undefined;
        });
        if (output === undefined) return true;
        if ((await jury.check({ input, answer }, output).catch(unless(isUserError)))?.verdict === 'WA')
          return true;
      }
      return false;
    };
    if (others.length === 0 || !(await fails(programs.solution))) return programs.solution;
    for (const { file: other, language, std, io } of others) {
      if (await fails({ file: other, language, std, io })) continue;
      this.draft.warn(`${file} fails the package's own tests here, so ${other} is the main solution`);
      return brief({ file: other, language, std, io });
    }
    return programs.solution;
  }

  /** The best known answers of a scored problem may come from a search that runs far past the time limit. */
  async withoutOverrunningMain(tests: Tried[]): Promise<Config> {
    const { draft, judge, config } = this;
    const { solution, fullPoints, interactor } = config.programs;
    const isAnswered = config.tests.every(({ file }) => file && draft.has(answerOf(file)));
    if (!solution || !fullPoints || interactor || config.outputOnly || !isAnswered) return config;
    const main = programOf(solution);
    const problem = problemOf(draft, config);
    const grading = gradingOf({ problem, jury: this.jury() });
    const overruns = await judge
      .withProgram(await draft.source(main), solutionOptionsOf(problem, main), async (program) => {
        for (const { input, answer = '' } of tests)
          if ((await judgeCase(program, { input, answer }, grading)).verdict === 'TLE') return true;
        return false;
      })
      .catch(unless(isUserError));
    if (!overruns) return config;
    draft.warn(
      `${main.file} exceeds the time limit, so it is not the main solution; the stored answers stand`,
    );
    return {
      ...config,
      programs: { ...config.programs, solution: undefined },
      solutions: config.solutions.map((each) =>
        each.file === main.file ? { ...each, expected: 'AC|TLE' } : each,
      ),
    };
  }

  /** Without a main solution, nothing else gives an output that the checker accepts. */
  async answersAreNotes(checker: ListedProgram | undefined, tests: Tried[]): Promise<true | undefined> {
    const { solution, interactor } = this.config.programs;
    if (solution || interactor || standardCheckerNamed(checker)) return undefined;
    const jury = this.jury({ checker });
    for (const { input, answer = '' } of tests) {
      if ((await jury.check({ input, answer }, answer).catch(unless(isUserError)))?.verdict !== 'WA')
        continue;
      this.draft.warn(
        'the checker does not accept the answer files as outputs, so they are taken to be only notes for it',
      );
      return true;
    }
    return undefined;
  }
}

export async function afterTrial(draft: Draft, judge: Judge, given: Config): Promise<Config> {
  const untried = new Trial(draft, judge, given);
  const built = {
    checker: await untried.compilable('checker'),
    interactor: await untried.compilable('interactor'),
  };
  const compiled = new Trial(draft, judge, { ...given, programs: { ...given.programs, ...built } });
  const tests = await compiled.tests();
  const trial = new Trial(draft, judge, await compiled.withoutOverrunningMain(tests));
  const [working, checker] = await Promise.all([
    trial.withWorkingValidators(tests),
    trial.checkerAsItRules(tests),
  ]);
  const answersAreNotes = await trial.answersAreNotes(checker, tests);
  const solution = await trial.soundMain(checker, tests);
  return { ...working, programs: { ...working.programs, checker, solution, answersAreNotes } };
}
