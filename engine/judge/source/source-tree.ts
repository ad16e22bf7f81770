// The files that a compiler is shown: the source, and copies of what it may include, in their own layout.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { cacheRoot } from '../../base/cache.js';
import { UserError } from '../../base/errors.js';
import { isInside } from '../../base/files.js';
import { filesBeside } from '../languages/recipe.js';
import { PROGRAM_FOLDER } from '../sandbox/bubblewrap.js';
import { HeaderSearch, type Header } from './header-search.js';
import type { BuildOptions } from '../languages/languages.js';
import { includesOf, type Include } from './lexer.js';
import { type Source } from './source.js';

const MAX_HEADERS = 2000;

/** Paths are relative to the build's folder. */
export interface SourceTree {
  main: string;
  /** Each with the user's file that it is a copy of. */
  companions: { name: string; original: string; text: string }[];
  include: string[];
  /** Includes that name a file which the source may not see. */
  refused: string[];
  /** Turns the paths of the copies, in a message of one byte a character, into the user's own. */
  withOwnNames: (text: string) => string;
}

/** The files that Python might load for the imports of a text, relative to it or to a search folder. */
export function importedNames(text: string): Include[] {
  const statements = /(?:\bfrom[ \t]+([\w.]+)[ \t]+)?\bimport[ \t]+(\([^)]*\)|[^\n;#]+)/g;
  const modules = [...text.matchAll(statements)].flatMap(([, from, list]) => [
    ...(from ? [from] : []),
    ...(list.match(/[\w.]+/g) ?? []).map((name) => (from ? `${from.replace(/\.$/, '')}.${name}` : name)),
  ]);
  return modules.flatMap((module) => {
    const parts = module.split('.').filter(Boolean);
    const up = '../'.repeat(Math.max(0, module.search(/[^.]|$/) - 1));
    return parts
      .map((_, last) => up + parts.slice(0, last + 1).join('/'))
      .flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`].map((name) => ({ name, quoted: true })));
  });
}

function companionsOf(source: Source, search: HeaderSearch, namesIn: typeof includesOf): Header[] {
  const found = new Map<string, Header>();
  const visit = (text: string, from?: Header): void => {
    for (const { name, quoted } of namesIn(text)) {
      const header = search.find(name, quoted, from);
      if (!header || found.has(header.path)) continue;
      found.set(header.path, header);
      if (found.size > MAX_HEADERS)
        throw new UserError(`${source.name}: includes more than ${MAX_HEADERS} files`);
      visit(header.text, header);
    }
  };
  visit(source.text);
  return [...found.values()];
}

/** The setter's Python modules that a source may import, by their path from the folder in which each is found. */
export function modulesOf(source: Source, include: string[] = []): Map<string, string> {
  const search = new HeaderSearch(source, include, true);
  const modules = companionsOf(source, search, importedNames).filter(({ path }) => path !== source.path);
  const roots = [search.home ?? [], ...search.foldersUsed].flat();
  return new Map(
    modules.flatMap(({ path, text }) =>
      roots
        .filter((root) => isInside(root, path))
        .map((root) => [relative(root, path).replaceAll(sep, '/'), text] as const),
    ),
  );
}

const asBytes = (text: string): string => Buffer.from(text).toString('latin1');
const literally = (text: string): string => asBytes(text).replace(/[^\w\x80-\xff]/g, '\\$&');

/** @param names Paths in the build's folder, each with the user's name for it. The first is the source. */
function renamer(names: [string, string][]): (text: string) => string {
  const own = new Map(names.map(([copy, name]) => [asBytes(copy), asBytes(name)]));
  const [[main, name]] = names;
  const folder = `(?:${literally(cacheRoot())}|(?:\\.\\./)*\\.\\.)/programs/[\\w.-]+|(?:file://|\\.\\.)?${PROGRAM_FOLDER}`;
  const copies = names.map(([copy]) => literally(copy)).sort((a, b) => b.length - a.length);
  // Java and Pascal print the bare name.
  const pattern = new RegExp(
    `(?:${folder})/(${copies.join('|')})|(?<![\\w/.-])${literally(basename(main))}\\b`,
    'g',
  );
  return (text) =>
    text.replace(pattern, (_, copy?: string) => own.get(copy ?? '') ?? asBytes(basename(name)));
}

export function sourceTree(source: Source, file: string, options: BuildOptions): SourceTree {
  const { include, role } = options;
  const { companions: kind } = source.language;
  const isJury = role === 'jury';
  const namesIn = kind === 'headers' ? includesOf : kind === 'modules' && isJury ? importedNames : () => [];
  const search = new HeaderSearch(source, kind ? include : [], isJury);
  const headers = companionsOf(source, search, namesIn);
  const folders = search.foldersUsed;
  // A text with no place of its own gets one where nothing lies beside it.
  const home = search.home ?? join(folders[0] ?? '/', '.source');
  let top = home;
  for (const path of [...folders, ...headers.map((header) => dirname(header.path))])
    while (!isInside(top, path)) top = dirname(top);
  const copyOf = (path: string): string => join('src', relative(top, path));
  const main = copyOf(join(home, file));
  // As on UOJ they lie beside the source, so they win over a contestant's copies of the same names.
  const laid = filesBeside(options)
    .map((each) => ({ ...each, name: copyOf(join(home, each.name)) }))
    .filter(({ name }) => name !== main);
  const shownHome = existsSync(source.name) ? dirname(source.name) : home;
  return {
    main,
    companions: [
      ...headers
        .map(({ path, real, text }) => ({ name: copyOf(path), original: real, text }))
        .filter(({ name }) => !laid.some((each) => each.name === name)),
      ...laid,
    ],
    include: folders.map(copyOf),
    refused: [...search.refused],
    withOwnNames: renamer([
      [main, source.name],
      ...laid.map(({ name, original }): [string, string] => [name, original]),
      ...folders.map((folder): [string, string] => [`${copyOf(folder)}/`, `${folder}/`]),
      [`${copyOf(home)}/`, shownHome === '.' ? '' : `${shownHome}/`],
    ]),
  };
}
