// Inputs and answers as a user stores them.
import * as fs from 'node:fs';
import { extname, join } from 'node:path';
import { dataAt, INLINE_BYTES, sizeOf, type Data } from '../base/data.js';
import { fileError, UserError } from '../base/errors.js';
import { displayName, FileTooLargeError, readChunks, stagingPath, walkFiles } from '../base/files.js';
import { describeFault, type Jury, type ValidateOptions } from '../problem/jury.js';
import { isHeaderFile, isSourceFile } from '../problem/languages.js';
import { fileLimitOf, type Problem } from '../problem/problem.js';
import { sharedSpool } from '../base/temporary.js';
import { byNumber } from '../base/lists.js';

const ANSWER_EXTENSIONS = ['.ans', '.out', '.ANS', '.OUT', '.a'];
const NO_INPUT = /\.(ans|out|a|json|md|svg|conf|ya?ml|zip|pdf)$/i;

export function isFolder(path: string): boolean {
  return fs.existsSync(path) && fs.statSync(path).isDirectory();
}

/** A file itself, or the inputs anywhere under a folder. Answers, notes and sources there are no inputs. */
export function inputsAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  const files = walkFiles(path).filter(
    (file) => !NO_INPUT.test(file) && !isSourceFile(file) && !isHeaderFile(file),
  );
  if (files.length === 0) throw new UserError(`${path}: the folder holds no input`);
  return files.sort(byNumber);
}

/** Where the answer of a written test may lie. */
export function answerPlaces(input: string): string[] {
  const stem = input.slice(0, input.length - extname(input).length);
  return ANSWER_EXTENSIONS.map((extension) => stem + extension).filter((path) => path !== input);
}

export function answersBeside(input: string): string[] {
  return answerPlaces(input).filter((path) => fs.existsSync(path));
}

async function spooled(path: string, limit: number): Promise<Data> {
  const chunks: Buffer[] = [];
  let size = 0;
  let file = '';
  for await (const chunk of readChunks(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > INLINE_BYTES)
      fs.appendFileSync(
        (file ||= stagingPath(join(sharedSpool(), 'stdin'))),
        Buffer.concat(chunks.splice(0)),
      );
    if (size > limit) break;
  }
  return file ? dataAt(file) : Buffer.concat(chunks);
}

/** A file, a pipe or stdin. Of one that is larger than `limit`, a little more than that is read. */
export async function readUpTo(path: string, limit: number): Promise<Data> {
  try {
    const stats = path === '-' ? undefined : fs.statSync(path);
    return stats?.isFile() && stats.size <= limit ? dataAt(path) : await spooled(path, limit);
  } catch (error) {
    throw fileError(displayName(path), error);
  }
}

/** An input or an answer within the problem's limit on a file. A larger one is refused unread. */
export async function readData(problem: Problem, path: string): Promise<Data> {
  const limit = fileLimitOf(problem);
  const isTooLarge = path !== '-' && fs.existsSync(path) && fs.statSync(path).size > limit;
  const data = isTooLarge ? undefined : await readUpTo(path, limit);
  if (data === undefined || sizeOf(data) > limit) throw new FileTooLargeError(path, limit);
  return data;
}

/** Reads an input in any encoding and layout that can be repaired, or says what is wrong with it. */
export async function readInput(
  { problem, jury }: { problem: Problem; jury: Jury },
  path: string,
  options: ValidateOptions = {},
): Promise<{ input: Data; subtasks: number[] }> {
  const admission = await jury.validate(await readData(problem, path), { repair: true, ...options });
  if (!admission.valid) throw new UserError(describeFault(displayName(path), admission.error));
  return {
    input: admission.input,
    subtasks: admission.subtasks ?? (options.subtask ? [options.subtask] : []),
  };
}
