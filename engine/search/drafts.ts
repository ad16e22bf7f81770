// What the spaces share on the way from an input to a candidate.
import { LRUCache } from 'lru-cache';
import { hashOf, type Data } from '../base/data.js';
import { isUnusable, ProgramFault } from '../problem/jury.js';
import type { Candidate } from '../problem/search-space.js';
import type { Context } from '../programs/context.js';

export interface Searching extends Pick<Context, 'problem' | 'jury' | 'warn'> {
  /** Answers in place of the jury. Nothing for an input that is beyond it. */
  reference?: (input: Data) => Promise<Data | undefined>;
  /** The subtask whose curve rules the cases. Without one they are ruled as hacks. */
  curveOf?: number;
}

/** An input on which the jury fails is a finding too, so it is kept with that fault in place of an answer. */
export async function answered<C extends Omit<Candidate, 'answer'>>(
  { jury, reference, curveOf }: Searching,
  made: C,
): Promise<(C & Candidate) | undefined> {
  try {
    const answer = await (reference ? reference(made.input) : jury.answer(made.input));
    return answer === undefined ? undefined : { ...made, answer, curveOf: made.curveOf ?? curveOf };
  } catch (error) {
    if (!(error instanceof ProgramFault) || isUnusable(error)) throw error;
    return { ...made, answer: '', juryFault: (error as ProgramFault).message };
  }
}

/** The latest inputs of a stream. Small ones come again and again. */
export class Seen {
  private readonly hashes = new LRUCache<string, true>({ max: 20_000 });

  isNew(input: Data): boolean {
    const hash = hashOf(input);
    return !this.hashes.get(hash) && Boolean(this.hashes.set(hash, true));
  }
}
