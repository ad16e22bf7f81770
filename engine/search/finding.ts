import { bufferOf, hashOf, headOf, sizeOf, textOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { stemOf, writeAtomic } from '../base/files.js';
import { outputPath } from '../problem/problem.js';
import type { Verdict } from '../problem/verdict.js';
import { HackStore, type StoredHack } from '../pipeline/hacks.js';
import type { Context } from '../programs/context.js';
import { type Shrunk, shrink, type ShrinkOptions } from './shrink.js';
import { Budget, type Failure, type Target } from './target.js';
import { JuryError } from '../problem/jury.js';
import { counted, shortened } from '../base/text.js';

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
  interactive?: true;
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

/** A write that fails costs a warning, not the finding. */
async function attempt<T>(
  { warn }: Context,
  what: string,
  write: () => Promise<T> | T,
): Promise<T | undefined> {
  try {
    return await write();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    warn(`the input could not be ${what}: ${error.message}`);
    return undefined;
  }
}

/** At `out`, or else under out/hacks/ by the name of the source that it breaks. */
export function saveInput(
  context: Context,
  input: Data,
  { source, out }: SaveOptions,
): Promise<string | undefined> {
  return attempt(context, 'saved', () => {
    const name = `${stemOf(source)}-${hashOf(input).slice(0, 8)}.in`;
    const path = out ?? outputPath(context.problem, `out/hacks/${name}`);
    writeAtomic(path, bufferOf(input));
    return path;
  });
}

/** For the commands that have no option for it. */
const JURY_SHRINK_SECONDS = 10;

/** Shrinks and saves an input on which the jury failed, and gives the error that ends the command. */
export async function juryFaultError(
  context: Context,
  target: Target,
  first: Failure,
  {
    budget = new Budget(JURY_SHRINK_SECONDS),
    ...options
  }: Omit<ShrinkOptions, 'budget'> & { budget?: Budget },
): Promise<JuryError> {
  const { input, outcome } = (await shrink(target, first, { ...options, budget })).failure;
  const file = await saveInput(context, input, { source: 'jury' });
  const kept = file ? `saved as ${file}` : JSON.stringify(shortened(textOf(input), 1000));
  return new JuryError(
    `${outcome.message}; that is on a valid input of ${counted(sizeOf(input), 'byte')}, ${kept}`,
  );
}

/** Saves a shrunk failure ready to submit. A flaky one is never stored as a hack. */
export async function saveFinding(
  context: Context,
  { first, failure, flaky, unit }: Shrunk & { first: Failure; unit: string },
  { source, out, add }: SaveOptions,
): Promise<Finding> {
  const { input, answer, outcome, origin, size } = failure;
  const admission = await context.jury.validate(input);
  const subtasks = (admission.valid && admission.subtasks) || failure.subtasks;
  const file = await saveInput(context, input, { source, out });
  const store = async (): Promise<StoredHack> => (await HackStore.open(context)).add([input])[0];
  const stored = add && !flaky ? await attempt(context, 'stored as a hack', store) : undefined;
  return {
    verdict: outcome.verdict,
    message: outcome.message,
    flaky,
    file,
    input: textOf(input),
    expected: shownAnswer(answer),
    output: outcome.found,
    interactive: outcome.interactive,
    // The sizes also stand under the name of their unit.
    unit,
    size,
    sizeBefore: first.size,
    [`${unit}s`]: size,
    [`${unit}sBefore`]: first.size,
    origin,
    subtasks,
    stored,
  };
}
