// Apart from the workspace, so that a user of the library needs no type of Node's.
import type { SandboxMode, SyscallMode } from '../../engine/judge/settings.js';

export interface WorkspaceOptions {
  /** The problem folder. By default the nearest one upward, or else the shipped one. */
  problem?: string;
  sandbox?: SandboxMode;
  /** Programs to run at once. By default one for each core. */
  jobs?: number;
  syscalls?: SyscallMode;
  /** A testlib.h for programs that rely on their judge's. By default the one that ROADS_TESTLIB names. */
  testlib?: string;
  /** In seconds, in place of the problem's own. */
  timeLimit?: number;
  /** Runs long work, which reports how far it is. */
  showProgress?: <T>(
    label: string,
    work: (update: (done: number, total: number) => void) => Promise<T>,
  ) => Promise<T>;
  warn?: (message: string) => void;
}
