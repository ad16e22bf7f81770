import { sizeOf } from '../base/data.js';
import { Random } from '../base/random.js';
import type { Subtask } from '../problem/schema.js';
import type { Candidate, Draft, SearchSpace } from '../problem/search-space.js';
import type { Test } from '../problem/test-set.js';
import { firstFailure, type Budget, type Failure, type Target } from './target.js';

export interface SearchOptions {
  space: SearchSpace;
  seed: string;
  budget: Budget;
  /** Stop after this many drafts. Timing then steers nothing, so the run is repeatable. */
  cases?: number;
  /** Tried before anything is generated. */
  first?: Draft[];
  /** Stands in for the cases of the space. */
  drafts?: Iterator<Draft>;
  onProgress?: (cases: number, seconds: number) => void;
}

export interface Search {
  failure?: Failure;
  cases: number;
  seconds: number;
  slowest?: { candidate: Candidate; timeMs: number };
}

/** The existing tests of the subtask, the smallest first. */
export function existingCases(tests: readonly Test[], space: SearchSpace, subtask?: Subtask): Draft[] {
  return tests
    .filter(({ subtasks }) => !subtask || subtasks.includes(subtask.id))
    .sort((a, b) => sizeOf(a.input) - sizeOf(b.input))
    .map(
      ({ name, input, answer, subtasks, source, generated }) =>
        () =>
          space.adopt({
            input,
            answer,
            subtasks,
            origin: `test ${name}`,
            line: generated ? source : undefined,
          }),
    );
}

/** Climbs towards a TLE by varying the cases on which the target was slowest. */
class TimeClimber {
  private static readonly KEPT = 4;
  /** Below this share of the limit, differences in time are noise. */
  private static readonly WORTH_CLIMBING = 0.15;
  private slowest: { candidate: Candidate; share: number }[] = [];
  private readonly random: Random;

  constructor(
    private readonly space: SearchSpace,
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
  step(): Draft | undefined {
    const { random, space, slowest } = this;
    if (slowest.length === 0 || !random.chance(slowest[0].share / 10)) return undefined;
    return space.vary(random.pick(slowest).candidate, random.pick(slowest).candidate, random);
  }
}

/** Looks for an input of the space on which the target is not accepted. */
export async function search(target: Target, options: SearchOptions): Promise<Search> {
  const { space, seed, budget, cases = Infinity, first = [], onProgress } = options;
  const stream = options.drafts ?? space.cases(seed)[Symbol.iterator]();
  const climber = options.cases === undefined ? new TimeClimber(space, seed) : undefined;
  function* drafts(): Generator<Draft> {
    for (let count = 0; count < cases; count++) {
      const draft = first.at(count) ?? climber?.step() ?? (stream.next().value as Draft | undefined);
      if (!draft) return;
      yield draft;
    }
  }
  let finished = 0;
  let slowest: Search['slowest'];
  const result = await firstFailure(target, budget.limit(drafts()), ({ verdict, timeMs }, candidate) => {
    climber?.observe(candidate, timeMs / target.timeLimitMs);
    if (timeMs > (slowest?.timeMs ?? -1)) slowest = { candidate, timeMs };
    onProgress?.(++finished, budget.elapsedSeconds);
    return verdict !== 'AC';
  });
  return { ...result, slowest, seconds: budget.elapsedSeconds };
}
