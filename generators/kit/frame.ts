import type { Random } from '../../engine/base/random.js';
import type { Road } from '../../model/instance.js';
import { UnionFind } from '../../model/union-find.js';

/** Each side has `surplus` more leaves than the other has centres. The remaining districts form pairs. */
export interface Roles {
  surplus: number;
  leftCentres: number;
  rightCentres: number;
  /** The most leaves that are planted at one centre. */
  cap: number;
}

/** The first district of a group, and their number. */
type Group = [first: number, count: number];

/** Random offers for each road that is wanted. With fewer, a spanning tree would often stay unfinished. */
const OFFERS = 8;

/** A graph under construction. It starts as a cover by stars, and takes only roads that keep their roles. */
export class Frame {
  readonly roads: Road[] = [];
  readonly degree: number[];
  components: number;
  private readonly sets: UnionFind;
  private readonly cycles: number[];
  private readonly taken = new Set<number>();
  private readonly usable: [left: Group, right: Group][];
  private readonly useless: [left: Group, right: Group][];

  /** The centres come first on each side, then the pairs, then the leaves. */
  constructor(
    readonly n: number,
    { surplus, leftCentres, rightCentres, cap }: Roles,
    readonly random: Random,
  ) {
    this.degree = new Array<number>(2 * n + 1).fill(0);
    this.cycles = [...this.degree];
    this.sets = new UnionFind(n);
    this.components = 2 * n;
    const pairs = n - surplus - leftCentres - rightCentres;
    const groups = (first: number, centres: number): Group[] => [
      [first, centres],
      [first + centres, pairs],
      [first + centres + pairs, n - centres - pairs],
    ];
    const left = groups(1, leftCentres);
    const right = groups(n + 1, rightCentres);
    this.usable = [0, 1, 2].map((role) => [left[role], right[2 - role]]);
    this.useless = [
      [left[0], [n + 1, rightCentres + pairs]],
      [left[1], right[0]],
    ];
    this.plant(left[0], right[2], cap);
    this.plant(right[0], left[2], cap);
    this.plant(left[1], right[1], 1);
  }

  join(u: number, v: number): void {
    const cell = u * this.n + v;
    if (this.taken.has(cell)) return;
    this.taken.add(cell);
    this.roads.push({ u, v, w: 0 });
    this.degree[u]++;
    this.degree[v]++;
    const kept = this.sets.rootOf(u);
    const merged = this.sets.rootOf(v);
    this.cycles[kept] += kept === merged ? 1 : this.cycles[merged];
    if (kept !== merged) this.components--;
    this.sets.join(kept, merged);
  }

  connects(u: number, v: number): boolean {
    return this.sets.rootOf(u) === this.sets.rootOf(v);
  }

  /** The independent cycles that the component would have with this road. */
  cyclesWith(u: number, v: number): number {
    return this.cycles[this.sets.rootOf(u)] + (this.connects(u, v) ? 1 : this.cycles[this.sets.rootOf(v)]);
  }

  /** Adds random roads that `accepts`, up to `target` in all, among those that a smallest choice might use or not. */
  offer(kind: 'usable' | 'useless', target: number, accepts?: (u: number, v: number) => boolean): void {
    const { random, roads } = this;
    if (roads.length >= target) return;
    const blocks = this[kind];
    const sizes = blocks.map(([left, right]) => left[1] * right[1]);
    const cells = sizes.reduce((sum, size) => sum + size);
    const unseen: number[] = [];
    if (cells <= OFFERS * target) for (let cell = 0; cell < cells; cell++) unseen.push(cell);
    for (let turn = 0; turn < Math.min(cells, OFFERS * target) && roads.length < target; turn++) {
      const at = random.int(unseen.length > 0 ? turn : 0, cells - 1);
      let cell = unseen.length > 0 ? unseen[at] : at;
      if (unseen.length > 0) unseen[at] = unseen[turn];
      let block = 0;
      while (cell >= sizes[block]) cell -= sizes[block++];
      const [left, right] = blocks[block];
      const u = left[0] + Math.floor(cell / right[1]);
      const v = right[0] + (cell % right[1]);
      if (!accepts || accepts(u, v)) this.join(u, v);
    }
  }

  private plant([firstCentre, centres]: Group, [firstLeaf, leaves]: Group, cap: number): void {
    for (let index = 0; index < leaves; index++) {
      let place = index < centres ? index : this.random.int(0, centres - 1);
      while (this.degree[firstCentre + place] >= cap) place = (place + 1) % centres;
      const centre = firstCentre + place;
      const leaf = firstLeaf + index;
      this.join(Math.min(centre, leaf), Math.max(centre, leaf));
    }
  }
}
