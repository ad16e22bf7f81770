// How each language's toolchain is found, and what to install where it is missing.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { MissingToolError } from '../../base/errors.js';
import { stampsOf } from './program-cache.js';
import { askTool, findExecutable, toolchainAt, type Tool, type Toolchain } from './toolchain.js';

export const GCC: Tool = { name: 'gcc', install: 'a C compiler (Debian: apt install gcc)' };
export const GXX: Tool = { name: 'g++', install: 'a C++ compiler (Debian: apt install g++)' };

export async function compilerOf(tool: Tool): Promise<Toolchain> {
  const { executable, output } = await askTool(tool, ['--version']);
  return toolchainAt(executable, output);
}

/** An active virtual environment is honoured: its interpreter is run by its own path, not by the link's target. */
async function findInterpreter(tool: Tool): Promise<Toolchain> {
  const { VIRTUAL_ENV: active } = process.env;
  const script =
    'import sys; print(sys.executable, getattr(sys, "_base_executable", sys.executable), sys.version, sep="\\n")';
  const { output } = await askTool({ ...tool, folder: active && join(active, 'bin') }, ['-Ic', script]);
  const [executable, base] = output.split('\n');
  const path = join(realpathSync(dirname(executable)), basename(executable));
  return toolchainAt(path, output, ...[base].filter(existsSync));
}

export const findPython = (): Promise<Toolchain> =>
  findInterpreter({ name: 'python3', install: 'Python 3 (Debian: apt install python3)' });

export const findPypy = (): Promise<Toolchain> =>
  findInterpreter({ name: 'pypy3', install: 'PyPy (Debian: apt install pypy3)' });

export async function findJava(): Promise<Toolchain> {
  const install = 'a JDK (Debian: apt install default-jdk-headless)';
  const java = findExecutable('java');
  // Asking takes a whole start of the runtime, so only a shim, which lies in no JDK, is asked.
  let home = java ? dirname(dirname(realpathSync(java))) : '';
  if (!java || !existsSync(join(home, 'release'))) {
    const { output } = await askTool({ name: 'java', install }, ['-XshowSettings:properties', '-version']);
    home = (/java\.home = (.*)/.exec(output)?.[1] ?? '').replace(/\/jre$/, '');
  }
  const javac = join(home, 'bin', 'javac');
  if (!existsSync(javac)) throw new MissingToolError(`javac was not found; install ${install}`);
  return toolchainAt(javac, JSON.stringify(stampsOf([javac, join(home, 'release')])));
}

export async function findGo(): Promise<Toolchain> {
  const go = { name: 'go', install: 'Go (Debian: apt install golang-go)' };
  const { output } = await askTool(go, ['env', 'GOROOT', 'GOVERSION'], { GOTOOLCHAIN: 'local' });
  const root = realpathSync(output.split('\n')[0]);
  const env = { GOMAXPROCS: '1', CGO_ENABLED: '0', GOTOOLCHAIN: 'local', GO111MODULE: 'off' };
  return { executable: join(root, 'bin', 'go'), version: output, paths: [root], env };
}

export async function findPascal(): Promise<Toolchain> {
  const fpc = { name: 'fpc', install: 'Free Pascal (Debian: apt install fp-compiler)' };
  const { executable, output } = await askTool(fpc, ['-iWSOSP']);
  return toolchainAt(executable, output);
}

export async function findRust(): Promise<Toolchain> {
  const rustc = { name: 'rustc', install: 'Rust (rustup, or Debian: apt install rustc)' };
  const [sysroot, version] = await Promise.all([
    askTool(rustc, ['--print', 'sysroot']),
    askTool(rustc, ['-vV']),
  ]);
  return toolchainAt(join(sysroot.output.split('\n')[0], 'bin', 'rustc'), version.output);
}

export const findNode = (): Promise<Toolchain> =>
  Promise.resolve(toolchainAt(process.execPath, process.version));

export async function findEsbuild(): Promise<Toolchain> {
  const require = createRequire(createRequire(import.meta.url).resolve('esbuild'));
  const binary = require.resolve(`@esbuild/${process.platform}-${process.arch}/bin/esbuild`);
  const { version } = require('esbuild/package.json') as { version: string };
  return { executable: binary, version, paths: [binary, ...(await findNode()).paths] };
}
