// A command that does the same for one problem and for a folder of them.
import { basename, join, resolve } from 'node:path';
import type { ArgumentsCamelCase } from 'yargs';
import { forEachAtOnce } from '../../engine/base/parallel.js';
import { Cores, defaultJobs } from '../../engine/judge/sandbox/cores.js';
import { Workspace } from '../library/workspace.js';
import { chosenContest, type Contest } from './choose-problem.js';
import {
  defineStandaloneCommand,
  EXIT,
  workspaceOptionsOf,
  type Command,
  type GlobalOptions,
  type Registration,
} from './command.js';
import { describeError, isUsersFault } from './failure.js';
import { judged, note, print, printJson, printTable, warn, type Part } from './output.js';
import { withProgress } from './progress.js';

/** A problem among several. */
export interface Member {
  /** That of its folder, made distinct. */
  name: string;
  /** Where the outputs of all go: --out, or else out/ of the contest. Missing where there is neither. */
  shared?: string;
}

export interface Done {
  /** What --json prints. */
  json: object;
  yes: boolean;
  /** Prints the result for a problem that is alone. */
  print: () => void;
  /** Its cells in the table of several, and the lines before that table. */
  row: Part[];
  details?: string[];
}

export interface ContestCommand<Parsed> extends Omit<Command<Parsed>, 'run'> {
  columns: string[];
  run: (args: ArgumentsCamelCase<Parsed>, workspace: Workspace, member?: Member) => Promise<Done>;
}

function membersOf({ problems, folder }: Contest, out?: string): Member[] {
  const names = problems.map((problem) => basename(resolve(problem)));
  const shared = out ?? (folder && join(resolve(folder), 'out'));
  return names.map((name, index) => ({
    name: names.indexOf(name) === index ? name : `${name}-${index + 1}`,
    shared,
  }));
}

async function runOnAll<Parsed extends GlobalOptions>(
  command: ContestCommand<Parsed>,
  args: ArgumentsCamelCase<Parsed>,
  contest: Contest,
): Promise<number> {
  const options = workspaceOptionsOf(args);
  const members = membersOf(contest, args.out as string | undefined);
  const cores = new Cores(options.jobs ?? defaultJobs());
  const results: (Done | { error: string })[] = [];
  const runOne = async (problem: string, member: Member): Promise<Done> => {
    const workspace = await Workspace.open(
      { ...options, problem, warn: (message) => warn(`${member.name}: ${message}`) },
      cores,
    );
    return command.run(args, workspace, member).finally(workspace.close);
  };
  let finished = 0;
  // One more than the cores, so that they stay busy while a problem waits for its last program.
  await withProgress('problems', ({ update }) =>
    forEachAtOnce(members.entries(), cores.count + 1, async ([index, member]) => {
      update(finished, members.length);
      results[index] = await runOne(contest.problems[index], member).catch((error: unknown) => {
        if (!isUsersFault(error)) throw error;
        note(`roads: ${member.name}: ${describeError(error)}`);
        return { error: describeError(error) };
      });
      update(++finished, members.length);
    }),
  );
  if (args.json)
    printJson(
      results.map((result, index) => ({
        problem: resolve(contest.problems[index]),
        ...('error' in result ? result : result.json),
      })),
    );
  else {
    for (const [index, result] of results.entries())
      for (const line of 'error' in result ? [] : (result.details ?? []))
        print(`${members[index].name}: ${line}`);
    const rows = results.map((result, index) => [
      members[index].name,
      ...('error' in result ? [judged('failed', false)] : result.row),
    ]);
    printTable([['Problem', ...command.columns], ...rows]);
  }
  if (results.some((result) => 'error' in result)) return EXIT.failed;
  return results.every((result) => 'yes' in result && result.yes) ? EXIT.yes : EXIT.no;
}

export function defineContestCommand<Parsed extends GlobalOptions>(
  command: ContestCommand<Parsed>,
): Registration {
  return defineStandaloneCommand<Parsed>({
    ...command,
    async run(args, open) {
      const contest = chosenContest(args.problem);
      if (contest) return runOnAll(command, args, contest);
      const done = await command.run(args, await open());
      if (args.json) printJson(done.json);
      else done.print();
      return done.yes;
    },
  });
}
