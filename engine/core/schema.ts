import * as v from 'valibot';

const FORMAT_VERSION = 1;

const whole = (min: number, max: number, description: string): v.GenericSchema<number> => {
  const expected = `a whole number from ${min} to ${max}`;
  return v.pipe(
    v.number(expected),
    v.integer(expected),
    v.minValue(min, expected),
    v.maxValue(max, expected),
    v.description(description),
  );
};

const text = (description: string): v.GenericSchema<string> =>
  v.pipe(v.string('a text'), v.minLength(1, 'a text that is not empty'), v.description(description));

const LARGEST = 2 ** 31 - 1;

const limits = v.strictObject({
  timeSeconds: whole(1, 60, 'User CPU time for one test. Some UOJ versions take only whole seconds.'),
  memoryMb: whole(16, 4096, 'Peak resident memory for one test.'),
  outputMb: whole(1, 256, 'Size of the output for one test.'),
  maxN: whole(1, LARGEST, 'Largest n: the number of districts on each side.'),
  maxM: whole(1, LARGEST, 'Largest m: the number of roads.'),
  minW: whole(0, LARGEST, 'Smallest scenery of a road.'),
  maxW: whole(0, LARGEST, 'Largest scenery of a road.'),
});

const subtaskId = whole(1, 100, 'The number of a subtask, counted from 1.');

const subtask = v.strictObject({
  id: subtaskId,
  points: whole(0, 100, 'Awarded when every test of the subtask passes.'),
  maxN: v.optional(whole(1, LARGEST, 'A tighter bound on n.')),
  maxM: v.optional(whole(1, LARGEST, 'A tighter bound on m.')),
  k: v.optional(
    v.union([whole(1, LARGEST, 'The value that k must have.'), v.literal('n')], 'a number or "n"'),
  ),
  dependsOn: v.optional(v.array(subtaskId, 'a list of earlier subtasks')),
});

const plannedTest = v.strictObject({
  gen: v.optional(text('A generator line: a built-in name or a source file, then its arguments.')),
  file: v.optional(text('A written input, relative to problem.json.')),
  sample: v.optional(v.pipe(v.boolean('true or false'), v.description('Shown in the statement.'))),
  subtask: v.optional(whole(1, 100, 'The subtask that the test is meant for. The build fails if it misses.')),
  purpose: text('What the test is for, in a few words.'),
});

const EXPECTATIONS = ['AC', 'WA', 'TLE', 'MLE', 'OLE', 'RE', 'FAIL'] as const;

const solution = v.strictObject({
  file: text('The source, relative to problem.json.'),
  expected: v.pipe(
    v.array(
      v.picklist(EXPECTATIONS, `one of ${EXPECTATIONS.join(', ')}`),
      'a list with a verdict for each subtask',
    ),
    v.description('The outcome on each subtask, in order. FAIL stands for any verdict but AC.'),
  ),
});

const NAME = 'lowercase letters and digits';

export const problemSchema = v.strictObject({
  $schema: v.optional(text('Where an editor finds the JSON Schema.')),
  formatVersion: v.literal(
    FORMAT_VERSION,
    `${FORMAT_VERSION}; a later version needs a later release of roads`,
  ),
  name: v.pipe(
    v.string(NAME),
    v.regex(/^[a-z0-9]+$/, NAME),
    v.description('Names the packages and their tests.'),
  ),
  title: v.strictObject({ en: text('The English title.'), zh: text('The Chinese title.') }),
  limits,
  subtasks: v.pipe(v.array(subtask, 'a list of subtasks'), v.minLength(1, 'at least one subtask')),
  tests: v.pipe(v.array(plannedTest, 'a list of tests'), v.minLength(1, 'at least one test')),
  solutions: v.array(solution, 'a list of solutions'),
});

export type ProblemConfig = v.InferOutput<typeof problemSchema>;
export type Limits = ProblemConfig['limits'];
export type Subtask = ProblemConfig['subtasks'][number];
export type PlannedTest = ProblemConfig['tests'][number];
export type ListedSolution = ProblemConfig['solutions'][number];
export type Expectation = ListedSolution['expected'][number];

/** All that decides whether an input is valid, and in which subtasks. */
export type Rules = Pick<ProblemConfig, 'limits' | 'subtasks'>;
