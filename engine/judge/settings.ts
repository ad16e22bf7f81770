// The choices that a user has. They stand apart so that the command line can offer them without loading the judge.
export const SANDBOX_MODES = ['auto', 'require', 'off'] as const;
export type SandboxMode = (typeof SANDBOX_MODES)[number];

/** Whether a solution is held to UOJ's rule on system calls. */
export const SYSCALL_MODES = ['uoj', 'allow'] as const;
export type SyscallMode = (typeof SYSCALL_MODES)[number];

export const CPP_STANDARDS = ['03', '11', '14', '17', '20', '23'] as const;
export type CppStandard = (typeof CPP_STANDARDS)[number];

export const LANGUAGE_IDS = [
  'cpp',
  'c',
  'python',
  'pypy',
  'java',
  'rust',
  'go',
  'pascal',
  'javascript',
  'typescript',
] as const;
export type LanguageId = (typeof LANGUAGE_IDS)[number];
