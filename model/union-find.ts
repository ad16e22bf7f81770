/** The components of the districts 1 to 2n, as roads join them. */
export class UnionFind {
  private readonly parent: number[];

  constructor(n: number) {
    this.parent = Array.from({ length: 2 * n + 1 }, (_, district) => district);
  }

  rootOf(district: number): number {
    const { parent } = this;
    while (parent[district] !== district) district = parent[district] = parent[parent[district]];
    return district;
  }

  /** The root of `kept` stays a root. */
  join(kept: number, other: number): void {
    this.parent[this.rootOf(other)] = this.rootOf(kept);
  }
}
