import type { Argv, ArgumentsCamelCase } from 'yargs';
import type { WorkspaceOptions } from '../library/options.js';
import { Workspace } from '../library/workspace.js';
import { note, warn } from './output.js';
import { withProgress } from './progress.js';
import { chosenProblem } from './choose-problem.js';

const showProgress: WorkspaceOptions['showProgress'] = (label, work) =>
  withProgress(label, ({ update }) => work(update));

export const EXIT = { yes: 0, no: 1, failed: 2, interrupted: 130 } as const;

export interface GlobalOptions {
  problem: string[] | undefined;
  json: boolean | undefined;
}

export interface Command<Parsed, Given = Workspace> {
  usage: string;
  summary: string;
  examples: [command: string, meaning: string][];
  options: (yargs: Argv<GlobalOptions>) => Argv<Parsed>;
  /** Returns the exit code, or a yes or no. Heavy modules are imported in here, so other commands start fast. */
  run: (args: ArgumentsCamelCase<Parsed>, given: Given) => Promise<boolean | number>;
}

/** The arguments that tell which problem is meant, by where they lie. The first that a command has counts. */
const TELLING = ['source', 'sources', 'file', 'files', 'input', 'outputs'];

export function workspaceOptionsOf(args: object): WorkspaceOptions {
  const { sandbox, syscalls, testlib, jobs, timeLimit } = args as WorkspaceOptions;
  return { sandbox, syscalls, testlib, jobs, timeLimit };
}

async function openChosen(args: GlobalOptions & Record<string, unknown>): Promise<Workspace> {
  const files = [
    TELLING.map((name) => args[name] as string | string[] | undefined).find((given) => given?.length) ?? [],
  ].flat();
  const problem = chosenProblem(args.problem, files);
  const workspace = await Workspace.open({ ...workspaceOptionsOf(args), problem, warn, showProgress });
  if (!workspace.problem.editable && problem === undefined)
    note(
      'note: no problem folder was found, so the shipped Road Construction is used; give --problem for another',
    );
  return workspace;
}

export type Registration = (cli: Argv<GlobalOptions>) => void;

/** For a command that may need no problem, and so must work beside a damaged one. */
export function defineStandaloneCommand<Parsed extends GlobalOptions>(
  command: Command<Parsed, () => Promise<Workspace>>,
): Registration {
  const build = (yargs: Argv<GlobalOptions>): Argv<Parsed> =>
    command.options(yargs).example(command.examples.map(([line, meaning]) => [`$0 ${line}`, meaning]));
  return (cli) =>
    void cli.command(command.usage, command.summary, build, async (args) => {
      const result = await command.run(args, () => openChosen(args));
      process.exitCode = typeof result === 'number' ? result : result ? EXIT.yes : EXIT.no;
    });
}

export function defineCommand<Parsed extends GlobalOptions>(command: Command<Parsed>): Registration {
  return defineStandaloneCommand<Parsed>({
    ...command,
    run: async (args, open) => command.run(args, await open()),
  });
}
