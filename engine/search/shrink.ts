import { type LazyCase, type Reduction, type SearchSpace, type Candidate } from '../problem/search-space.js';
import type { Outcome } from '../problem/verdict.js';
import { Budget, firstFailure, isNearMiss, type Failure, type Target, isJuryFault } from './target.js';

export interface ShrinkOptions {
  space: SearchSpace;
  seed: string;
  budget: Budget;
  onProgress?: (best: Failure) => void;
}

export interface Shrunk {
  failure: Failure;
  /** True where further runs on the result did not all fail the same way. */
  flaky: boolean;
  /** An input on which the jury failed meanwhile. */
  juryFailure?: Failure;
}

const CONFIRMATIONS = 10;

function* skipping<T>(count: number, items: Iterable<T>): Generator<T> {
  let left = count;
  for (const item of items) {
    if (left > 0) left--;
    else yield item;
  }
}

class Shrinker {
  juryFailure?: Failure;
  private readonly fails: (outcome: Outcome, candidate: Candidate) => boolean;

  constructor(
    private readonly target: Target,
    public best: Failure,
    private readonly options: ShrinkOptions,
  ) {
    const { verdict } = best.outcome;
    this.fails = (outcome, candidate) => {
      if (isJuryFault(outcome) && outcome.verdict !== verdict) this.juryFailure ??= { ...candidate, outcome };
      return outcome.verdict === verdict && !isNearMiss(outcome, target);
    };
  }

  /** Applies the reductions until none of them helps. */
  async reduce(reductions: Reduction[], budget: Budget): Promise<void> {
    for (let before; before !== this.best;) {
      before = this.best;
      for (const reduction of reductions) await this.sweep(reduction, budget);
    }
  }

  /** Reducing can end in a local minimum far above the smallest failing input. Fresh small cases get out of it. */
  async restart(budget: Budget): Promise<boolean> {
    const { space, seed } = this.options;
    return (await this.adoptFirst(budget.limit(space.smallerCases(this.best.size, seed)))) < Infinity;
  }

  /** One pass over a reduction's proposals. After a success it goes on from the same place, not from the start. */
  private async sweep(reduction: Reduction, budget: Budget): Promise<void> {
    for (let from = 0; from < Infinity;) {
      if (budget.spent) return;
      from += await this.adoptFirst(skipping(from, budget.limit(await reduction.propose(this.best))));
    }
  }

  /** The place of the first draft that fails, or Infinity. */
  private async adoptFirst(drafts: Iterable<LazyCase>): Promise<number> {
    const { failure, place } = await firstFailure(this.target, drafts, this.fails);
    if (!failure) return Infinity;
    this.best = failure;
    this.options.onProgress?.(failure);
    return place;
  }
}

/** Runs a failure again, up to ten times or for a second. */
export async function isFlaky(target: Target, failure: Failure): Promise<boolean> {
  const confirming = new Budget(1);
  for (let runs = 0; runs < CONFIRMATIONS && (runs === 0 || !confirming.spent); runs++) {
    if ((await target.run(failure)).verdict !== failure.outcome.verdict) return true;
  }
  return false;
}

/** Reduces a failing input while it stays within the space and fails with the same verdict. */
export async function shrink(target: Target, failure: Failure, options: ShrinkOptions): Promise<Shrunk> {
  const { budget, space } = options;
  const shrinker = new Shrinker(target, failure, options);
  const share = (fraction: number): Budget =>
    new Budget((budget.seconds - budget.elapsedSeconds) * fraction, budget.signal);
  await shrinker.reduce(space.reductions, share(0.35));
  while (await shrinker.restart(share(0.6))) await shrinker.reduce(space.reductions, budget);
  await shrinker.reduce([...space.reductions, ...space.polishes], budget);
  const { best, juryFailure } = shrinker;
  return { failure: best, juryFailure, flaky: !isJuryFault(best.outcome) && (await isFlaky(target, best)) };
}
