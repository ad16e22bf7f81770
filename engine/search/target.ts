import type { Case, Grading } from '../core/test-set.js';
import type { Outcome } from '../core/verdict.js';
import { forEachAtOnce } from '../judge/cores.js';
import type { Program } from '../judge/program.js';
import { judgeCase } from '../judge/verdicts.js';
import type { Candidate } from '../../jury/search/cases.js';

/** The solution under attack. */
export interface Target {
  run: (testCase: Case) => Promise<Outcome>;
  /** Runs worth having under way at once. */
  width: number;
  timeLimitMs: number;
}

export interface Failure extends Candidate {
  outcome: Outcome;
}

export function targetOf(program: Program, grading: Grading): Target {
  return {
    run: (testCase) => judgeCase(program, testCase, grading),
    // One more than the cores, so that the next case is ready when a core falls free.
    width: program.cores.count + 1,
    timeLimitMs: grading.limits.timeSeconds * 1000,
  };
}

/** The earliest candidate that fails, whichever run ends first, and how many there are up to it. */
export async function firstFailure(
  target: Target,
  candidates: Iterable<Candidate>,
  fails: (outcome: Outcome, candidate: Candidate) => boolean,
): Promise<{ failure?: Failure; cases: number }> {
  let started = 0;
  let earliest: { failure: Failure; cases: number } | undefined;
  function* numbered(): Generator<[Candidate, number]> {
    for (const candidate of candidates) {
      if (earliest) return;
      yield [candidate, ++started];
    }
  }
  await forEachAtOnce(numbered(), target.width, async ([candidate, cases]) => {
    const outcome = await target.run(candidate);
    if (fails(outcome, candidate) && cases < (earliest?.cases ?? Infinity))
      earliest = { failure: { ...candidate, outcome }, cases };
  });
  return earliest ?? { cases: started };
}

/** A span of time that an interrupt can cut short. */
export class Budget {
  private readonly start = performance.now();

  constructor(
    readonly seconds: number,
    readonly signal?: AbortSignal,
  ) {}

  get elapsedSeconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  get spent(): boolean {
    return this.elapsedSeconds >= this.seconds || this.signal?.aborted === true;
  }

  *limit<T>(items: Iterable<T>): Generator<T> {
    for (const item of items) {
      if (this.spent) return;
      yield item;
    }
  }
}
