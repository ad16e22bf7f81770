import { LRUCache } from 'lru-cache';
import type { Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { curvesOf, type Curves } from '../problem/curves.js';
import { CONFIG_FILE } from '../problem/find-problem.js';
import type { GeneratorLine } from '../problem/generator-line.js';
import {
  JuryError,
  STANDARD_CHECKERS,
  validatorsOf,
  type Admission,
  type Jury,
  type JuryPrograms,
  type JuryRole,
  type ValidateOptions,
  type ValidatorCalls,
} from '../problem/jury.js';
import { programOf } from '../problem/problem.js';
import { repairedEncoding } from '../base/repair.js';
import type { Programs } from '../problem/schema.js';
import type { Case } from '../problem/test-set.js';
import { verdictText, type Ruling } from '../problem/verdict.js';
import type { Execution } from '../judge/sandbox/execution.js';
import { ownGenerator } from '../pipeline/generate.js';
import { ProgramChecker } from './checker.js';
import type { Setting } from './context.js';
import { JuryRunner } from './runner.js';
import { standardChecker, standardCheckerNamed } from './standard-checkers.js';
import { ProgramValidator } from './validator.js';
import { type Reversal } from '../problem/reversal.js';
import { afterToken, LACKS_TOKEN } from '../judge/grading/token.js';
import { talkingOnStdin } from '../judge/source/testlib.js';
import { suitsMain } from '../problem/expectation.js';
import type { Meeting } from '../problem/interaction.js';
import { ProgramInteractor, type Talk } from './interactor.js';

function listedPrograms(
  { validator, otherValidators, checker, interactor, solution, fullPoints }: Programs,
  curves?: Curves,
): JuryPrograms {
  const name = standardCheckerNamed(checker);
  if (!name && typeof checker === 'string' && /^std::|^[^./]*$/.test(checker)) {
    throw new UserError(
      `${CONFIG_FILE}: programs.checker: "${checker}" is no standard checker; name a source, or one of ${STANDARD_CHECKERS.join(', ')}`,
    );
  }
  return {
    validator:
      validator === undefined
        ? undefined
        : { ...programOf(validator), others: otherValidators?.map(programOf) },
    checker: name
      ? standardChecker(name)
      : checker === undefined
        ? undefined
        : { ...programOf(checker), fullPoints, curves },
    interactor:
      interactor === undefined
        ? undefined
        : { ...programOf(interactor), fullPoints, curves, rewrite: talkingOnStdin },
    solution: solution === undefined ? undefined : programOf(solution),
  };
}

/** A setter's own programs, run confined. */
export class ProgramJury implements Jury {
  readonly assurance: string;
  readonly answersAreNotes?: boolean;
  readonly interactor?: ProgramInteractor;
  private readonly validator?: ProgramValidator;
  private reversal?: Promise<Reversal | string>;
  private readonly checker?: ProgramChecker;
  private readonly solution?: JuryRunner;
  private readonly generators = new Map<string, JuryRunner>();
  /** The latest runs of generators that write several tests, of which each test takes one file. */
  private readonly batches: LRUCache<string, Promise<Execution>>;

  constructor(
    private readonly setting: Setting,
    readonly programs: JuryPrograms,
  ) {
    const { validator, checker, interactor, solution } = programs;
    this.assurance = solution ? "the main solution's" : 'taken from its file';
    this.answersAreNotes = setting.problem.programs?.answersAreNotes;
    this.batches = new LRUCache({ max: setting.jobs + 2 });
    this.validator = validator && new ProgramValidator(setting, validatorsOf(programs), this);
    this.checker = checker && new ProgramChecker(setting, checker);
    this.interactor = interactor && new ProgramInteractor(setting, interactor, this.checker);
    this.solution = solution && new JuryRunner(setting, 'main solution', solution);
  }

  async generate({ words, output }: GeneratorLine, attempt?: boolean): Promise<Data> {
    const generator = this.generator(words[0]);
    const args = words.slice(1);
    if (output === undefined) return (await generator.run({ input: '', args, attempt })).output;
    const key = JSON.stringify(words);
    const batch = this.batches.get(key) ?? generator.run({ input: '', args, attempt, keepFiles: true });
    this.batches.set(key, batch);
    const file = (await batch).files.get(output);
    if (file === undefined) throw generator.fault(`wrote no file named ${output}`);
    return file;
  }

  async validate(input: Data, options: ValidateOptions = {}): Promise<Admission> {
    return (
      this.validator?.validate(input, options) ?? {
        valid: true,
        input: options.repair ? repairedEncoding(input) : input,
      }
    );
  }

  async validatorCalls(inputs: readonly Data[]): Promise<ValidatorCalls> {
    return this.validator?.calls(inputs) ?? { bySubtask: [], alone: [] };
  }

  async reversed(): Promise<Reversal | string> {
    return (await (this.reversal ??= this.validator?.reversed())) ?? 'there is no validator';
  }

  async answer(input: Data): Promise<Data> {
    if (this.interactor) return this.answerByTalking(this.interactor, input);
    const main = this.main();
    const answer = afterToken(
      (await main.run({ input })).output,
      this.setting.problem.programs?.grader?.token,
    );
    if (answer === undefined)
      throw main.fault(`failed: ${LACKS_TOKEN}; see that programs.grader.token is what the grader prints`);
    return answer;
  }

  async check(testCase: Case, output: Data): Promise<Ruling> {
    if (this.checker) return this.checker.check(testCase, output);
    throw new UserError(
      'the problem is interactive, so there is no output to check; use "roads judge SOURCE --input FILE"',
    );
  }

  async meetMain(testCase: Case, isRecorded?: boolean): Promise<Meeting> {
    const interactor = this.interactor as ProgramInteractor;
    return interactor.meetingOf(await this.mainTalk(interactor, testCase, isRecorded), testCase);
  }

  async fingerprint(part: JuryRole | GeneratorLine): Promise<string> {
    if (typeof part !== 'string') return this.generator(part.words[0]).fingerprint();
    const parts = {
      validator: [this.validator],
      checker: [this.interactor?.runner, this.checker?.runner],
      solution: [this.solution],
    };
    return (await Promise.all(parts[part].map(async (each) => each?.fingerprint()))).join('');
  }

  private main(): JuryRunner {
    if (this.solution) return this.solution;
    throw new JuryError(
      'there is no main solution to give the answer; name one as programs.solution in problem.json',
    );
  }

  private async mainTalk(interactor: ProgramInteractor, testCase: Case, isRecorded?: boolean): Promise<Talk> {
    const main = this.main();
    // Lenient, like its limits: whether a judge would let the two finish is for the rehearsal to say.
    const terms = { patience: 1, isRecorded, endsAtClose: true };
    const talk = await interactor.talk(await main.open(), testCase, main.limits(), terms);
    if (talk.fault) throw main.fault(`failed: ${talk.fault.message}`);
    return talk;
  }

  /** As on Polygon where a checker follows, as in a hack on UOJ for its own interactors, and otherwise empty. */
  private async answerByTalking(interactor: ProgramInteractor, input: Data): Promise<Data> {
    const talk = await this.mainTalk(
      interactor,
      { input, answer: '' },
      this.programs.interactor?.convention === 'uoj',
    );
    const answer = this.checker ? interactor.outputOf(talk) : talk.output;
    const { outcome } = await interactor.meetingOf(talk, { input, answer });
    if (suitsMain(this.setting.problem, outcome.verdict)) return answer;
    throw this.main().fault(`gets ${verdictText(outcome)}: ${outcome.message}`);
  }

  private generator(name: string): JuryRunner {
    const known = this.generators.get(name);
    if (known) return known;
    const program = ownGenerator(this.setting.problem, name);
    if (!program)
      throw new UserError(
        `unknown generator "${name}"; put it into generators/, or name it in programs.generators`,
      );
    const runner = new JuryRunner(this.setting, 'generator', program);
    this.generators.set(name, runner);
    return runner;
  }
}

/** The jury that "programs" in problem.json describes. */
export function listedJury(setting: Setting, programs: Programs): Jury {
  const listed = listedPrograms(programs, curvesOf(setting.problem));
  return new ProgramJury({ ...setting, sizeRemedy: 'raise limits.fileMb' }, listed);
}
