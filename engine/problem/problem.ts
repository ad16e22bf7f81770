import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../base/encoding.js';
import { parseConfig } from './config/parse.js';
import { UserError } from '../base/errors.js';
import { findUpward, isInside, MAX_FILE_BYTES, MEGABYTE, readSmallFile } from '../base/files.js';
import { CONFIG_FILE, problemFoldersAbove } from './find-problem.js';
import type { JuryProgram } from './jury.js';
import type { Dialect, ListedProgram, ProblemConfig } from './schema.js';
import { withOwnConstants } from './constants.js';

export { CONFIG_FILE };
export const HACKS_FOLDER = 'tests/hacks';
export const HASHES_FILE = 'tests/hashes.json';

/** The folder that roads itself is installed or checked out in. */
export const PACKAGE_ROOT = findUpward(dirname(fileURLToPath(import.meta.url)), 'package.json') as string;

export function isInstalled(path: string): boolean {
  return PACKAGE_ROOT.split(sep).includes('node_modules') && isInside(PACKAGE_ROOT, path);
}

export interface Problem extends ProblemConfig {
  folder: string;
  /** False for the problem shipped with the package, which is never written to. */
  editable: boolean;
  /** problem.json as it was read, by which an edit tells that it has changed since. An import has none yet. */
  loadedText?: string;
}

function nearestProblem(warn?: (message: string) => void): string | undefined {
  const [nearest] = problemFoldersAbove(process.cwd());
  if (nearest !== process.cwd() && existsSync(CONFIG_FILE)) {
    warn?.(
      `${CONFIG_FILE} here does not look like one of roads, and is passed over; give --problem . to open it`,
    );
  }
  return nearest;
}

/** Opens `folder`, or else the nearest problem upward from the working folder, or else the shipped one. */
export function loadProblem(folder?: string, dialect?: Dialect, warn?: (message: string) => void): Problem {
  const chosen = folder === undefined ? nearestProblem(warn) : resolve(folder);
  const file = join(chosen ?? PACKAGE_ROOT, CONFIG_FILE);
  if (!existsSync(file)) throw new UserError(`${file}: not found; "roads init DIR" makes a problem folder`);
  const bytes = readSmallFile(file);
  const config = withOwnConstants(parseConfig(file, bytes, dialect, warn));
  const real = realpathSync(dirname(file));
  const subtasks = config.subtasks.map((subtask) =>
    config.programs || !dialect
      ? subtask
      : { ...subtask, description: dialect.describeSubtask(subtask, config.limits) },
  );
  const editable = chosen !== undefined && !isInstalled(real);
  return { ...config, subtasks, folder: real, editable, loadedText: decodeText(bytes) };
}

/** Where a result goes by default: into the problem folder, or the working folder for the shipped problem. */
export function outputPath(problem: Problem, path: string): string {
  if (problem.editable) return join(problem.folder, path);
  if (isInstalled(process.cwd())) {
    throw new UserError('nothing is written into the installed package; run roads from another folder');
  }
  return resolve(path);
}

export function requireEditable(problem: Problem, action: string): void {
  if (!problem.editable) {
    throw new UserError(`${action} needs a problem of your own; run "roads init DIR" and work in DIR`);
  }
}

/** A checkout keeps the TypeScript of roads itself in the same folders as the problem's files. */
export function isOwnCode(problemFolder: string, file: string): boolean {
  return problemFolder === PACKAGE_ROOT && file.endsWith('.ts');
}

/** The largest input or answer that the problem may have. */
export function fileLimitOf({ limits: { fileMb } }: ProblemConfig): number {
  return fileMb ? fileMb * MEGABYTE : MAX_FILE_BYTES;
}

export function programOf(listed: ListedProgram): JuryProgram {
  return typeof listed === 'string' ? { file: listed } : listed;
}

/** For a key of the cache. It names what it leaves out, so that a key which problem.json gains later is in it. */
export function settingsOf(problem: Problem): object {
  const leftOut = ['folder', 'editable', 'loadedText', 'tests', 'solutions'];
  return Object.entries(problem).filter(([key]) => !leftOut.includes(key));
}
