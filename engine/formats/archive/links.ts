// ICPC packages share tests and headers by links. Each is looked up in the list of files, never on the disk.
import { posix } from 'node:path';

const MOST_STEPS = 40;

function childrenByFolder(names: Iterable<string>): Map<string, Set<string>> {
  const children = new Map<string, Set<string>>();
  for (const name of names) {
    for (let inner = name; inner.includes('/'); inner = posix.dirname(inner)) {
      const known = children.get(posix.dirname(inner));
      known?.add(inner);
      if (known) break;
      children.set(posix.dirname(inner), new Set([inner]));
    }
  }
  return children;
}

/** The path with no link left in it. Nothing for one that leaves the package or goes round in a circle. */
function realPath(name: string, links: Map<string, string>): string | undefined {
  const done: string[] = [];
  const ahead = name.split('/');
  for (let steps = 0; ahead.length > 0;) {
    const part = ahead.shift() as string;
    if (part === '..' && done.length === 0) return undefined;
    if (part === '..') done.pop();
    if (['', '.', '..'].includes(part)) continue;
    const target = links.get([...done, part].join('/'));
    if (target === undefined) {
      done.push(part);
      continue;
    }
    steps++;
    if (posix.isAbsolute(target) || steps > MOST_STEPS) return undefined;
    ahead.unshift(...target.split('/'));
  }
  return done.join('/');
}

/** Each name that is reached through a link, with the file that it stands for. A folder stands for itself. */
export function* followLinks(
  files: Set<string>,
  links: Map<string, string>,
): Generator<[name: string, file: string | undefined]> {
  const children = childrenByFolder(links.size > 0 ? [...files, ...links.keys()] : []);
  function* visit(name: string, place: string, trail: string[]): Generator<[string, string | undefined]> {
    const real = realPath(place, links) ?? '';
    const isCircle = trail.length > MOST_STEPS || trail.some((each) => each.startsWith(`${real}/`));
    const inner = isCircle ? undefined : children.get(real);
    yield [name, files.has(real) ? real : inner && name];
    for (const child of inner ?? [])
      yield* visit(`${name}/${posix.basename(child)}`, child, [...trail, child]);
  }
  for (const name of links.keys()) yield* visit(name, name, [name]);
}
