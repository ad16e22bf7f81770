// The solutions that a command is given: one file, several, or folders of them.
import { join, resolve } from 'node:path';
import { UserError } from '../../engine/base/errors.js';
import { isInside, walkFiles } from '../../engine/base/files.js';
import { JuryError } from '../../engine/problem/jury.js';
import { isHeaderFile, isSourceFile, type CppStandard } from '../../engine/problem/languages.js';
import { forEachAtOnce } from '../../engine/base/parallel.js';
import { isOwnCode, PACKAGE_ROOT } from '../../engine/problem/problem.js';
import { identityOf } from '../../engine/base/real-path.js';
import { counted } from '../../engine/base/text.js';
import { type BuildOptions } from '../../engine/judge/languages/languages.js';
import type { Source } from '../../engine/judge/source/source.js';
import { isFolder } from '../../engine/pipeline/inputs.js';
import { solutionOptionsOf, readSolution } from '../../engine/programs/source.js';
import type { Workspace } from './workspace.js';

export interface SourceOptions {
  language?: string;
  std?: CppStandard;
  include?: string[];
  sanitize?: boolean;
}

/** What lies beside sources without being one, so that nobody needs to hear of it. */
const COMPANION = /\.(in|ans|out|md|json|csv|o|class|pyc)$/i;
const NAMES_SHOWN = 3;
/** Each keeps its own sandboxes, and a few are enough to keep the cores busy while one compiles. */
const SOURCES_AT_ONCE = 4;

function isRoadsItself(file: string): boolean {
  return isInside(join(PACKAGE_ROOT, 'solutions'), resolve(file)) && isOwnCode(PACKAGE_ROOT, file);
}

function sourcesIn({ warn }: Workspace, folder: string, language?: string): string[] {
  const files = walkFiles(folder).filter(
    (file) => !COMPANION.test(file) && !isHeaderFile(file) && !isRoadsItself(file),
  );
  const sources = files.filter((file) => language !== undefined || isSourceFile(file));
  const others = files.filter((file) => !language && !isSourceFile(file));
  if (others.length > 0) {
    const names = others.slice(0, NAMES_SHOWN).join(', ') + (others.length > NAMES_SHOWN ? ', ...' : '');
    warn(
      `passed over ${counted(others.length, 'file')} in no known language (${names}); rename them or give --language`,
    );
  }
  if (sources.length === 0) throw new UserError(`${folder}: the folder holds no source`);
  return sources;
}

/** Each file itself, and the sources anywhere under each folder. */
export function sourcesAt(workspace: Workspace, paths: string[], { language }: SourceOptions): string[] {
  return paths.flatMap((path) => (isFolder(path) ? sourcesIn(workspace, path, language) : path));
}

/** A solution and how to build it. One that problem.json lists is built as listed, unless the options say otherwise. */
export async function openSolution(
  { problem, jury }: Workspace,
  path: string,
  { language, std, include = [], sanitize }: SourceOptions,
): Promise<{ source: Source; build: BuildOptions }> {
  const identity = identityOf(path);
  const listed = [...problem.solutions, ...(jury.programs.solution ? [jury.programs.solution] : [])].find(
    ({ file }) => identity && identityOf(resolve(problem.folder, file)) === identity,
  );
  const source = await readSolution(problem, jury, path, language ?? listed?.language);
  const own = solutionOptionsOf(problem, { std: std ?? listed?.std, io: listed?.io });
  return {
    source: listed ? { ...source, owner: problem.folder } : source,
    build: {
      ...own,
      include: [...include.map((folder) => resolve(folder)), ...(own.include ?? [])],
      sanitize,
    },
  };
}

/** Does a job for every source. Where one cannot be done, `instead` stands in; a fault of the jury stops all. */
export async function forEachSource<T>(
  { jobs }: Workspace,
  paths: string[],
  job: (path: string) => Promise<T>,
  instead: (path: string, error: UserError) => T,
): Promise<T[]> {
  const results: T[] = [];
  await forEachAtOnce(paths.entries(), Math.min(jobs, SOURCES_AT_ONCE), async ([index, path]) => {
    results[index] = await job(path).catch((error: unknown) => {
      if (!(error instanceof UserError) || error instanceof JuryError) throw error;
      return instead(path, error);
    });
  });
  return results;
}
