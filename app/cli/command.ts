import type { Argv, ArgumentsCamelCase } from 'yargs';
import type { WorkspaceOptions } from '../library/options.js';
import { Workspace } from '../library/workspace.js';
import { warn } from './output.js';
import { withProgress } from './progress.js';

const showProgress: WorkspaceOptions['showProgress'] = (label, work) =>
  withProgress(label, ({ update }) => work(update));

export const EXIT = { yes: 0, no: 1, failed: 2, interrupted: 130 } as const;

export interface GlobalOptions {
  problem: string | undefined;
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

type Registration = (cli: Argv<GlobalOptions>) => void;

/** For a command that may need no problem, and so must work beside a damaged one. */
export function defineStandaloneCommand<Parsed extends GlobalOptions>(
  command: Command<Parsed, () => Promise<Workspace>>,
): Registration {
  const build = (yargs: Argv<GlobalOptions>): Argv<Parsed> =>
    command.options(yargs).example(command.examples.map(([line, meaning]) => [`$0 ${line}`, meaning]));
  return (cli) =>
    void cli.command(command.usage, command.summary, build, async (args) => {
      const { problem, sandbox, syscalls, testlib, jobs } = args as WorkspaceOptions;
      const result = await command.run(args, () =>
        Workspace.open({ problem, sandbox, syscalls, testlib, jobs, warn, showProgress }),
      );
      process.exitCode = typeof result === 'number' ? result : result ? EXIT.yes : EXIT.no;
    });
}

export function defineCommand<Parsed extends GlobalOptions>(command: Command<Parsed>): Registration {
  return defineStandaloneCommand<Parsed>({
    ...command,
    run: async (args, open) => command.run(args, await open()),
  });
}
