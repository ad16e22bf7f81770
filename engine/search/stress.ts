import type { Rules } from '../core/schema.js';
import { meets, type Bounds } from '../../model/subtasks.js';
import type { Test } from '../core/test-set.js';
import { Random } from '../core/random.js';
import { parseInstance } from '../../jury/read-input.js';
import { candidateOf, CaseStream, type Candidate } from '../../jury/search/cases.js';
import { firstFailure, type Budget, type Failure, type Target } from './target.js';
import { vary } from '../../jury/search/variations.js';

export interface SearchOptions {
  bounds: Bounds;
  seed: string;
  budget: Budget;
  /** Stop after this many cases. Timing then steers nothing, so the run is repeatable. */
  cases?: number;
  /** Tried before anything is generated. */
  first?: Iterable<Candidate>;
  onProgress?: (cases: number, seconds: number) => void;
}

export interface Search {
  failure?: Failure;
  cases: number;
  seconds: number;
}

/** The existing tests within the bounds, the smallest first. */
export function* existingCases(tests: readonly Test[], rules: Rules, bounds: Bounds): Generator<Candidate> {
  for (const { name, input, answer } of [...tests].sort((a, b) => a.input.length - b.input.length)) {
    const instance = parseInstance(input, rules, name);
    if (meets(instance, bounds)) yield { instance, input, answer, origin: `test ${name}` };
  }
}

/** Climbs towards a TLE by varying the cases on which the target was slowest. */
class TimeClimber {
  private static readonly KEPT = 4;
  /** Below this share of the limit, differences in time are noise. */
  private static readonly WORTH_CLIMBING = 0.15;
  private slowest: { candidate: Candidate; share: number }[] = [];
  private readonly random: Random;

  constructor(
    private readonly bounds: Bounds,
    seed: string,
  ) {
    this.random = new Random(`${seed} time`);
  }

  observe(candidate: Candidate, share: number): void {
    if (share < TimeClimber.WORTH_CLIMBING) return;
    this.slowest = [...this.slowest, { candidate, share }]
      .sort((a, b) => b.share - a.share)
      .slice(0, TimeClimber.KEPT);
  }

  /** The slower the best so far, the more often it offers a step. It never takes more than a tenth of the cases. */
  step(): Candidate | undefined {
    const { random, bounds, slowest } = this;
    if (slowest.length === 0 || !random.chance(slowest[0].share / 10)) return undefined;
    const pick = (): Candidate => random.pick(slowest).candidate;
    const varied = vary(pick().instance, { random, bounds, partner: pick().instance });
    return (
      varied &&
      candidateOf({ instance: varied.instance, origin: `a variation of a slow case (${varied.change})` })
    );
  }
}

/** Looks for a valid input within the bounds on which the target is not accepted. */
export async function search(target: Target, options: SearchOptions): Promise<Search> {
  const { bounds, seed, budget, cases = Infinity, first = [], onProgress } = options;
  const stream = new CaseStream(bounds, seed);
  const climber = options.cases === undefined ? new TimeClimber(bounds, seed) : undefined;
  function* candidates(): Generator<Candidate> {
    const existing = first[Symbol.iterator]();
    for (let count = 0; count < cases; count++) {
      const next = existing.next();
      yield next.done ? (climber?.step() ?? stream.next()) : next.value;
    }
  }
  let finished = 0;
  const result = await firstFailure(target, budget.limit(candidates()), ({ verdict, timeMs }, candidate) => {
    climber?.observe(candidate, timeMs / target.timeLimitMs);
    onProgress?.(++finished, budget.elapsedSeconds);
    return verdict !== 'AC';
  });
  return { ...result, seconds: budget.elapsedSeconds };
}
