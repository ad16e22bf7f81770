import { dirname, extname, join } from 'node:path';
import { UserError } from '../core/errors.js';
import {
  compilerOf,
  findEsbuild,
  findJava,
  findNode,
  findPython,
  findRust,
  GCC,
  GXX,
} from './find-toolchains.js';
import type { CppStandard, LanguageId } from './settings.js';
import type { Toolchain } from './toolchain.js';

export interface BuildOptions {
  standard?: CppStandard;
  /** Further flags for a C or C++ compiler. */
  flags?: string[];
}

/** How one source is built and run. The compiler writes into its working folder; the results land in `folder`. */
export interface Recipe {
  file: string;
  compile: (source: string) => string[];
  run: (folder: string) => string[];
}

export interface Language {
  id: LanguageId;
  name: string;
  extensions: string[];
  find: () => Promise<Toolchain>;
  /** Words for which QOJ refuses a source without compiling it. */
  refused?: RegExp;
  recipe: (executable: string, text: string, options: BuildOptions) => Recipe;
}

const native = (file: string, compiler: string[], libraries: string[] = []): Recipe => ({
  file,
  compile: (source) => [...compiler, source, '-o', 'main', ...libraries],
  run: (folder) => [join(folder, 'main')],
});

/** Recursion may go as deep as the memory limit allows, as in the compiled languages. */
const runNode = (script: string): string[] => [process.execPath, '--stack-size=1000000', script];

/** javac wants the file named after the public class, and java wants the top-level class that has main. */
function javaRecipe(javac: string, text: string): Recipe {
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g, ' ');
  let [depth, current, publicClass, mainClass] = [0, 'Main', '', ''];
  for (const [token, isPublic, name] of code.matchAll(
    /[{}]|\bvoid\s+main\b|(\bpublic\s+(?:final\s+)?)?\bclass\s+(\w+)/g,
  )) {
    if (token === '{' || token === '}') depth += token === '{' ? 1 : -1;
    else if (!name) mainClass = mainClass && current !== publicClass ? mainClass : current;
    else if (depth === 0) [current, publicClass] = [name, isPublic ? name : publicClass];
  }
  const settings = ['-Xmx2048m', '-Xss1024m', '-XX:ActiveProcessorCount=1', '-XX:-UsePerfData'];
  return {
    file: `${publicClass || 'Main'}.java`,
    compile: (source) => [
      javac,
      '-J-Xmx384m',
      '-J-XX:+UseSerialGC',
      '-encoding',
      'ISO-8859-1',
      '-d',
      '.',
      source,
    ],
    run: (folder) => [join(dirname(javac), 'java'), ...settings, '-cp', folder, mainClass || 'Main'],
  };
}

export const INLINE_ASSEMBLY = /\b(asm|__asm|__asm__)\b/;
const PYTHON_SYNTAX_CHECK =
  'import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], "rb").read(), "main.py", "exec")';

const LANGUAGES: readonly Language[] = [
  {
    id: 'cpp',
    name: 'C++',
    extensions: ['.cpp', '.cc', '.cxx', '.c++'],
    find: () => compilerOf(GXX),
    refused: INLINE_ASSEMBLY,
    recipe: (gxx, _, { standard = '20', flags = [] }) =>
      native('main.cpp', [gxx, '-O2', '-DONLINE_JUDGE', `-std=c++${standard}`, ...flags], ['-lm']),
  },
  {
    id: 'c',
    name: 'C',
    extensions: ['.c'],
    find: () => compilerOf(GCC),
    refused: INLINE_ASSEMBLY,
    recipe: (gcc, _, { flags = [] }) => native('main.c', [gcc, '-O2', '-DONLINE_JUDGE', ...flags], ['-lm']),
  },
  {
    id: 'python',
    name: 'Python 3',
    extensions: ['.py'],
    find: findPython,
    recipe: (python) => ({
      file: 'main.py',
      compile: (source) => [python, '-Ic', PYTHON_SYNTAX_CHECK, source],
      run: (folder) => [python, '-IB', join(folder, 'main.py')],
    }),
  },
  { id: 'java', name: 'Java', extensions: ['.java'], find: findJava, recipe: javaRecipe },
  {
    id: 'rust',
    name: 'Rust',
    extensions: ['.rs'],
    find: findRust,
    recipe: (rustc) => native('main.rs', [rustc, '-Copt-level=3', '--edition=2021', '-Cstrip=debuginfo']),
  },
  {
    id: 'javascript',
    name: 'JavaScript',
    extensions: ['.js', '.mjs', '.cjs'],
    find: findNode,
    recipe: (node, text) => {
      const file =
        /^(import|export)\b(?!\s*\()/m.test(text) || hasTopLevelAwait(text) ? 'main.mjs' : 'main.cjs';
      return {
        file,
        compile: (source) => [node, '--check', source],
        run: (folder) => runNode(join(folder, file)),
      };
    },
  },
  {
    id: 'typescript',
    name: 'TypeScript',
    extensions: ['.ts', '.mts', '.cts'],
    find: findEsbuild,
    recipe: (esbuild, text) => {
      const [format, script] = hasTopLevelAwait(text) ? ['esm', 'main.mjs'] : ['cjs', 'main.cjs'];
      const settings = [`--format=${format}`, '--target=node20', '--tsconfig-raw={}', '--log-level=error'];
      return {
        file: 'main.ts',
        compile: (source) => [esbuild, source, ...settings, `--outfile=${script}`],
        run: (folder) => runNode(join(folder, script)),
      };
    },
  },
];

/** An await on an unindented line that opens no function. */
function hasTopLevelAwait(text: string): boolean {
  return /^(?![\s/*]|.*\basync\b).*\bawait\b/m.test(text);
}

export function languageOf(path: string, id?: string): Language {
  const extension = extname(path).toLowerCase();
  const language = LANGUAGES.find((each) => (id ? each.id === id : each.extensions.includes(extension)));
  if (language) return language;
  const known = LANGUAGES.map(({ extensions }) => extensions[0]).join(', ');
  throw new UserError(
    `${path}: cannot tell the language; end the name in one of ${known}, or give --language`,
  );
}
