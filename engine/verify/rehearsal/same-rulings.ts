// No made-up output earns a partial score, so the listed solutions are what shows a packaged program to rule as ours does.
import { isUserError, unless } from '../../base/errors.js';
import { evenlySpread } from '../../base/lists.js';
import { withSubtaskLine } from '../../formats/adapters/ruling/subtask-line.js';
import { judgeCase } from '../../judge/grading/verdicts.js';
import { expectationsOf } from '../../problem/expectation.js';
import type { ListedSolution } from '../../problem/schema.js';
import { gradingOf, type Grading } from '../../problem/test-set.js';
import { verdictText, type Outcome } from '../../problem/verdict.js';
import type { Bench } from '../../programs/context.js';
import { solutionOptionsOf, readProgram } from '../../programs/source.js';

const SOLUTIONS_TRIED = 2;
const TESTS_TRIED = 3;
const REPEATS = 10;

/** Those that must get a partial score come first, and those that must be slow not at all. */
function telling(solutions: ListedSolution[]): ListedSolution[] {
  const expecting = (pattern: RegExp): ListedSolution[] =>
    solutions.filter((listed) => expectationsOf(listed).some((each) => pattern.test(each)));
  return [...new Set([...expecting(/^PC$/), ...expecting(/WA|FAIL/), ...expecting(/PC/)])].slice(
    0,
    SOLUTIONS_TRIED,
  );
}

/** @param name Of the packaged program that rules. */
export async function firstOtherRuling(
  bench: Bench,
  packaged: Grading,
  name: string,
): Promise<string | undefined> {
  const { problem, tests } = bench;
  const judge = await bench.judge();
  const hasShares = problem.subtasks.some(({ type }) => type === 'min');
  const shown = (outcome: Outcome): string =>
    outcome.verdict === 'PC' && !hasShares ? 'WA' : verdictText(outcome);
  for (const listed of telling(problem.solutions)) {
    const program = await readProgram(problem, listed)
      .then((source) => judge.open(source, solutionOptionsOf(problem, listed)))
      .catch(unless(isUserError));
    if (!program) continue;
    for (const test of evenlySpread([...tests], TESTS_TRIED)) {
      const own = (): Promise<Outcome | undefined> =>
        judgeCase(program, test, gradingOf(bench)).catch(unless(isUserError));
      const here = await own();
      if (!here || !/^(AC|PC|WA)$/.test(here.verdict)) break;
      const there = await judgeCase(program, withSubtaskLine(test), packaged);
      if (shown(there) === shown(here) || there.verdict === 'TLE') continue;
      // A solution that draws random numbers or watches the clock proves nothing, so the difference must repeat.
      let repeats = 0;
      for (; repeats < REPEATS; repeats++) {
        const again = await own();
        const asPackaged = await judgeCase(program, withSubtaskLine(test), packaged);
        if (!again || shown(again) !== shown(here) || shown(asPackaged) !== shown(there)) break;
      }
      if (repeats === REPEATS)
        return `${name} gives ${listed.file} ${shown(there)} on test ${test.name}, and not ${shown(here)}`;
    }
  }
  return undefined;
}
