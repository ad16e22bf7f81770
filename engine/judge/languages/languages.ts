import { UserError } from '../../base/errors.js';
import { EXTENSIONS, LANGUAGE_IDS, languageIdOf } from '../../problem/languages.js';
import { findGo, findPascal, findRust } from '../compile/find-toolchains.js';
import { C, CPP } from './c.js';
import { JAVA } from './java.js';
import { JAVASCRIPT, TYPESCRIPT } from './javascript.js';
import { PYPY, PYTHON } from './python.js';
import { runBinary, type Language } from './recipe.js';
import type { SyscallRule } from '../sandbox/syscalls.js';
import { implementerBeside } from './grader.js';

export type { BuildOptions, Language } from './recipe.js';

/** UOJ has no rule for Rust and Go. Both need threads, so they get Java's, without its count. */
const ANY_THREADS: SyscallRule = { kind: 'threaded', threads: 2 ** 30 };

const RUST: Language = {
  id: 'rust',
  name: 'Rust',
  find: findRust,
  recipe: ({ executable }) => ({
    file: 'main.rs',
    compile: ({ source }) => [
      [executable, '-Copt-level=3', '--edition=2021', '-Cstrip=debuginfo', source, '-o', 'main'],
    ],
    run: runBinary,
    rule: ANY_THREADS,
  }),
};

const GO: Language = {
  id: 'go',
  name: 'Go',
  find: findGo,
  recipe: ({ executable }) => ({
    file: 'main.go',
    // Without the build mode, a package other than main would give an archive that cannot be run.
    compile: ({ source }) => [[executable, 'build', '-buildmode=exe', '-o', 'main', source]],
    run: runBinary,
    rule: ANY_THREADS,
    // From Go 1.20 on, each build also compiles the parts of the standard library that it uses.
    compileLimits: { cpuMs: 90_000, wallMs: 120_000, memoryKb: 1024 * 1024, scratchBytes: 2 ** 29 },
  }),
};

const PASCAL: Language = {
  id: 'pascal',
  name: 'Pascal',
  find: findPascal,
  recipe: ({ executable }, _, { grader }) => ({
    file: `${grader?.unit ?? 'main'}.pas`,
    compile: (paths) => [
      [
        executable,
        '-O2',
        '-Sg',
        '-l-',
        '-v0',
        '-ve',
        '-FE.',
        '-omain',
        grader ? implementerBeside(paths, 'pascal') : paths.source,
      ],
    ],
    run: runBinary,
    rule: { kind: 'native' },
  }),
};

const LANGUAGES: readonly Language[] = [CPP, C, PYTHON, PYPY, JAVA, RUST, GO, PASCAL, JAVASCRIPT, TYPESCRIPT];

export function languageOf(path: string, id?: string): Language {
  const language = LANGUAGES.find((each) => each.id === (id ?? languageIdOf(path)));
  if (language) return language;
  const ids = LANGUAGE_IDS.join(', ');
  if (id) throw new UserError(`${path}: unknown language "${id}"; the known ones are ${ids}`);
  const known = LANGUAGE_IDS.map((each) => EXTENSIONS[each][0]).join(', ');
  throw new UserError(
    `${path}: cannot tell the language; end the name in one of ${known}, or give --language with one of ${ids}`,
  );
}
