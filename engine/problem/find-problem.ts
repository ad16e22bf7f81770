// Other tools name their files problem.json too, so the name alone makes no problem folder.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { headOf } from '../base/data.js';
import { decodeText } from '../base/encoding.js';
import { MEGABYTE } from '../base/files.js';
import { statIfAny } from '../base/real-path.js';
import { byNumber } from '../base/lists.js';
import { parseJson } from './config/jsonc.js';
import { programsSchema } from './schema.js';

export const CONFIG_FILE = 'problem.json';

const OUR_KEYS =
  /\b(formatVersion|timeSeconds|memoryMb|outputMb|maxN|maxM|purpose|programs|subtasks)["'”]?\s*[:：]|problem\.schema\.json/g;
const OUR_FILES = ['problem.schema.json', 'tests/hashes.json', 'tests/hacks', 'tests/manual'];
const SIGNS_NEEDED = 3;

/** Nothing where it cannot be read. */
function startOf(file: string): string | undefined {
  try {
    return decodeText(headOf({ path: file, bytes: statIfAny(file)?.size ?? 0, sha256: '' }, MEGABYTE));
  } catch {
    return undefined;
  }
}

const keysIn = (text: string): Set<string> => new Set(Array.from(text.matchAll(OUR_KEYS), ([, key]) => key));

function topKeysIn(text: string): string[] {
  try {
    return Object.keys(parseJson(CONFIG_FILE, text).value ?? {});
  } catch {
    // Of a text that breaks off, only the keys before the first inner bracket are surely at the top.
    const [head] = text.replace('{', '').split(/[[{]/);
    return Array.from(head.matchAll(/"([^"]*)"\s*:/g), ([, key]) => key);
  }
}

/** One that was only begun has too few signs, but no key of another tool's. */
function isBegun(text: string): boolean {
  return (
    /^\s*(\{|$)/.test(text) && topKeysIn(text).every((key) => Object.hasOwn(programsSchema.entries, key))
  );
}

/** Goes by signs first, so that a damaged or emptied problem.json of ours is still found and reported. */
export function isProblemFolder(folder: string): boolean {
  const file = join(folder, CONFIG_FILE);
  if (!statIfAny(file)?.isFile()) return false;
  const neighbours = OUR_FILES.filter((name) => statIfAny(join(folder, name))).length;
  if (neighbours >= 2) return true;
  const text = startOf(file);
  if (text === undefined) return false;
  const keys = keysIn(text);
  const isPlainlyOurs = keys.has('formatVersion') && keys.has('programs');
  return isPlainlyOurs || neighbours + keys.size >= SIGNS_NEEDED || isBegun(text);
}

/** The problem folders that lie directly in a folder which is none itself, in the order of their names. */
export function problemsIn(folder: string): string[] {
  if (isProblemFolder(folder)) return [];
  try {
    const names = readdirSync(folder).filter(
      (name) => !name.startsWith('.') && isProblemFolder(join(folder, name)),
    );
    return names.sort(byNumber).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Whether it is a problem other than the built-in one. A damaged file must not stop this either. */
export function isMadeOfPrograms(folder: string): boolean {
  return keysIn(startOf(join(folder, CONFIG_FILE)) ?? '').has('programs');
}

/** The problem folders from `start` upward, the nearest first. */
export function* problemFoldersAbove(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    if (isProblemFolder(folder)) yield folder;
    if (dirname(folder) === folder) return;
  }
}
