import { CacheEntry } from '../base/cache.js';
import { bufferOf, hashOf, sizeOf, type Data } from '../base/data.js';
import { unless } from '../base/errors.js';
import { distinct } from '../base/lists.js';
import { forEachAtOnce } from '../base/parallel.js';
import { repairedLayout } from '../base/repair.js';
import {
  isUnusable,
  ProgramFault,
  type Admission,
  type InputFault,
  type JuryProgram,
  type ValidateOptions,
  type ValidatorCalls,
  type Way,
} from '../problem/jury.js';
import { findSubtask } from '../problem/subtasks.js';
import type { Setting } from './context.js';
import { groupArguments, mentionsGroups, readsGroups, type Generators } from './groups.js';
import { complaintOf, JuryRunner } from './runner.js';
import { type Reversal } from '../problem/reversal.js';
import { formatAsQoj } from '../problem/qoj-formatter.js';

export const isBare = (way: Way): boolean => way.every((args) => args?.length === 0);

const isFault = (error: unknown): boolean => error instanceof ProgramFault;

export async function faultFrom(
  runner: JuryRunner,
  input: Data,
  args: string[],
): Promise<InputFault | undefined> {
  const { convention, file } = runner.program;
  const run = await runner.run({ input, args, replies: true, aborts: true });
  if (run.signal === 0 && run.exitCode === (convention === 'icpc' ? 42 : 0)) return undefined;
  const said = complaintOf(run).replace(/^FAIL\s+/, '');
  const [, line = 0, column = 0] = /(?:^|\(stdin, )line (\d+)(?:, column (\d+))?/.exec(said) ?? [];
  const message =
    said.replace(/^line \d+, column \d+: | \(stdin, line \d+\)$/, '') || `exit code ${run.exitCode}`;
  return {
    line: Number(line),
    column: Number(column),
    message: `${sizeOf(input) === 0 ? 'the file is empty; ' : ''}${file} says: ${message}`,
  };
}

/** All the validators of a problem. An input is valid if some subtask admits it, and a subtask asks each in turn. */
export class ProgramValidator {
  private readonly runners: JuryRunner[];
  private readonly bare: Way;
  private ways?: Promise<Way[]>;

  constructor(
    private readonly setting: Setting,
    programs: JuryProgram[],
    private readonly generators: Generators,
  ) {
    this.runners = programs.map((program) => new JuryRunner(setting, 'validator', program));
    this.bare = programs.map(() => []);
  }

  async fingerprint(): Promise<string> {
    const builds = await Promise.all(this.runners.map((runner) => runner.fingerprint()));
    return JSON.stringify([builds, await this.bySubtask(), this.rulesBare]);
  }

  async validate(
    given: Data,
    { subtask, repair, tags = true, extra }: ValidateOptions = {},
  ): Promise<Admission> {
    const chosen = findSubtask(this.setting.problem, subtask);
    const bySubtask = await this.bySubtask();
    const ways = chosen ? [bySubtask[chosen.id - 1]] : this.everyWay(bySubtask, extra);
    const fault = await this.faultInAll(given, ways);
    let input = fault && repair ? repairedLayout(given) : given;
    const error = input === given ? fault : await this.faultInAll(input, ways);
    // An empty line at the end may be an empty list, which UOJ's own trimming keeps.
    if (error && input !== given) input = formatAsQoj(bufferOf(given));
    if (error && (input === given || (await this.faultInAll(input, ways)))) return { valid: false, error };
    return { valid: true, input, subtasks: tags ? await this.subtasksOf(input, bySubtask) : undefined };
  }

  /** A judge needs no adapter where the call without arguments is one for the whole problem, and admits every test. */
  async calls(inputs: readonly Data[]): Promise<ValidatorCalls> {
    const bySubtask = await this.bySubtask();
    const alone = this.everyWay(bySubtask);
    const isPlain = alone.length > 1 && this.rulesBare && (await this.admitsBare(inputs));
    return { bySubtask, alone: isPlain ? [this.bare] : alone };
  }

  async reversed(): Promise<Reversal | string> {
    const { reversalOf } = await import('./reversal/reversal.js');
    return reversalOf(this.setting, this.runners, await this.bySubtask());
  }

  /** Where problem.json says nothing of arguments, a call without any rules on the whole problem, as in Polygon. */
  private get rulesBare(): boolean {
    const { programs, subtasks } = this.setting.problem;
    return programs?.groups === undefined && subtasks.every(({ validatorArgs }) => !validatorArgs);
  }

  /** The last subtask comes first, since it mostly admits the most. */
  private everyWay(bySubtask: Way[], orBare = false): Way[] {
    return distinct([...bySubtask.toReversed(), ...(orBare || this.rulesBare ? [this.bare] : [])]);
  }

  private bySubtask(): Promise<Way[]> {
    const { subtasks } = this.setting.problem;
    return (this.ways ??= Promise.all(this.runners.map((runner) => this.takesGroup(runner))).then((takes) =>
      subtasks.map((subtask) =>
        this.runners.map(({ program: { file } }, index) => {
          const { validatorArgs: args = takes[index] ? groupArguments(subtask) : [] } = subtask;
          return Array.isArray(args) ? args : Object.hasOwn(args, file) ? args[file] : null;
        }),
      ),
    ));
  }

  private async takesGroup(runner: JuryRunner): Promise<boolean> {
    const { problem } = this.setting;
    const stated = problem.programs?.groups;
    if (stated !== undefined || problem.subtasks.every(({ validatorArgs }) => validatorArgs))
      return stated ?? false;
    const source = await runner.source();
    const fingerprint = !runner.program.portable && (await runner.fingerprint().catch(unless(isUnusable)));
    if (!fingerprint) return mentionsGroups(source);
    const admits = (input: Data, args: string[]): Promise<boolean> =>
      faultFrom(runner, input, args)
        .then((fault) => !fault)
        .catch(unless(isFault))
        .then(Boolean);
    return readsGroups({ problem, source, fingerprint, admits, generators: this.generators });
  }

  private async admitsBare(inputs: readonly Data[]): Promise<boolean> {
    const fingerprint =
      !this.runners[0].program.portable && (await this.fingerprint().catch(unless(isUnusable)));
    if (!fingerprint) return true;
    const known = new CacheEntry<boolean>('groups', [fingerprint, inputs.map(hashOf)]);
    let admits = known.read();
    await forEachAtOnce(admits === undefined ? inputs : [], this.setting.jobs, async (input) => {
      if (admits === false) return;
      if (!(await this.faultIn(input, this.bare).then((fault) => !fault, unless(isFault)))) admits = false;
    });
    known.write(admits ?? true);
    return admits ?? true;
  }

  /** Nothing where subtasks share their arguments, since the validator cannot tell those apart. */
  private async subtasksOf(input: Data, ways: Way[]): Promise<number[] | undefined> {
    if (distinct(ways).length < ways.length) return undefined;
    const faults = await Promise.all(
      ways.map(async (way) => (ways.length > 1 || !isBare(way)) && this.faultIn(input, way)),
    );
    return this.setting.problem.subtasks.filter((_, index) => !faults[index]).map(({ id }) => id);
  }

  /** The fault that the first way finds, where each finds one. */
  private async faultInAll(input: Data, ways: Way[]): Promise<InputFault | undefined> {
    let first: InputFault | undefined;
    for (const way of ways) {
      const fault = await this.faultIn(input, way).catch((error: unknown) => {
        // A validator that needs its arguments may well crash without them.
        if (first && isBare(way) && isFault(error)) return first;
        throw error;
      });
      if (!fault) return undefined;
      first ??= fault;
    }
    return first;
  }

  private async faultIn(input: Data, way: Way): Promise<InputFault | undefined> {
    for (const [index, args] of way.entries()) {
      const fault = args && (await faultFrom(this.runners[index], input, args));
      if (fault) return fault;
    }
    return undefined;
  }
}
