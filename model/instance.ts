/** Joins left district u in 1..n to right district v in n+1..2n, with scenery w. */
export interface Road {
  u: number;
  v: number;
  w: number;
}

export interface Instance {
  n: number;
  k: number;
  roads: Road[];
}

/** The canonical text: the only spelling that the strict validator accepts. */
export function formatInstance({ n, k, roads }: Instance): string {
  const lines = roads.map(({ u, v, w }) => `${u} ${v} ${w}\n`);
  return `${n} ${roads.length} ${k}\n${lines.join('')}`;
}

/** Swaps the two sides. The answer does not change. */
export function mirrored({ n, k, roads }: Instance): Instance {
  return { n, k, roads: roads.map(({ u, v, w }) => ({ u: v - n, v: u + n, w })) };
}

/** Counts the roads at each district. Index 0 is unused. */
export function degrees(n: number, roads: readonly Road[]): number[] {
  const degree = new Array<number>(2 * n + 1).fill(0);
  for (const { u, v } of roads) {
    degree[u]++;
    degree[v]++;
  }
  return degree;
}
