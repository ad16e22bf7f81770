import type { Data } from '../base/data.js';
import { isUserError, unless } from '../base/errors.js';
import { MEGABYTE } from '../base/files.js';
import { discardWhenUnused } from '../base/store.js';
import { sharedSpool } from '../base/temporary.js';
import { readLog } from '../judge/grading/dialogue.js';
import { faultOf, limitsFor, measure, runLimits, type Fault } from '../judge/grading/verdicts.js';
import type { Execution, RunLimits } from '../judge/sandbox/execution.js';
import type { Program, RunOptions } from '../judge/sandbox/program.js';
import { interactorLimits, type Interactor, type Meeting, type Terms } from '../problem/interaction.js';
import type { JuryProgram } from '../problem/jury.js';
import { fileLimitOf } from '../problem/problem.js';
import type { Case } from '../problem/test-set.js';
import type { Ruling } from '../problem/verdict.js';
import type { ProgramChecker } from './checker.js';
import type { Setting } from './context.js';
import { rulingOf } from './ruling.js';
import { JuryRunner } from './runner.js';

/** UOJ lets a solution take this much beyond both time limits, and the interactor as much again. */
const WALL_GRACE_MS = 1000;
/** What a testlib interactor writes for the checker. */
const OUTPUT = 'output';
const ARGS = {
  testlib: ['input', OUTPUT, 'answer'],
  uoj: ['input', '/dev/stdin', 'answer'],
  icpc: ['input', 'answer', './'],
};

/** A finished dialogue, before anyone has ruled on it. */
export interface Talk extends Pick<Meeting, 'dialogue' | 'output'> {
  own: Execution;
  theirs: Execution;
  /** What the solution did wrong, whatever it said. */
  fault?: Fault;
}

/** An interactor, with the checker that rules after it if there is one. */
export class ProgramInteractor implements Interactor {
  readonly runner: JuryRunner;
  private readonly limits: RunLimits;

  constructor(
    { problem, ...setting }: Setting,
    program: JuryProgram,
    private readonly checker?: ProgramChecker,
  ) {
    this.runner = new JuryRunner({ problem, ...setting }, 'interactor', program);
    this.limits = { ...runLimits(interactorLimits(problem.limits)), outputBytes: fileLimitOf(problem) };
  }

  async meet(solution: Program, testCase: Case, { limits, patience, isRecorded }: Terms): Promise<Meeting> {
    const talk = await this.talk(solution, testCase, limitsFor(solution, { limits }), {
      patience,
      isRecorded,
    });
    return this.meetingOf(talk, testCase);
  }

  /** The test's files lie in the interactor's sandbox alone. */
  async talk(
    solution: Program,
    { input, answer }: Case,
    given: RunLimits,
    { patience, isRecorded, endsAtClose }: Omit<Terms, 'limits'> & Pick<RunOptions, 'endsAtClose'>,
  ): Promise<Talk> {
    const { program } = this.runner;
    const interactor = await this.runner.open();
    const limits = { ...given, wallMs: given.cpuMs + this.limits.cpuMs + WALL_GRACE_MS };
    const convention =
      program.convention === 'uoj' || program.convention === 'icpc' ? program.convention : 'testlib';
    const call = {
      input: '',
      files: { input, answer },
      args: [...ARGS[convention], ...(program.args ?? [])],
    };
    let theirs!: Execution;
    const run = async (request: RunOptions): Promise<Execution> => {
      const within = { ...this.limits, wallMs: request.limits.wallMs + WALL_GRACE_MS };
      const runs = await solution.talk(
        interactor,
        { ...request, endsAtClose },
        { ...call, endsAtClose, limits: within, keepFiles: true, spool: sharedSpool() },
        isRecorded,
      );
      [, theirs] = runs;
      for (const data of [runs[0].output, ...theirs.files.values()]) discardWhenUnused(data);
      return runs[0];
    };
    const request = { input: '', limits, stderrBytes: isRecorded ? MEGABYTE : undefined };
    const own = await measure({ cores: solution.cores, run }, request, patience, true);
    return { own, theirs, fault: this.faultIn(own, theirs, limits, solution), ...readLog(own.output) };
  }

  /** What the interactor has written for the checker. */
  outputOf({ theirs }: Talk): Data {
    return theirs.files.get(OUTPUT) ?? '';
  }

  async meetingOf(talk: Talk, testCase: Case): Promise<Meeting> {
    const { own, dialogue, output, fault } = talk;
    const ruling = fault ?? (await this.rulingOn(talk, testCase));
    const outcome = {
      ...ruling,
      timeMs: own.timeMs,
      memoryKb: own.memoryKb,
      found: '',
      interactive: true as const,
    };
    const overruled =
      fault && own.outlivedPartner
        ? await this.rulingOn(talk, testCase).catch(unless(isUserError))
        : undefined;
    return { outcome, dialogue, output, stderr: own.stderr, wasRejectedFirst: overruled?.verdict === 'WA' };
  }

  /** UOJ's order, whichever ended first: the interactor's time, its crash, and then the solution's own fault. */
  private faultIn(
    own: Execution,
    theirs: Execution,
    limits: RunLimits,
    { source }: Program,
  ): Fault | undefined {
    const fault = faultOf(own, limits, source.name);
    const jurys = faultOf({ ...theirs, exitCode: 0, wallMs: 0 }, this.limits, this.runner.program.file);
    if (jurys?.verdict === 'TLE') {
      const cause = theirs.stop === 'wall' ? 'was still waiting at the end of the wall time' : jurys.message;
      return fault?.verdict === 'TLE'
        ? fault
        : { verdict: 'TLE', message: `the interactor ${cause}, which UOJ counts against the solution` };
    }
    if (jurys) throw this.runner.fault(`failed: ${jurys.message}`);
    return fault && /^(none|time|wall)$/.test(own.stop)
      ? { ...fault, message: fault.message + this.earlierRejection(theirs) }
      : fault;
  }

  /** A solution often crashes or spins only because its input has ended, so the reason for that is told too. */
  private earlierRejection(theirs: Execution): string {
    try {
      const ruling = rulingOf(this.runner, theirs);
      return ruling.verdict === 'WA' ? `; the interactor says: ${ruling.message}` : '';
    } catch {
      return '';
    }
  }

  private async rulingOn(talk: Talk, testCase: Case): Promise<Ruling> {
    const ruling = rulingOf(this.runner, talk.theirs, testCase.curveOf);
    return ruling.verdict === 'AC' && this.checker
      ? this.checker.check(testCase, this.outputOf(talk))
      : ruling;
  }
}
