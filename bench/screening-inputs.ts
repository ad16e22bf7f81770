// Seeded screening inputs: every graph family, with every kind of scenery, in each of the four subtasks.

type Pair = [left: number, right: number];
type Family = (graph: Graph, k: number, random: Random) => void;
type Scenery = (pair: Pair) => number;

const INPUT_COUNT: number = 2000;
const MAX_SCENERY: number = 10000;

class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed >>> 0;
  }

  /** A Mulberry32 value in [0, 1). */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) >>> 0;
    let mixed: number = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  below(bound: number): number {
    return this.between(0, bound - 1);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffle<T>(items: T[]): T[] {
    for (let i: number = items.length - 1; i > 0; i--) {
      const j: number = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}

/** Both sides are numbered from 0. Repeated pairs, and pairs beyond the limit, are ignored. */
class Graph {
  readonly n: number;
  readonly limit: number;
  readonly pairs: Pair[] = [];
  private readonly seen: Set<number> = new Set();

  constructor(n: number, limit: number) {
    this.n = n;
    this.limit = limit;
  }

  add(left: number, right: number): void {
    const key: number = left * this.n + right;
    if (this.pairs.length < this.limit && !this.seen.has(key)) {
      this.seen.add(key);
      this.pairs.push([left, right]);
    }
  }
}

function range(count: number): number[] {
  return Array.from({ length: count }, (_: unknown, index: number): number => index);
}

function addNoise(graph: Graph, count: number, random: Random): void {
  for (let i: number = 0; i < count; i++) {
    graph.add(random.below(graph.n), random.below(graph.n));
  }
}

function noiseCount(graph: Graph, random: Random): number {
  return random.between(0, graph.n * random.pick([1, 2, 5, 25]));
}

function coverIsolated(graph: Graph, random: Random): void {
  for (const district of range(graph.n)) {
    if (!graph.pairs.some((pair: Pair): boolean => pair[0] === district)) {
      graph.add(district, random.below(graph.n));
    }
    if (!graph.pairs.some((pair: Pair): boolean => pair[1] === district)) {
      graph.add(random.below(graph.n), district);
    }
  }
}

function sparse(graph: Graph, _k: number, random: Random): void {
  addNoise(graph, random.between(graph.n, 3 * graph.n), random);
  if (random.below(6) > 0) {
    coverIsolated(graph, random);
  }
}

function dense(graph: Graph, _k: number, random: Random): void {
  addNoise(graph, random.between(graph.n, 2 * graph.limit), random);
  coverIsolated(graph, random);
}

function plantedMatching(graph: Graph, _k: number, random: Random): void {
  for (const district of range(graph.n)) {
    graph.add(district, district);
  }
  addNoise(graph, noiseCount(graph, random), random);
}

/** A few hubs on each side serve all the other districts, so a perfect matching is usually missing. */
function hubs(graph: Graph, k: number, random: Random): void {
  const most: number = Math.max(1, Math.floor((graph.n - 1) / 2));
  const fewest: number = Math.min(most, Math.ceil(graph.n / (k + 1)));
  const leftHubs: number = random.between(fewest, most);
  const rightHubs: number = random.between(fewest, most);
  for (let district: number = rightHubs; district < graph.n; district++) {
    graph.add(district % leftHubs, district);
  }
  for (let district: number = leftHubs; district < graph.n; district++) {
    graph.add(district, district % rightHubs);
  }
  for (let count: number = noiseCount(graph, random); count > 0; count--) {
    if (random.below(2) === 0) {
      graph.add(random.below(leftHubs), random.below(graph.n));
    } else {
      graph.add(random.below(graph.n), random.below(rightHubs));
    }
  }
  coverIsolated(graph, random);
}

function plantedStars(graph: Graph, k: number, random: Random): void {
  let start: number = 0;
  while (start < graph.n) {
    const size: number = Math.min(graph.n - start - 1, random.between(1, Math.min(k, 8)));
    if (size < 1) {
      graph.add(start, start);
    }
    for (let leaf: number = 1; leaf <= size; leaf++) {
      graph.add(start, start + leaf);
      graph.add(start + leaf, start);
    }
    start += size + 1;
  }
  addNoise(graph, random.between(0, graph.n), random);
}

function tree(graph: Graph, _k: number, random: Random): void {
  const reach: number = random.pick([2, 3, graph.n]);
  graph.add(0, 0);
  for (let district: number = 1; district < graph.n; district++) {
    graph.add(district, random.between(Math.max(0, district - reach), district - 1));
    graph.add(random.between(Math.max(0, district - reach), district), district);
  }
  addNoise(graph, random.pick([0, 1, 3]), random);
}

function pathOrRing(graph: Graph, _k: number, random: Random): void {
  for (const district of range(graph.n)) {
    graph.add(district, district);
    if (district + 1 < graph.n || random.below(2) === 0) {
      graph.add((district + 1) % graph.n, district);
    }
  }
  addNoise(graph, random.pick([0, 1, 2, 5]), random);
}

function band(graph: Graph, _k: number, random: Random): void {
  const width: number = random.between(1, 4);
  for (let count: number = graph.n * random.between(1, 4); count > 0; count--) {
    const left: number = random.below(graph.n);
    graph.add(left, random.between(Math.max(0, left - width), Math.min(graph.n - 1, left + width)));
  }
  coverIsolated(graph, random);
}

function skewed(graph: Graph, _k: number, random: Random): void {
  const popular = (): number => Math.floor(graph.n * random.next() * random.next());
  for (const district of range(graph.n)) {
    graph.add(district, popular());
    graph.add(popular(), district);
  }
  for (let count: number = noiseCount(graph, random); count > 0; count--) {
    graph.add(popular(), popular());
  }
}

function blocks(graph: Graph, _k: number, random: Random): void {
  let left: number = 0;
  let right: number = 0;
  while (left < graph.n && right < graph.n) {
    const height: number = Math.min(graph.n - left, random.between(2, 7));
    const width: number = Math.min(graph.n - right, Math.max(1, height + random.between(-1, 1)));
    for (const step of range(Math.max(height, width))) {
      graph.add(left + (step % height), right + (step % width));
    }
    for (let count: number = random.between(0, height * width); count > 0; count--) {
      graph.add(left + random.below(height), right + random.below(width));
    }
    left += height;
    right += width;
  }
  coverIsolated(graph, random);
}

const FAMILIES: readonly Family[] = [
  sparse,
  dense,
  plantedMatching,
  hubs,
  plantedStars,
  tree,
  pathOrRing,
  band,
  skewed,
  blocks,
];

function makeScenery(kind: number, n: number, random: Random): Scenery {
  const constant: number = random.pick([0, 1, MAX_SCENERY, random.between(2, MAX_SCENERY)]);
  const value: number[] = range(2 * n).map((): number => random.between(0, 4900));
  switch (kind) {
    case 0:
      return (): number => constant;
    case 1:
      return (): number => random.between(0, 3);
    case 2:
      return (): number => random.between(1, 100);
    case 3:
      return (): number => random.between(9000, MAX_SCENERY);
    case 4:
      return (): number => random.pick([0, MAX_SCENERY]);
    case 5:
      return ([left, right]: Pair): number =>
        (value[left] ?? 0) + (value[n + right] ?? 0) + random.below(200);
    case 6:
      return (): number => Math.floor(MAX_SCENERY * random.next() * random.next() * random.next());
    default:
      return (): number => random.between(0, MAX_SCENERY);
  }
}

function makeInput(index: number): string {
  const random: Random = new Random(5365 + 7919 * index);
  const subtask: number = (index % 4) + 1;
  const family: Family = FAMILIES[Math.floor(index / 4) % FAMILIES.length];
  const sizes: Pair[] = [
    [3, 12],
    [11, 30],
    [11, 30],
    [31, 60],
    [31, 60],
    [61, 99],
    [100, 100],
  ];
  const [smallest, largest]: Pair = subtask === 1 ? [2, 10] : random.pick(sizes);
  const n: number = random.between(smallest, largest);
  const limits: number[] = [random.between(1, 4), random.between(3, 6), random.between(1, n)];
  const freeLimit: number = Math.min(n, random.pick(limits));
  const k: number = subtask === 2 ? 2 : subtask === 3 ? n : freeLimit;
  const graph: Graph = new Graph(n, Math.min(n * n, subtask === 1 ? 20 : 2000));
  family(graph, k, random);
  const scenery: Scenery = makeScenery(Math.floor(index / 40) % 10, n, random);
  const relabel: boolean = random.below(4) > 0;
  const leftName: number[] = relabel ? random.shuffle(range(n)) : range(n);
  const rightName: number[] = relabel ? random.shuffle(range(n)) : range(n);
  const pairs: Pair[] = relabel ? random.shuffle(graph.pairs) : graph.pairs;
  const lines: string[] = pairs.map((pair: Pair): string => {
    return `${(leftName[pair[0]] ?? 0) + 1} ${(rightName[pair[1]] ?? 0) + n + 1} ${scenery(pair)}`;
  });
  return `${n} ${lines.length} ${k}\n${lines.join('\n')}\n`;
}

export function structuredInputs(): string[] {
  return range(INPUT_COUNT).map(makeInput);
}
