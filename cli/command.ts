import { existsSync, realpathSync, statSync } from 'node:fs';
import type { Argv, ArgumentsCamelCase, Options } from 'yargs';
import { UserError } from '../core/errors.js';
import { CPP_STANDARDS, LANGUAGE_IDS, SANDBOX_MODES } from '../judge/settings.js';
import type { WorkspaceOptions } from '../library/options.js';
import { Workspace } from '../library/workspace.js';
import { warn } from './output.js';

export const EXIT = { yes: 0, no: 1, failed: 2, interrupted: 130 } as const;

export interface GlobalOptions {
  problem: string | undefined;
  json: boolean | undefined;
}

export interface Command<Parsed> {
  usage: string;
  summary: string;
  examples: [command: string, meaning: string][];
  options: (yargs: Argv<GlobalOptions>) => Argv<Parsed>;
  /** Returns the exit code, or a yes or no. Heavy modules are imported in here, so other commands start fast. */
  run: (args: ArgumentsCamelCase<Parsed>, workspace: Workspace) => Promise<boolean | number>;
}

export function defineCommand<Parsed extends GlobalOptions>(
  command: Command<Parsed>,
): (cli: Argv<GlobalOptions>) => void {
  const build = (yargs: Argv<GlobalOptions>): Argv<Parsed> =>
    command.options(yargs).example(command.examples.map(([line, meaning]) => [`$0 ${line}`, meaning]));
  return (cli) =>
    void cli.command(command.usage, command.summary, build, async (args) => {
      const { problem, sandbox, jobs } = args as WorkspaceOptions;
      const result = await command.run(args, new Workspace({ problem, sandbox, jobs, warn }));
      process.exitCode = typeof result === 'number' ? result : result ? EXIT.yes : EXIT.no;
    });
}

/** yargs drops a lone "-" among positional arguments, so it travels under this name. No path can hold a NUL. */
export const STDIN_MARK = '\0stdin';

export function restoreStdin(word: string): string {
  return word === STDIN_MARK ? '-' : word;
}

export function refuseSecondStdin(paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === '-').length > 1)
    throw new UserError('only one file can be "-" (stdin)');
}

/** Refuses an output path that is a folder, stdin or one of the command's own inputs. */
export function refuseToOverwrite(output: string | undefined, inputs: string[]): void {
  if (output === '-') throw new UserError('"-" is stdin; name a file to write');
  if (output === undefined || !existsSync(output)) return;
  if (statSync(output).isDirectory()) throw new UserError(`${output}: is a folder; name a file`);
  if (inputs.some((input) => existsSync(input) && realpathSync(input) === realpathSync(output))) {
    throw new UserError(`${output}: is also an input of this command; name another file`);
  }
}

/** The last one counts where an option is repeated. */
function last<T>(value: T | T[]): T {
  return Array.isArray(value) ? value[value.length - 1] : value;
}

type Parsing<T> = Options & { coerce: (value: string | string[]) => T };

export function pathArgument(describe: string): {
  describe: string;
  type: 'string';
  demandOption: true;
  coerce: (path: string) => string;
} {
  return { describe, type: 'string', demandOption: true, coerce: restoreStdin };
}

export function pathsArgument(describe: string): {
  describe: string;
  type: 'string';
  demandOption: true;
  coerce: (paths: string[]) => string[];
} {
  return { ...pathArgument(describe), coerce: (paths) => paths.map(restoreStdin) };
}

export function textOption(describe: string): Parsing<string> {
  const coerce = (value: string | string[]): string => {
    if (last(value) === '') throw new UserError(`an option is missing its value: ${describe}`);
    return restoreStdin(last(value));
  };
  return { describe, type: 'string', requiresArg: true, coerce };
}

export function numberOption(
  name: string,
  describe: string,
  kind: 'count' | 'seconds' = 'count',
): Parsing<number> {
  const coerce = (value: string | string[]): number => {
    const word = String(last(value));
    if ((kind === 'count' ? /^0*[1-9]\d*$/ : /^\d*\.?\d+$/).test(word)) return Number(word);
    throw new UserError(
      `--${name} takes ${kind === 'count' ? 'a whole number from 1 up' : 'a number of seconds'}, not "${word}"`,
    );
  };
  return { describe, type: 'string', requiresArg: true, coerce };
}

export function choiceOption<Choice extends string>(
  name: string,
  describe: string,
  choices: readonly Choice[],
  prefix = '',
): Parsing<Choice> {
  const coerce = (value: string | string[]): Choice => {
    const choice = choices.find((each) => [each, prefix + each].includes(last(value)));
    if (choice) return choice;
    throw new UserError(`--${name} takes one of ${choices.join(', ')}, not "${last(value)}"`);
  };
  return { describe: `${describe}: ${choices.join(', ')}`, type: 'string', requiresArg: true, coerce };
}

export const flag = (describe: string): { describe: string; type: 'boolean' } => ({
  describe,
  type: 'boolean',
});

/** For every command that may run a program. */
export const RUN_OPTIONS = {
  sandbox: choiceOption('sandbox', 'Confinement, auto by default', SANDBOX_MODES),
  jobs: numberOption('jobs', 'Programs to run at once; one for each core by default'),
};

/** For every command that takes a SOURCE. */
export const SOURCE_OPTIONS = {
  ...RUN_OPTIONS,
  language: choiceOption('language', 'Overrides the extension', LANGUAGE_IDS),
  std: choiceOption('std', 'The C++ standard, 20 by default', CPP_STANDARDS, 'c++'),
};
