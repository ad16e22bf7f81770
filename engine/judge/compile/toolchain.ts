import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { MissingToolError } from '../../base/errors.js';

/** A compiler or interpreter as installed, behind any shim of pyenv, rustup or the like. */
export interface Toolchain {
  executable: string;
  version: string;
  /** What a sandbox must show for it to work. */
  paths: string[];
  env?: Record<string, string>;
}

export function findExecutable(name: string, first = ''): string | undefined {
  for (const folder of [first, ...(process.env.PATH ?? '').split(delimiter)].filter(Boolean)) {
    try {
      const path = join(fs.realpathSync(resolve(folder)), name);
      fs.accessSync(path, fs.constants.X_OK);
      // ccache needs a folder of its own to write to, and the real compiler comes later on the PATH.
      if (fs.statSync(path).isFile() && basename(fs.realpathSync(path)) !== 'ccache') return path;
    } catch {
      continue;
    }
  }
  return undefined;
}

export interface Tool {
  name: string;
  /** Completes "install …". */
  install: string;
  /** Searched before the PATH. */
  folder?: string;
}

/** Runs a tool of the user's own, unconfined, and returns all that it printed. */
export function askTool(
  { name, install, folder }: Tool,
  args: string[],
  env: Record<string, string> = {},
): Promise<{ executable: string; output: string }> {
  const executable = findExecutable(name, folder);
  if (!executable) return Promise.reject(new MissingToolError(`${name} was not found; install ${install}`));
  return new Promise((done, fail) => {
    execFile(
      executable,
      args,
      { timeout: 120_000, env: { ...process.env, ...env } },
      (error, stdout, stderr) => {
        if (!error) return done({ executable, output: `${stdout}${stderr}`.trim() });
        const cause = stderr.trim().split('\n')[0] || error.message.split('\n')[0];
        fail(new MissingToolError(`${name} does not work (${cause}); install ${install}`));
      },
    );
  });
}

/** The parts of an installation that hold programs. The prefix itself may be the home folder, which stays hidden. */
function installedParts(executable: string): string[] {
  if (dirname(executable) === '/etc/alternatives') return [];
  if (basename(dirname(executable)) !== 'bin') return [executable];
  const prefix = dirname(dirname(executable));
  const isPart = (name: string): boolean =>
    /^(bin|lib|lib64|libexec|include|conf|pyvenv\.cfg|lib_pypy|lib-python|.*-linux-.*)$/.test(name);
  return fs
    .readdirSync(prefix)
    .filter(isPart)
    .map((name) => join(prefix, name));
}

/** A path and each one that it leads to through links. */
function linkChain(path: string): string[] {
  if (!fs.lstatSync(path).isSymbolicLink()) return [path, fs.realpathSync(path)];
  return [path, ...linkChain(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)))];
}

export function toolchainAt(found: string, version: string, ...helpers: string[]): Toolchain {
  // A sandbox shows a lone link as a copy, from which a compiler cannot find its parts.
  const isInstalled = (path: string): boolean =>
    basename(dirname(path)) === 'bin' && basename(path) === basename(found);
  const executable = linkChain(found).find(isInstalled) ?? found;
  const paths = [executable, ...helpers].flatMap(linkChain).flatMap(installedParts);
  return { executable, version, paths: [...new Set(paths)] };
}
