// Witnesses as entries of the plan.
import { existsSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { editConfig } from '../problem/config/edit.js';
import { bufferOf, dataAt, hashOf } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { writeAtomic } from '../base/files.js';
import type { PlannedTest } from '../problem/schema.js';
import type { Context } from '../programs/context.js';
import type { Witness } from './witnesses.js';

const NAMES_IN_PURPOSE = 3;

/** A generator line where one makes the input, and otherwise a file to be written. */
export async function plannedTestOf(
  { problem, jury }: Context,
  { candidate, stops }: Witness,
): Promise<PlannedTest> {
  const { input, line, subtasks } = candidate;
  const names = [...stops.keys()].map(({ file }) => basename(file, extname(file))).sort();
  const more = names.splice(NAMES_IN_PURPOSE).length;
  // Left to the validator, the test could count in more subtasks of a pinned plan than the search has shown it to belong to.
  const admission = await jury.validate(input);
  const isPinned = problem.tests.some((test) => test.subtasks) || !(admission.valid && admission.subtasks);
  return {
    ...(line ? { gen: line } : { file: `tests/manual/found-${hashOf(input).slice(0, 8)}.in` }),
    ...(isPinned ? { subtasks } : { subtask: subtasks[0] }),
    purpose: `stops ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}`,
  };
}

/** The files go first, so that problem.json never names one that is missing. */
export function addToPlan({ problem }: Context, additions: { entry: PlannedTest; witness: Witness }[]): void {
  for (const { entry, witness } of additions) {
    if (entry.file === undefined) continue;
    const [path, { input }] = [join(problem.folder, entry.file), witness.candidate];
    if (!existsSync(path)) writeAtomic(path, bufferOf(input));
    else if (hashOf(dataAt(path)) !== hashOf(input))
      throw new UserError(`${path}: holds another test; rename it`);
  }
  editConfig(
    problem.folder,
    additions.map(({ entry }) => ({ path: ['tests'], value: entry, append: true })),
  );
}
