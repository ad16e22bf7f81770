import { LRUCache } from 'lru-cache';
import { checkOutput } from '../checker/check.js';
import { OutputTokens } from '../checker/tokens.js';
import { bufferOf, headOf, isDataFile, streamOf, type Data } from '../engine/base/data.js';
import { decodeNumbers } from '../engine/base/encoding.js';
import type { GeneratorLine } from '../engine/problem/generator-line.js';
import {
  JuryError,
  type Admission,
  type Jury,
  type BatchPrograms,
  type JuryRole,
  type ValidateOptions,
  type ValidatorCalls,
} from '../engine/problem/jury.js';
import type { Structure } from '../engine/problem/structure.js';
import type { Case } from '../engine/problem/test-set.js';
import type { Ruling } from '../engine/problem/verdict.js';
import { codeFingerprint } from '../engine/pipeline/fingerprint.js';
import { ownGenerator } from '../engine/pipeline/generate.js';
import type { Setting } from '../engine/programs/context.js';
import { builtInGenerator, generateFromWords } from '../generators/line.js';
import { formatAnswer } from '../model/answer.js';
import { rulesOf } from '../model/dialect.js';
import { formatInstance, type Instance } from '../model/instance.js';
import type { Rules } from '../model/rules.js';
import { validate, validateRepaired } from '../validator/validate.js';
import { provedSolution, type Solver } from './certify.js';
import { OwnPrograms } from './own-programs.js';
import { programsOf } from './sources.js';
import { structureOf } from './structure.js';
import { isLargeWork, startWorkers, type TestMaker } from './worker-pool.js';

/** What is known of an input that was just made or validated, so that the next step need not read it again. */
type Known = { subtasks: number[] } & ({ instance: Instance } | { answer: string });

/** Road Construction, in-process and with every answer proved. Programs that a setter has added or edited rule too. */
export class RoadJury implements Jury {
  readonly assurance = 'proved';
  readonly hasOneAnswer = true;
  readonly programs: BatchPrograms;
  readonly structure: Structure;
  private readonly rules: Rules;
  private readonly own: OwnPrograms;
  private readonly known: LRUCache<Data, Known>;
  private workers?: Promise<TestMaker>;

  /** `solver` stands in for the reference solver. */
  constructor(
    private readonly setting: Setting,
    private readonly solver?: Solver,
  ) {
    this.rules = rulesOf(setting.problem);
    this.programs = programsOf(setting.problem.folder, this.rules);
    this.own = new OwnPrograms(setting, this.programs);
    this.structure = structureOf(this.rules, this.programs, this);
    // Room for all that can be under way at once, and no more: an instance may be large.
    this.known = new LRUCache({ max: setting.jobs + 3 });
  }

  async generate(line: GeneratorLine, attempt?: boolean): Promise<Data> {
    if (this.isOwn(line)) return (await this.own.jury()).generate(line, attempt);
    if (line.output) throw new JuryError(`${line.words[0]} prints one test; remove "> {${line.output}}"`);
    if (this.solver || !isLargeWork(this.rules))
      return formatInstance(generateFromWords(line.words, this.rules.limits));
    const make = await (this.workers ??= startWorkers(this.rules, this.setting.jobs));
    const { input, ...known } = await make(line.words);
    this.known.set(input, known);
    return input;
  }

  async validate(input: Data, options: ValidateOptions = {}): Promise<Admission> {
    const twin = this.validateInProcess(input, options);
    const own = await this.own.ruling('validator', (jury) =>
      jury.validate(twin.valid ? twin.input : input, options),
    );
    if (!own?.valid) return own ?? twin;
    // The subtasks are those of problem.json, which a setter's validator need not know.
    if (!twin.valid) return this.validateInProcess(input, { repair: options.repair }).valid ? twin : own;
    return { ...twin, subtasks: twin.subtasks?.filter((id) => own.subtasks?.includes(id) ?? true) };
  }

  async validatorCalls(inputs: readonly Data[]): Promise<ValidatorCalls> {
    return (await this.own.jury()).validatorCalls(inputs);
  }

  async answer(input: Data): Promise<Data> {
    const known = this.known.get(input);
    this.known.delete(input);
    if (known)
      return 'answer' in known
        ? known.answer
        : formatAnswer(provedSolution(known.instance, this.solver).answer);
    const twin = this.validateInProcess(input, { repair: true });
    if (twin.valid) return this.answer(twin.input);
    const cause = `accepts an input whose answer cannot be proved (${twin.error.message})`;
    throw new JuryError(
      `${this.programs.validator.file} ${cause}; change the limits in problem.json, not in that file`,
    );
  }

  async check(testCase: Case, output: Data): Promise<Ruling> {
    const own = await this.own.ruling('checker', (jury) => jury.check(testCase, output));
    if (own) return own;
    const tokens = isDataFile(output)
      ? await OutputTokens.read(streamOf(output))
      : OutputTokens.of(bufferOf(output));
    const { input, answer } = testCase;
    const header = typeof input === 'string' ? input.slice(0, 32) : headOf(input, 32).toString();
    return checkOutput(
      tokens,
      typeof answer === 'string' ? answer : decodeNumbers(bufferOf(answer)),
      Number(header.split(' ')[1]),
    );
  }

  async fingerprint(part: JuryRole | GeneratorLine): Promise<string> {
    if (typeof part !== 'string' && this.isOwn(part)) return (await this.own.jury()).fingerprint(part);
    const own =
      (part === 'validator' || part === 'checker') &&
      (await this.own.ruling(part, (jury) => jury.fingerprint(part)));
    const {
      limits: { maxN, maxM, minW, maxW },
      subtasks,
    } = this.rules;
    const constraints = subtasks.map((subtask) => [subtask.maxN, subtask.maxM, subtask.k]);
    return JSON.stringify([
      codeFingerprint(),
      own,
      maxN,
      maxM,
      minW,
      maxW,
      part === 'validator' && constraints,
    ]);
  }

  private isOwn({ words: [name] }: GeneratorLine): boolean {
    return !builtInGenerator(name) && ownGenerator(this.setting.problem, name) !== undefined;
  }

  private validateInProcess(input: Data, { subtask, repair }: ValidateOptions): Admission {
    const subtasks = this.known.get(input)?.subtasks;
    if (subtasks && (subtask === undefined || subtasks.includes(subtask)))
      return { valid: true, input, subtasks };
    const data = isDataFile(input) ? bufferOf(input) : input;
    const strict = validate(data, this.rules, subtask);
    const validation = strict.valid || !repair ? strict : validateRepaired(data, this.rules, subtask);
    if (!validation.valid) return validation;
    const canonical = strict.valid ? input : formatInstance(validation.instance);
    this.known.set(canonical, validation);
    return { valid: true, input: canonical, subtasks: validation.subtasks };
  }
}
