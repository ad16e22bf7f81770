import { MAX_FILE_BYTES } from './files.js';
import type { Limits, ProblemConfig, Subtask } from './schema.js';
import { boundsOf } from '../../model/subtasks.js';

/** A key of problem.json and what is wrong with it. */
export type Mistake = [path: string, message: string];

/** The generators look at all n² pairs, and std.cpp does up to 2n searches of m roads each. */
const LARGEST_N = 2000;
const STEPS_PER_SECOND = 2e8;

function* limitMistakes({ maxN, maxM, minW, maxW, timeSeconds }: Limits): Generator<Mistake> {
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
  if (2 * maxN * (roads + maxN * maxN) > STEPS_PER_SECOND * timeSeconds) {
    const needs = 'std.cpp may take 2n·(m + n²) steps, and 2·10^8 fit in a second';
    yield [
      'limits.maxN',
      `too large for ${timeSeconds} s: ${needs}; lower maxN or maxM, or raise timeSeconds`,
    ];
  }
}

function contains(limits: Limits, outer: Subtask, inner: Subtask): boolean {
  const [wide, narrow] = [boundsOf(limits, outer), boundsOf(limits, inner)];
  return (
    narrow.maxN <= wide.maxN && narrow.maxM <= wide.maxM && (wide.k === undefined || wide.k === narrow.k)
  );
}

function* subtaskMistakes({ limits, subtasks }: ProblemConfig): Generator<Mistake> {
  for (const [index, subtask] of subtasks.entries()) {
    const path = `subtasks[${index}]`;
    if (subtask.id !== index + 1) yield [`${path}.id`, `expected ${index + 1}, found ${subtask.id}`];
    if (typeof subtask.k === 'number' && subtask.k > boundsOf(limits, subtask).maxN) {
      yield [`${path}.k`, `expected at most the largest n, found ${subtask.k}`];
    }
    for (const id of subtask.dependsOn ?? []) {
      if (id > index) yield [`${path}.dependsOn`, `expected earlier subtasks, found ${id}`];
      // Otherwise QOJ would fail this subtask on a test that lies outside it.
      else if (!contains(limits, subtask, subtasks[id - 1])) {
        yield [`${path}.dependsOn`, `expected subtasks that lie within this one, but subtask ${id} does not`];
      }
    }
  }
  const total = subtasks.reduce((sum, { points }) => sum + points, 0);
  if (total !== 100) yield ['subtasks', `expected points that add up to 100, found ${total}`];
}

/** What the schema cannot say: the rules between keys, and the limits that the solvers can honour. */
export function* mistakesIn(config: ProblemConfig): Generator<Mistake> {
  yield* limitMistakes(config.limits);
  yield* subtaskMistakes(config);
  const count = config.subtasks.length;
  for (const [index, { gen, file, subtask }] of config.tests.entries()) {
    if ((gen === undefined) === (file === undefined)) {
      yield [`tests[${index}]`, 'expected exactly one of "gen" and "file"'];
    }
    if (subtask !== undefined && subtask > count) {
      yield [`tests[${index}].subtask`, `expected a subtask from 1 to ${count}, found ${subtask}`];
    }
  }
  for (const [index, { expected }] of config.solutions.entries()) {
    if (expected.length !== count) {
      yield [
        `solutions[${index}].expected`,
        `expected ${count} verdicts, one per subtask, found ${expected.length}`,
      ];
    }
  }
}
