import type { Problem } from '../problem/problem.js';
import type { Subtask } from '../problem/schema.js';
import type { Source } from '../judge/source/source.js';

/** testlib's validator.group(), or the option itself in a validator that reads its own arguments. */
const TAKES_GROUP = /\bgroup\s*\(\s*\)|["']--group["']/;

/** What holds the validator to one subtask. Nothing for one that knows no subtasks. */
export function validatorArguments(
  { programs }: Problem,
  { text }: Source,
  { id, group, validatorArgs }: Subtask,
): string[] {
  const takesGroup = programs?.groups ?? TAKES_GROUP.test(text);
  return validatorArgs ?? (takesGroup ? ['--testset', 'tests', '--group', group ?? String(id)] : []);
}
