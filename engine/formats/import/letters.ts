// The letters that a contest gives its problems: in Polygon's contest.xml, or a YAML file of ICPC's tools.
import { posix } from 'node:path';
import { decodeText } from '../../base/encoding.js';
import { isUserError } from '../../base/errors.js';
import type { Warn } from '../../base/text.js';
import { TooLargeError, type Entries } from '../archive/entries.js';
import { mapOf, parseYaml } from '../icpc/yaml.js';
import { readXml } from '../polygon/read-xml.js';
import { Package } from './package.js';

/** From the surest down. */
export const CONTEST_FILES = ['contest.xml', 'problems.yaml', 'problemset.yaml', 'contest.yaml'];

export interface Lettered {
  letter: string;
  /** The problem's short name, which its folder or zip bears. */
  id: string;
  /** The file that says so. */
  place: string;
}

async function listedIn(from: Package, place: string): Promise<{ letter?: unknown; id?: unknown }[]> {
  if (place.endsWith('.xml')) {
    return (await readXml(from, place)).all('contest/problems/problem').map((problem) => ({
      letter: problem.attribute('index'),
      id: problem.attribute('url'),
    }));
  }
  const whole = parseYaml(from, place, decodeText(await from.read(place, 1)));
  const listed = Array.isArray(whole) ? whole : mapOf(whole).problems;
  return [listed ?? []]
    .flat()
    .map(mapOf)
    .map((problem) => ({ letter: problem.label ?? problem.letter, id: problem.id ?? problem['short-name'] }));
}

async function lettersAt(from: Package, place: string, warn: Warn): Promise<Lettered[]> {
  try {
    const listed = await listedIn(from, place);
    return listed.flatMap(({ letter, id }, index) => {
      if (typeof letter === 'string' && typeof id === 'string')
        return [{ letter: letter.trim().toUpperCase(), id: posix.basename(id.trim()), place }];
      warn(`${place}: problem ${index + 1} lacks its letter or its short name, so its folder has no letter`);
      return [];
    });
  } catch (error) {
    if (!isUserError(error) || error instanceof TooLargeError) throw error;
    warn(`${error.message}; so it gives the folders no letters`);
    return [];
  }
}

/** @param places The contest's files. Those of several contests give nothing, since their letters would clash. */
export async function lettersIn(entries: Entries, places: string[], warn: Warn): Promise<Lettered[]> {
  if (new Set(places.map((place) => posix.dirname(place))).size > 1) {
    warn(
      `the folders have no letters, as there are several contests; import each alone: ${places.join(', ')}`,
    );
    return [];
  }
  const from = new Package(entries, { top: '', format: 'polygon' });
  for (const name of CONTEST_FILES) {
    const place = places.find((each) => posix.basename(each) === name);
    const letters = place ? await lettersAt(from, place, warn) : [];
    if (letters.length > 0) return letters;
  }
  if (places.length > 0) warn(`the folders have no letters, as none is found in ${places.join(', ')}`);
  return [];
}

/** From the closest down. Polygon adds a revision and a system to a zip's name, and a number to a name that is taken. */
const MATCHES: ((parts: string[], id: string) => boolean)[] = [
  (parts, id) => parts.at(-1) === id,
  (parts, id) => parts.at(-1)?.replace(/(-\d+)?(\$\w+)?$/, '') === id,
  (parts, id) => parts.includes(id),
];

/** By the index of its path. No letter is given twice, and of two that share a name the first gets the first path. */
export function lettersOfPaths(paths: string[], letters: Lettered[]): Map<number, Lettered> {
  const split = paths.map((path) => path.split('/').filter(Boolean));
  const given = new Map<number, Lettered>();
  const left = new Set(letters);
  for (const matches of MATCHES) {
    for (const lettered of left) {
      const index = split.findIndex((parts, at) => !given.has(at) && matches(parts, lettered.id));
      if (index < 0) continue;
      given.set(index, lettered);
      left.delete(lettered);
    }
  }
  return given;
}
