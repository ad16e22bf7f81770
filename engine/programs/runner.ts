import { constants } from 'node:os';
import { MEGABYTE, sha256 } from '../base/files.js';
import { codeFingerprint } from '../pipeline/fingerprint.js';
import { JuryError, juryFault, ProgramFault, UncompiledError, type JuryProgram } from '../problem/jury.js';
import { fileLimitOf } from '../problem/problem.js';
import { discardWhenUnused } from '../base/store.js';
import { sharedSpool } from '../base/temporary.js';
import { CompileError, type Judge, type ProgramOptions } from '../judge/judge.js';
import type { Execution, RunLimits } from '../judge/sandbox/execution.js';
import { excerpt } from '../judge/grading/messages.js';
import type { Program, RunOptions } from '../judge/sandbox/program.js';
import type { Source } from '../judge/source/source.js';
import { faultOf, runLimits } from '../judge/grading/verdicts.js';
import type { Setting } from './context.js';
import { buildOptionsOf, readProgram, solutionOptionsOf } from './source.js';
import { interactorLimits } from '../problem/interaction.js';

const LEAST_SECONDS = 15;
const ATTEMPT_SECONDS = 3;

export interface JuryRun extends Pick<RunOptions, 'input' | 'args' | 'files' | 'keepFiles'> {
  /** A run that a search made up gets less time. */
  attempt?: boolean;
  /** Set where the exit code is the program's reply, not a fault. */
  replies?: boolean;
  /** Set where a failed assert is a reply too. */
  aborts?: boolean;
}

/** What a program wrote on stderr, or else on stdout, as one safe line. */
export function complaintOf({ stderr, stdout }: Execution): string {
  const said = stderr.toString().trim() || stdout.toString('utf8', 0, 1024).trim();
  return excerpt(said, 300);
}

/** One program of the jury, compiled on first use and kept for the whole command. Its faults are the jury's, by name. */
export class JuryRunner {
  private read?: Promise<Source>;
  private opened?: Promise<Program>;
  private built?: Promise<string>;

  constructor(
    private readonly setting: Setting,
    readonly title: 'validator' | 'checker' | 'interactor' | 'main solution' | 'generator',
    readonly program: JuryProgram,
  ) {}

  source(): Promise<Source> {
    return (this.read ??= readProgram(this.setting.problem, this.program));
  }

  fault(what: string, Kind = ProgramFault): JuryError {
    return juryFault(`${this.program.standardChecker ?? this.program.file}: the ${this.title} ${what}`, Kind);
  }

  fingerprint(): Promise<string> {
    return (this.built ??= this.compiled(async (judge, source, options) => {
      return sha256(
        JSON.stringify([
          await judge.fingerprint(source, options),
          codeFingerprint(),
          this.program,
          this.limits(),
          this.title === 'interactor' && interactorLimits(this.setting.problem.limits),
          options.grader && this.setting.problem.programs?.grader,
        ]),
      );
    }));
  }

  open(): Promise<Program> {
    return (this.opened ??= this.compiled((judge, source, options) => judge.open(source, options)));
  }

  async run({ attempt, replies, aborts, args = [], ...request }: JuryRun): Promise<Execution> {
    const program = await this.open();
    const limits = this.limits(attempt);
    const run = await program.run({
      ...request,
      args: [...args, ...(this.program.args ?? [])],
      limits,
      spool: sharedSpool(),
    });
    for (const data of [run.output, ...run.files.values()]) discardWhenUnused(data);
    const signal = aborts && run.signal === constants.signals.SIGABRT ? 0 : run.signal;
    const fault = faultOf(
      { ...run, signal, exitCode: replies ? 0 : run.exitCode },
      limits,
      this.program.file,
    );
    const { sizeRemedy } = this.setting;
    const remedy = fault?.verdict === 'OLE' && sizeRemedy ? `; if that is meant, ${sizeRemedy}` : '';
    if (fault) throw this.fault(`failed: ${fault.message}${remedy}`);
    return run;
  }

  /** Roomy: whether the main solution keeps the contestants' limits is for verify to say. */
  limits(attempt = false): RunLimits {
    const { problem, asUoj } = this.setting;
    if (asUoj) return runLimits({ timeSeconds: 5, memoryMb: 256, outputMb: 64 });
    const { timeSeconds, memoryMb } = problem.limits;
    const cpuMs = 1000 * (attempt ? ATTEMPT_SECONDS : Math.max(LEAST_SECONDS, 5 * timeSeconds));
    const memoryKb = Math.max(1024 * MEGABYTE, 2 * memoryMb * MEGABYTE, 4 * fileLimitOf(problem)) / 1024;
    return { cpuMs, wallMs: cpuMs + 2000, memoryKb, outputBytes: fileLimitOf(problem) };
  }

  private async compiled<T>(
    use: (judge: Judge, source: Source, options: ProgramOptions) => Promise<T>,
  ): Promise<T> {
    const source = await this.source();
    const own = (this.title === 'main solution' ? solutionOptionsOf : buildOptionsOf)(
      this.setting.problem,
      this.program,
    );
    // Most of testlib goes unused, and dropping it early halves the time to compile.
    const flags = source.text.includes('testlib.h') && !own.grader ? ['-fwhole-program'] : undefined;
    const options: ProgramOptions = {
      flags,
      ...own,
      role: this.setting.asUoj ? 'packaged' : 'jury',
    };
    try {
      return await use(await this.setting.judge(), source, options);
    } catch (error) {
      throw error instanceof CompileError ? juryFault(error.message, UncompiledError) : error;
    }
  }
}
