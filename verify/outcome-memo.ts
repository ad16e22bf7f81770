import { join } from 'node:path';
import { cacheRoot } from '../core/cache.js';
import { readJsonIfAny, sha256, writeAtomic } from '../core/files.js';
import type { Case, Grading } from '../core/test-set.js';
import type { Outcome } from '../core/verdict.js';

/** A run this far below the limit cannot turn into a TLE from one day to the next. */
const QUICK_SHARE = 0.1;

/** The quick runs of one compiled program, so that a second `verify` runs only what is new or near the limit. */
export class OutcomeMemo {
  private readonly path: string;
  private readonly earlier: Record<string, Outcome | undefined>;
  private readonly current: Record<string, Outcome> = {};

  /** `identity` must change with the program's build and with the code that judges it. */
  constructor(
    identity: string[],
    private readonly limits: Grading['limits'],
    fresh = false,
  ) {
    this.path = join(
      cacheRoot(),
      'outcomes',
      `${sha256(JSON.stringify([identity, limits])).slice(0, 32)}.json`,
    );
    this.earlier = fresh ? {} : { ...(readJsonIfAny(this.path) as Record<string, Outcome> | undefined) };
  }

  async outcomeOf({ input, answer }: Case, run: () => Promise<Outcome>): Promise<Outcome> {
    const key = sha256(input + answer);
    const outcome = this.earlier[key] ?? (await run());
    const isQuick =
      outcome.verdict !== 'TLE' && outcome.timeMs < QUICK_SHARE * this.limits.timeSeconds * 1000;
    if (isQuick) this.current[key] = outcome;
    return outcome;
  }

  save(): void {
    writeAtomic(this.path, JSON.stringify(this.current));
  }
}
