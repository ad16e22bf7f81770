// Other tools name their files problem.json too, so the name alone makes no problem folder.
import { dirname, join } from 'node:path';
import { headOf } from '../base/data.js';
import { decodeText } from '../base/encoding.js';
import { MEGABYTE } from '../base/files.js';
import { statIfAny } from '../base/real-path.js';

export const CONFIG_FILE = 'problem.json';

const OUR_KEYS =
  /\b(formatVersion|timeSeconds|memoryMb|outputMb|maxN|maxM|purpose|programs|subtasks)["'”]?\s*[:：]|problem\.schema\.json/g;
const OUR_FILES = ['problem.schema.json', 'tests/hashes.json', 'tests/hacks', 'tests/manual'];
const SIGNS_NEEDED = 3;

function keysIn(file: string, bytes: number): number {
  try {
    const text = decodeText(headOf({ path: file, bytes, sha256: '' }, MEGABYTE));
    return new Set(Array.from(text.matchAll(OUR_KEYS), ([, key]) => key)).size;
  } catch {
    return 0;
  }
}

/** Goes by signs and not by parsing, so that a damaged or emptied problem.json of ours is still found and reported. */
export function isProblemFolder(folder: string): boolean {
  const file = join(folder, CONFIG_FILE);
  const stats = statIfAny(file);
  if (!stats?.isFile()) return false;
  const neighbours = OUR_FILES.filter((name) => statIfAny(join(folder, name))).length;
  return neighbours >= 2 || neighbours + keysIn(file, stats.size) >= SIGNS_NEEDED;
}

/** The problem folders from `start` upward, the nearest first. */
export function* problemFoldersAbove(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    if (isProblemFolder(folder)) yield folder;
    if (dirname(folder) === folder) return;
  }
}
