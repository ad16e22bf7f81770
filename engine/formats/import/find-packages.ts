// The packages in a zip or a folder: one, or all those of a contest, each unpacked or a zip of its own.
import { createWriteStream } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { UserError } from '../../base/errors.js';
import { byNumber } from '../../base/lists.js';
import { makeTemporaryFolder, removeLater } from '../../base/temporary.js';
import { Entries, TooLargeError } from '../archive/entries.js';
import { CONTEST_FILES, lettersIn, lettersOfPaths, type Lettered } from './letters.js';
import { HIDDEN, noPackageError, Package, topsIn, type Top } from './package.js';
import type { Warn } from '../../base/text.js';

export interface Found {
  /** For its folder. */
  name: string;
  /** Or why it cannot be opened. */
  from: Package | UserError;
}

type Located = { path: string; from: Found['from'] };

interface Contents {
  located: Located[];
  strays: string[];
}

const isZip = (name: string): boolean => /\.(zip|kpp)$/i.test(name);
const isContestFile = (name: string): boolean => CONTEST_FILES.includes(basename(name));

/** Every file outside the packages is a stray, unless one of them holds it by a link. */
function contentsOf(entries: Entries, tops: Top[]): Contents {
  const isInside = (name: string): boolean => tops.some(({ top }) => name.startsWith(top));
  const files = [...entries.files];
  const held = new Set(files.filter(([name]) => isInside(name)).map(([, entry]) => entry));
  return {
    located: tops.map((top) => ({ path: top.top, from: new Package(entries, top) })),
    strays: files.filter(([, entry]) => !held.has(entry)).map(([name]) => name),
  };
}

async function inZip(outer: Entries, name: string, open: Entries[], copy: string): Promise<Contents> {
  const stem = name.replace(/\.\w+$/, '');
  try {
    await pipeline(outer.files.get(name)?.chunks() ?? [], createWriteStream(copy));
    const entries = await Entries.of(copy, { outer, name });
    open.push(entries);
    const tops = topsIn(entries);
    const { located, strays } = contentsOf(entries, tops);
    return {
      located: located.map(({ path, from }) => ({ path: tops.length > 1 ? `${stem}/${path}` : stem, from })),
      strays: tops.length > 0 ? strays.map((stray) => `${name}/${stray}`) : [],
    };
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof TooLargeError) throw error;
    return { located: [{ path: stem, from: error }], strays: [] };
  }
}

/** The last part of each path that is its own, or all such parts where that is not enough. */
function namesOf(paths: string[]): string[] {
  const split = paths.map((path) => path.split('/').filter(Boolean));
  const own = split.map((parts) =>
    parts.filter((part) => split.length === 1 || !split.every((other) => other.includes(part))),
  );
  const last = own.map((parts) => parts.at(-1));
  const isEnough = (name?: string): boolean =>
    name !== 'data' && last.filter((each) => each === name).length === 1;
  return own.map((parts, index) => (isEnough(last[index]) ? parts.slice(-1) : parts).join('-'));
}

function named(entries: Entries, located: Located[], letters: Lettered[]): Found[] {
  const sorted = located.toSorted((a, b) => byNumber(a.path, b.path));
  const paths = sorted.map(({ path }) => path);
  const given = lettersOfPaths(paths, letters);
  const lettered = namesOf(paths).map((name, index) => ({
    name: given.has(index) ? `${given.get(index)?.letter}-${name}` : name,
    from: sorted[index].from,
  }));
  const matched = new Set(given.values());
  for (const { letter, id, place } of letters.filter((each) => !matched.has(each)))
    lettered.push({
      name: `${letter}-${id}`,
      from: new UserError(`${entries.path}: ${place}: lists ${id}, which holds no package`),
    });
  const taken = new Set(['out']);
  return lettered
    .sort((a, b) => byNumber(a.name, b.name))
    .map(({ name, from }) => {
      const stem =
        name
          .replace(/\$(linux|windows)$/, '')
          .replace(/[^\p{L}\p{N}_]+/gu, '-')
          .replace(/^-|-$/g, '')
          .slice(0, 60) || 'problem';
      let free = stem;
      for (let number = 2; taken.has(free.toLowerCase()); number++) free = `${stem}-${number}`;
      taken.add(free.toLowerCase());
      return { name: free, from };
    });
}

/** Lends them, in the order of the contest. There is at least one. The strays are the files that belong to none. */
export async function withPackages<T>(
  path: string,
  warn: Warn,
  use: (found: Found[], strays: string[]) => Promise<T>,
): Promise<T> {
  const namesSettings = /^(problem\.(xml|conf|yaml)|contest\.xml)$/.test(basename(path));
  const entries = await Entries.of(namesSettings ? dirname(path) : path);
  const open = [entries];
  const copies = makeTemporaryFolder();
  const discard = removeLater(copies);
  try {
    const tops = topsIn(entries);
    const { located, strays: outside } = contentsOf(entries, tops);
    const strays = outside.filter((name) => !isZip(name) && !isContestFile(name));
    for (const [index, name] of outside.filter(isZip).entries()) {
      // A zip beside its own unpacked folder is the same problem.
      if (tops.some(({ top }) => top.startsWith(name.replace(/\.\w+$/, '/')))) continue;
      const inner = await inZip(entries, name, open, join(copies, String(index)));
      if (inner.located.length === 0) warn(`${name} holds no package, and is passed over`);
      located.push(...inner.located);
      strays.push(...inner.strays);
    }
    if (located.length === 0) throw noPackageError(entries);
    const letters = await lettersIn(entries, outside.filter(isContestFile), warn);
    return await use(
      named(entries, located, letters),
      strays.filter((name) => !HIDDEN.test(name)).sort(byNumber),
    );
  } finally {
    for (const each of open) each.close();
    discard();
  }
}
