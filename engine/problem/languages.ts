// The languages that problem.json and the command line may name. They stand apart so that neither loads the judge.
import { extname } from 'node:path';

export const CPP_STANDARDS = ['03', '11', '14', '17', '20', '23'] as const;
export type CppStandard = (typeof CPP_STANDARDS)[number];

export const EXTENSIONS = {
  cpp: ['.cpp', '.cc', '.cxx', '.c++'],
  c: ['.c'],
  python: ['.py'],
  pypy: ['.pypy'],
  java: ['.java'],
  rust: ['.rs'],
  go: ['.go'],
  pascal: ['.pas', '.pp', '.dpr'],
  javascript: ['.js', '.mjs', '.cjs'],
  typescript: ['.ts', '.mts', '.cts'],
};
export type LanguageId = keyof typeof EXTENSIONS;
export const LANGUAGE_IDS = Object.keys(EXTENSIONS) as LanguageId[];

export function languageIdOf(path: string): LanguageId | undefined {
  return LANGUAGE_IDS.find((id) => EXTENSIONS[id].includes(extname(path).toLowerCase()));
}

export const isSourceFile = (path: string): boolean => languageIdOf(path) !== undefined;
export const isHeaderFile = (path: string): boolean =>
  /\.(h|hh|hpp|hxx|h\+\+|inc|inl|ipp|tpp|tcc)$/i.test(path);
export const isCOrCpp = (id?: string): boolean => id === 'c' || id === 'cpp';

const RUNS_COMPILED: Record<LanguageId, boolean> = {
  cpp: true,
  c: true,
  pascal: true,
  rust: true,
  go: true,
  java: true,
  python: false,
  pypy: false,
  javascript: false,
  typescript: false,
};
export const isCompiled = (id?: LanguageId): boolean => id !== undefined && RUNS_COMPILED[id];
