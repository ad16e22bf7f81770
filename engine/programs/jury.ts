import { LRUCache } from 'lru-cache';
import type { Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { CONFIG_FILE } from '../problem/find-problem.js';
import type { GeneratorLine } from '../problem/generator-line.js';
import {
  JuryError,
  STANDARD_CHECKERS,
  validatorsOf,
  type Admission,
  type Jury,
  type JuryPrograms,
  type ValidateOptions,
  type ValidatorCalls,
} from '../problem/jury.js';
import { programOf } from '../problem/problem.js';
import { repairedEncoding } from '../base/repair.js';
import type { Programs } from '../problem/schema.js';
import type { Case } from '../problem/test-set.js';
import type { Ruling } from '../problem/verdict.js';
import type { Execution } from '../judge/sandbox/execution.js';
import { ownGenerator } from '../pipeline/generate.js';
import { ProgramChecker } from './checker.js';
import type { Setting } from './context.js';
import { JuryRunner } from './runner.js';
import { standardChecker, standardCheckerNamed } from './standard-checkers.js';
import { ProgramValidator } from './validator.js';
import { type Reversal } from '../problem/reversal.js';
import { afterToken, LACKS_TOKEN } from '../judge/grading/token.js';

function listedPrograms({
  validator,
  otherValidators,
  checker,
  solution,
  fullPoints,
}: Programs): JuryPrograms {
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
    checker: name ? standardChecker(name) : { ...programOf(checker), fullPoints },
    solution: solution === undefined ? undefined : programOf(solution),
  };
}

/** A setter's own programs, run confined. */
export class ProgramJury implements Jury {
  readonly assurance: string;
  readonly answersAreNotes?: boolean;
  private readonly validator?: ProgramValidator;
  private reversal?: Promise<Reversal | string>;
  private readonly checker: ProgramChecker;
  private readonly solution?: JuryRunner;
  private readonly generators = new Map<string, JuryRunner>();
  /** The latest runs of generators that write several tests, of which each test takes one file. */
  private readonly batches: LRUCache<string, Promise<Execution>>;

  constructor(
    private readonly setting: Setting,
    readonly programs: JuryPrograms,
  ) {
    const { validator, checker, solution } = programs;
    this.assurance = solution ? "the main solution's" : 'taken from its file';
    this.answersAreNotes = setting.problem.programs?.answersAreNotes;
    this.batches = new LRUCache({ max: setting.jobs + 2 });
    this.validator =
      validator && new ProgramValidator(setting, validatorsOf(programs), (line) => this.generate(line));
    this.checker = new ProgramChecker(setting, checker);
    this.solution = solution && new JuryRunner(setting, 'main solution', solution);
  }

  async generate({ words, output }: GeneratorLine, attempt?: boolean): Promise<Data> {
    const [generator, args] = [this.generator(words[0]), words.slice(1)];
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
    if (!this.solution)
      throw new JuryError(
        'there is no main solution to give the answer; name one as programs.solution in problem.json',
      );
    const answer = afterToken(
      (await this.solution.run({ input })).output,
      this.setting.problem.programs?.grader?.token,
    );
    if (answer === undefined)
      throw this.solution.fault(
        `failed: ${LACKS_TOKEN}; see that programs.grader.token is what the grader prints`,
      );
    return answer;
  }

  check(testCase: Case, output: Data): Promise<Ruling> {
    return this.checker.check(testCase, output);
  }

  async fingerprint(part: keyof JuryPrograms | GeneratorLine): Promise<string> {
    if (typeof part !== 'string') return this.generator(part.words[0]).fingerprint();
    return (
      { validator: this.validator, checker: this.checker.runner, solution: this.solution }[
        part
      ]?.fingerprint() ?? ''
    );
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
  return new ProgramJury({ ...setting, sizeRemedy: 'raise limits.fileMb' }, listedPrograms(programs));
}
