import { fileError, messageOf, UserError } from '../../engine/base/errors.js';

const pathOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.path;

/** yargs rethrows what an option's parser threw under its own name. */
export function isUsersFault(error: unknown): boolean {
  return (
    Boolean(pathOf(error)) ||
    error instanceof UserError ||
    (error instanceof Error && error.name === 'YError')
  );
}

export function describeError(error: unknown): string {
  const path = pathOf(error);
  if (path) return fileError(path, error).message;
  return isUsersFault(error)
    ? messageOf(error)
    : `internal error: ${messageOf(error)} (set ROADS_DEBUG=1 for the stack)`;
}
