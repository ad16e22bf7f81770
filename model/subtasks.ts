import { UserError } from '../engine/core/errors.js';
import type { Instance } from './instance.js';
import type { Limits, Rules, Subtask } from '../engine/core/schema.js';

/** The limits on an instance once a subtask has narrowed them. */
export interface Bounds extends Pick<Limits, 'maxN' | 'maxM' | 'minW' | 'maxW'> {
  k?: number | 'n';
}

export function boundsOf(limits: Limits, subtask?: Subtask): Bounds {
  const maxN = Math.min(limits.maxN, subtask?.maxN ?? Infinity);
  const maxM = Math.min(limits.maxM, subtask?.maxM ?? Infinity, maxN * maxN);
  return { maxN, maxM, minW: limits.minW, maxW: limits.maxW, k: subtask?.k };
}

export function findSubtask({ subtasks }: Rules, id: number | undefined): Subtask | undefined {
  if (id === undefined) return undefined;
  const subtask = subtasks.find((candidate) => candidate.id === id);
  if (!subtask) throw new UserError(`there is no subtask ${id}; choose from 1 to ${subtasks.length}`);
  return subtask;
}

/** The value that k must have at this n, if the subtask fixes one. */
export function requiredK({ k }: Pick<Subtask, 'k'>, n: number): number | undefined {
  return k === 'n' ? n : k;
}

export function meets({ n, k, roads }: Instance, subtask: Pick<Subtask, 'maxN' | 'maxM' | 'k'>): boolean {
  return (
    n <= (subtask.maxN ?? n) &&
    roads.length <= (subtask.maxM ?? Infinity) &&
    k === (requiredK(subtask, n) ?? k)
  );
}

export function subtasksOf(instance: Instance, { subtasks }: Rules): number[] {
  return subtasks.filter((subtask) => meets(instance, subtask)).map(({ id }) => id);
}

/** The extra constraints as formulas; `atMost` is the sign to write for ≤. */
export function constraintsOf({ maxN, maxM, k }: Subtask, atMost = '≤'): string[] {
  return [
    ...(maxN === undefined ? [] : [`n ${atMost} ${maxN}`]),
    ...(maxM === undefined ? [] : [`m ${atMost} ${maxM}`]),
    ...(k === undefined ? [] : [`k = ${k}`]),
  ];
}

export function describeSubtask(subtask: Subtask): string {
  return constraintsOf(subtask).join(', ') || 'no extra constraint';
}
