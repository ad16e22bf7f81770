import type { Case, Grading } from '../problem/test-set.js';
import { type Outcome, NOT_RUN } from '../problem/verdict.js';
import { breathe } from '../base/breathe.js';
import { forEachAtOnce } from '../base/parallel.js';
import type { Program } from '../judge/sandbox/program.js';
import { judgeCase } from '../judge/grading/verdicts.js';
import type { Candidate, LazyCase } from '../problem/search-space.js';
import { isUnusable, JuryError } from '../problem/jury.js';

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

/** A failure of the jury: the solution is not at fault, and has no verdict. */
export const isJuryFault = ({ verdict }: Outcome): boolean => verdict === 'SKIPPED';

async function outcomeOn(target: Target, candidate: Candidate): Promise<Outcome> {
  try {
    return candidate.juryFault ? { ...NOT_RUN, message: candidate.juryFault } : await target.run(candidate);
  } catch (error) {
    if (!(error instanceof JuryError) || isUnusable(error)) throw error;
    return { ...NOT_RUN, message: (error as JuryError).message };
  }
}

/** The earliest draft that fails, whichever run ends first, its place among the drafts, and how many cases were run up to it. */
export async function firstFailure(
  target: Target,
  drafts: Iterable<LazyCase>,
  fails: (outcome: Outcome, candidate: Candidate) => boolean,
): Promise<{ failure?: Failure; place: number; cases: number }> {
  let place = Infinity;
  let failure: Failure | undefined;
  const unused: number[] = [];
  let started = 0;
  function* numbered(): Generator<[LazyCase, number]> {
    for (const draft of drafts) {
      if (failure) return;
      yield [draft, started++];
    }
  }
  await forEachAtOnce(numbered(), target.width, async ([draft, own]) => {
    const candidate = await draft();
    const outcome = candidate && (await outcomeOn(target, candidate));
    if (!outcome || (outcome.verdict !== 'AC' && (await candidate.confirm?.()) === false))
      return breathe().then(() => void unused.push(own));
    if (fails(outcome, candidate) && own < place) {
      failure = { ...candidate, outcome };
      place = own;
    }
  });
  return { failure, place, cases: Math.min(started, place + 1) - unused.filter((own) => own < place).length };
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

/** A TLE counts only this far over the limit, so that the input also works on a faster machine. */
export const TLE_MARGIN = 1.4;

/** Whether a run was over the limit by too little to rely on. One that waits for ever stays below it. */
export function isNearMiss({ verdict, timeMs }: Outcome, { timeLimitMs }: Target): boolean {
  return verdict === 'TLE' && timeMs > timeLimitMs && timeMs < TLE_MARGIN * timeLimitMs;
}
