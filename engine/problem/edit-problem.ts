// The one way in which a command changes what the setter stores: all of a change or none, one command at a time.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { writeAllAtomic } from '../base/atomic.js';
import { bufferOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { readSmallFile } from '../base/files.js';
import { withLock } from '../base/lock.js';
import { editedConfig, type ConfigEdit } from './config/edit.js';
import { parseJson } from './config/jsonc.js';
import { CONFIG_FILE, type Problem } from './problem.js';
import type { ProblemConfig } from './schema.js';

export interface ProblemEdit {
  /** New contents, by their path in the problem folder. */
  files?: Map<string, Data>;
  config?: ConfigEdit[];
}

/** `plan` reads the folder as it is now, and no other command changes that before the edit is written. */
export function editProblem({ folder }: Problem, plan: () => ProblemEdit): void {
  withLock(folder, () => {
    const { files = [], config = [] } = plan();
    const contents = new Map([...files].map(([name, data]) => [join(folder, name), () => bufferOf(data)]));
    // It goes last, so that it never names a file that is missing.
    const file = join(folder, CONFIG_FILE);
    if (config.length > 0) contents.set(file, () => editedConfig(file, config));
    writeAllAtomic(contents);
  });
}

/** problem.json as it is now. Refuses where it is no longer what the work was done on, but for the keys that may differ. */
export function currentConfig(
  { folder, loadedText = '{}' }: Problem,
  mayDiffer: (keyof ProblemConfig)[] = [],
): Partial<ProblemConfig> {
  const file = join(folder, CONFIG_FILE);
  const read = (data: string | Uint8Array): Record<string, unknown> => ({
    ...(parseJson(file, data).value as object),
  });
  const loaded = read(loadedText);
  const current = read(readSmallFile(file));
  const changed = Object.keys({ ...loaded, ...current }).find(
    (key) => !mayDiffer.some((free) => free === key) && !isDeepStrictEqual(loaded[key], current[key]),
  );
  if (changed === undefined) return current;
  throw new UserError(
    `${file}: ${changed}: changed while roads was running, so nothing was written; run the command again`,
  );
}
