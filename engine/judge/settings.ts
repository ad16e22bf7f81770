// The choices that a user has. They stand apart so that the command line can offer them without loading the judge.
export const SANDBOX_MODES = ['auto', 'require', 'off'] as const;
export type SandboxMode = (typeof SANDBOX_MODES)[number];

/** Whether a solution is held to UOJ's rule on system calls. */
export const SYSCALL_MODES = ['uoj', 'allow'] as const;
export type SyscallMode = (typeof SYSCALL_MODES)[number];
