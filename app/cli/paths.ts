import { existsSync, realpathSync, statSync } from 'node:fs';
import { UserError } from '../../engine/core/errors.js';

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
