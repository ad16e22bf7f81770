// Found inputs as entries of the plan.
import { hashOf, type Data } from '../base/data.js';
import { stemOf } from '../base/files.js';
import type { PlannedTest } from '../problem/schema.js';
import type { Context } from '../programs/context.js';
import type { Witness } from './witnesses.js';
import { type Candidate } from '../problem/search-space.js';

const NAMES_IN_PURPOSE = 3;

export interface Addition {
  entry: PlannedTest;
  input: Data;
}

export function purposeOf({ stops }: Witness): string {
  const names = [...stops.keys()].map(({ file }) => stemOf(file)).sort();
  const more = names.splice(NAMES_IN_PURPOSE).length;
  return `stops ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}

/** A generator line where one makes the input, and otherwise a file to be written. */
export async function additionOf(
  { problem, jury }: Context,
  { input, line, subtasks }: Pick<Candidate, 'input' | 'line' | 'subtasks'>,
  purpose: string,
): Promise<Addition> {
  // Left to the validator, the test could count in more subtasks of a pinned plan than the search has shown it to belong to.
  const admission = await jury.validate(input);
  const isPinned = problem.tests.some((test) => test.subtasks) || !(admission.valid && admission.subtasks);
  const entry = {
    ...(line ? { gen: line } : { file: `tests/manual/found-${hashOf(input).slice(0, 8)}.in` }),
    ...(isPinned ? { subtasks } : { subtask: subtasks[0] }),
    purpose,
  };
  return { entry, input };
}
