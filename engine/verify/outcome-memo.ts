import { CacheEntry } from '../base/cache.js';
import type { Grading } from '../problem/test-set.js';
import type { Outcome } from '../problem/verdict.js';
import { TOO_SLOW_FACTOR } from './outcomes.js';

/** A run this far below the limit cannot turn into a TLE from one day to the next. */
const QUICK_SHARE = 0.5;

/** The runs of one compiled program that were far from the limit, so that a second `verify` runs only what is new or near the limit. */
export class OutcomeMemo {
  private readonly entry: CacheEntry<Record<string, Outcome>>;
  private readonly earlier: Record<string, Outcome | undefined>;
  private readonly current: Record<string, Outcome> = {};

  /** `identity` must change with all that decides an outcome but the test. */
  constructor(
    identity: unknown,
    private readonly limits: Grading['limits'],
    fresh = false,
  ) {
    this.entry = new CacheEntry('outcomes', [identity, limits]);
    this.earlier = fresh ? {} : { ...this.entry.read() };
  }

  /** Has the slowest runs made again. */
  forgetSlowest(count: number): void {
    const timeOf = (key: string): number => this.earlier[key]?.timeMs ?? 0;
    const keys = Object.keys(this.earlier).sort((a, b) => timeOf(b) - timeOf(a));
    for (const key of keys.slice(0, count)) this.earlier[key] = undefined;
  }

  /** `key` stands for the input and its answer. */
  async outcomeOf(key: string, run: () => Promise<Outcome>): Promise<Outcome> {
    const outcome = this.earlier[key] ?? (await run());
    const share = outcome.timeMs / (this.limits.timeSeconds * 1000);
    if (outcome.verdict === 'TLE' ? share >= TOO_SLOW_FACTOR : share < QUICK_SHARE)
      this.current[key] = outcome;
    return outcome;
  }

  save(): void {
    this.entry.write(this.current);
  }
}
