// How each language's toolchain is found, and what to install where it is missing.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UserError } from '../core/errors.js';
import { askTool, toolchainAt, type Tool, type Toolchain } from './toolchain.js';

export const GCC: Tool = { name: 'gcc', install: 'a C compiler (Debian: apt install gcc)' };
export const GXX: Tool = { name: 'g++', install: 'a C++ compiler (Debian: apt install g++)' };

export async function compilerOf(tool: Tool): Promise<Toolchain> {
  const { executable, output } = await askTool(tool, ['--version']);
  return toolchainAt(executable, output);
}

export async function findPython(): Promise<Toolchain> {
  const script = 'import sys; print(sys.executable); print(sys.version)';
  const { output } = await askTool({ name: 'python3', install: 'Python 3 (Debian: apt install python3)' }, [
    '-Ic',
    script,
  ]);
  return toolchainAt(realpathSync(output.split('\n')[0]), output);
}

export async function findJava(): Promise<Toolchain> {
  const install = 'a JDK (Debian: apt install default-jdk-headless)';
  const { output } = await askTool({ name: 'java', install }, ['-XshowSettings:properties', '-version']);
  const property = (key: string): string => new RegExp(`${key} = (.*)`).exec(output)?.[1] ?? '';
  const javac = join(property('java.home').replace(/\/jre$/, ''), 'bin', 'javac');
  if (!existsSync(javac)) throw new UserError(`javac was not found; install ${install}`);
  return toolchainAt(javac, property('java.runtime.version'));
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
