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

const LINE_FEED = 10;
const SPACE = 32;
const ZERO = 48;
const LARGEST = 2 ** 31 - 1;
const LONGEST_LINE = 3 * `${LARGEST} `.length;

const isPlain = (value: number): boolean => (value & LARGEST) === value;

/** Writes a plain number and then a separator so that they end before `end`, and says where they begin. */
function prepend(text: Buffer, end: number, value: number, separator: number): number {
  text[--end] = separator;
  do {
    const rest = (value / 10) | 0;
    text[--end] = ZERO + value - 10 * rest;
    value = rest;
  } while (value > 0);
  return end;
}

/** Digits go straight into bytes, with no string for each road. Nothing where a value needs a sign, say. */
function plainLines(roads: readonly Road[]): string | undefined {
  const text = Buffer.allocUnsafe(LONGEST_LINE * roads.length);
  let at = text.length;
  for (let index = roads.length - 1; index >= 0; index--) {
    const { u, v, w } = roads[index];
    if (!isPlain(u) || !isPlain(v) || !isPlain(w)) return undefined;
    at = prepend(text, prepend(text, prepend(text, at, w, LINE_FEED), v, SPACE), u, SPACE);
  }
  return text.toString('latin1', at);
}

/** The canonical text: the only spelling that the strict validator accepts. A bad value is spelled as it is. */
export function formatInstance({ n, k, roads }: Instance): string {
  const lines = plainLines(roads) ?? roads.map(({ u, v, w }) => `${u} ${v} ${w}\n`).join('');
  // Unlike +, join gives a flat string, which is quicker to scan.
  return [`${n} ${roads.length} ${k}\n`, lines].join('');
}

/** Swaps the two sides. The answer does not change. */
export function mirrored({ n, k, roads }: Instance): Instance {
  return { n, k, roads: roads.map(({ u, v, w }) => ({ u: v - n, v: u + n, w })) };
}

/** Counts the roads at each district. Index 0 is unused. */
export function degrees(n: number, roads: readonly Road[]): number[] {
  const degree = new Array<number>(2 * n + 1).fill(0);
  for (let index = 0; index < roads.length; index++) {
    degree[roads[index].u]++;
    degree[roads[index].v]++;
  }
  return degree;
}
