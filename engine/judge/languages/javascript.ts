// QOJ offers neither language, so no rule of UOJ's binds them.
import { extname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { findEsbuild, findNode } from '../compile/find-toolchains.js';
import type { Code, Language } from './recipe.js';

/** Recursion may go as deep as the memory limit allows, as in the compiled languages. */
const NODE = [process.execPath, '--stack-size=1000000'];

type ModuleKind = 'cjs' | 'mjs';

function statedKind({ name }: Code): ModuleKind | undefined {
  return ({ c: 'cjs', m: 'mjs' } as const)[
    /^\.([cm])[jt]s$/.exec(extname(name).toLowerCase())?.[1] as 'c' | 'm'
  ];
}

/** As Node decides: a file is CommonJS if it parses as such. Nothing of it is run. */
function parsedKind({ text }: Code): ModuleKind {
  try {
    const parameters = ['exports', 'require', 'module', '__filename', '__dirname'];
    compileFunction(Buffer.from(text, 'latin1').toString().replace(/^#!/, '//'), parameters);
    return 'cjs';
  } catch {
    return 'mjs';
  }
}

export const JAVASCRIPT: Language = {
  id: 'javascript',
  name: 'JavaScript',
  find: findNode,
  recipe: ({ executable }, source) => ({
    file: `main.${statedKind(source) ?? parsedKind(source)}`,
    compile: (paths) => [[executable, '--check', paths.source]],
    run: (paths) => [...NODE, paths.source],
  }),
};

const ESBUILD_SETTINGS = [
  '--target=node20',
  '--tsconfig-raw={}',
  '--sourcemap=inline',
  '--log-level=error',
  '--log-override:empty-import-meta=error',
];

export const TYPESCRIPT: Language = {
  id: 'typescript',
  name: 'TypeScript',
  find: findEsbuild,
  recipe({ executable }, source) {
    const stated = statedKind(source);
    return {
      file: 'main.ts',
      // CommonJS takes imports too, and fails only on a top-level await or import.meta.
      compile: (paths) =>
        (stated ? [stated] : ['cjs', 'mjs']).map((kind) => [
          executable,
          paths.source,
          ...ESBUILD_SETTINGS,
          `--format=${kind === 'cjs' ? 'cjs' : 'esm'}`,
          `--outfile=main.${kind}`,
        ]),
      run: ({ folder }, [script]) => [...NODE, '--enable-source-maps', join(folder, script)],
    };
  },
};
