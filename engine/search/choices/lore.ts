// What the attempts so far have shown of each site: whether it is a size, and which count its loop belongs to.
import type { Attempt, Recording, Site, Wish } from '../../problem/reversal.js';

const MOST_WORDS = 30;

export class Known {
  /** Set once its greatest value has differed, as that of a label does with n. */
  isDependent = false;
  repeats = false;
  /** Set where the next site reads as often and in the same range, as the other end of an edge does. */
  startsPair = false;
  /** The site whose value says how often this one reads, or else the nearest one that reads less often. */
  outer?: Known;
  /** Of the existing tests. */
  readonly words = new Set<string>();
  /** How often a large value of it made the text too long, and how often it did not. */
  overlong = 0;
  fitted = 0;
  /** How much more often than not it was the greatest end of an edge, as the n of a graph is. */
  boundsEdges = 0;
  private readonly votes = new Map<Known, number>();
  private countsFor = 0;

  /** @param earlier The numbers that are read before it. */
  constructor(
    readonly site: Site,
    readonly earlier: Known[],
  ) {}

  /** It has been seen to say how often another site reads, or how many vertices there are. */
  get isCount(): boolean {
    return this.site.kind === 'length' || this.countsFor > 0 || (this.boundsEdges > 0 && !this.isDependent);
  }

  /** It is a count, or is suspected to be one. */
  get isSize(): boolean {
    return this.isCount || this.overlong > this.fitted;
  }

  /** For a site whose values added up to this one's count. */
  vote(counter: Known): void {
    const votes = (this.votes.get(counter) ?? 0) + 1;
    const leader = this.outer && this.votes.has(this.outer) ? this.outer : undefined;
    this.votes.set(counter, votes);
    if (leader && votes <= (this.votes.get(leader) ?? 0)) return;
    if (leader) leader.countsFor--;
    (this.outer = counter).countsFor++;
  }
}

const isNear = (a: bigint, b: bigint): boolean => a - b <= 1n && b - a <= 1n;

export class Lore {
  readonly sites = new Map<number, Known>();

  read({ sites, choices }: Recording): void {
    this.observe(sites, true);
    for (const { site, word } of choices) {
      const words = this.sites.get(site)?.words;
      if (word && words && words.size < MOST_WORDS) words.add(word);
    }
  }

  /** A wish for a small input also shows which sites make a text long. */
  learn({ sites, input, isOverlong }: Attempt, small?: Wish): void {
    this.observe(sites, input !== undefined);
    if (!small) return;
    const unbridled = sites
      .filter(({ kind, largest }) => kind === 'number' && largest > 2 * small.span)
      .map((site) => ({ site, known: this.known(site) }));
    const free = unbridled.filter(({ known }) => !known.isDependent);
    const counts = unbridled.filter(({ known }) => known.isCount);
    // A count that was let go clears the others, and a label is large only because its n is.
    const suspects = [counts, free].find(({ length }) => length > 0) ?? unbridled.slice(0, 1);
    for (const { known } of isOverlong ? suspects : []) known.overlong++;
    for (const { site, known } of input ? unbridled : [])
      if (site.largest > Math.min(small.mostBytes, Number(site.most) / 2)) known.fitted++;
  }

  private known({ id }: Site): Known {
    return this.sites.get(id) as Known;
  }

  private observe(sites: Site[], isWhole: boolean): void {
    for (const [index, site] of sites.entries()) {
      const before = sites.slice(0, index).filter(({ kind }) => kind === 'number' || kind === 'more');
      if (!this.sites.has(site.id))
        this.sites.set(
          site.id,
          new Known(
            site,
            before.filter(({ kind }) => kind === 'number').map((each) => this.known(each)),
          ),
        );
      const known = this.known(site);
      const next = sites.at(index + 1);
      known.isDependent ||= site.count > 0 && site.most !== known.site.most;
      if (site.count < 2) continue;
      known.repeats = true;
      if (!isWhole) continue;
      known.startsPair ||=
        site.kind === 'number' &&
        next?.kind === 'number' &&
        next.count === site.count &&
        isNear(next.most, site.most);
      const outer = before.filter(({ count }) => count < site.count);
      for (const { id, total, count } of outer)
        if ([total, total - count, total + count].includes(site.count))
          known.vote(this.sites.get(id) as Known);
      for (const each of known.startsPair ? outer : [])
        this.known(each).boundsEdges += Math.abs(each.largest - Number(site.most)) <= 1 ? 1 : -1;
      known.outer ??= this.sites.get(outer.at(-1)?.id ?? 0);
    }
  }
}
