// Joins a Python program and its modules. Each text stays whole, as bytes, and an import hook compiles it on demand,
// so that its coding line, its __future__ imports and its line numbers remain its own.

const RUNNER = `
def _roads_run(main, files):
    import sys
    from importlib.machinery import ModuleSpec, PathFinder

    # The flags do not tell how this text was compiled, but an assert does.
    try:
        assert False
        level = max(1, sys.flags.optimize)
    except AssertionError:
        level = 0

    class Embedded:
        def find_spec(self, name, path=None, target=None):
            for folder in [''] if path is None else [entry + '/' for entry in path]:
                stem = folder + name.rpartition('.')[2]
                for file in stem + '/__init__.py', stem + '.py':
                    if file in files:
                        spec = ModuleSpec(name, self, origin=file)
                        spec.has_location = True
                        spec.submodule_search_locations = None if file == stem + '.py' else [stem]
                        return spec
                if any(file.startswith(stem + '/') for file in files):
                    # A folder without __init__.py yields to an installed module of its name.
                    spec = PathFinder.find_spec(name, path)
                    if spec is None or spec.submodule_search_locations is not None and not spec.has_location:
                        spec = ModuleSpec(name, None)
                        spec.submodule_search_locations = [stem]
                    return spec

        def create_module(self, spec):
            return None

        def exec_module(self, module):
            file = module.__spec__.origin
            exec(compile(files[file], file, 'exec', dont_inherit=True, optimize=level), vars(module))

    sys.meta_path.insert(sys.meta_path.index(PathFinder), Embedded())
    del globals()['_roads_run']
    # Under the name of a real file, a traceback would quote that file's lines.
    exec(compile(main, '<main.py>', 'exec', dont_inherit=True, optimize=level), globals())
`;

const hex = (character: string, digits: number): string =>
  character.codePointAt(0)!.toString(16).padStart(digits, '0');

function bytesLiteral(text: string): string {
  const escaped = text.replace(/\\|"(?="|$)/g, '\\$&').replace(/[^\t\n -~]/g, (byte) => `\\x${hex(byte, 2)}`);
  return `b"""\\\n${escaped}"""`;
}

const pathLiteral = (path: string): string =>
  `'${path.replace(/[^\w ./-]/gu, (character) => `\\U${hex(character, 8)}`)}'`;

/** `modules` has paths from the import root as its keys, such as "pkg/__init__.py". */
export function joinPython(main: string, modules: Map<string, string>): string {
  if (modules.size === 0) return main;
  const entries = [...modules].map(([path, text]) => `${pathLiteral(path)}: ${bytesLiteral(text)},\n`);
  return `# A program and its modules in one file.${RUNNER}\n\n_roads_run(${bytesLiteral(main)}, {\n${entries.join('')}})\n`;
}
