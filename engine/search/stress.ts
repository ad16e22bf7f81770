import { setTimeout } from 'node:timers/promises';
import { sizeOf } from '../base/data.js';
import { Random } from '../base/random.js';
import type { Subtask } from '../problem/schema.js';
import type { Candidate, LazyCase, SearchSpace } from '../problem/search-space.js';
import type { Test } from '../problem/test-set.js';
import { firstFailure, type Budget, type Failure, type Target } from './target.js';
import { type Outcome } from '../problem/verdict.js';

export interface SearchOptions {
  space: SearchSpace;
  seed: string;
  budget: Budget;
  /** Stop after this many drafts. Timing then steers nothing, so the run is repeatable. */
  cases?: number;
  /** Tried before anything is generated. */
  first?: LazyCase[];
  /** Stands in for the cases of the space. */
  streams?: Streams;
  onProgress?: (cases: number, seconds: number) => void;
}

export interface Search {
  failure?: Failure;
  cases: number;
  /** How many of those that were to be tried first it passed. */
  firstPassed: number;
  seconds: number;
  slowest?: { candidate: Candidate; timeMs: number };
}

/** The existing tests of the subtask, the smallest first. */
export function existingCases(tests: readonly Test[], space: SearchSpace, subtask?: Subtask): LazyCase[] {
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

  /** The slower the best so far, the more often it offers a step. It never takes more than the share `most` of the cases. */
  step(most = 0.1): LazyCase | undefined {
    const { random, space, slowest } = this;
    if (slowest.length === 0 || !random.chance(slowest[0].share * most)) return undefined;
    return space.vary(random.pick(slowest).candidate, random.pick(slowest).candidate, random);
  }
}

/** The two streams of a space. One search may go on where another has left them. */
export interface Streams {
  small: Iterator<LazyCase>;
  large?: Iterator<LazyCase>;
}

export function streamsOf(space: SearchSpace, seed: string, asLines?: boolean): Streams {
  return {
    small: space.cases(seed, asLines)[Symbol.iterator](),
    large: space.largeCases?.(seed)[Symbol.iterator](),
  };
}

/** So many small cases come before the first large one, unless they take this share of the time. */
const SMALL_FIRST = { cases: 100, share: 0.1 };
/** Where the clock may steer nothing, one case in so many is large. */
const LARGE_EVERY = 40;
/** The share of the large cases that may go to climbing. */
const LARGE_STEPS = 0.6;

const nextOf = (stream?: Iterator<LazyCase>): LazyCase | undefined =>
  stream?.next().value as LazyCase | undefined;

/** Both streams as one, in an order that follows from their seed. */
export function* inFixedOrder({ small, large }: Streams): Generator<LazyCase> {
  for (let count = 1; ; count++) {
    const isLarge = count > SMALL_FIRST.cases && count % LARGE_EVERY === 0;
    const draft = (isLarge && nextOf(large)) || (nextOf(small) ?? nextOf(large));
    if (!draft) return;
    yield draft;
  }
}

/** Half of the cores. With only one, each case waits for as long as the last one took. */
function largeLane(target: Target, drafts: Iterable<LazyCase>): [Target, Iterable<LazyCase>] {
  const width = Math.floor((target.width - 1) / 2);
  function* paced(): Generator<LazyCase> {
    let started = performance.now();
    for (const draft of drafts)
      yield async () => {
        await setTimeout(performance.now() - started);
        started = performance.now();
        return draft();
      };
  }
  return [{ ...target, width: Math.max(1, width) }, width > 0 ? drafts : paced()];
}

/** Looks for an input of the space on which the target is not accepted. */
export async function search(target: Target, options: SearchOptions): Promise<Search> {
  const { space, seed, budget, cases = Infinity, first = [], onProgress } = options;
  const streams = options.streams ?? streamsOf(space, seed);
  const isTimed = options.cases === undefined;
  const climber = isTimed ? new TimeClimber(space, seed) : undefined;
  const main = isTimed ? streams.small : inFixedOrder(streams);
  let finished = 0;
  let isOver = false;
  let slowest: Search['slowest'];
  let openLargeLane = (): void => undefined;
  const smallOnesTried = new Promise<void>((resolve) => (openLargeLane = resolve));

  function* drafts(next: (count: number) => LazyCase | undefined): Generator<LazyCase> {
    for (let count = 0; count < cases && !isOver && !budget.spent; count++) {
      if (
        count >= first.length + SMALL_FIRST.cases ||
        (count >= first.length && budget.elapsedSeconds > SMALL_FIRST.share * budget.seconds)
      )
        openLargeLane();
      const draft = next(count);
      if (!draft) return;
      yield draft;
    }
  }
  const fails = ({ verdict, timeMs }: Outcome, candidate: Candidate): boolean => {
    climber?.observe(candidate, timeMs / target.timeLimitMs);
    if (timeMs > (slowest?.timeMs ?? -1)) slowest = { candidate, timeMs };
    onProgress?.(++finished, budget.elapsedSeconds);
    isOver ||= verdict !== 'AC';
    return verdict !== 'AC';
  };
  const run = (lane: Target, own: Iterable<LazyCase>): ReturnType<typeof firstFailure> =>
    firstFailure(lane, own, fails).catch((error: unknown) => {
      isOver = true;
      throw error;
    });

  const hasLargeLane = isTimed && streams.large !== undefined;
  const [small, large] = await Promise.all([
    run(
      target,
      drafts((count) => first.at(count) ?? (hasLargeLane ? undefined : climber?.step()) ?? nextOf(main)),
    ).finally(openLargeLane),
    smallOnesTried.then(() =>
      run(
        ...largeLane(
          target,
          hasLargeLane ? drafts(() => climber?.step(LARGE_STEPS) ?? nextOf(streams.large)) : [],
        ),
      ),
    ),
  ]);
  return {
    failure: small.failure ?? large.failure,
    cases: small.cases + large.cases,
    slowest,
    firstPassed: Math.min(first.length, small.cases - (small.failure ? 1 : 0)),
    seconds: budget.elapsedSeconds,
  };
}
