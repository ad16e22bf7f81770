import type { Instance } from './instance.js';
import type { Limits, Rules, Subtask } from './rules.js';

/** The limits on an instance once a subtask has narrowed them. */
export interface Bounds extends Pick<Limits, 'maxN' | 'maxM' | 'minW' | 'maxW'> {
  k?: number | 'n';
}

export function boundsOf(limits: Limits, subtask?: Subtask): Bounds {
  const maxN = Math.min(limits.maxN, subtask?.maxN ?? Infinity);
  const maxM = Math.min(limits.maxM, subtask?.maxM ?? Infinity, maxN * maxN);
  return { maxN, maxM, minW: limits.minW, maxW: limits.maxW, k: subtask?.k };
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
export function constraintsOf({ maxN, maxM, k }: Subtask, limits: Limits, atMost = '≤'): string[] {
  return [
    ...(maxN === undefined ? [] : [`n ${atMost} ${Math.min(maxN, limits.maxN)}`]),
    ...(maxM === undefined ? [] : [`m ${atMost} ${Math.min(maxM, limits.maxM)}`]),
    ...(k === undefined ? [] : [`k = ${k}`]),
  ];
}
