import { join } from 'node:path';
import type { FileIo } from '../../problem/schema.js';
import type { RunLimits } from '../sandbox/execution.js';
import type { CppStandard, LanguageId } from '../../problem/languages.js';
import type { SyscallMode } from '../settings.js';
import type { SyscallRule } from '../sandbox/syscalls.js';
import type { Toolchain } from '../compile/toolchain.js';

/** What a language needs to know of a source. */
export interface Code {
  name: string;
  /** Each character is one byte, so comments in any code page survive. */
  text: string;
  /** The file before it was brought to plain bytes with LF line ends. */
  saved?: { bytes: number; encoding?: string };
}

/** A file that the judge lays beside a solution. */
export interface RequiredFile {
  name: string;
  original: string;
  text: string;
}

/** Files that are laid beside a solution and built with it. */
export interface Grader {
  files: RequiredFile[];
  /** The unit that a solution in Pascal is. */
  unit?: string;
}

export interface BuildOptions {
  grader?: Grader;
  /** Without a grader: files that a solution may include. */
  required?: RequiredFile[];
  standard?: CppStandard;
  /** Further flags for a C or C++ compiler. */
  flags?: string[];
  /** Folders of headers, or of a jury's Python modules. */
  include?: string[];
  /** Build C and C++ with the address and undefined-behaviour sanitizers. */
  sanitize?: boolean;
  syscalls?: SyscallMode;
  /**
   * The jury's generators, validators and checkers are not bound by the rules for a submission.
   * As packaged for UOJ they are, but for its limits on compiling.
   */
  role?: 'solution' | 'jury' | 'packaged';
  /** The files that a solution uses in place of the standard streams. */
  io?: FileIo;
}

/** Where a compiler or program finds things. The compiler writes into its working folder; that lands in `folder`. */
export interface Paths {
  folder: string;
  source: string;
  include: string[];
}

/** How one source is built and run. */
export interface Recipe {
  file: string;
  /** What the compiler is given, where that is not the source's own text. */
  text?: string;
  /** Commands, of which the first that succeeds builds the program. */
  compile: (paths: Paths) => string[][];
  /** @param built The names of the files that the compiler wrote. */
  run: (paths: Paths, built: string[]) => string[];
  env?: Record<string, string>;
  rule?: SyscallRule;
  compileLimits?: Partial<RunLimits>;
}

export interface Language {
  id: LanguageId;
  name: string;
  /** What other files of the user's a source may draw on. */
  companions?: 'headers' | 'modules';
  find: () => Promise<Toolchain>;
  /** The name that the file must have, without its extension. */
  requiredStem?: (code: Code) => string | undefined;
  /** Why a source is CE without being compiled. */
  refusal?: (code: Code, options: BuildOptions) => string | undefined;
  /** Why UOJ would refuse a source that is judged here. */
  doubts?: (code: Code) => string[];
  recipe: (toolchain: Toolchain, code: Code, options: BuildOptions) => Recipe;
}

export const filesBeside = ({ grader, required }: BuildOptions): RequiredFile[] =>
  grader?.files ?? required ?? [];

export const runBinary = ({ folder }: Paths): string[] => [join(folder, 'main')];

export const isSubmission = ({ role = 'solution' }: BuildOptions): boolean => role === 'solution';
