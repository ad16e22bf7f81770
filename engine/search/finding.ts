import { basename, extname } from 'node:path';
import { bufferOf, hashOf, headOf, sizeOf, textOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { writeAtomic } from '../base/files.js';
import { outputPath } from '../problem/problem.js';
import type { Verdict } from '../problem/verdict.js';
import { HackStore, type StoredHack } from '../pipeline/hacks.js';
import type { Context } from '../programs/context.js';
import type { Shrunk } from './shrink.js';
import type { Failure } from './target.js';

export interface SaveOptions {
  /** The solution's path, which names the file where `out` does not. */
  source: string;
  out?: string;
  add?: boolean;
}

export interface Finding {
  verdict: Verdict;
  message: string;
  flaky: boolean;
  /** Missing where it could not be saved. */
  file?: string;
  input: string;
  expected: string;
  /** What the solution printed. */
  output: string;
  unit: string;
  size: number;
  sizeBefore: number;
  subtasks: number[];
  origin: string;
  stored?: StoredHack;
}

const ANSWER_BYTES_SHOWN = 200;

/** The start of an answer, on one line. */
export function shownAnswer(answer: Data): string {
  const start = headOf(answer, ANSWER_BYTES_SHOWN)
    .toString()
    .trim()
    .replace(/\s*\n\s*/g, ' ');
  return sizeOf(answer) > ANSWER_BYTES_SHOWN ? `${start}...` : start;
}

/** Saves a shrunk failure ready to submit. A flaky one is never stored as a hack. A write that fails costs a warning, not the finding. */
export async function saveFinding(
  context: Context,
  { first, failure, flaky, unit }: Shrunk & { first: Failure; unit: string },
  { source, out, add }: SaveOptions,
): Promise<Finding> {
  const { input, answer, outcome, origin, size } = failure;
  const admission = await context.jury.validate(input);
  const subtasks = (admission.valid && admission.subtasks) || failure.subtasks;
  const attempt = async <T>(what: string, write: () => Promise<T> | T): Promise<T | undefined> => {
    try {
      return await write();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      context.warn(`the input could not be ${what}: ${error.message}`);
      return undefined;
    }
  };
  const file = await attempt('saved', () => {
    const path =
      out ??
      outputPath(
        context.problem,
        `out/hacks/${basename(source, extname(source))}-${hashOf(input).slice(0, 8)}.in`,
      );
    writeAtomic(path, bufferOf(input));
    return path;
  });
  const stored =
    add && !flaky
      ? await attempt('stored as a hack', async () => (await HackStore.open(context)).add(input))
      : undefined;
  return {
    ...{ verdict: outcome.verdict, message: outcome.message, flaky, file },
    ...{ input: textOf(input), expected: shownAnswer(answer), output: outcome.found },
    // The sizes also stand under the name of their unit.
    ...{ unit, size, sizeBefore: first.size, [`${unit}s`]: size, [`${unit}sBefore`]: first.size },
    ...{ origin, subtasks, stored },
  };
}
