import * as fs from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { cacheRoot, homeFolder } from '../../base/cache.js';
import { messageOf, UserError } from '../../base/errors.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import { bubblewrapArguments, PROGRAM_FOLDER, SCRATCH_FOLDER, variants, type Variant } from './bubblewrap.js';
import { buildLauncher } from './build-launcher.js';
import { SCRATCH_BYTES } from './execution.js';
import { Launcher, type Link } from './launcher.js';
import type { SandboxMode } from '../settings.js';
import { makeTemporaryFolder, removeLater } from '../../base/temporary.js';
import { findExecutable, type Toolchain } from '../compile/toolchain.js';

export interface SandboxOptions {
  mode: SandboxMode;
  /** Folders that a program must not see, besides the home folder, the cache and roads itself. */
  hidden: string[];
  warn: (message: string) => void;
}

/** A started launcher, and the path at which its programs see their own folder. */
export interface Cell {
  launcher: Launcher;
  folder: string;
  /** The most that its scratch folder can hold. */
  scratchBytes: number;
}

export function environment({ executable, env }: Toolchain, scratch: string): Record<string, string> {
  const PATH = [dirname(executable), '/usr/local/bin', '/usr/bin', '/bin'].join(delimiter);
  return { PATH, HOME: scratch, TMPDIR: scratch, LANG: 'C.UTF-8', ...env };
}

/** Starts launchers, confined where the machine allows it. */
export class Sandbox {
  private launcherPath?: Promise<string>;
  private variant?: Promise<Variant | undefined>;

  constructor(private readonly options: SandboxOptions) {}

  async isConfined(): Promise<boolean> {
    return (await (this.variant ??= this.findVariant())) !== undefined;
  }

  async open(program: string, toolchain: Toolchain, scratchBytes: number, link?: Link): Promise<Cell> {
    const variant = await (this.variant ??= this.findVariant());
    return variant
      ? this.confined(program, toolchain, variant, scratchBytes, link)
      : this.unconfined(program, toolchain, link);
  }

  /** Tries each way of calling bubblewrap on an empty run of the launcher. */
  private async findVariant(): Promise<Variant | undefined> {
    const { mode, warn } = this.options;
    const executable = await this.launcher();
    if (mode === 'off') return undefined;
    let cause = 'bubblewrap is not installed (Debian: apt install bubblewrap)';
    for (const variant of findExecutable('bwrap') ? variants() : []) {
      try {
        const probe = await this.confined(
          dirname(executable),
          { executable, version: '', paths: [] },
          variant,
        );
        void probe.launcher.close();
        return variant;
      } catch (error) {
        cause = `bubblewrap does not work here (${messageOf(error)})`;
      }
    }
    if (mode === 'require') throw new UserError(`--sandbox require: ${cause}`);
    warn(`the code is not confined: ${cause}`);
    return undefined;
  }

  private launcher(): Promise<string> {
    return (this.launcherPath ??= buildLauncher());
  }

  private async confined(
    program: string,
    toolchain: Toolchain,
    variant: Variant,
    scratchBytes = SCRATCH_BYTES,
    link?: Link,
  ): Promise<Cell> {
    const secret = [...this.options.hidden, homeFolder() ?? [], cacheRoot(), PACKAGE_ROOT].flat();
    const hidden = secret.filter((path) => fs.existsSync(path)).map((path) => fs.realpathSync(path));
    const mounts = {
      launcher: await this.launcher(),
      program,
      toolchain: toolchain.paths,
      hidden,
      scratchBytes,
    };
    const command = [findExecutable('bwrap') ?? 'bwrap', ...bubblewrapArguments(mounts, variant)];
    const launcher = await Launcher.start({
      command,
      env: environment(toolchain, SCRATCH_FOLDER),
      cwd: '/',
      link,
    });
    return { launcher, folder: PROGRAM_FOLDER, scratchBytes };
  }

  private async unconfined(program: string, toolchain: Toolchain, link?: Link): Promise<Cell> {
    const command = [await this.launcher()];
    const scratch = makeTemporaryFolder();
    const remove = removeLater(scratch);
    const launcher = await Launcher.start({
      command,
      env: environment(toolchain, scratch),
      cwd: scratch,
      link,
    });
    void launcher.ended.then(remove);
    return { launcher, folder: program, scratchBytes: Infinity };
  }
}
