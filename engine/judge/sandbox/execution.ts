// What is asked of one run, and what comes of it.
import { constants } from 'node:os';
import type { Data } from '../../base/data.js';
import { MEGABYTE } from '../../base/files.js';
import type { SyscallRule } from './syscalls.js';

export const SCRATCH_BYTES = 128 * MEGABYTE;

/** In the order of `Side` in launcher/dialogue.hpp. The output of a recorded solution is the log of its dialogue. */
export const SIDES = ['alone', 'solution', 'recorded solution', 'interactor'] as const;

export interface RunLimits {
  cpuMs: number;
  wallMs: number;
  memoryKb: number;
  /** All of the memory by default. */
  stackKb?: number;
  /** For stdout, and for each file. */
  outputBytes: number;
  /** For all that the program writes in its working folder: 128 MB, and `outputBytes` more where files are kept. */
  scratchBytes?: number;
}

export interface RunRequest {
  command: string[];
  input: Data;
  limits: RunLimits;
  /** Laid in the working folder for this run, by name. */
  files?: Record<string, Data>;
  /** Empty folders made there, before the files. */
  folders?: string[];
  /** Return the files that the program leaves there, by their path in it. Hidden ones are left out. */
  keepFiles?: boolean;
  /** A folder of the caller's. Stdout and kept files above INLINE_BYTES go into fresh files there. */
  spool?: string;
  /** Past this size, 16 KB by default, the middle of stderr is left out. */
  stderrBytes?: number;
  rule?: SyscallRule;
  /** In a dialogue, the program's stdin and stdout are pipes to the other side. */
  side?: (typeof SIDES)[number];
  /** The other side's input ends as soon as the program closes its stdout, and not only with the program. */
  endsAtClose?: boolean;
}

export interface Execution {
  exitCode: number;
  /** 0 where the program exited by itself. */
  signal: number;
  timeMs: number;
  /** To the watchdog's last look, without the time spent waiting for a free core. */
  wallMs: number;
  memoryKb: number;
  /** The limit or rule for which the launcher ended the program. */
  stop:
    | 'none'
    | 'time'
    | 'wall'
    | 'memory'
    | 'output'
    | 'scratch'
    | 'processes'
    | 'syscall'
    | 'unflushed'
    | 'unread';
  /** The launcher's word for a forbidden call, and its detail. */
  breach: string;
  /** False where no rule on system calls was asked for, or the machine cannot apply one. */
  ruleApplied: boolean;
  /** In a dialogue: whether the other side ended first. */
  outlivedPartner: boolean;
  /** All of stdout. Of a stopped run, only the start. */
  output: Data;
  /** The same in memory, or only its start where it was spooled. */
  stdout: Buffer;
  stderr: Buffer;
  files: Map<string, Data>;
}

export function signalOf({ signal }: Execution): string | undefined {
  if (signal === 0) return undefined;
  return Object.entries(constants.signals).find(([, number]) => number === signal)?.[0] ?? String(signal);
}
