import { constants } from 'node:os';
import { MEGABYTE } from '../core/files.js';
import type { Case, Grading } from '../core/test-set.js';
import { printable, shortened } from '../core/text.js';
import type { Outcome, Verdict } from '../core/verdict.js';
import type { Execution, RunLimits } from './launcher.js';
import type { Program } from './program.js';

export interface Fault {
  verdict: Verdict;
  message: string;
}

const WALL_GRACE_MS = 2000;
/** Running beside other tests can slow a program, so a time between these shares of the limit is measured again. */
const NEAR_LIMIT = { from: 0.8, to: 1.5 };

export function runLimits({ timeSeconds, memoryMb, outputMb }: Grading['limits']): RunLimits {
  const cpuMs = timeSeconds * 1000;
  return {
    cpuMs,
    wallMs: cpuMs + WALL_GRACE_MS,
    memoryKb: memoryMb * 1024,
    outputBytes: outputMb * MEGABYTE,
  };
}

function signalName(signal: number): string {
  return Object.entries(constants.signals).find(([, number]) => number === signal)?.[0] ?? String(signal);
}

/** What went wrong in a run, whatever it printed. */
export function faultOf(
  run: Execution,
  { cpuMs, wallMs, memoryKb, outputBytes }: RunLimits,
): Fault | undefined {
  const signal = run.signal === 0 ? undefined : signalName(run.signal);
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
  if (!signal && run.exitCode === 0) return undefined;
  const cause = signal ? `killed by signal ${signal}` : `exit code ${run.exitCode}`;
  const complaint = excerpt(run.stderr, 160);
  return { verdict: 'RE', message: complaint ? `${cause}; stderr: ${complaint}` : cause };
}

function excerpt(output: Buffer, length: number): string {
  return printable(
    shortened(
      output
        .toString('utf8', 0, 4 * length)
        .trim()
        .replace(/\s*\n\s*/g, ' '),
      length,
    ),
  );
}

/** Runs a program on one case and gives the judge's verdict. `patience` lets it run that many time limits. */
export async function judgeCase(
  program: Program,
  testCase: Case,
  grading: Grading,
  patience = NEAR_LIMIT.to,
): Promise<Outcome> {
  const limits = runLimits(grading.limits);
  const request = { input: testCase.input, limits: { ...limits, cpuMs: limits.cpuMs * patience } };
  if (patience > NEAR_LIMIT.to) request.limits.wallMs = request.limits.cpuMs + 2 * WALL_GRACE_MS;
  let run = await program.run(request);
  const share = run.timeMs / limits.cpuMs;
  const near = run.stop === 'none' && share >= NEAR_LIMIT.from && share < patience;
  const starved = run.stop === 'wall' && share > 0.2;
  if (program.cores.count > 1 && (near || starved)) {
    run = await program.run({ ...request, alone: true });
  }
  const ruling = faultOf(run, limits) ?? grading.check(testCase, run.stdout);
  return { ...ruling, timeMs: run.timeMs, memoryKb: run.memoryKb, found: excerpt(run.stdout, 80) };
}
