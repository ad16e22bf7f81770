import { randomInt } from 'node:crypto';
import { setFlagsFromString } from 'node:v8';
import { findSubtask } from '../../../engine/problem/subtasks.js';
import { counted } from '../../../engine/base/text.js';
import { defineCommand, EXIT } from '../command.js';
import { checkFindingOptions, FINDING_OPTIONS, printFinding, shrinkAndSave } from '../finding.js';
import { interruptSignal } from '../interrupt.js';
import { numberOption, pathArgument } from '../options.js';
import { print, printJson, warn } from '../output.js';
import { withProgress } from '../progress.js';
import { withSolution } from '../solution.js';

function describeExisting({ total, passed }: { total: number; passed: number }, failedOn?: string): string {
  if (total === 0) return 'The existing tests were not tried.';
  if (passed === total) return `It gets through all ${counted(total, 'existing test')}.`;
  return failedOn
    ? `It does not get through the existing tests: it fails ${failedOn}.`
    : `Only ${passed} of the ${total} existing tests were tried before the search ended.`;
}

export const stress = defineCommand({
  usage: 'stress <source>',
  summary: 'Find an input on which a solution fails, and shrink it',
  examples: [
    ['stress sol.cpp', 'Search for 10 seconds'],
    ['stress sol.cpp --subtask 2 --seed 1 --cases 5000', 'A repeatable search with k = 2'],
  ],
  options: (yargs) =>
    yargs.positional('source', pathArgument('The solution')).options({
      seconds: numberOption(
        'seconds',
        'How long to search; 10 by default, or unlimited with --cases',
        'seconds',
      ),
      cases: numberOption('cases', 'Stop after this many cases; with --seed, the run is repeatable'),
      tests: {
        describe: 'Try the existing tests first; --no-tests leaves them out',
        type: 'boolean',
        default: true,
      },
      ...FINDING_OPTIONS,
    }),
  async run(args, workspace) {
    const { existingCases, search } = await import('../../../engine/search/stress.js');
    const { Budget } = await import('../../../engine/search/target.js');
    const { spacesOf } = await import('../../../engine/search/plan-space.js');
    // Little stays alive in a search, but by default V8 lets its garbage pile up to several times that.
    setFlagsFromString('--heap-growing-percent=40');
    const { problem } = workspace;
    checkFindingOptions(problem, args, [args.source]);
    const subtask = findSubtask(problem, args.subtask);
    const space = (await spacesOf(workspace, () => workspace.tests()))(subtask);
    const seed = args.seed ?? String(randomInt(1e6));
    const first = args.tests ? existingCases(await workspace.tests(), space, subtask) : [];

    return withSolution(workspace, args, 'many', async (target) => {
      const signal = interruptSignal();
      const budget = new Budget(args.seconds ?? (args.cases ? Infinity : 10), signal);
      const {
        failure,
        cases,
        seconds,
        slowest: slow,
      } = await withProgress('searching', ({ update }) => {
        const onProgress = (done: number, elapsed: number): void =>
          update(
            args.cases ? done : elapsed,
            args.cases ?? budget.seconds,
            `${done} cases, ${Math.round(done / elapsed)} cases/s`,
          );
        return search(target, { space, seed, budget, cases: args.cases, first, onProgress });
      });
      const effort = `${counted(cases, 'case')} in ${seconds.toFixed(1)} s (${Math.round(cases / seconds)} cases/s, seed ${seed})`;
      const slowest = slow && { timeMs: slow.timeMs, origin: slow.candidate.origin };
      const existingTests = {
        total: first.length,
        passed: Math.min(first.length, cases - (failure ? 1 : 0)),
      };
      if (!args.json) {
        print(failure ? `Found a failing input after ${effort}.` : `No failing input found: ${effort}.`);
        print(describeExisting(existingTests, failure?.origin));
        if (slowest)
          print(`Slowest case: ${slowest.timeMs} ms of ${target.timeLimitMs}, on ${slowest.origin}`);
      }
      if (!failure && !budget.spent && cases <= first.length && !args.cases) {
        warn('there is no generator line to draw new cases from; add one to the plan');
      }
      const finding = failure && (await shrinkAndSave(workspace, target, failure, { ...args, seed, space }));
      if (args.json)
        printJson({
          found: finding !== undefined,
          cases,
          seconds: Number(seconds.toFixed(3)),
          seed,
          slowest,
          existingTests,
          ...finding,
        });
      else if (finding) printFinding(finding);
      return finding ? EXIT.no : signal.aborted ? EXIT.interrupted : EXIT.yes;
    });
  },
});
