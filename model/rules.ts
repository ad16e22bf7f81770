// The limits and subtasks of Road Construction, as problem.json states them.
import * as v from 'valibot';
import { LIMIT_KEYS, PROBLEM_KEYS, SUBTASK_KEYS, subtasksOfKeys } from '../engine/problem/schema.js';
import { text, whole } from '../engine/problem/config/schema-values.js';

const LARGEST = 2 ** 31 - 1;

export const roadsSchema = v.strictObject({
  ...PROBLEM_KEYS,
  title: v.strictObject({ en: text('The English title.'), zh: text('The Chinese title.') }),
  limits: v.strictObject({
    ...LIMIT_KEYS,
    timeSeconds: whole(1, 60, 'User CPU time for one test. Some UOJ versions take only whole seconds.'),
    maxN: whole(1, LARGEST, 'Largest n: the number of districts on each side.'),
    maxM: whole(1, LARGEST, 'Largest m: the number of roads.'),
    minW: whole(0, LARGEST, 'Smallest scenery of a road.'),
    maxW: whole(0, LARGEST, 'Largest scenery of a road.'),
  }),
  subtasks: subtasksOfKeys({
    ...SUBTASK_KEYS,
    points: whole(0, 100, 'Awarded when every test of the subtask passes.'),
    maxN: v.optional(whole(1, LARGEST, 'A tighter bound on n.')),
    maxM: v.optional(whole(1, LARGEST, 'A tighter bound on m.')),
    k: v.optional(
      v.union([whole(1, LARGEST, 'The value that k must have.'), v.literal('n')], 'a number or "n"'),
    ),
  }),
});

/** All that decides whether an input is valid, and in which subtasks. */
export type Rules = Pick<v.InferOutput<typeof roadsSchema>, 'limits' | 'subtasks'>;
export type Limits = Rules['limits'];
export type Subtask = Rules['subtasks'][number];
