// Faults of the machine that would pass for the program's own.
import { statfsSync } from 'node:fs';
import { cacheError, cacheRoot } from '../../base/cache.js';
import { UserError } from '../../base/errors.js';
import { MEGABYTE } from '../../base/files.js';
import { signalOf, type Execution, type RunLimits } from './execution.js';

/** The hard limits that roads itself was started with. No program of ours can get more. */
export interface HardLimits {
  stackBytes: number;
  addressBytes: number;
  fileBytes: number;
  cpuSeconds: number;
}

/** A compiler removes what it had written when the disk fills, so a little room is no proof of enough. */
const LEAST_ROOM_BYTES = 16 * MEGABYTE;

const OUT_OF_MEMORY =
  /std::bad_alloc|MemoryError|(cannot|could not|failed to) (allocate|reserve)|allocation of .* failed|out of memory/i;

/** To be asked after a failure: throws where the cache's disk is so full that it is the likely cause. */
export function requireRoom(): void {
  const { bavail, bsize, files, ffree } = statfsSync(cacheRoot());
  if (bavail * bsize < LEAST_ROOM_BYTES || (files > 0 && ffree < 100)) throw cacheError('ENOSPC');
}

/** Throws where a run may have failed only because the machine grants less than the problem does. */
export function ruleOutHardLimits(run: Execution, limits: RunLimits, hard: HardLimits): void {
  if (run.signal === 0 && run.exitCode === 0 && run.stop === 'none') return;
  const signal = signalOf(run);
  const said = run.stderr.toString('latin1');
  const refuse = (what: string, flag: string): never => {
    throw new UserError(
      `the program failed, but this machine's hard limit on ${what} may be the cause; raise "ulimit -H${flag}" and run again`,
    );
  };
  const inMb = (bytes: number): string => `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
  const stackBytes = (limits.stackKb ?? limits.memoryKb) * 1024;
  const overflowed =
    signal === 'SIGSEGV' || /overflowed its stack|stack-overflow|Runtime error 202/.test(said);
  // macOS never grants more than 64 MB, so there only a crash that used as much is in doubt.
  const inDoubt = process.platform === 'linux' || run.memoryKb * 1024 > hard.stackBytes / 2;
  if (run.stop === 'none' && overflowed && inDoubt && hard.stackBytes < stackBytes)
    refuse(`the stack size, ${inMb(hard.stackBytes)} where the problem allows ${inMb(stackBytes)},`, 's');
  if (
    hard.fileBytes <= limits.outputBytes &&
    (signal === 'SIGXFSZ' || /File too large|size limit/.test(said))
  )
    refuse(`file size, ${inMb(hard.fileBytes)},`, 'f');
  if (run.stop === 'none' && hard.cpuSeconds * 1000 <= limits.cpuMs && /KILL|XCPU/.test(signal ?? ''))
    refuse(`CPU time, ${hard.cpuSeconds} s,`, 't');
  if (hard.addressBytes < Infinity && OUT_OF_MEMORY.test(said))
    refuse(`address space, ${inMb(hard.addressBytes)},`, 'v');
}
