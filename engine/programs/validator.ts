import { sizeOf, type Data } from '../base/data.js';
import type { Admission, InputFault, JuryProgram, ValidateOptions } from '../problem/jury.js';
import { repairedLayout } from '../base/repair.js';
import type { Subtask } from '../problem/schema.js';
import { findSubtask } from '../problem/subtasks.js';
import type { Setting } from './context.js';
import { complaintOf, JuryRunner } from './runner.js';
import { validatorArguments } from './validator-arguments.js';

const EXIT_VALID = { testlib: 0, icpc: 42 };

/** A validator with testlib's conventions or ICPC's. */
export class ProgramValidator {
  readonly runner: JuryRunner;

  constructor(
    private readonly setting: Setting,
    private readonly program: JuryProgram,
  ) {
    this.runner = new JuryRunner(setting, 'validator', program);
  }

  async validate(given: Data, { subtask, repair, tags = true }: ValidateOptions = {}): Promise<Admission> {
    const args = await this.argumentsFor(findSubtask(this.setting.problem, subtask));
    const fault = await this.faultIn(given, args);
    const input = fault && repair ? repairedLayout(given) : given;
    const error = input === given ? fault : await this.faultIn(input, args);
    if (error) return { valid: false, error };
    return { valid: true, input, subtasks: tags ? await this.subtasksOf(input) : undefined };
  }

  private async argumentsFor(subtask?: Subtask): Promise<string[]> {
    return subtask ? validatorArguments(this.setting.problem, await this.runner.source(), subtask) : [];
  }

  /** Nothing where subtasks share their arguments, since the validator cannot tell those apart. */
  private async subtasksOf(input: Data): Promise<number[] | undefined> {
    const { subtasks } = this.setting.problem;
    const lists = await Promise.all(subtasks.map((subtask) => this.argumentsFor(subtask)));
    if (new Set(lists.map((args) => JSON.stringify(args))).size < lists.length) return undefined;
    const faults = await Promise.all(
      lists.map(async (args) => (args.length > 0 ? this.faultIn(input, args) : undefined)),
    );
    return subtasks.filter((_, index) => !faults[index]).map(({ id }) => id);
  }

  private async faultIn(input: Data, args: string[]): Promise<InputFault | undefined> {
    const run = await this.runner.run({ input, args, replies: true, aborts: true });
    if (run.signal === 0 && run.exitCode === EXIT_VALID[this.program.convention ?? 'testlib'])
      return undefined;
    const said = complaintOf(run).replace(/^FAIL\s+/, '');
    const [, line = 0, column = 0] = /(?:^|\(stdin, )line (\d+)(?:, column (\d+))?/.exec(said) ?? [];
    const message =
      said.replace(/^line \d+, column \d+: | \(stdin, line \d+\)$/, '') || `exit code ${run.exitCode}`;
    return {
      line: Number(line),
      column: Number(column),
      message: `${sizeOf(input) === 0 ? 'the file is empty; ' : ''}${this.program.file} says: ${message}`,
    };
  }
}
