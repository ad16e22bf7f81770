import type { Random } from '../../engine/base/random.js';
import type { Road } from '../../model/instance.js';

/** A choice with the fewest roads, as stars. A pair's centre is the district that could take more leaves. */
export interface Choice {
  roadsAt: Road[][];
  openAt: Road[][];
  centres: number[];
  /** A pair that is `paired` stays a pair in every smallest choice. Its right district counts as its centre. */
  role: ('leaf' | 'centre' | 'paired' | undefined)[];
}

type Via = (Road | undefined)[];

export function across({ u, v }: Road, district: number): number {
  return u + v - district;
}

/** One end of an open road has no other. */
export function isOpen({ openAt }: Choice, road: Road): boolean {
  return openAt[road.u][0] === road || openAt[road.v][0] === road;
}

/** Opens the road by which the search came to `centre`, and so on back to where it began. */
function shiftLeaves({ openAt }: Choice, centre: number, via: Via): void {
  for (let opened = via[centre]; opened; opened = via[centre]) {
    const mover = across(opened, centre);
    const closed = openAt[mover].pop();
    openAt[centre].push(opened);
    openAt[mover].push(opened);
    if (!closed) return;
    centre = across(closed, mover);
    openAt[centre].splice(openAt[centre].indexOf(closed), 1);
  }
}

/**
 * Gives `start` an open road, moving other leaves on until a centre has fewer than `cap`.
 * `via` keeps the marks of a search that fails, since no later one gets through those districts.
 */
function attach(choice: Choice, start: number, cap: number, via: Via): boolean {
  const leaves = [start];
  const marked: number[] = [];
  for (let next = 0; next < leaves.length; next++) {
    const roads = choice.roadsAt[leaves[next]];
    for (let at = 0; at < roads.length; at++) {
      const centre = across(roads[at], leaves[next]);
      if (via[centre]) continue;
      via[centre] = roads[at];
      marked.push(centre);
      const open = choice.openAt[centre];
      if (open.length < cap) {
        shiftLeaves(choice, centre, via);
        marked.forEach((each) => (via[each] = undefined));
        return true;
      }
      for (let index = 0; index < open.length; index++) leaves.push(across(open[index], centre));
    }
  }
  return false;
}

/** The Dulmage-Mendelsohn roles: the neighbours of a leaf are centres, and their partners are leaves. */
function findRoles({ roadsAt, openAt, role }: Choice, unmatched: number[]): void {
  const leaves = [...unmatched];
  for (const leaf of leaves) {
    role[leaf] = 'leaf';
    for (const road of roadsAt[leaf]) {
      const centre = across(road, leaf);
      if (role[centre] === 'centre') continue;
      role[centre] = 'centre';
      leaves.push(across(openAt[centre][0], centre));
    }
  }
}

function emptyChoice(n: number, roads: Road[]): Choice {
  const role = new Array<Choice['role'][number]>(2 * n + 1).fill(undefined);
  const roadsAt = role.map((): Road[] => []);
  roads.forEach((road) => {
    roadsAt[road.u].push(road);
    roadsAt[road.v].push(road);
    role[road.u] = role[road.v] = 'paired';
  });
  return { roadsAt, openAt: role.map(() => []), centres: [], role };
}

/** A random smallest choice for the districts that have roads, whatever the scenery. Nothing if k allows none. */
export function smallestChoice(n: number, k: number, roads: Road[], random: Random): Choice | undefined {
  const choice = emptyChoice(n, random.shuffle([...roads]));
  const { roadsAt, openAt, centres, role } = choice;
  const via: Via = role.map(() => undefined);
  for (let left = 1; left <= n; left++) attach(choice, left, 1, via);
  const unmatched = role
    .map((_, district) => district)
    .filter((each) => role[each] && openAt[each].length === 0);
  findRoles(choice, unmatched);
  via.fill(undefined);
  for (const leaf of unmatched) {
    // The fullest centre first, so that some stars reach the cap while others starve.
    const load = (road: Road): number => openAt[across(road, leaf)].length;
    if (random.chance(0.7)) roadsAt[leaf].sort((a, b) => load(b) - load(a));
    if (!attach(choice, leaf, k, via)) return undefined;
  }
  role.forEach((each, district) => {
    if (each === 'centre' || (each === 'paired' && district > n)) centres.push(district);
  });
  return choice;
}

/** The leaves, by how many moves it takes until a star with a leaf to spare makes up for them. */
export function leavesFarthestFirst({ roadsAt, openAt, centres }: Choice): number[] {
  const reached = new Set(centres.filter((centre) => openAt[centre].length > 1));
  const leaves: number[] = [];
  for (const centre of reached) {
    for (const open of openAt[centre]) {
      const leaf = across(open, centre);
      leaves.push(leaf);
      for (const road of roadsAt[leaf]) reached.add(across(road, leaf));
    }
  }
  return leaves.reverse();
}
