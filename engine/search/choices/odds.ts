// Picks among the options of a site, and learns which of them the validator takes.
import type { Random } from '../../base/random.js';

export type Options<T> = readonly (readonly [option: T, weight: number])[];

interface Tally {
  site: number;
  tries: number;
  wins: number;
  /** At full size, where few cases fit into a search. */
  costlyUses: number;
}

/** The picks behind one wish. */
export type Picks = Tally[];

/** A site elsewhere than in the line that failed may still be at fault, as where a tree is checked at its end. */
const SHARE_OF_BLAME = 0.15;

export class Odds {
  private readonly tallies = new Map<string, Tally>();

  constructor(private readonly random: Random) {}

  pick<T>(picks: Picks, site: number, question: string, options: Options<T>): T {
    const tallies = options.map(([option]) => this.tally(site, `${question} ${String(option)}`));
    let sum = 0;
    const sums = tallies.map(({ tries, wins, costlyUses }, index) => {
      const odds = (wins + 1) / (tries + 1);
      return (sum += (options[index][1] * odds * odds * odds) / (1 + costlyUses));
    });
    const drawn = (this.random.int(1, 1e9) / 1e9) * sum;
    const index = sums.findIndex((each) => each >= drawn);
    picks.push(tallies[index]);
    return options[index][0];
  }

  /** @param blamed Nothing where the validator took the input as it was first written. */
  settle(picks: Picks, blamed?: number[]): void {
    for (const tally of picks) {
      tally.tries += !blamed || blamed.includes(tally.site) ? 1 : SHARE_OF_BLAME;
      if (!blamed) tally.wins++;
    }
  }

  private tally(site: number, option: string): Tally {
    const key = `${site} ${option}`;
    if (!this.tallies.has(key)) this.tallies.set(key, { site, tries: 0, wins: 0, costlyUses: 0 });
    return this.tallies.get(key) as Tally;
  }
}
