import { UserError } from '../../engine/base/errors.js';

/** yargs drops a lone "-" among positional arguments, so it travels under this name. No path can hold a NUL. */
export const STDIN_PLACEHOLDER = '\0stdin';

export function restoreStdin(word: string): string {
  return word === STDIN_PLACEHOLDER ? '-' : word;
}

export function refuseSecondStdin(paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === '-').length > 1)
    throw new UserError('only one file can be "-" (stdin)');
}
