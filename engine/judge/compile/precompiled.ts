// A precompiled <bits/stdc++.h>, which takes most of the time of a contest source's compilation.
import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { setPriority } from 'node:os';
import { join } from 'node:path';
import { CacheEntry, cachePath, cacheRoot, hold } from '../../base/cache.js';
import { cacheCap } from '../../base/cache-size.js';
import { hashOfFile, MEGABYTE } from '../../base/files.js';
import type { Execution, RunLimits } from '../sandbox/execution.js';
import { compilerFlags } from '../languages/c.js';
import type { BuildOptions } from '../languages/recipe.js';
import { codeOnly, directivesOf, includeIn } from '../source/lexer.js';
import { stampsOf, writeProgramFile } from './program-cache.js';
import { environment } from '../sandbox/sandbox.js';
import type { Source } from '../source/source.js';
import type { SourceTree } from '../source/source-tree.js';
import type { Toolchain } from './toolchain.js';
import { faultOf } from '../grading/verdicts.js';

const HEADER = 'all.h';
const COMPILED = `${HEADER}.gch`;
const HASH_FILE = 'sha256';
const ROOM_BYTES = 256 * MEGABYTE;
/** A job that has not finished by then was killed. */
const JOB_MS = 10 * 60 * 1000;
/** Runs its arguments, and gives the result its name only once it is whole and has its hash beside it. */
const JOB = `"$@" && chmod 644 partial && sha256sum partial >${HASH_FILE} && mv partial ${COMPILED}`;

/** Only blanks and comments may come first: a macro or a pragma could change what the header means. */
function opensWithHeader(text: string): boolean {
  const code = codeOnly(text.slice(0, 20_000));
  const [first] = directivesOf(code);
  if (first?.word !== 'include' || includeIn(first.rest)?.name !== 'bits/stdc++.h') return false;
  // Whether this trigraph continues a comment depends on the standard.
  return code.slice(0, first.start).trim() === '' && !text.slice(0, first.start).includes('??/');
}

/** A damaged header is removed, and so is made anew. */
async function keepIfWhole(folder: string): Promise<boolean> {
  const path = join(folder, COMPILED);
  try {
    const stated = fs.readFileSync(join(folder, HASH_FILE), 'utf8');
    if (stated.startsWith(await hashOfFile(path))) return true;
  } catch {
    // What cannot be read is damaged too.
  }
  for (const name of [COMPILED, 'begun']) fs.rmSync(join(folder, name), { force: true });
  return false;
}

type Attempt = (command: string[], shown: string[]) => Promise<Execution>;

export class PrecompiledHeader {
  /** The machine's headers that the precompiled one stands for. */
  private readonly entry: CacheEntry<string[]>;

  private constructor(
    private readonly toolchain: Toolchain,
    private readonly flags: string[],
  ) {
    this.entry = new CacheEntry('builds', this.key);
  }

  /** Nothing where it could change what the source means. */
  static for(
    source: Source,
    options: BuildOptions,
    toolchain: Toolchain,
    tree: SourceTree,
  ): PrecompiledHeader | undefined {
    const isGcc = toolchain.version.includes('Free Software Foundation');
    // A header of the user's, on the search path, might stand in for one of the system's.
    const mayShadow = tree.companions.some(
      ({ name }) =>
        name.endsWith('/stdc++.h') ||
        (tree.include.length > 0 && !/\.hpp$|\/atcoder\/|\/testlib\.h$/.test(name)),
    );
    if (source.language.id !== 'cpp' || !isGcc || mayShadow || !opensWithHeader(source.text))
      return undefined;
    const flags = compilerFlags('cpp', options).filter((flag) => flag !== '-static');
    return new PrecompiledHeader(toolchain, flags);
  }

  /** Gives only a success well within the limits. All else is for a plain compilation to decide. */
  async tryCompiling(
    [compiler, ...args]: string[],
    limits: RunLimits,
    attempt: Attempt,
  ): Promise<{ run: Execution; headers: string[] } | undefined> {
    const headers = this.entry.read();
    const folder = headers && this.folderFor(headers);
    if (!folder || !hold(folder) || !fs.existsSync(join(folder, COMPILED))) return undefined;
    // Hashed while the compiler works, since it has some 100 MB.
    const [run, isWhole] = await Promise.all([
      attempt([compiler, '-include', join(folder, HEADER), ...args], [folder]),
      keepIfWhole(folder),
    ]);
    const margin = { ...limits, cpuMs: limits.cpuMs / 2, memoryKb: limits.memoryKb * 0.6 };
    return isWhole && !faultOf(run, margin) ? { run, headers } : undefined;
  }

  /**
   * Has it built for later commands, by a job that starts at exit and outlives us. Waiting for it would cost this
   * command more than it ever saves, and starting it earlier would disturb the times that the command measures.
   */
  prepare(read: string[]): void {
    const known = this.entry.read();
    const headers = known && fs.existsSync(this.folderFor(known)) ? known : read;
    if (headers !== known) this.entry.write(headers);
    const folder = this.folderFor(headers);
    if (wanted.size === 0) process.once('exit', () => wanted.forEach((start) => start()));
    wanted.set(folder, () => this.start(folder));
  }

  private get key(): unknown {
    return ['precompiled', this.toolchain.executable, this.toolchain.version, this.flags];
  }

  private folderFor(headers: string[]): string {
    return cachePath('programs', [this.key, stampsOf(headers)]);
  }

  private start(folder: string): void {
    try {
      const { bavail, bsize } = fs.statfsSync(cacheRoot());
      const begun = fs.statSync(join(folder, 'begun'), { throwIfNoEntry: false });
      if (Math.min(cacheCap(), bavail * bsize) < ROOM_BYTES || fs.existsSync(join(folder, COMPILED))) return;
      if (begun && Date.now() - begun.mtimeMs < JOB_MS) return;
      writeProgramFile(folder, HEADER, '#include <bits/stdc++.h>\n');
      fs.chmodSync(folder, 0o755);
      fs.writeFileSync(join(folder, 'begun'), '', { flag: begun ? 'w' : 'wx' });
      const command = [this.toolchain.executable, ...this.flags, '-x', 'c++-header', HEADER, '-o', 'partial'];
      const env = environment(this.toolchain, folder);
      const job = spawn('/bin/sh', ['-c', JOB, 'sh', ...command], {
        cwd: folder,
        env,
        detached: true,
        stdio: 'ignore',
      });
      if (job.pid) setPriority(job.pid, 19);
    } catch {
      // Without it, compiling is only slower.
    }
  }
}

const wanted = new Map<string, () => void>();
