// The time limits under which every listed solution keeps its outcome, with the margins that verify asks for.
import { allows, isCorrect } from '../problem/expectation.js';
import type { ListedSolution } from '../problem/schema.js';
import { testsOf, type Test } from '../problem/test-set.js';
import { isFailure, type Outcome } from '../problem/verdict.js';
import type { SolutionRun, TimeLimits } from '../problem/verification.js';
import { needsMargin, TOO_SLOW_FACTOR } from './outcomes.js';

type Bound = { ms: number; file: string; isOpen?: boolean };

/** Each expectation of a solution, with the runs that decide it. */
function claimsOf(
  run: SolutionRun,
  { expected }: ListedSolution,
  tests: readonly Test[],
): [string, Outcome[]][] {
  if (typeof expected === 'string') return [[expected, run.tests]];
  const byName = new Map(run.tests.map((outcome) => [outcome.name, outcome]));
  return expected.map((each, index) => [
    each,
    testsOf(tests, index + 1).flatMap(({ name }) => byName.get(name) ?? []),
  ]);
}

export function timeLimitsOf(
  runs: SolutionRun[],
  listed: ListedSolution[],
  tests: readonly Test[],
  limitMs: number,
): TimeLimits | undefined {
  const floors: Bound[] = [];
  const ceilings: Bound[] = [];
  for (const [index, run] of runs.entries()) {
    if (run.error || run.skipped) continue;
    const { file } = run;
    const margin = run.language === 'cpp' && isCorrect(listed[index]) ? 2 : 1;
    for (const [expected, outcomes] of claimsOf(run, listed[index], tests)) {
      // No limit changes what comes after the first failure of another kind.
      const end = outcomes.findIndex(({ verdict }) => isFailure(verdict) && !/^(TLE|PC)$/.test(verdict));
      const counted = end < 0 ? outcomes : outcomes.slice(0, end + 1);
      const ms = counted.reduce((most, { timeMs }) => Math.max(most, timeMs), 0);
      const waitsForEver = counted.some(({ verdict, timeMs }) => verdict === 'TLE' && timeMs <= limitMs);
      if (!allows(expected, 'TLE')) floors.push({ file, ms: margin * ms });
      else if (
        needsMargin(expected) &&
        !waitsForEver &&
        (end < 0 || !allows(expected, outcomes[end].verdict))
      )
        ceilings.push({
          file,
          ms: ms / TOO_SLOW_FACTOR,
          isOpen: ms >= TOO_SLOW_FACTOR * limitMs || counted.some(({ verdict }) => verdict === 'SKIPPED'),
        });
    }
  }
  const floor = floors.toSorted((a, b) => b.ms - a.ms).at(0);
  const ceiling = ceilings.toSorted((a, b) => a.ms - b.ms).at(0);
  if (!floor && !ceiling) return undefined;
  return {
    leastSeconds: Math.max(5, Math.ceil((floor?.ms ?? 0) / 10)) / 100,
    leastBy: floor?.file,
    ...(ceiling && {
      mostSeconds: Math.floor(ceiling.ms / 10) / 100,
      mostBy: ceiling.file,
      mayBeMore: ceiling.isOpen,
    }),
  };
}
