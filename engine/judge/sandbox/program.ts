import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { headOf, INLINE_BYTES, isDataFile } from '../../base/data.js';
import type { FileIo } from '../../problem/schema.js';
import type { Cores } from './cores.js';
import { SCRATCH_BYTES, type Execution, type RunRequest } from './execution.js';
import { scratchBytesFor } from './launcher.js';
import type { Cell } from './sandbox.js';
import type { Source } from '../source/source.js';
import type { SyscallRule } from './syscalls.js';

export interface RunOptions extends Omit<RunRequest, 'command' | 'rule'> {
  args?: string[];
  /** Names of files in the program's folder, passed as paths after `args`. */
  fileArgs?: string[];
  /** Wait until nothing else runs. */
  alone?: boolean;
}

export interface ProgramParts {
  source: Source;
  cores: Cores;
  openCell: (scratchBytes: number) => Promise<Cell>;
  command: (folder: string) => string[];
  /** Puts the user's own paths into what the program says of its source files. */
  withOwnNames: (text: string) => string;
  warn: (message: string) => void;
  rule?: SyscallRule;
  sanitized?: boolean;
  io?: FileIo;
}

/** The test is on stdin too, and stdout counts where no file was written: many solutions can do with either. */
async function withFiles(
  { input, output }: FileIo,
  request: RunOptions,
  run: (request: RunOptions) => Promise<Execution>,
): Promise<Execution> {
  const done = await run({ ...request, files: input ? { [input]: request.input } : {}, keepFiles: true });
  const written = done.files.get(output ?? '') ?? done.output;
  for (const data of [done.output, ...done.files.values()])
    if (data !== written && isDataFile(data)) rmSync(data.path, { force: true });
  return { ...done, output: written, stdout: headOf(written, INLINE_BYTES), files: new Map() };
}

/** A command that can be run many times. Sandboxes are kept between runs, and never shared between programs. */
export class Program {
  readonly source: Source;
  readonly cores: Cores;
  readonly sanitized: boolean;
  private readonly idle: Cell[] = [];

  constructor(private readonly parts: ProgramParts) {
    ({ source: this.source, cores: this.cores, sanitized: this.sanitized = false } = parts);
  }

  run(request: RunOptions): Promise<Execution> {
    const { io } = this.parts;
    return io ? withFiles(io, request, (each) => this.launch(each)) : this.launch(request);
  }

  private launch({ args = [], fileArgs = [], alone, ...request }: RunOptions): Promise<Execution> {
    const { command, rule, withOwnNames, warn } = this.parts;
    return this.cores.use(alone ? 'all' : 'one', async () => {
      const cell = await this.cellFor(scratchBytesFor(request));
      const words = [...command(cell.folder), ...args, ...fileArgs.map((name) => join(cell.folder, name))];
      const run = await cell.launcher.run({ ...request, command: words, rule }).catch(async (error) => {
        await cell.launcher.close();
        throw error;
      });
      if (cell.launcher.reusable) this.idle.push(cell);
      else await cell.launcher.close();
      if (rule && !run.ruleApplied)
        warn("this machine cannot apply UOJ's rule on system calls, so none gets DS");
      if (run.stderr.length === 0) return run;
      return { ...run, stderr: Buffer.from(withOwnNames(run.stderr.toString('latin1')), 'latin1') };
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.idle.splice(0).map(({ launcher }) => launcher.close()));
  }

  private async cellFor(scratchBytes: number): Promise<Cell> {
    const cell = this.idle.pop();
    if (cell?.launcher.reusable && cell.scratchBytes >= scratchBytes) return cell;
    await cell?.launcher.close();
    // Room costs nothing until it is used, and the watchdog holds each run to its own share.
    return this.parts.openCell(scratchBytes > SCRATCH_BYTES ? 4 * scratchBytes : SCRATCH_BYTES);
  }
}
