// The names that problem.json and the command line may use. They stand apart so that neither loads the judge.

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
