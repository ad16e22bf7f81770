import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { headOf, INLINE_BYTES, isDataFile } from '../../base/data.js';
import type { FileIo } from '../../problem/schema.js';
import type { Cores } from './cores.js';
import { SCRATCH_BYTES, type Execution, type RunRequest } from './execution.js';
import { scratchBytesFor, type Link } from './launcher.js';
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
  openCell: (scratchBytes: number, link?: Link) => Promise<Cell>;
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

// Room costs nothing until it is used, and the watchdog holds each run to its own share.
const roomFor = (scratchBytes: number): number =>
  scratchBytes > SCRATCH_BYTES ? 4 * scratchBytes : SCRATCH_BYTES;

const fits = (cell: Cell, scratchBytes: number): boolean =>
  cell.launcher.reusable && cell.scratchBytes >= scratchBytes;

async function closeAll(cells: Cell[]): Promise<void> {
  await Promise.all(cells.map(({ launcher }) => launcher.close()));
}

/** A command that can be run many times. Sandboxes are kept between runs, and never shared between programs. */
export class Program {
  readonly source: Source;
  readonly cores: Cores;
  readonly sanitized: boolean;
  private readonly idle: Cell[] = [];
  /** Linked cells: this program's, and that of the interactor that it has talked to. */
  private readonly idlePairs: { interactor: Program; cells: Cell[] }[] = [];

  constructor(private readonly parts: ProgramParts) {
    ({ source: this.source, cores: this.cores, sanitized: this.sanitized = false } = parts);
  }

  run(request: RunOptions): Promise<Execution> {
    const { io } = this.parts;
    return io ? withFiles(io, request, (each) => this.launch(each)) : this.launch(request);
  }

  /** Runs this solution and an interactor, each one's stdout being the other's stdin. They take turns, and so share a core. */
  talk(
    interactor: Program,
    own: RunOptions,
    theirs: RunOptions,
    isRecorded = false,
  ): Promise<[own: Execution, theirs: Execution]> {
    return this.cores.use(own.alone ? 'all' : 'one', async () => {
      const cells = await this.pairFor(interactor, [own, theirs].map(scratchBytesFor));
      const runs = await Promise.all([
        this.runIn(cells[0], { ...own, side: isRecorded ? 'recorded solution' : 'solution' }),
        interactor.runIn(cells[1], { ...theirs, side: 'interactor' }),
      ]).catch(async (error: unknown) => {
        await closeAll(cells);
        throw error;
      });
      if (cells.every(({ launcher }) => launcher.reusable)) this.idlePairs.push({ interactor, cells });
      else await closeAll(cells);
      return runs;
    });
  }

  close(): Promise<void> {
    return closeAll([...this.idle.splice(0), ...this.idlePairs.splice(0).flatMap(({ cells }) => cells)]);
  }

  private launch(request: RunOptions): Promise<Execution> {
    return this.cores.use(request.alone ? 'all' : 'one', async () => {
      const cell = await this.cellFor(scratchBytesFor(request));
      const run = await this.runIn(cell, request).catch(async (error: unknown) => {
        await cell.launcher.close();
        throw error;
      });
      if (cell.launcher.reusable) this.idle.push(cell);
      else await cell.launcher.close();
      return run;
    });
  }

  private async runIn(cell: Cell, { args = [], fileArgs = [], ...request }: RunOptions): Promise<Execution> {
    const { command, rule, withOwnNames, warn } = this.parts;
    const words = [...command(cell.folder), ...args, ...fileArgs.map((name) => join(cell.folder, name))];
    const run = await cell.launcher.run({ ...request, command: words, rule });
    if (rule && !run.ruleApplied)
      warn("this machine cannot apply UOJ's rule on system calls, so none gets DS");
    if (run.stderr.length === 0) return run;
    return { ...run, stderr: Buffer.from(withOwnNames(run.stderr.toString('latin1')), 'latin1') };
  }

  private async cellFor(scratchBytes: number): Promise<Cell> {
    const cell = this.idle.pop();
    if (cell && fits(cell, scratchBytes)) return cell;
    await cell?.launcher.close();
    return this.parts.openCell(roomFor(scratchBytes));
  }

  private async pairFor(interactor: Program, scratchBytes: number[]): Promise<Cell[]> {
    const pair = this.idlePairs.pop();
    if (pair?.interactor === interactor && pair.cells.every((cell, side) => fits(cell, scratchBytes[side])))
      return pair.cells;
    await closeAll(pair?.cells ?? []);
    const own = await this.parts.openCell(roomFor(scratchBytes[0]), 'pipe');
    const { link } = own.launcher;
    try {
      return [
        own,
        await interactor.parts.openCell(roomFor(scratchBytes[1]), link).finally(() => link.destroy()),
      ];
    } catch (error) {
      await own.launcher.close();
      throw error;
    }
  }
}
