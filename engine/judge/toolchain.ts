import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { UserError } from '../core/errors.js';

/** A compiler or interpreter as installed, behind any shim of pyenv, rustup or the like. */
export interface Toolchain {
  executable: string;
  version: string;
  /** What a sandbox must show for it to work. */
  paths: string[];
}

export function findExecutable(name: string): string | undefined {
  for (const folder of (process.env.PATH ?? '').split(delimiter).filter(Boolean)) {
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
}

/** Runs a tool of the user's own, unconfined, and returns all that it printed. */
export function askTool(
  { name, install }: Tool,
  args: string[],
): Promise<{ executable: string; output: string }> {
  const executable = findExecutable(name);
  if (!executable) return Promise.reject(new UserError(`${name} was not found; install ${install}`));
  return new Promise((done, fail) => {
    execFile(executable, args, { timeout: 120_000 }, (error, stdout, stderr) => {
      if (!error) return done({ executable, output: `${stdout}${stderr}`.trim() });
      const cause = stderr.trim().split('\n')[0] || error.message.split('\n')[0];
      fail(new UserError(`${name} does not work (${cause}); install ${install}`));
    });
  });
}

/** The parts of an installation that hold programs. The prefix itself may be the home folder, which stays hidden. */
function installedParts(executable: string): string[] {
  if (basename(dirname(executable)) !== 'bin') return [executable];
  const prefix = dirname(dirname(executable));
  const isPart = (name: string): boolean => /^(bin|lib|lib64|libexec|include|conf|.*-linux-.*)$/.test(name);
  return fs
    .readdirSync(prefix)
    .filter(isPart)
    .map((name) => join(prefix, name));
}

export function toolchainAt(executable: string, version: string): Toolchain {
  const paths = [executable, fs.realpathSync(executable)].flatMap(installedParts);
  return { executable, version, paths: [...new Set(paths)] };
}
