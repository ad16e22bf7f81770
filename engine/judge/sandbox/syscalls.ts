// UOJ's "Dangerous Syscalls". The lists are in launcher/syscall_filter.hpp.
import { printable } from '../../base/text.js';

/** In the order of `Rule` in launcher/syscall_rule.hpp. */
export const SYSCALL_RULES = ['none', 'native', 'python', 'threaded'] as const;

export interface SyscallRule {
  kind: (typeof SYSCALL_RULES)[number];
  /** How many threads a threaded run may start, its runtime's own included. */
  threads?: number;
}

const BREACHES: Record<string, (detail: string) => string> = {
  process: () => 'started a process, as system("pause") does; remove the call',
  thread: () => 'started a thread; call the function directly, since the stack may grow to the memory limit',
  threads: () => 'started too many threads; use one or two',
  sleep: () => 'slept or waited, as sleep and usleep do; remove the call',
  timer: () => 'set an alarm; read the clock instead',
  write: (path) =>
    `opened "${path}" for writing; remove freopen or open: this problem uses standard input and output`,
  reopen: (path) => `opened ${path} by name; use the standard input and output that are already open`,
  files: () => 'made, removed or listed files; this problem uses standard input and output',
  call: (name) => `made the system call ${name}; remove what makes it`,
};

export const LIFTING = '; --syscalls allow lifts it';

/** Names what made a forbidden call, and the way out. */
export function breachMessage(breach: string): string {
  const [kind, ...detail] = breach.split(' ');
  const said =
    BREACHES[kind]?.(printable(detail.join(' '))) ??
    'made a forbidden system call; remove any thread, sleep or system("pause")';
  return `${said} (UOJ's rule${LIFTING})`;
}
