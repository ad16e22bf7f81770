import { join } from 'node:path';
import type { Cores } from './cores.js';
import type { Execution, RunRequest } from './launcher.js';
import type { Cell } from './sandbox.js';

export interface RunOptions extends Omit<RunRequest, 'command'> {
  args?: string[];
  /** Names of files in the program's folder, passed as paths after `args`. */
  fileArgs?: string[];
  /** Wait until nothing else runs. */
  alone?: boolean;
}

/** A command that can be run many times. Sandboxes are kept between runs, and never shared between programs. */
export class Program {
  private readonly idle: Cell[] = [];

  constructor(
    readonly cores: Cores,
    private readonly openCell: () => Promise<Cell>,
    private readonly command: (folder: string) => string[],
  ) {}

  run({ args = [], fileArgs = [], alone, ...request }: RunOptions): Promise<Execution> {
    return this.cores.use(alone ? 'all' : 'one', async () => {
      const cell = this.idle.pop() ?? (await this.openCell());
      const command = [
        ...this.command(cell.folder),
        ...args,
        ...fileArgs.map((name) => join(cell.folder, name)),
      ];
      const execution = await cell.launcher.run({ ...request, command });
      if (cell.launcher.reusable) this.idle.push(cell);
      else await cell.launcher.close();
      return execution;
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.idle.splice(0).map(({ launcher }) => launcher.close()));
  }
}
