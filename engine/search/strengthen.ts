// Finds what the tests let through, and few new tests that stop it.
import { hashOf, sizeOf } from '../base/data.js';
import type { Subtask } from '../problem/schema.js';
import type { Candidate, SearchSpace } from '../problem/search-space.js';
import { mainTests, type Test, testsOf } from '../problem/test-set.js';
import { partialPoints, type Scale } from '../problem/uoj-subtasks.js';
import { isFailure, NOT_RUN, type Outcome } from '../problem/verdict.js';
import { resultOf, runningOrder, scoreOf, scoreTests, type Score } from '../judge/grading/score.js';
import { redundantAmong } from './cover.js';
import { shrink } from './shrink.js';
import { existingCases, search, streamsOf } from './stress.js';
import { Budget, type Target, isJuryFault } from './target.js';
import { isReliableFailure, WitnessPool, type Suspect, type Witness } from './witnesses.js';
import { juryFaultError } from './finding.js';
import { type Context } from '../programs/context.js';

export interface StrengthenOptions {
  context: Context;
  subtasks: Subtask[];
  tests: readonly Test[];
  spaceOf: (subtask: Subtask) => SearchSpace;
  /** True for an input that must not become a test. */
  objection: (candidate: Candidate) => Promise<boolean>;
  seed: string;
  /** For each solution, shared among the subtasks that it keeps. */
  seconds: number;
  onProgress?: (done: number, total: number, detail: string) => void;
}

export interface Strengthening {
  solutions: { file: string; before: number; after: number; lost: number[]; flaky: boolean }[];
  added: Witness[];
  /** Main tests, other than large ones, that could all go without any of these solutions gaining a subtask. */
  redundant: string[];
}

/** More failures than the first give the choice of one that stops other solutions too. */
const MORE_FAILURES = { most: 8, casesEach: 150 };
const SHRINK_SECONDS = 0.5;
const JOINING_ROUNDS = 3;
const JOINS_PER_WITNESS = 4;

/** Runs every test, except that a subtask ends at its first TLE: each of those costs seconds. */
function scoreFully(target: Target, { context, tests, subtasks }: StrengthenOptions): Promise<Score> {
  const timedOut = new Set<number>();
  const run = async (test: Test): Promise<Outcome> => {
    if (timedOut.size > 0 && test.subtasks.every((id) => timedOut.has(id))) return NOT_RUN;
    const outcome = await target.run(test);
    if (outcome.verdict === 'TLE') test.subtasks.forEach((id) => timedOut.add(id));
    return outcome;
  };
  const { scoreDecimals } = context.problem;
  return scoreTests(tests, subtasks, run, { all: true, width: target.width, scoreDecimals });
}

async function hunt(
  pool: WitnessPool,
  suspect: Suspect,
  subtask: Subtask,
  budget: Budget,
  options: StrengthenOptions,
): Promise<void> {
  const { target } = suspect;
  const space = options.spaceOf(subtask);
  const seed = `${options.seed} ${subtask.id}`;
  const streams = streamsOf(space, seed, true);
  const hacks = existingCases(
    options.tests.filter(({ role }) => role === 'hack'),
    space,
    subtask,
  );
  for (let found = 0; found < MORE_FAILURES.most && !budget.spent;) {
    const cases = found > 0 ? MORE_FAILURES.casesEach : undefined;
    const { failure } = await search(target, { space, seed, budget, streams, cases, first: hacks.splice(0) });
    if (!failure) return;
    if (isJuryFault(failure.outcome))
      throw await juryFaultError(options.context, target, failure, { space, seed });
    if (!isReliableFailure(failure.outcome, target) || pool.isTest(failure)) continue;
    await pool.add(failure);
    // The pool has run it once more.
    if (!pool.stopping(suspect, subtask.id).some(({ input }) => hashOf(input) === hashOf(failure.input))) {
      suspect.flaky = true;
      continue;
    }
    if (failure.outcome.verdict === 'TLE') return;
    found++;
    if (found > 1 || !space.join) continue;
    // A small witness leaves room for others beside it.
    await pool.add(
      (await shrink(target, failure, { space, seed, budget: new Budget(SHRINK_SECONDS) })).failure,
    );
  }
}

/** Puts two witnesses into one input, for as long as that makes the cover smaller. */
async function joinWitnesses(pool: WitnessPool, { subtasks, spaceOf }: StrengthenOptions): Promise<void> {
  for (let round = 0, before = Infinity; round < JOINING_ROUNDS && pool.cover().length < before; round++) {
    const cover = pool.cover();
    before = cover.length;
    for (const subtask of subtasks) {
      const space = spaceOf(subtask);
      const own = cover.filter(({ candidate }) => candidate.subtasks.includes(subtask.id));
      const small = own.map(({ candidate, stops }) =>
        stops.size > 1 ? candidate : (pool.stopping([...stops.keys()][0], subtask.id).at(0) ?? candidate),
      );
      for (const [index, first] of small.entries()) {
        for (const second of small.toSpliced(0, index + 1).slice(0, JOINS_PER_WITNESS)) {
          const joined = await space.join?.(first, second)();
          if (joined) await pool.add(joined);
        }
      }
    }
  }
}

/** The score with these witnesses as further main tests. */
function scoreWith(added: Witness[], suspect: Suspect, before: Score, scale: Scale): Score {
  const { subtasks } = scale;
  const results = added.map(({ candidate, stops }) =>
    resultOf({ ...candidate, name: candidate.origin, role: 'main', purpose: '' }, stops.get(suspect)),
  );
  return scoreOf(runningOrder([...before.tests, ...results], subtasks), subtasks, partialPoints(scale));
}

/** They hold the limits against every slow solution, whether or not one is among these. */
function largeAmong(tests: readonly Test[], subtasks: Subtask[]): Set<Test> {
  return new Set(
    subtasks.flatMap(({ id }) => {
      const own = testsOf(tests, id);
      const largest = own.reduce((most, { input }) => Math.max(most, sizeOf(input)), 0);
      return own.filter(({ input }) => sizeOf(input) > largest / 2);
    }),
  );
}

export async function strengthen(
  solutions: Pick<Suspect, 'file' | 'target'>[],
  options: StrengthenOptions,
): Promise<Strengthening> {
  const { subtasks, tests, seconds, onProgress } = options;
  const scores = new Map<Suspect, Score>();
  for (const [index, solution] of solutions.entries()) {
    onProgress?.(index, 2 * solutions.length, `judging ${solution.file}`);
    const score = await scoreFully(solution.target, options);
    scores.set(
      { ...solution, kept: score.subtasks.filter(({ verdict }) => verdict === 'AC').map(({ id }) => id) },
      score,
    );
  }

  const pool = new WitnessPool([...scores.keys()], tests, options.objection);
  for (const [index, suspect] of [...scores.keys()].entries()) {
    for (const id of suspect.kept) {
      onProgress?.(solutions.length + index, 2 * solutions.length, `${suspect.file}, subtask ${id}`);
      const budget = new Budget(seconds / suspect.kept.length);
      if (pool.stopping(suspect, id).length === 0)
        await hunt(pool, suspect, subtasks[id - 1], budget, options);
    }
  }
  await joinWitnesses(pool, options);
  const added = await pool.confirmedCover();

  const caught = new Map(tests.map(({ name }) => [name, [] as string[]]));
  for (const [{ file }, score] of scores) {
    for (const test of score.tests.filter(({ verdict }) => isFailure(verdict)))
      caught.get(test.name)?.push(...test.subtasks.map((id) => `${id} ${file}`));
  }
  const large = largeAmong(tests, subtasks);
  const redundant = redundantAmong(mainTests(tests), (test) => [
    ...(caught.get(test.name) ?? []),
    ...(large.has(test) ? [test.name] : []),
  ]);
  return {
    solutions: [...scores].map(([suspect, before]) => {
      const after = scoreWith(added, suspect, before, options.context.problem);
      const lost = suspect.kept.filter((id) => after.subtasks[id - 1].verdict !== 'AC');
      return {
        file: suspect.file,
        before: before.score,
        after: after.score,
        lost,
        flaky: suspect.flaky === true,
      };
    }),
    added,
    redundant: redundant.filter(({ role }) => role === 'main').map(({ name }) => name),
  };
}
