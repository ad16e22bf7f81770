// What it takes the searches that suit subtask 1 to find an optimum. Districts are bits of a mask.
import { Random } from '../../engine/base/random.js';
import { smallestChoice } from '../../generators/kit/choice.js';
import type { Instance, Road } from '../../model/instance.js';

/** An instance with the roads of its optimum. */
export interface Solved extends Instance {
  open: Road[];
}

/** Some open roads, as a list that shares its tail. */
interface Prefix {
  covered: number;
  count: number;
  /** Districts covered, less roads. */
  components: number;
  scenery: number;
  last?: Road;
  before?: Prefix;
}

const EMPTY: Prefix = { covered: 0, count: 0, components: 0, scenery: 0 };

const maskOf = ({ u, v }: Road): number => (1 << (u - 1)) | (1 << (v - 1));

/** A smallest choice has only roads that cover a new district. */
function mayOpen(prefix: Prefix, road: Road, k: number): boolean {
  if ((maskOf(road) & ~prefix.covered) === 0) return false;
  let degree = 0;
  for (let at: Prefix | undefined = prefix; at?.last; at = at.before)
    if (maskOf(at.last) & maskOf(road)) degree++;
  return degree < k;
}

function opened(before: Prefix, last: Road): Prefix {
  const { covered, count, components, scenery } = before;
  return {
    covered: covered | maskOf(last),
    count: count + 1,
    components: components + (covered & maskOf(last) ? 0 : 1),
    scenery: scenery + last.w,
    last,
    before,
  };
}

const isBetter = (a: Prefix, b: Prefix): boolean =>
  (a.components - b.components || a.scenery - b.scenery) > 0;

/** The mean number of runs of a greedy method in random order, which first matches and then attaches the rest. */
export function greedyRestarts({ k, roads, open }: Solved): number {
  const known = new Map<number, number>([[2 ** open.length - 1, 1]]);
  const luckFrom = (prefix: Prefix, taken: number): number => {
    let luck = known.get(taken);
    if (luck !== undefined) return luck;
    const pairs = roads.filter((road) => (maskOf(road) & prefix.covered) === 0);
    const offered = pairs.length > 0 ? pairs : roads.filter((road) => mayOpen(prefix, road, k));
    luck = 0;
    for (const road of offered) {
      const place = open.indexOf(road);
      if (place >= 0) luck += luckFrom(opened(prefix, road), taken | (1 << place)) / offered.length;
    }
    known.set(taken, luck);
    return luck;
  };
  return 1 / luckFrom(EMPTY, 0);
}

/** After each road, the optimum's own prefix and all that leave no district behind and may yet be as small. */
function* layersOf({ n, k, roads, open }: Solved): Generator<[own: Prefix, all: Prefix[]]> {
  const surplus = 2 * open.length - 2 * n;
  let own = EMPTY;
  let all = [own];
  for (const [at, road] of roads.entries()) {
    const settled = roads.slice(at + 1).reduce((mask, later) => mask & ~maskOf(later), 2 ** (2 * n) - 1);
    if (open.includes(road)) own = opened(own, road);
    const longer = all.filter((prefix) => mayOpen(prefix, road, k)).map((prefix) => opened(prefix, road));
    all = all
      .concat(longer)
      .filter(
        ({ covered, count, components }) => (settled & ~covered) === 0 && count - components <= surplus,
      );
    yield [own, all];
  }
}

/** The least width at which a beam over the roads keeps the optimum. */
export function beamWidth(solved: Solved): number {
  return (
    1 +
    Math.max(...[...layersOf(solved)].map(([own, all]) => all.filter((other) => isBetter(other, own)).length))
  );
}

/** The roads after which a table by covered districts, which forgets their degrees, would drop the optimum. */
export function lossyMerges(solved: Solved): number {
  return [...layersOf(solved)].filter(([own, all]) =>
    all.some((other) => other.covered === own.covered && isBetter(other, own)),
  ).length;
}

/** With a second optimum a search may succeed by luck, which the efforts here do not count. */
export function hasOneOptimum(solved: Solved): boolean {
  const [own, all] = [...layersOf(solved)][solved.roads.length - 1];
  return all.filter((other) => !isBetter(own, other)).length === 1;
}

/** How many of its heaviest roads a district must keep: where one end's keeping is enough, and at a leaf. */
export function ranks({ n, k, roads, open }: Solved): { road: number; leaf: number } {
  const role = smallestChoice(n, k, roads, new Random('roles'))?.role ?? [];
  const rankAt = (road: Road, end: 'u' | 'v'): number =>
    roads.filter((other) => other[end] === road[end] && other.w > road.w).length + 1;
  const atLeaf = (road: Road, end: 'u' | 'v'): number => (role[road[end]] === 'leaf' ? rankAt(road, end) : 0);
  return {
    road: Math.max(...open.map((road) => Math.min(rankAt(road, 'u'), rankAt(road, 'v')))),
    leaf: Math.max(...open.map((road) => atLeaf(road, 'u') + atLeaf(road, 'v'))),
  };
}
