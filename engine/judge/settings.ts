// The choices that a user has. They stand apart so that the command line can offer them without loading the judge.
export const SANDBOX_MODES = ['auto', 'require', 'off'] as const;
export type SandboxMode = (typeof SANDBOX_MODES)[number];

export const CPP_STANDARDS = ['03', '11', '14', '17', '20', '23'] as const;
export type CppStandard = (typeof CPP_STANDARDS)[number];

export const LANGUAGE_IDS = ['cpp', 'c', 'python', 'java', 'rust', 'javascript', 'typescript'] as const;
export type LanguageId = (typeof LANGUAGE_IDS)[number];
