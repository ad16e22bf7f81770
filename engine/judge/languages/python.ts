import { isUtf8 } from 'node:buffer';
import { dirname, join } from 'node:path';
import { findPypy, findPython } from '../compile/find-toolchains.js';
import type { Language } from './recipe.js';

const COMPILE = `
import py_compile, sys
try:
    py_compile.compile(sys.argv[1], 'main.pyc', doraise=True, optimize=int(sys.argv[2]))
except py_compile.PyCompileError as error:
    sys.exit(error.msg)`;

/** Isolated mode keeps the script's folder off the module path, so a jury's program is started through this. */
const RUN_WITH_MODULES = `
import sys
def start():
    import marshal
    count = int(sys.argv[2])
    with open(sys.argv[1], 'rb') as file:
        code = marshal.loads(file.read()[16:])
    sys.path[:0] = sys.argv[3:3 + count]
    del sys.argv[:3 + count]
    globals()['__file__'] = sys.argv[0]
    return code
exec(globals().pop('start')())`;

/** UOJ's Python skips a comment in any code page. Later versions refuse one that is not UTF-8. */
function withPlainComments(text: string): string {
  if (isUtf8(Buffer.from(text, 'latin1')) || /^(.*\n)?[ \t]*#.*coding[:=]/.test(text)) return text;
  const tokens = /("""|'{3})[^]*?(?:(?<!\\)\1|$)|"(?:\\[^]|[^"\\\n]+)*"?|'(?:\\[^]|[^'\\\n]+)*'?|#.*/g;
  return text.replace(tokens, (token) =>
    token.startsWith('#') ? token.replace(/[\x80-\xff]/g, '?') : token,
  );
}

/** As on UOJ, a solution is compiled with -O, which drops its asserts, and the bytecode is run. */
const recipe: Language['recipe'] = ({ executable }, { text }, { role }) => ({
  file: 'roads-source.py',
  text: withPlainComments(text),
  compile: ({ source }) => [[executable, '-IBc', COMPILE, source, role === 'jury' ? '0' : '1']],
  run: ({ folder, source, include }) => {
    const code = join(folder, 'main.pyc');
    const modules = [dirname(source), ...include];
    if (role !== 'jury') return [executable, '-IB', code];
    return [executable, '-IBc', RUN_WITH_MODULES, code, String(modules.length), ...modules, source];
  },
  // NumPy would start a thread for each core as it loads.
  env: { OPENBLAS_NUM_THREADS: '1' },
  rule: { kind: 'python' },
});

export const PYTHON: Language = {
  id: 'python',
  name: 'Python 3',
  companions: 'modules',
  find: findPython,
  recipe,
};

export const PYPY: Language = {
  ...PYTHON,
  id: 'pypy',
  name: 'PyPy 3',
  find: findPypy,
};
