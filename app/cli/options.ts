import type { Options } from 'yargs';
import { UserError } from '../../engine/base/errors.js';
import { statIfAny } from '../../engine/base/real-path.js';
import { CPP_STANDARDS, LANGUAGE_IDS } from '../../engine/problem/languages.js';
import { SANDBOX_MODES, SYSCALL_MODES } from '../../engine/judge/settings.js';
import { restoreStdin } from './paths.js';
import { TIME_LIMITS } from '../../engine/problem/schema.js';

/** The last one counts where an option is repeated. */
function last<T>(value: T | T[]): T {
  return Array.isArray(value) ? value[value.length - 1] : value;
}

type Parsing<T> = Omit<Options, 'coerce'> & { coerce: (value: string | string[]) => T };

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

/** Every one counts where it is repeated. */
export function textsOption(describe: string): Parsing<string[]> {
  const single = textOption(describe);
  return { ...single, coerce: (value) => [value].flat().map((each) => single.coerce(each)) };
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

export function refuseTogether<Args>(
  args: Args,
  first: keyof Args & string,
  second: keyof Args & string,
): void {
  if (args[first] && args[second]) throw new UserError(`give either --${first} or --${second}, not both`);
}

/** Every one counts where it is repeated. */
function foldersOption(name: string, describe: string): Parsing<string[]> {
  const coerce = (value: string | string[]): string[] => {
    const folders = [value].flat().map(restoreStdin);
    const missing = folders.find((folder) => !statIfAny(folder)?.isDirectory());
    if (missing !== undefined) throw new UserError(`--${name} takes a folder, and "${missing}" is none`);
    return folders;
  };
  return { describe, type: 'string', requiresArg: true, coerce };
}

export function timeLimitOption(): Parsing<number> {
  const seconds = numberOption(
    'time-limit',
    'Try this time limit, in seconds, in place of the stored one',
    'seconds',
  );
  const coerce = (value: string | string[]): number => {
    const limit = seconds.coerce(value);
    if (limit >= TIME_LIMITS.least && limit <= TIME_LIMITS.most) return limit;
    throw new UserError(
      `--time-limit takes ${TIME_LIMITS.least} to ${TIME_LIMITS.most} seconds, not ${limit}`,
    );
  };
  return { ...seconds, coerce };
}

/** For every command that may run a program. */
export const RUN_OPTIONS = {
  sandbox: choiceOption('sandbox', 'Confinement, auto by default', SANDBOX_MODES),
  jobs: numberOption('jobs', 'Programs to run at once; one for each core by default'),
  testlib: textOption("A testlib.h for programs that rely on their judge's; ROADS_TESTLIB by default"),
};

/** For every command that takes a SOURCE. */
export const SOURCE_OPTIONS = {
  ...RUN_OPTIONS,
  language: choiceOption('language', 'Overrides the extension', LANGUAGE_IDS),
  std: choiceOption('std', 'The C++ standard, 20 by default', CPP_STANDARDS, 'c++'),
  include: foldersOption('include', 'A folder of headers, such as the AtCoder Library; may be repeated'),
  sanitize: flag(
    'Build C and C++ with the address and undefined-behaviour sanitizers, and show the line at fault',
  ),
  syscalls: choiceOption('syscalls', "UOJ's rule on system calls, uoj by default", SYSCALL_MODES),
};
