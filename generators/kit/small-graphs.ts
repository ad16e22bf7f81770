/** A connected bipartite graph. Each district of the larger side is the bit set of its neighbours. */
export interface SmallGraph {
  smallSide: number;
  neighbours: number[];
  roads: number;
}

const bitCount = (set: number): number => set.toString(2).replaceAll('0', '').length;

function permutations(items: number[]): number[][] {
  if (items.length < 2) return [items];
  return items.flatMap((first) =>
    permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

function isConnected(smallSide: number, neighbours: number[]): boolean {
  let reached = neighbours[0];
  for (let round = 1; round < smallSide; round++)
    for (const set of neighbours) if (set & reached) reached |= set;
  return reached === 2 ** smallSide - 1;
}

/** One graph for each way to join the two sides, whatever the labels within them. */
function graphsOn(smallSide: number, largeSide: number): SmallGraph[] {
  const sets = Array.from({ length: 2 ** smallSide }, (_, set) => set);
  // A graph is a multiset of sets, so its code counts each set in a digit of its own.
  const digits = permutations(sets.slice(0, smallSide)).map((order) =>
    sets.map(
      (set) => (largeSide + 1) ** order.reduce((sum, to, from) => sum + (((set >> from) & 1) << to), 0),
    ),
  );
  const graphs = new Array<SmallGraph>();
  const seen = new Set<number>();
  const codeOf = (neighbours: number[], digit: number[]): number =>
    neighbours.reduce((sum, set) => sum + digit[set], 0);
  const extend = (neighbours: number[], least: number): void => {
    if (neighbours.length < largeSide) {
      for (let set = least; set < sets.length; set++) extend([...neighbours, set], set);
    } else if (!seen.has(codeOf(neighbours, digits[0])) && isConnected(smallSide, neighbours)) {
      for (const digit of digits) seen.add(codeOf(neighbours, digit));
      graphs.push({ smallSide, neighbours, roads: neighbours.reduce((sum, set) => sum + bitCount(set), 0) });
    }
  };
  extend([], 1);
  return graphs;
}

const known = new Map<number, SmallGraph[]>();

/** All with this many districts, at most 8, the sparsest first. With equal sides, a mirror image counts too. */
export function smallGraphs(districts: number): SmallGraph[] {
  const graphs =
    known.get(districts) ??
    Array.from({ length: districts >> 1 }, (_, index) => graphsOn(index + 1, districts - index - 1))
      .flat()
      .sort((a, b) => a.roads - b.roads);
  known.set(districts, graphs);
  return graphs;
}

/** Hall's condition, on both sides. */
export function hasChoice({ smallSide, neighbours }: SmallGraph, k: number): boolean {
  for (let group = 1; group < 2 ** smallSide; group++) {
    const confined = neighbours.filter((set) => (set & ~group) === 0).length;
    const reached = neighbours.filter((set) => set & group).length;
    if (confined > k * bitCount(group) || bitCount(group) > k * reached) return false;
  }
  return true;
}
