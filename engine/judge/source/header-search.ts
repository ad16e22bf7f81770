// Finds the file behind an #include as the compiler would, among those that the source may see.
import * as fs from 'node:fs';
import { dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { cacheRoot } from '../../base/cache.js';
import { UserError } from '../../base/errors.js';
import { findUpward, isInside, MAX_FILE_BYTES } from '../../base/files.js';
import { isCOrCpp, isHeaderFile, languageIdOf } from '../../problem/languages.js';
import { CONFIG_FILE } from '../../problem/problem.js';
import { companionText, PROGRAM_FOLDERS, type Source } from './source.js';

export interface Header {
  /** Where the compiler looks for it. */
  path: string;
  /** Where it is, behind any links. */
  real: string;
  text: string;
}

const TEST_NAME = /\.(in|ans|out|a)$/i;

/** The folder of a problem that holds a file, such as its solutions/. */
function problemPart(real: string): string | undefined {
  const problem = findUpward(dirname(real), CONFIG_FILE);
  const parts = problem ? [...PROGRAM_FOLDERS, 'tests'].map((name) => join(problem, name)) : [];
  return parts.find((part) => isInside(part, real));
}

function mayBeAnswer(real: string): boolean {
  if (isHeaderFile(real) || isCOrCpp(languageIdOf(real))) return false;
  return TEST_NAME.test(real) || problemPart(real)?.endsWith(`${sep}tests`) || isInside(cacheRoot(), real);
}

function realFolder(folder: string): string {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`${folder}: no such folder of headers; check the path`);
  return fs.realpathSync(folder);
}

export class HeaderSearch {
  /** The source's own folder, if it has one. */
  readonly home?: string;
  /** The search folders that have given a header, in the order of the search. */
  get foldersUsed(): string[] {
    return this.folders.filter((folder) => this.used.has(folder));
  }
  /** Names that stand for a file which the source may not see. */
  readonly refused = new Set<string>();
  private readonly folders: string[];
  private readonly given: string[];
  private readonly roots: string[];
  private readonly isSetters: boolean;
  private readonly used = new Set<string>();

  constructor(
    private readonly source: Source,
    include: string[] = [],
    isJury = false,
  ) {
    const { path, owner } = source;
    this.home = path && dirname(path);
    this.isSetters = isJury || owner !== undefined;
    this.given = include.map(realFolder);
    const own = path ? [dirname(path), dirname(fs.existsSync(path) ? fs.realpathSync(path) : path)] : [];
    this.folders = [...new Set([...own, ...this.given])];
    const around = (folder: string): string => {
      const problem = owner ?? findUpward(folder, CONFIG_FILE);
      return problem && isInside(problem, folder) ? problem : dirname(folder);
    };
    this.roots = [...this.folders, ...(this.isSetters ? own.map(around) : [])];
  }

  /** @param from The header that holds the include, or nothing for the source itself. */
  find(name: string, quoted: boolean, from?: Header): Header | undefined {
    if (isAbsolute(name) || name.includes('\0')) return undefined;
    const beside = from ? dirname(from.path) : this.home;
    if (quoted && beside) {
      // A linked header's neighbours are beside the link or beside its target.
      const targets = [beside, ...(from ? [dirname(from.real)] : [])];
      for (const target of targets) {
        const header = this.read(name, resolve(beside, name), `${target}${sep}${name}`);
        if (header) return header;
      }
    }
    // In a folder of generators, <random> must not find the program built from random.cpp.
    const searchesOwn = quoted || (this.isSetters && isHeaderFile(name));
    for (const folder of searchesOwn ? this.folders : this.given) {
      const header = this.read(name, resolve(folder, name), `${folder}${sep}${name}`);
      if (!header) continue;
      this.used.add(folder);
      return header;
    }
    return undefined;
  }

  private read(name: string, path: string, onDisk: string): Header | undefined {
    const stats = fs.existsSync(onDisk) ? fs.statSync(onDisk) : undefined;
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
    const real = fs.realpathSync.native(onDisk);
    if (path === this.source.path) return { path, real, text: this.source.text };
    const header = { path, real, text: companionText(this.source, real) };
    if (this.roots.some((root) => this.shows(root, header))) return header;
    this.refused.add(name);
    return undefined;
  }

  private shows(root: string, { path, real, text }: Header): boolean {
    const isHidden = relative(root, path)
      .split(sep)
      .some((part) => part.startsWith('.'));
    if (!isInside(root, path) || isHidden || mayBeAnswer(real)) return false;
    if (this.isSetters) return true;
    // A stranger gets headers and libraries, but no one's solution and nothing from the problem's own folders.
    const part = problemPart(real);
    if (part && !isInside(part, root)) return false;
    if (isCOrCpp(languageIdOf(real))) return !/\bmain\s*\(/.test(text);
    return isHeaderFile(real) || (extname(real) === '' && isInside(root, real));
  }
}
