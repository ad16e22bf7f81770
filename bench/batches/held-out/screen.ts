// Seeded structured inputs over all four subtasks.
type Pair = [number, number];

let state: number = 1;

function below(bound: number): number {
  state = (state + 0x6d2b79f5) | 0;
  let mixed: number = Math.imul(state ^ (state >>> 15), state | 1);
  mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
  return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 4294967296) * bound);
}

function between(low: number, high: number): number {
  return low + below(high - low + 1);
}

function shuffled<T>(items: T[]): T[] {
  for (let i: number = items.length - 1; i > 0; i--) {
    const j: number = below(i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

function permutation(n: number): number[] {
  return shuffled(Array.from({ length: n }, (_: unknown, i: number): number => i));
}

// Both ends of a pair are numbered from 0. The roads that cover the districts come first.
function graph(family: number, n: number, k: number, most: number): Pair[] {
  const pairs: Map<number, Pair> = new Map();
  const add = (u: number, v: number): void => {
    if (pairs.size < most) pairs.set(u * n + v, [u, v]);
  };
  const scatter = (count: number): void => {
    for (let i: number = 0; i < count; i++) add(below(n), below(n));
  };
  if (family === 0) {
    // Uniform, with isolated districts allowed.
    scatter(between(n, n * n));
  } else if (family === 1) {
    // A planted perfect matching with noise.
    for (let i: number = 0; i < n; i++) add(i, i);
    scatter(between(0, n * between(1, 12)));
  } else if (family === 2) {
    // Sparse, with a road at every district.
    for (let i: number = 0; i < n; i++) {
      add(i, below(n));
      add(below(n), i);
    }
    scatter(below(n));
  } else if (family === 3) {
    // A random tree.
    add(0, 0);
    for (let i: number = 1; i < n; i++) {
      add(i, below(i));
      add(below(i), i);
    }
  } else if (family === 4 && n >= 3) {
    // Two lopsided blocks.
    const least: number = Math.min(Math.floor((n - 1) / 2), Math.ceil(n / (k + 1)));
    const hubs: number = between(least, Math.floor((n - 1) / 2));
    for (let i: number = hubs; i < n; i++) {
      add(i, i % hubs);
      add(i % hubs, i);
    }
    for (let left: number = between(0, n * between(1, 8)); left > 0; left--) {
      add(below(hubs), below(n));
      add(below(n), below(hubs));
    }
  } else if (family === 5 || family === 6) {
    // Planted stars; family 5 keeps them a smallest cover, family 6 adds arbitrary noise.
    const hubs: number[] = [];
    let used: number = 0;
    while (used < n) {
      const leaves: number = between(1, Math.min(k, 4));
      hubs.push(used);
      if (leaves === 1 || used + leaves >= n) {
        add(used, used);
        used++;
        continue;
      }
      for (let i: number = 1; i <= leaves; i++) {
        add(used, used + i);
        add(used + i, used);
      }
      used += leaves + 1;
    }
    if (family === 6) scatter(between(0, 2 * n));
    for (let left: number = family === 5 ? between(0, 3 * n) : 0; left > 0; left--) {
      add(hubs[below(hubs.length)], below(n));
      add(below(n), hubs[below(hubs.length)]);
    }
  } else {
    // A band round the diagonal.
    for (let i: number = 0; i < n; i++) add(i, i);
    for (let left: number = between(n, 4 * n); left > 0; left--) {
      const u: number = below(n);
      add(u, (u + between(1, 3)) % n);
    }
  }
  return [...pairs.values()];
}

function scenery(kind: number, base: number, u: number, v: number): number {
  if (kind === 0) return between(0, 10);
  if (kind === 1) return base;
  if (kind === 2) return below(2) === 0 ? between(0, 500) : between(9500, 10000);
  if (kind === 3) return between(1, 100);
  if (kind === 4) return ((u * 37 + v * 59) % 9000) + below(1000);
  if (kind === 5) return between(9000, 10000);
  return between(0, 10000);
}

export function structuredInputs(): string[] {
  state = 5365;
  const inputs: string[] = [];
  for (let index: number = 0; index < 1600; index++) {
    const subtask: number = (index % 4) + 1;
    const scale: number = below(20);
    const large: number = scale < 9 ? between(3, 15) : scale < 16 ? between(16, 50) : between(51, 100);
    const n: number = subtask === 1 ? between(2, 10) : scale === 19 ? 100 : large;
    const free: number = between(1, below(2) === 0 ? Math.min(n, 5) : n);
    const k: number = subtask === 2 ? 2 : subtask === 3 ? n : free;
    const pairs: Pair[] = shuffled(graph(below(8), n, k, subtask === 1 ? 20 : 2000));
    const lefts: number[] = permutation(n);
    const rights: number[] = permutation(n);
    const kind: number = below(10);
    const base: number = between(0, 10000);
    const lines: string[] = pairs.map(([u, v]: Pair): string => {
      return `${lefts[u] + 1} ${rights[v] + n + 1} ${scenery(kind, base, u, v)}\n`;
    });
    inputs.push(`${n} ${pairs.length} ${k}\n${lines.join('')}`);
  }
  return inputs;
}
