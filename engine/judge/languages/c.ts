import { compilerOf, GCC, GXX } from '../compile/find-toolchains.js';
import { ASSEMBLY_WORD } from '../source/lexer.js';
import { runBinary, type BuildOptions, type Language, type Recipe } from './recipe.js';
import { implementerBeside } from './grader.js';

/** The compiler lists every file that it read in this one. */
export const DEPENDENCY_FILE = 'main.d';

const SANITIZER_FLAGS = [
  '-O1',
  '-g1',
  '-fsanitize=address,undefined',
  '-fno-sanitize-recover=all',
  '-fno-omit-frame-pointer',
  // An index past a vector's size but within its capacity is invisible to the sanitizers.
  '-D_GLIBCXX_ASSERTIONS',
  // Older sanitizer runtimes crash at random on a position-independent program under recent kernels.
  ...(process.platform === 'linux' ? ['-no-pie'] : []),
];
const SANITIZER_SETTINGS = {
  // A leak costs a solution nothing, and the leak checker needs ptrace, which many containers forbid.
  ASAN_OPTIONS: 'detect_leaks=0:handle_abort=1:handle_sigill=1:print_legend=0:alloc_dealloc_mismatch=0',
  UBSAN_OPTIONS: 'print_stacktrace=1',
};

export function compilerFlags(id: string, { standard = '20', sanitize, flags = [] }: BuildOptions): string[] {
  const std = id === 'cpp' ? [`-std=c++${standard}`] : [];
  return ['-O2', '-DONLINE_JUDGE', ...std, ...(sanitize ? SANITIZER_FLAGS : []), ...flags];
}

const dialect = (id: 'c' | 'cpp'): Omit<Language, 'name' | 'find'> => ({
  id,
  companions: 'headers',
  refusal({ text }, { role }) {
    const word = role !== 'jury' && ASSEMBLY_WORD.exec(text)?.[0];
    return word ? `QOJ refuses a source with the word "${word}", even in a comment` : undefined;
  },
  recipe: ({ executable }, _, options): Recipe => ({
    // No header beside it has this name.
    file: `roads-source.${id}`,
    compile: (paths) => [
      [
        executable,
        ...compilerFlags(id, options),
        ...paths.include.map((folder) => `-I${folder}`),
        '-MD',
        '-MF',
        DEPENDENCY_FILE,
        ...(options.grader ? [implementerBeside(paths, id)] : []),
        paths.source,
        '-o',
        'main',
        '-lm',
      ],
    ],
    run: runBinary,
    // The sanitizers make system calls of their own.
    ...(compilerFlags(id, options).some((flag) => flag.startsWith('-fsanitize='))
      ? { env: SANITIZER_SETTINGS }
      : { rule: { kind: 'native' } }),
  }),
});

export const CPP: Language = {
  name: 'C++',
  find: () => compilerOf(GXX),
  ...dialect('cpp'),
};

export const C: Language = { name: 'C', find: () => compilerOf(GCC), ...dialect('c') };
