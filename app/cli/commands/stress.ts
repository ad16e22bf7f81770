import { randomInt } from 'node:crypto';
import { setFlagsFromString } from 'node:v8';
import { findSubtask } from '../../../engine/problem/subtasks.js';
import { counted } from '../../../engine/base/text.js';
import { defineCommand, EXIT } from '../command.js';
import { checkFindingOptions, FINDING_OPTIONS, printFinding, shrinkAndSave } from '../finding.js';
import { interruptSignal } from '../interrupt.js';
import { numberOption, pathArgument, textOption, textsOption } from '../options.js';
import { print, printJson, warn } from '../output.js';
import { withProgress } from '../progress.js';
import { withSolution } from '../solution.js';
import type { Searching } from '../../../engine/search/drafts.js';
import type { SourceOptions } from '../../library/submissions.js';
import type { Workspace } from '../../library/workspace.js';
import { refuseSecondStdin } from '../paths.js';
import { refuseOutputOnly } from '../../../engine/problem/kinds.js';
import { UserError } from '../../../engine/base/errors.js';

function describeExisting({ total, passed }: { total: number; passed: number }, failedOn?: string): string {
  if (total === 0) return 'The existing tests were not tried.';
  if (passed === total) return `It gets through all ${counted(total, 'existing test')}.`;
  return failedOn
    ? `It does not get through the existing tests: it fails ${failedOn}.`
    : `Only ${passed} of the ${total} existing tests were tried before the search ended.`;
}

async function searchingWith(
  workspace: Workspace,
  args: SourceOptions & { reference?: string; cases?: number },
): Promise<Searching & { requireAnswers?: () => void }> {
  if (args.reference === undefined) return workspace;
  if (workspace.jury.interactor)
    throw new UserError(
      '--reference has no answers to give in an interactive problem, where the interactor rules; leave it out',
    );
  const { openSolution } = await import('../../library/submissions.js');
  const { referenceOf } = await import('../../../engine/search/reference.js');
  const { source, build } = await openSolution(workspace, args.reference, { include: args.include });
  const program = await (await workspace.judge()).open(source, build);
  const { problem, jury, warn } = workspace;
  return { problem, jury, warn, ...referenceOf(workspace, program, args.cases === undefined) };
}

export const stress = defineCommand({
  usage: 'stress <source>',
  summary: 'Find an input on which a solution fails, and shrink it',
  examples: [
    ['stress sol.cpp', 'Search for 10 seconds'],
    ['stress sol.cpp --subtask 2 --seed 1 --cases 5000', 'A repeatable search with k = 2'],
    [
      'stress sol.cpp --gen "gen {1..8} {1..999}" --reference brute.cpp',
      'Your own cases, against a brute force',
    ],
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
      gen: textsOption(
        'Search this generator line alone, with a number drawn from each {1..9}; may be repeated',
      ),
      reference: textOption(
        "Take the answers from this solution, such as a brute force, in place of the jury's",
      ),
      ...FINDING_OPTIONS,
    }),
  async run(args, workspace) {
    const { existingCases, search } = await import('../../../engine/search/stress.js');
    const { Budget, isJuryFault } = await import('../../../engine/search/target.js');
    const { spacesOf } = await import('../../../engine/search/spaces.js');
    const { withReferenceAnswer } = await import('../../../engine/search/reference.js');
    const { casesOfLines } = await import('../../../engine/search/own-lines.js');
    // Little stays alive in a search, but by default V8 lets its garbage pile up to several times that.
    setFlagsFromString('--heap-growing-percent=40');
    const { problem } = workspace;
    refuseOutputOnly(workspace.problem, 'stress');
    refuseSecondStdin([args.source, args.reference]);
    checkFindingOptions(problem, args, [args.source, args.reference ?? []].flat());
    const subtask = findSubtask(problem, args.subtask);
    const context = await searchingWith(workspace, args);
    const space = (await spacesOf(context, () => workspace.tests()))(subtask);
    const seed = args.seed ?? String(randomInt(1e6));
    const existing = args.tests ? existingCases(await workspace.tests(), space, subtask) : [];
    const first = existing.map((lazyCase) => withReferenceAnswer(context, lazyCase));
    const streams = args.gen && { small: casesOfLines(context, space, args.gen, seed, subtask) };

    return withSolution(workspace, args, 'many', async (target) => {
      const signal = interruptSignal();
      const budget = new Budget(args.seconds ?? (args.cases ? Infinity : 10), signal);
      const {
        failure,
        cases,
        seconds,
        firstPassed,
        slowest: slow,
      } = await withProgress('searching', ({ update }) => {
        const onProgress = (done: number, elapsed: number): void =>
          update(
            args.cases ? done : elapsed,
            args.cases ?? budget.seconds,
            `${done} cases, ${Math.round(done / elapsed)} cases/s`,
          );
        return search(target, { space, seed, budget, cases: args.cases, first, streams, onProgress });
      });
      if (!failure) context.requireAnswers?.();
      const effort = `${counted(cases, 'case')} in ${seconds.toFixed(1)} s (${Math.round(cases / seconds)} cases/s, seed ${seed})`;
      const slowest = slow && { timeMs: slow.timeMs, origin: slow.candidate.origin };
      const existingTests = {
        total: first.length,
        passed: firstPassed,
      };
      if (!args.json && !(failure && isJuryFault(failure.outcome))) {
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
