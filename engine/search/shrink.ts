import type { Bounds } from '../../model/subtasks.js';
import type { Outcome } from '../core/verdict.js';
import { candidateOf, CaseStream, type Candidate } from '../../jury/search/cases.js';
import { fitted } from '../../jury/search/edits.js';
import {
  COSMETIC_REDUCTIONS,
  isSimpler,
  SIZE_REDUCTIONS,
  type Reduction,
} from '../../jury/search/reductions.js';
import { Budget, firstFailure, type Failure, type Target } from './target.js';

export interface ShrinkOptions {
  bounds: Bounds;
  seed: string;
  budget: Budget;
  onProgress?: (best: Failure) => void;
}

export interface Shrunk {
  failure: Failure;
  /** True where further runs on the result did not all fail the same way. */
  flaky: boolean;
}

/** An input this small can be checked by hand, and is worth a search of its own. */
const READABLE_ROADS = 20;
const FRESH_CASES = { forReadable: 8000, forSmaller: 400 };
/** A TLE is kept only while it stays this far over the limit, so that the hack also works on a faster machine. */
const TLE_MARGIN = 1.4;
const CONFIRMATIONS = 10;

class Shrinker {
  private readonly fails: (outcome: Outcome) => boolean;

  constructor(
    private readonly target: Target,
    public best: Failure,
    private readonly options: ShrinkOptions,
  ) {
    const { verdict, timeMs } = best.outcome;
    const leastMs = verdict === 'TLE' && timeMs > target.timeLimitMs ? TLE_MARGIN * target.timeLimitMs : 0;
    this.fails = (outcome) => outcome.verdict === verdict && outcome.timeMs >= leastMs;
  }

  /** Applies the reductions until none of them helps. */
  async reduce(reductions: Reduction[], budget: Budget): Promise<void> {
    for (let improved = true; improved;) {
      improved = false;
      for (const reduction of reductions) improved = (await this.sweep(reduction, budget)) || improved;
    }
  }

  /** Reducing can end in a local minimum far above the smallest failing input. Fresh small cases get out of it. */
  async restart(budget: Budget): Promise<boolean> {
    const { bounds, seed } = this.options;
    const roads = this.best.instance.roads.length;
    const maxM = Math.min(bounds.maxM, READABLE_ROADS, roads - 1);
    const maxN = Math.min(bounds.maxN, maxM);
    if (maxN < (Number(bounds.k) || 1)) return false;
    const stream = new CaseStream({ ...bounds, maxN, maxM }, `${seed} ${roads}`);
    const count =
      roads > READABLE_ROADS ? FRESH_CASES.forReadable : Math.min(FRESH_CASES.forSmaller, 4 ** maxM);
    function* fresh(): Generator<Candidate> {
      for (let drawn = 0; drawn < count; drawn++) yield stream.next();
    }
    return this.adoptFirst(fresh(), budget);
  }

  /** One pass over a reduction's proposals. After a success it goes on from the same place, not from the start. */
  private async sweep(reduction: Reduction, budget: Budget): Promise<boolean> {
    const { bounds } = this.options;
    const places = new WeakMap<object, number>();
    function* proposals({ instance, origin }: Failure, from: number): Generator<Candidate> {
      let place = 0;
      for (const proposal of budget.limit(reduction(instance, bounds))) {
        const valid = place++ >= from && fitted(proposal, bounds);
        if (!valid || !isSimpler(valid, instance)) continue;
        places.set(valid, place - 1);
        yield candidateOf({ instance: valid, origin });
      }
    }
    const before = this.best;
    while (await this.adoptFirst(proposals(this.best, places.get(this.best.instance) ?? 0), budget));
    return this.best !== before;
  }

  private async adoptFirst(candidates: Iterable<Candidate>, budget: Budget): Promise<boolean> {
    const { failure } = await firstFailure(this.target, budget.limit(candidates), this.fails);
    if (failure) this.options.onProgress?.((this.best = failure));
    return failure !== undefined;
  }
}

/** Reduces a failing input while it stays valid, within the bounds and failing with the same verdict. */
export async function shrink(target: Target, failure: Failure, options: ShrinkOptions): Promise<Shrunk> {
  const { budget } = options;
  const shrinker = new Shrinker(target, failure, options);
  const share = (fraction: number): Budget =>
    new Budget((budget.seconds - budget.elapsedSeconds) * fraction, budget.signal);
  await shrinker.reduce(SIZE_REDUCTIONS, share(0.35));
  while (await shrinker.restart(share(0.6))) await shrinker.reduce(SIZE_REDUCTIONS, budget);
  await shrinker.reduce([...SIZE_REDUCTIONS, ...COSMETIC_REDUCTIONS], budget);

  const { best } = shrinker;
  const confirming = new Budget(1);
  for (let runs = 0; runs < CONFIRMATIONS && (runs === 0 || !confirming.spent); runs++) {
    if ((await target.run(best)).verdict !== best.outcome.verdict) return { failure: best, flaky: true };
  }
  return { failure: best, flaky: false };
}
