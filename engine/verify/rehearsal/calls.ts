// Builds the programs of an unpacked package as its judge would, and calls them as it would.
import type { Data } from '../../base/data-type.js';
import { isUserError, MissingToolError, unless } from '../../base/errors.js';
import { withoutSubtaskLine } from '../../formats/adapters/ruling/subtask-line.js';
import { curvesOf } from '../../problem/curves.js';
import { CompileError } from '../../judge/compile/compile-error.js';
import { judgeCase } from '../../judge/grading/verdicts.js';
import { LIFTING } from '../../judge/sandbox/syscalls.js';
import {
  isUnusable,
  JuryError,
  reasonOf,
  type InputFault,
  type Jury,
  type JuryRole,
} from '../../problem/jury.js';
import { gradingOf, type Case, type Grading } from '../../problem/test-set.js';
import type { Outcome, Verdict } from '../../problem/verdict.js';
import { ProgramChecker } from '../../programs/checker.js';
import { EMPTY_AND_GARBAGE, type Bench, type Setting } from '../../programs/context.js';
import { JuryRunner } from '../../programs/runner.js';
import { isChecktestdata, readProgram } from '../../programs/source.js';
import { standardChecker } from '../../programs/standard-checkers.js';
import { faultFrom } from '../../programs/validator.js';
import { CallMemo, TOLERATED } from './call-memo.js';
import type { Stage, StagedTest } from './stage.js';
import { suitsMain } from '../../problem/expectation.js';
import { firstOtherRuling } from './same-rulings.js';
import { graderOf } from '../../programs/grader.js';
import { ProgramInteractor } from '../../programs/interactor.js';
import { verdictOnSaying } from '../saying.js';

export type Role = JuryRole;

export interface Findings {
  /** The first thing that each program did wrong. */
  faults: Partial<Record<Role, string>>;
  /** Why a program could not be run on this machine. */
  unchecked: Partial<Record<Role, string>>;
  /** What goes wrong only because UOJ trims the test files, which no other program would mend. */
  trimmed: Partial<Record<Role, string>>;
}

class Rehearsal {
  readonly findings: Findings = { faults: {}, unchecked: {}, trimmed: {} };
  private readonly setting: Setting;
  private readonly checker?: ProgramChecker;
  private readonly interactor?: ProgramInteractor;

  constructor(
    private readonly bench: Bench,
    private readonly stage: Stage,
    private readonly memo: CallMemo,
  ) {
    const { folder, limits, checker, interactor, convention, isUoj, fullPoints } = stage;
    // Nothing of the problem's own folder is at hand, its headers least of all.
    const problem = {
      ...bench.problem,
      folder,
      programs: stage.grader && { grader: stage.grader },
      constants: undefined,
      require: undefined,
      limits: { ...bench.problem.limits, ...limits },
    };
    this.setting = { problem, judge: bench.judge, jobs: bench.jobs, warn: bench.warn, asUoj: isUoj };
    this.checker =
      typeof checker === 'string'
        ? new ProgramChecker({ ...this.setting, asUoj: false }, standardChecker(checker))
        : checker && new ProgramChecker(this.setting, { ...checker, convention, fullPoints });
    this.interactor =
      interactor &&
      new ProgramInteractor(
        this.setting,
        { ...interactor, convention: isUoj ? 'uoj' : convention, fullPoints },
        this.checker,
      );
  }

  async play(role: Role): Promise<void> {
    // No option lifts the judge's own rule.
    const told = (fault?: string): string | undefined => fault?.replace(LIFTING, '');
    try {
      this.findings.faults[role] = told(await this[`${role}Fault`]());
    } catch (error) {
      if (error instanceof MissingToolError) this.findings.unchecked[role] = error.message;
      else if (error instanceof JuryError || error instanceof CompileError)
        this.findings.faults[role] = told(reasonOf(error));
      else throw error;
    }
  }

  private grading(): Grading {
    return {
      limits: this.stage.limits,
      check: (testCase, output) => (this.checker as ProgramChecker).check(testCase, output),
      interactor: this.interactor,
      token: this.stage.grader?.token,
    };
  }

  /** A test of the package, as the problem's own programs know it. */
  private own(test: StagedTest): Case {
    const zipped = test.untrimmed ?? test;
    return curvesOf(this.bench.problem) ? withoutSubtaskLine(zipped) : zipped;
  }

  private each(
    role: Role,
    form: unknown,
    object: (testCase: Case, test: StagedTest) => Promise<string | false>,
  ): Promise<string | undefined> {
    return this.memo.firstObjection(form, this.stage.tests, this.bench.jobs, async (test) => {
      const objection = await object(test, test);
      if (!objection || !test.untrimmed || (await object(test.untrimmed, test))) return objection;
      this.findings.trimmed[role] ??=
        `UOJ trims the spaces at the line ends of each test file, and then ${objection}`;
      return TOLERATED;
    });
  }

  private async validatorFault(): Promise<string | undefined> {
    const { bench, stage } = this;
    const runners = stage.validators.map(
      (program) =>
        new JuryRunner(this.setting, 'validator', {
          ...program,
          convention: isChecktestdata(program.file) ? 'testlib' : stage.convention,
        }),
    );
    if (runners.length === 0) return undefined;
    const faultIn = async (input: Data, args: string[]): Promise<InputFault | undefined> => {
      for (const runner of runners) {
        const fault = await faultFrom(runner, input, args);
        if (fault) return fault;
      }
      return undefined;
    };
    const isValidHere = async (input: Data): Promise<boolean | undefined> =>
      (await bench.jury.validate(input, { tags: false }).catch(unless(isUserError)))?.valid;
    const rejection = await this.each(
      'validator',
      await Promise.all(runners.map((runner) => runner.fingerprint())),
      async ({ input }, { name, args, untrimmed }) => {
        const fault = await faultIn(input, args);
        // A stored extra test may be one that no subtask admits.
        return (
          fault !== undefined &&
          (await isValidHere(untrimmed?.input ?? input)) !== false &&
          `${name} is invalid: ${fault.message}`
        );
      },
    );
    if (rejection) return rejection;
    const acceptances = [];
    for (const [name, input] of EMPTY_AND_GARBAGE) {
      const isAccepted = !(await faultIn(input, stage.tests[0].args).catch(() => true));
      if (isAccepted && (await isValidHere(input)) === false) acceptances.push(name);
    }
    return acceptances.length === EMPTY_AND_GARBAGE.length
      ? `${runners[0].program.file} accepts ${acceptances.join(' and ')} input`
      : undefined;
  }

  private async checkerFault(): Promise<string | undefined> {
    const { bench, checker, interactor, stage } = this;
    if (interactor || !checker) return this.interactorFault(interactor?.runner.program.file ?? '');
    const { file, standardChecker: name = file } = checker.runner.program;
    const rejection = await this.each(
      'checker',
      await checker.runner.fingerprint(),
      async (testCase, test) => {
        const own = this.own(test);
        // An answer file may be a note for the checker, which it rejects or fails on as an output here too.
        const ruling = await checker.check(testCase, own.answer).catch(async (error: unknown) => {
          const mayBeNote = bench.jury.answersAreNotes && !isUnusable(error) && isUserError(error);
          if (!mayBeNote || (await verdictOf(bench.jury, own))) throw error;
        });
        if (!ruling || ruling.verdict === 'AC') return false;
        return (
          (await verdictOf(bench.jury, own)) !== ruling.verdict &&
          `${name} rejects the answer of ${test.name}: ${ruling.message}`
        );
      },
    );
    if (rejection) return rejection;
    const [test] = stage.tests;
    for (const [what, output] of EMPTY_AND_GARBAGE) {
      if ((await verdictOf(bench.jury, this.own(test), output)) !== 'WA') continue;
      if ((await checker.check(test, output)).verdict === 'AC')
        return `${name} accepts ${what} output on ${test.name}`;
    }
    return bench.problem.programs?.fullPoints ? firstOtherRuling(bench, this.grading(), name) : undefined;
  }

  /** The problem's own main solution is the one to try, since a package may lack it. */
  private async interactorFault(name: string): Promise<string | undefined> {
    const { bench, stage } = this;
    const grading = this.grading();
    const { problem, jury } = bench;
    const rulers = await this.rulers();
    for (const [what, text] of EMPTY_AND_GARBAGE) {
      const here = await verdictOnSaying(bench, gradingOf(bench), this.own(stage.tests[0]), text).catch(
        unless(isUserError),
      );
      if (here === 'WA' && (await verdictOnSaying(bench, grading, stage.tests[0], text)) === 'AC')
        return `${name} accepts ${what} output on ${stage.tests[0].name}`;
    }
    const main = jury.programs.solution && new JuryRunner(bench, 'main solution', jury.programs.solution);
    const rejection =
      main &&
      (await this.each(
        'checker',
        [rulers, await main.fingerprint(), stage.limits],
        async (testCase, test) => {
          const { verdict, message } = await judgeCase(await main.open(), testCase, grading);
          if (suitsMain(problem, verdict)) return false;
          const here = await judgeCase(await main.open(), this.own(test), gradingOf(bench));
          if (here.verdict !== verdict)
            return `${name} gives the main solution ${verdict} on ${test.name}: ${message}`;
          return (
            (await this.waitsForClose(here, this.own(test))) &&
            `${name} and the main solution wait for each other on ${test.name}: one closes its output, but this judge ends the other's input only when it exits; send a count or a last word instead`
          );
        },
      ));
    return rejection ?? firstOtherRuling(bench, grading, name);
  }

  /** Whether the main solution waits for ever here, but not in the build, where closing an output ends the partner's input. */
  private async waitsForClose({ verdict, timeMs }: Outcome, testCase: Case): Promise<boolean> {
    if (verdict !== 'TLE' || timeMs > this.stage.limits.timeSeconds * 1000) return false;
    return (await this.bench.jury.meetMain?.(testCase).catch(unless(isUserError))) !== undefined;
  }

  private rulers(): Promise<unknown> {
    return Promise.all([this.checker, this.interactor].map(async (each) => each?.runner.fingerprint()));
  }

  private async solutionFault(): Promise<string | undefined> {
    const {
      setting,
      stage: { solution, limits },
    } = this;
    if (!solution) return undefined;
    const judge = await setting.judge();
    const source = await readProgram(setting.problem, solution);
    const options = { standard: solution.std, grader: graderOf(setting.problem), role: 'packaged' as const };
    const grading = this.grading();
    const form = [await judge.fingerprint(source, options), await this.rulers(), limits, grading.token];
    return judge.withProgram(source, options, (program) =>
      this.each('solution', form, async (testCase, { name }) => {
        const { verdict, message } = await judgeCase(program, testCase, grading);
        return (
          !suitsMain(this.bench.problem, verdict) && `${solution.file} gets ${verdict} on ${name}: ${message}`
        );
      }),
    );
  }
}

/** Nothing where the jury fails on it. */
async function verdictOf(jury: Jury, testCase: Case, output = testCase.answer): Promise<Verdict | undefined> {
  return (await jury.check(testCase, output).catch(unless(isUserError)))?.verdict;
}

export async function rehearse(bench: Bench, stage: Stage, memo: CallMemo): Promise<Findings> {
  const rehearsal = new Rehearsal(bench, stage, memo);
  await Promise.all((['validator', 'checker', 'solution'] as const).map((role) => rehearsal.play(role)));
  return rehearsal.findings;
}
