import { UserError } from '../base/errors.js';
import type { ProblemConfig, Subtask } from './schema.js';

export function findSubtask<S extends Subtask>(
  { subtasks }: { subtasks: S[] },
  id: number | undefined,
): S | undefined {
  if (id === undefined) return undefined;
  const subtask = subtasks.find((candidate) => candidate.id === id);
  if (!subtask) throw new UserError(`there is no subtask ${id}; choose from 1 to ${subtasks.length}`);
  return subtask;
}

export function describeSubtask({ description, group }: Subtask): string {
  return description ?? (group ? `group ${group}` : 'as in the statement');
}

/** A test of a subtask counts in all that depend on it, since failing it loses them too. */
export function withDependents(ids: readonly number[], subtasks: Subtask[]): number[] {
  const reached = new Set(ids);
  for (const { id, dependsOn } of subtasks)
    if (dependsOn?.some((earlier) => reached.has(earlier))) reached.add(id);
  return [...reached].sort((a, b) => a - b);
}

/** Where a test goes when nothing tells its subtask: the last, unless that one only holds the samples. */
export function widestSubtask({ subtasks, tests }: Pick<ProblemConfig, 'subtasks' | 'tests'>): number {
  const { id, points } = subtasks[subtasks.length - 1];
  const pinned = tests.filter((test) => test.subtasks?.includes(id));
  const isOfSamples = id > 1 && points === 0 && pinned.length > 0 && pinned.every(({ sample }) => sample);
  return isOfSamples ? id - 1 : id;
}
