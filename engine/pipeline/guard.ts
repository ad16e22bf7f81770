// The one check of every path that a command is about to write.
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { isStream } from '../base/atomic.js';
import { fileError, UserError } from '../base/errors.js';
import { isInside, readSmallFile, walkFiles, walkFilesExcept } from '../base/files.js';
import { problemFoldersAbove } from '../problem/find-problem.js';
import { parseJson } from '../problem/config/jsonc.js';
import { CONFIG_FILE, HACKS_FOLDER, isInstalled, PACKAGE_ROOT, type Problem } from '../problem/problem.js';
import { identityOf, realTarget, statIfAny } from '../base/real-path.js';
import { authoredKind, isDocumentName, isSourceName, type OutputFormat } from './authored.js';
import { isFolder } from './inputs.js';
import { builtNames } from './manifest.js';
import { claimedPaths, PROBLEM_FOLDERS, SCANNED_FOLDERS, writtenPaths } from './problem-files.js';

export interface OutputOptions {
  kind: 'file' | 'folder';
  /** The files that the command reads. */
  inputs?: readonly string[];
  /** With it, only an empty file or one of this format is replaced. */
  format?: OutputFormat;
}

interface Output extends OutputOptions {
  /** Where the write lands. */
  target: string;
  /** That path, and the one that was given. */
  names: string[];
}

/** Case is ignored everywhere, since a problem folder travels to systems that ignore it. */
const folded = (path: string): string => path.normalize().toLowerCase();

function namesOf(path: string): string[] {
  try {
    return [resolve(path), realTarget(path)].map(folded);
  } catch {
    return [folded(resolve(path))];
  }
}

function configOf(folder: string): unknown {
  try {
    return parseJson(CONFIG_FILE, readSmallFile(join(folder, CONFIG_FILE))).value;
  } catch {
    return undefined;
  }
}

/** The files that the write would replace or remove. */
function victimsOf({ kind, target }: Output): Set<string | undefined> {
  const paths = kind === 'file' ? [target] : [...builtNames(target)].map((name) => join(target, name));
  return new Set(paths.flatMap((path) => identityOf(path) ?? []));
}

/** A folder and all below it, since any of them may be a link to elsewhere. */
function foldersUnder(folder: string): string[] {
  const folders = [folder];
  walkFilesExcept(folder, (inner) => (folders.push(inner), false));
  return folders;
}

function harmToProblem(output: Output, folder: string, config: unknown, whose: string): string | undefined {
  const { kind, target, names } = output;
  const liesIn = (path: string): boolean =>
    namesOf(path).some((outer) => names.some((name) => isInside(outer, name)));
  const isAbove = (path: string): boolean =>
    namesOf(path).some((inner) => names.some((name) => isInside(name, inner)));
  const shown = (path: string): string => relative(folder, path).split(sep).join('/');
  const within = (paths: string[]): string[] => paths.map((path) => join(folder, path));
  // A folder of headers may be the problem folder itself, where outputs belong.
  const claimed = claimedPaths(folder, config).filter((path) => !isInside(path, folder));
  const all = [...claimed, ...within(PROBLEM_FOLDERS)];

  const victims = victimsOf(output);
  const isVictim = (file: string): boolean => victims.has(identityOf(file));
  const lost = victims.size > 0 && all.flatMap((path) => walkFiles(path)).find(isVictim);
  if (lost) return `would replace ${shown(lost)}, a file of ${whose}`;

  const taken = kind === 'file' ? all.find(isAbove) : claimed.find((path) => !isFolder(path) && liesIn(path));
  if (taken) return `would take the place of ${shown(taken)} in ${whose}`;

  // A picture for the statement or an input to list later may be added, but nothing that would be read unasked.
  const isHarmless = kind === 'file' && !isSourceName(target) && !isDocumentName(target);
  const closed = [
    ...within(isHarmless ? SCANNED_FOLDERS : PROBLEM_FOLDERS),
    ...writtenPaths(folder, config).filter(isFolder),
  ];
  const home = closed.find((path) => foldersUnder(path).some(liesIn));
  if (!home) return undefined;
  return shown(home) === HACKS_FOLDER
    ? `whatever lies in ${HACKS_FOLDER} becomes a hack of ${whose}, which is what --add is for`
    : `lies in ${shown(home)}, which holds the files of ${whose}`;
}

function harmToTools({ target, names }: Output): string | undefined {
  if (isInstalled(target)) return 'lies in the installed package';
  const own = ['dist', 'node_modules', 'engine', 'app', 'docs'].map((name) =>
    folded(join(PACKAGE_ROOT, name)),
  );
  if (own.some((folder) => isInside(folder, folded(target)))) return 'lies among the files of roads itself';
  return names.some((name) => name.split(sep).includes('.git')) ? "lies among Git's own files" : undefined;
}

function harmToFile({ target, names, inputs = [], format }: Output): string | undefined {
  if (names.some((name) => basename(name) === CONFIG_FILE))
    return `${CONFIG_FILE} is the name of a problem's own file`;
  const stats = statIfAny(target);
  if (!stats) return undefined;
  if (inputs.some((input) => identityOf(input === '-' ? '/dev/stdin' : input) === identityOf(target))) {
    return 'is also an input of this command';
  }
  if (builtNames(dirname(target)).has(basename(target))) return 'is part of the built test data';
  const kind =
    authoredKind(target, stats.size, format) ?? names.filter(isSourceName).map(() => 'a source file')[0];
  if (kind) return `is ${kind}`;
  return stats.mode & 0o222 ? undefined : 'is read-only';
}

function check(problem: Problem | undefined, path: string, options: OutputOptions): void {
  const { kind } = options;
  if (path === '-' || path === '')
    throw new UserError(`${path ? '"-" is stdin' : 'the path is empty'}; name a ${kind} to write`);
  const stats = statIfAny(path);
  if (kind === 'file' && isStream(path) && !stats?.isBlockDevice()) return;
  if (kind === 'file' && (stats ? !stats.isFile() : path.endsWith('/') || path.endsWith(sep))) {
    throw new UserError(`${path}: is a ${stats?.isBlockDevice() ? 'disk' : 'folder'}; name a file`);
  }
  if (kind === 'folder' && stats && !stats.isDirectory())
    throw new UserError(`${path}: is a file; name a folder`);

  const target = realTarget(path);
  const output = { ...options, target, names: namesOf(path) };
  let harm = problem && harmToProblem(output, problem.folder, problem, 'the problem');
  for (const folder of new Set([target, resolve(path)].flatMap((start) => [...problemFoldersAbove(start)]))) {
    if (folder !== problem?.folder)
      harm ??= harmToProblem(output, folder, configOf(folder), `the problem in ${folder}`);
  }
  harm ??= harmToTools(output) ?? (kind === 'file' ? harmToFile(output) : undefined);
  if (harm) throw new UserError(`${path}: ${harm}; name another ${kind}`);
}

/**
 * Refuses an output that would replace or become a file of a problem or of roads, or replace a source, a document
 * or an input. Call it before the work. An earlier output, a device and a pipe pass, and so does no path at all.
 */
export function guardOutput(
  problem: Problem | undefined,
  path: string | undefined,
  options: OutputOptions,
): void {
  if (path === undefined) return;
  try {
    check(problem, path, options);
  } catch (error) {
    throw fileError(path, error);
  }
}
