import { rmSync } from 'node:fs';
import { headOf, isDataFile, type Data } from '../../base/data.js';
import { MEGABYTE } from '../../base/files.js';
import type { Case, Grading } from '../../problem/test-set.js';
import type { Outcome, Verdict } from '../../problem/verdict.js';
import { signalOf, type Execution, type RunLimits } from '../sandbox/execution.js';
import { complaintOf, excerpt } from './messages.js';
import type { Program, RunOptions } from '../sandbox/program.js';
import { breachMessage } from '../sandbox/syscalls.js';
import { sharedSpool } from '../../base/temporary.js';
import { afterToken, LACKS_TOKEN, UNAUTHORIZED } from './token.js';
import type { Dialogue } from '../../problem/interaction.js';

export interface Fault {
  verdict: Verdict;
  message: string;
}

/** A verdict with all that the program printed. Of stderr, the first and the last half megabyte. */
export interface Trace {
  outcome: Outcome;
  /** If it is a file, that lasts until roads exits. */
  output: Data;
  stderr: Data;
  dialogue?: Dialogue;
}

const WALL_GRACE_MS = 2000;
/** Running beside other tests can slow a program, so a time between these shares of the limit is measured again. */
const NEAR_LIMIT = { from: 0.8, to: 1.5 };
/** What the sanitizers cost is not the solution's fault. The address sanitizer holds back 256 MB of freed memory. */
const SANITIZED = { times: 10, memories: 4, extraMb: 512 };

export function runLimits({ timeSeconds, memoryMb, outputMb }: Grading['limits']): RunLimits {
  const cpuMs = timeSeconds * 1000;
  return {
    cpuMs,
    wallMs: cpuMs + WALL_GRACE_MS,
    memoryKb: memoryMb * 1024,
    outputBytes: outputMb * MEGABYTE,
  };
}

/** What went wrong in a run, whatever it printed. With `file`, the source's name, a crash is traced to its line. */
export function faultOf(
  run: Execution,
  { cpuMs, wallMs, memoryKb, outputBytes }: RunLimits,
  file?: string,
): Fault | undefined {
  const signal = signalOf(run);
  if (run.stop === 'memory' || run.memoryKb > memoryKb) {
    return { verdict: 'MLE', message: `used more than ${memoryKb / 1024} MB of memory` };
  }
  if (run.stop === 'output' || signal === 'SIGXFSZ') {
    return { verdict: 'OLE', message: `wrote more than ${outputBytes / MEGABYTE} MB` };
  }
  if (run.stop === 'scratch') return { verdict: 'OLE', message: 'filled its scratch folder' };
  if (run.stop === 'processes') return { verdict: 'RE', message: 'started too many processes or threads' };
  if (run.stop === 'time' || run.timeMs > cpuMs || signal === 'SIGXCPU') {
    return { verdict: 'TLE', message: `used more than ${cpuMs} ms of CPU time` };
  }
  if (run.stop === 'wall' || run.wallMs > wallMs)
    return { verdict: 'TLE', message: `still running after ${wallMs} ms of wall time` };
  if (run.stop === 'unflushed')
    return {
      verdict: 'TLE',
      message:
        'waits for the interactor, which waits for it; flush the output after each line, and read no more than is sent',
    };
  if (run.stop === 'unread')
    return {
      verdict: 'TLE',
      message:
        'writes on and on without reading the replies, so that neither it nor the interactor can go on',
    };
  if (run.stop === 'syscall') return { verdict: 'DS', message: breachMessage(run.breach) };
  if (!signal && run.exitCode === 0) return undefined;
  const cause = signal ? `killed by signal ${signal}` : `exit code ${run.exitCode}`;
  const complaint = complaintOf(run.stderr, file);
  return { verdict: 'RE', message: complaint ? `${cause}; stderr: ${complaint}` : cause };
}

export function limitsFor({ sanitized }: Program, { limits }: Pick<Grading, 'limits'>): RunLimits {
  if (!sanitized) return runLimits(limits);
  const timeSeconds = limits.timeSeconds * SANITIZED.times;
  const memoryMb = limits.memoryMb * SANITIZED.memories + SANITIZED.extraMb;
  // The stack ends before the memory does, so that endless recursion is reported with its line.
  return { ...runLimits({ ...limits, timeSeconds, memoryMb }), stackKb: 2 * limits.memoryMb * 1024 };
}

function discard({ output }: Execution): void {
  if (isDataFile(output)) rmSync(output.path, { force: true });
}

/** A run that is near the limit is made again, alone. */
export async function measure(
  program: Pick<Program, 'run' | 'cores'>,
  given: Pick<RunOptions, 'input' | 'limits' | 'stderrBytes'>,
  patience: number,
  hasPartner = false,
): Promise<Execution> {
  const { limits } = given;
  const request = { ...given, spool: sharedSpool(), limits: { ...limits, cpuMs: limits.cpuMs * patience } };
  if (patience > NEAR_LIMIT.to)
    request.limits.wallMs = Math.max(limits.wallMs, request.limits.cpuMs + 2 * WALL_GRACE_MS);
  const run = await program.run(request);
  const share = run.timeMs / limits.cpuMs;
  const near = run.stop === 'none' && share >= NEAR_LIMIT.from && share < patience;
  const starved = run.stop === 'wall' && (hasPartner || share > 0.2);
  if (program.cores.count === 1 || !(near || starved)) return run;
  discard(run);
  return program.run({ ...request, alone: true });
}

async function outcomeOf(
  run: Execution,
  program: Program,
  testCase: Case,
  grading: Grading,
): Promise<Outcome> {
  const fault = faultOf(run, limitsFor(program, grading), program.source.name);
  const output = afterToken(run.output, grading.token);
  const ruling = fault ?? (await grading.check(testCase, output ?? UNAUTHORIZED));
  if (!fault && output === undefined && ruling.verdict !== 'AC')
    ruling.message = `${LACKS_TOKEN}; a solution must neither print nor end the program`;
  const shown = grading.token && output !== undefined ? headOf(output, 1024) : run.stdout;
  return { ...ruling, timeMs: run.timeMs, memoryKb: run.memoryKb, found: excerpt(shown, 80) };
}

/** Runs a program on one case and gives the judge's verdict. `patience` lets it run that many time limits. */
export async function judgeCase(
  program: Program,
  testCase: Case,
  grading: Grading,
  patience = NEAR_LIMIT.to,
): Promise<Outcome> {
  const { interactor, limits } = grading;
  if (interactor) return (await interactor.meet(program, testCase, { limits, patience })).outcome;
  const run = await measure(
    program,
    { input: testCase.input, limits: limitsFor(program, grading) },
    patience,
  );
  return outcomeOf(run, program, testCase, grading).finally(() => discard(run));
}

/** As `judgeCase`, for someone who is debugging. */
export async function traceCase(program: Program, testCase: Case, grading: Grading): Promise<Trace> {
  const { interactor, limits } = grading;
  if (interactor)
    return interactor.meet(program, testCase, { limits, patience: NEAR_LIMIT.to, isRecorded: true });
  const request = { input: testCase.input, limits: limitsFor(program, grading), stderrBytes: MEGABYTE };
  const run = await measure(program, request, NEAR_LIMIT.to);
  return {
    outcome: await outcomeOf(run, program, testCase, grading),
    output: run.output,
    stderr: run.stderr,
  };
}
