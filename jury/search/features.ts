import type { OptimumCertificate, Solution } from '../../model/answer.js';
import { degrees, type Instance } from '../../model/instance.js';

/** 0, 1, 2-3, 4-7 and so on. */
function magnitude(value: number): number {
  return 32 - Math.clz32(Math.min(value, 2 ** 31));
}

function optimumFeatures({ n, k, roads }: Instance, { open }: OptimumCertificate): number[] {
  const chosen = open.map((index) => roads[index]);
  const degree = degrees(n, chosen);
  const [leftStar, rightStar] = [degree.slice(1, n + 1), degree.slice(n + 1)].map((side) =>
    Math.max(...side),
  );
  const heaviestOpen = new Int32Array(2 * n + 1);
  for (const { u, v, w } of chosen)
    for (const end of [u, v]) heaviestOpen[end] = Math.max(heaviestOpen[end], w);
  const passedOver = roads.filter(({ u, v, w }) => w > heaviestOpen[u] && w > heaviestOpen[v]).length;
  return [
    magnitude(open.length - n),
    magnitude(Math.max(leftStar, rightStar)),
    (leftStar === k ? 1 : 0) + (rightStar === k ? 2 : 0),
    magnitude(passedOver),
    magnitude(chosen.filter(({ w }) => w === 0).length),
    magnitude(chosen.reduce((sum, { w }) => sum + w, 0)) >> 1,
    (open[0] === 0 ? 1 : 0) + (open.at(-1) === roads.length - 1 ? 2 : 0),
  ];
}

/** Coarse measures of what a solution meets in an instance. The set is finite, so tracking it takes bounded memory. */
function featuresOf(instance: Instance, { certificate }: Solution): number[] {
  const { n, k, roads } = instance;
  const shape = [
    magnitude(n),
    magnitude(Math.floor((2 * roads.length) / n)),
    k <= 3 ? k : 4 + Math.min(3, n - k),
  ];
  if (certificate.kind === 'optimum') return [...shape, ...optimumFeatures(instance, certificate)];
  const { districts, neighbours } = certificate;
  const ends = [1, n, n + 1, 2 * n].findIndex((district) => districts.includes(district));
  // The leading -1s keep these apart from the features of an optimum.
  return [
    ...shape,
    ...new Array<number>(7).fill(-1),
    magnitude(neighbours.length),
    districts[0] <= n ? 0 : 1,
    ends + 1,
  ];
}

/** Remembers which pairs of feature values have been tried together. */
export class Novelty {
  private readonly seen = new Set<number>();

  /** Records the instance, and says whether it had a pair that is new. */
  add(instance: Instance, solution: Solution): boolean {
    const codes = featuresOf(instance, solution).flatMap((value, index) =>
      value < 0 ? [] : [index * 64 + value],
    );
    const before = this.seen.size;
    for (const a of codes) for (const b of codes) if (a < b) this.seen.add(a * 1024 + b);
    return this.seen.size > before;
  }
}
