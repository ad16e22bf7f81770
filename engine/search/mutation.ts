import { textOf } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { evenlySpread } from '../base/lists.js';
import { isCOrCpp } from '../problem/languages.js';
import type { Subtask } from '../problem/schema.js';
import type { Candidate, LazyCase, SearchSpace } from '../problem/search-space.js';
import { mainTests, type Grading, type Test } from '../problem/test-set.js';
import type { Verdict } from '../problem/verdict.js';
import { forEachAtOnce } from '../base/parallel.js';
import { CompileError, type Judge } from '../judge/judge.js';
import { scoreTests, type Score } from '../judge/grading/score.js';
import type { BuildOptions } from '../judge/languages/languages.js';
import type { Source } from '../judge/source/source.js';
import { mutantsOf, type Mutant } from './mutants.js';
import { hasQuickStart, links, QUICK_START } from './quick-target.js';
import { shrink } from './shrink.js';
import { Budget, firstFailure, targetOf, type Target, isJuryFault } from './target.js';
import { inFixedOrder, streamsOf } from './stress.js';
import { juryFaultError, saveInput } from './finding.js';
import { type Context } from '../programs/context.js';

/** A mutant that passes a subtask's tests, though this valid input of that subtask exposes it. */
export interface Hole {
  subtask: number;
  verdict: Verdict;
  /** Missing where it could not be saved. */
  file?: string;
  input: string;
  expected: string;
  found: string;
}

export interface MutantResult extends Omit<Mutant, 'text'> {
  /** `killed` lost every subtask, or kept only subtasks in which the search found nothing either. */
  status: 'killed' | 'survived' | 'hole' | 'not-compiled';
  holes: Hole[];
}

export interface MutationOptions {
  context: Context;
  judge: Judge;
  subtasks: Subtask[];
  grading: Grading;
  spaceOf: (subtask: Subtask) => SearchSpace;
  tests: readonly Test[];
  build: BuildOptions;
  seed: string;
  /** Searched for each subtask that a mutant passes. */
  cases: number;
  /** Takes this many mutants, evenly spread over the source. */
  limit?: number;
  onProgress?: (done: number, total: number) => void;
}

const SHRINK_SECONDS = 2;

/** Runs every mutant of a correct solution on the main tests, and searches each subtask that it passes. */
export async function testMutants(source: Source, options: MutationOptions): Promise<MutantResult[]> {
  const { context, judge, subtasks, grading, spaceOf, seed, onProgress } = options;
  if (!isCOrCpp(source.language.id)) throw new UserError(`${source.name}: mutate takes C or C++`);
  const quick =
    !options.build.sanitize &&
    hasQuickStart(source) &&
    (await links(judge, source, { ...options.build, ...QUICK_START }));
  const build = { ...options.build, ...(quick && QUICK_START) };
  const withTarget = <T>(text: string, use: (target: Target) => Promise<T>): Promise<T> =>
    judge.withProgram({ ...source, text }, build, (program) =>
      use({ ...targetOf(program, grading), width: 1 }),
    );
  const score = (target: Target): Promise<Score> =>
    scoreTests(mainTests(options.tests), subtasks, target.run, target);

  const original = await withTarget(source.text, score);
  if (original.failedTest) {
    throw new UserError(
      `${source.name}: gets ${original.verdict} on test ${original.failedTest}; mutate needs a correct solution`,
    );
  }

  // All mutants meet the same cases, which are generated and proved once.
  const pools = new Map<Subtask, LazyCase[]>();
  const poolOf = (subtask: Subtask): LazyCase[] => {
    const pool = pools.get(subtask) ?? [];
    for (const draft of pools.has(subtask)
      ? []
      : inFixedOrder(streamsOf(spaceOf(subtask), `${seed} ${subtask.id}`))) {
      let made: Promise<Candidate | undefined> | undefined;
      pool.push(() => (made ??= Promise.resolve(draft())));
      if (pool.length === options.cases) break;
    }
    pools.set(subtask, pool);
    return pool;
  };

  const findHole = async (target: Target, subtask: Subtask): Promise<Hole[]> => {
    const { failure } = await firstFailure(target, poolOf(subtask), ({ verdict }) => verdict !== 'AC');
    if (!failure) return [];
    if (isJuryFault(failure.outcome))
      throw await juryFaultError(context, target, failure, { space: spaceOf(subtask), seed });
    const shrunk = await shrink(target, failure, {
      space: spaceOf(subtask),
      seed,
      budget: new Budget(SHRINK_SECONDS),
    });
    // A mutant that fails at random, through undefined behaviour, shows nothing about the data.
    if (shrunk.flaky) return [];
    const { input, answer, outcome } = shrunk.failure;
    return [
      {
        subtask: subtask.id,
        verdict: outcome.verdict,
        file: await saveInput(context, input, { source: 'mutant' }),
        input: textOf(input),
        expected: textOf(answer).trim(),
        found: outcome.found,
      },
    ];
  };

  const examine = async (target: Target): Promise<Pick<MutantResult, 'status' | 'holes'>> => {
    const { subtasks: scored, failedTest } = await score(target);
    const holes: Hole[] = [];
    for (const { id, verdict } of scored) {
      if (verdict === 'AC') holes.push(...(await findHole(target, subtasks[id - 1])));
    }
    return { status: holes.length > 0 ? 'hole' : failedTest ? 'killed' : 'survived', holes };
  };

  const mutants = evenlySpread(mutantsOf(source.text), options.limit);
  const results: MutantResult[] = [];
  let done = 0;
  await forEachAtOnce(mutants.entries(), judge.cores.count + 1, async ([index, { text, ...mutant }]) => {
    try {
      results[index] = { ...mutant, ...(await withTarget(text, examine)) };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      results[index] = { ...mutant, status: 'not-compiled', holes: [] };
    }
    onProgress?.(++done, mutants.length);
  });
  return results;
}
