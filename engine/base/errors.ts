/** A fault the user can mend. Its message is one line: the file, the place and the remedy. */
export class UserError extends Error {
  override name = 'UserError';
}

/** The machine lacks a compiler, an interpreter or testlib.h, which says nothing of the source. */
export class MissingToolError extends UserError {}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder; check the path',
  EISDIR: 'is a folder; name a file',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file stands where a folder is needed',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this system allows',
  EMFILE: 'too many files are open; raise "ulimit -n"',
  EIO: 'the disk reports an input/output error',
  ENOTEMPTY: 'is not empty',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'the symbolic links form a loop',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function fileError(path: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  return new UserError(`${path}: ${SYSTEM_CAUSES[errorCode(error) ?? ''] ?? messageOf(error)}`);
}

/** For a write that runs other code: only what the system refused is put down to `path`. */
export function writeError(path: string, error: unknown): unknown {
  return error instanceof Error && 'syscall' in error ? fileError(path, error) : error;
}

export const isUserError = (error: unknown): error is UserError => error instanceof UserError;

/** For `catch`: gives nothing for an error that is expected, and throws any other. */
export const unless =
  (isExpected: (error: unknown) => boolean) =>
  (error: unknown): undefined => {
    if (isExpected(error)) return undefined;
    throw error;
  };
