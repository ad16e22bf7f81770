// The letters that a contest gives its problems: in Polygon's contest.xml, or the problems.yaml of ICPC's tools.
import { posix } from 'node:path';
import { parse } from 'yaml';
import { decodeText } from '../../base/encoding.js';
import type { Warn } from '../../base/text.js';
import type { Entries } from '../archive/entries.js';
import { mapOf } from '../icpc/yaml.js';
import { readXml } from '../polygon/read-xml.js';
import { Package } from './package.js';

interface Lettered {
  letter: string;
  /** Of the problem's folder. */
  path: string;
  /** The file that says so. */
  place: string;
}

async function listedIn(from: Package, place: string): Promise<{ letter?: unknown; folder: string }[]> {
  if (place.endsWith('.xml')) {
    return (await readXml(from, place)).all('contest/problems/problem').map((problem) => ({
      letter: problem.attribute('index'),
      folder: `problems/${posix.basename(problem.attribute('url') ?? '')}`,
    }));
  }
  const listed: unknown = parse(decodeText(await from.read(place, 1)), { schema: 'failsafe' });
  return [listed]
    .flat()
    .map(mapOf)
    .map(({ label, id }) => ({ letter: label, folder: String(id) }));
}

/** Nothing where there are several contests, whose letters would clash. */
export async function lettersIn(entries: Entries, warn: Warn): Promise<Lettered[]> {
  const places = [...entries.files.keys()].filter((name) =>
    /(^|\/)(contest\.xml|problems\.yaml)$/.test(name),
  );
  if (places.length !== 1) return [];
  const [place] = places;
  try {
    const listed = await listedIn(new Package(entries, { top: '', format: 'polygon' }), place);
    return listed.flatMap(({ letter, folder }) =>
      typeof letter === 'string'
        ? [{ letter: letter.toUpperCase(), path: posix.join(posix.dirname(place), folder), place }]
        : [],
    );
  } catch {
    warn(`${place} cannot be read, so the folders have no letters`);
    return [];
  }
}
