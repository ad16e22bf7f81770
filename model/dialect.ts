import { MAX_FILE_BYTES } from '../engine/base/files.js';
import { totalPoints } from '../engine/problem/points.js';
import type { Dialect, Mistake } from '../engine/problem/schema.js';
import { roadsSchema, type Limits, type Rules, type Subtask } from './rules.js';
import { boundsOf, constraintsOf } from './subtasks.js';

/** The generators look at all n² pairs. */
const LARGEST_N = 2000;

function* limitMistakes({ maxN, maxM, minW, maxW }: Limits): Generator<Mistake> {
  if (minW > maxW) yield ['limits.minW', `expected at most maxW = ${maxW}, found ${minW}`];
  if (maxN > LARGEST_N) {
    yield [
      'limits.maxN',
      `expected at most ${LARGEST_N}, since generating a test takes n² steps; found ${maxN}`,
    ];
  }
  // A potential is at most the cost of a path: 2n roads at a price of 2n·w + 1 each. Sums take two of them.
  if (4 * maxN * (2 * maxN * maxW + 1) > Number.MAX_SAFE_INTEGER) {
    yield ['limits.maxW', `too large for maxN = ${maxN}: the solver is exact only while 8·maxN²·maxW < 2^53`];
  }
  const roads = Math.min(maxM, maxN * maxN);
  if (roads * `${maxN} ${2 * maxN} ${maxW}\n`.length > MAX_FILE_BYTES - 100) {
    yield ['limits.maxM', `an input with ${roads} roads can pass the 20 MB limit on a file; lower it`];
  }
}

function contains(limits: Limits, outer: Subtask, inner: Subtask): boolean {
  const wide = boundsOf(limits, outer);
  const narrow = boundsOf(limits, inner);
  return (
    narrow.maxN <= wide.maxN && narrow.maxM <= wide.maxM && (wide.k === undefined || wide.k === narrow.k)
  );
}

function* subtaskMistakes({ limits, subtasks }: Rules): Generator<Mistake> {
  for (const [index, subtask] of subtasks.entries()) {
    const path = `subtasks[${index}]`;
    if (typeof subtask.k === 'number' && subtask.k > boundsOf(limits, subtask).maxN) {
      yield [`${path}.k`, `expected at most the largest n, found ${subtask.k}`];
    }
    // Otherwise QOJ would fail this subtask on a test that lies outside it.
    const outside = subtask.dependsOn?.find((id) => !contains(limits, subtask, subtasks[id - 1]));
    if (outside)
      yield [
        `${path}.dependsOn`,
        `expected subtasks that lie within this one, but subtask ${outside} does not`,
      ];
  }
  const total = totalPoints(subtasks);
  if (total !== 100) yield ['subtasks', `expected points that add up to 100, found ${total}`];
}

function* looseBounds({ limits, subtasks }: Rules): Generator<Mistake> {
  for (const [index, subtask] of subtasks.entries()) {
    for (const key of (['maxN', 'maxM'] as const).filter((each) => (subtask[each] ?? 0) > limits[each])) {
      yield [
        `subtasks[${index}].${key}`,
        `${subtask[key]} is above limits.${key}, so ${limits[key]} is used; lower or remove it`,
      ];
    }
  }
}

/** A problem that `ROADS` has read has these keys, which the engine's types leave out. */
export function rulesOf(config: object): Rules {
  return config as Rules;
}

/** How a problem.json without "programs" is read. */
export const ROADS: Dialect = {
  schema: roadsSchema,
  mistakes: (config) => [...limitMistakes(rulesOf(config).limits), ...subtaskMistakes(rulesOf(config))],
  warnings: (config) => looseBounds(rulesOf(config)),
  describeSubtask: (subtask, limits) =>
    constraintsOf(subtask, limits as Limits).join(', ') || 'no extra constraint',
};
