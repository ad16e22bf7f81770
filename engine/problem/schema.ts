// The keys of problem.json. Format 2 adds "programs" and Polygon's script syntax in a generator line to format 1.
import * as v from 'valibot';
import { CPP_STANDARDS, LANGUAGE_IDS } from './languages.js';
import { listOf, oneOf, real, text, whole, words, yesOrNo } from './config/schema-values.js';

export const FORMAT_VERSION = 2;
export const MOST_SUBTASKS = 1000;

/** That a checker may give for a test. */
export const MOST_POINTS = 1e9;

export const TIME_LIMITS = { least: 0.05, most: 60 };

export const LIMIT_KEYS = {
  timeSeconds: real(
    TIME_LIMITS.least,
    TIME_LIMITS.most,
    'User CPU time for one test. Some UOJ versions take only whole seconds.',
  ),
  memoryMb: whole(4, 4096, 'Peak resident memory for one test.'),
  outputMb: whole(1, 1024, 'Size of the output for one test.'),
};

const subtaskId = whole(1, MOST_SUBTASKS, 'The number of a subtask, counted from 1.');

export const SUBTASK_KEYS = {
  id: subtaskId,
  points: real(0, 1e6, 'Awarded when every test of the subtask passes.'),
  dependsOn: v.optional(listOf(subtaskId, 'a list of earlier subtasks')),
};

const plannedTest = v.strictObject({
  gen: v.optional(
    text('A generator line: a generator, then its arguments. Beside "file", the line that made it.'),
  ),
  file: v.optional(
    text('A written input, relative to problem.json. Its answer may lie beside it as .ans or .out.'),
  ),
  sample: v.optional(yesOrNo('Shown in the statement.')),
  subtask: v.optional(
    whole(1, MOST_SUBTASKS, 'The subtask that the test is meant for. The build fails if it misses.'),
  ),
  subtasks: v.optional(
    v.pipe(
      listOf(subtaskId, 'a list of subtasks'),
      v.description(
        'It counts in these subtasks and those that depend on them, and in no other. Empty for a sample that is only an extra test.',
      ),
    ),
  ),
  shown: v.optional(
    v.strictObject({
      input: v.optional(text('The file that a statement shows in place of the input.')),
      output: v.optional(text('The file that a statement shows in place of the answer.')),
      dialogue: v.optional(
        text(
          'The dialogue that a statement shows: lines after < go to the solution, and after > come from it.',
        ),
      ),
    }),
  ),
  purpose: text('What the test is for, in a few words.'),
});

const EXPECTATIONS = ['AC', 'WA', 'TLE', 'MLE', 'OLE', 'RE', 'DS', 'PC', 'FAIL'];
const EXPECTED = `one of ${EXPECTATIONS.join(', ')}, or several joined by |`;
const expectation = v.pipe(
  v.string(EXPECTED),
  v.regex(new RegExp(`^(${EXPECTATIONS.join('|')})(\\|(${EXPECTATIONS.join('|')}))*$`), EXPECTED),
);

const FILE_NAME = 'a plain name such as input.txt';
const fileName = (description: string): v.GenericSchema<string> =>
  v.pipe(v.string(FILE_NAME), v.regex(/^\w[\w.-]{0,99}$/, FILE_NAME), v.description(description));

const SOURCE_KEYS = {
  file: text('The source, relative to problem.json.'),
  language: v.optional(oneOf(LANGUAGE_IDS, 'Overrides the extension.')),
  std: v.optional(oneOf(CPP_STANDARDS, 'The C++ standard, 20 by default.')),
  io: v.optional(
    v.strictObject({
      input: v.optional(fileName('The file that this solution reads in place of stdin.')),
      output: v.optional(fileName('The file that this solution writes in place of stdout.')),
    }),
  ),
};

export const CONVENTIONS = ['testlib', 'icpc', 'exit-code'] as const;
/** An interactor alone may have UOJ's. */
const INTERACTOR_CONVENTIONS = ['testlib', 'uoj', 'icpc'] as const;
export type Convention = (typeof CONVENTIONS | typeof INTERACTOR_CONVENTIONS)[number];

const expectedScore = real(0, 1e9, 'The score that the solution must get, or an end of its range.');

const solution = v.strictObject({
  ...SOURCE_KEYS,
  expected: v.pipe(
    v.union(
      [v.array(expectation), expectation],
      `a verdict for each subtask, or one for the whole: ${EXPECTED}`,
    ),
    v.description(
      'The verdict of the first failing test: in each subtask, or overall. FAIL stands for any but AC.',
    ),
  ),
  score: v.optional(
    v.union(
      [expectedScore, v.strictTuple([expectedScore, expectedScore], 'the least and the greatest score')],
      'a score, or the least and the greatest as a list',
    ),
  ),
  extra: v.optional(
    v.pipe(expectation, v.description('The verdict on the stored hacks after a full score; AC by default.')),
  ),
});

const programWith = (
  conventions: readonly Convention[],
  description: string,
): v.GenericSchema<ListedProgram> =>
  v.union(
    [
      SOURCE_KEYS.file,
      v.strictObject({
        ...SOURCE_KEYS,
        args: v.optional(words('Further arguments for every run.')),
        convention: v.optional(oneOf(conventions, description)),
      }),
    ],
    'a path, or an object with "file" and any of "language", "std", "io", "args" and "convention"',
  );

const program = programWith(CONVENTIONS, 'How a validator or checker is called and replies.');

/** Corners of the checker's points and the share that they earn. */
export type Curve = [points: number, share: number][];

const curve = v.pipe(
  listOf<Curve[number]>(
    v.strictTuple(
      [real(0, MOST_POINTS, "The checker's points."), real(0, 1, 'The share of the test that they earn.')],
      'points and their share as a list',
    ),
    'a list of corners',
    1,
  ),
  v.description(
    "The share that the checker's points earn in this subtask, on straight lines between these corners.",
  ),
);

const WORD = 'one word in ASCII';
const UNIT = 'the name of a Pascal unit';

const programs = v.strictObject({
  validator: v.optional(program),
  otherValidators: v.optional(listOf(program, 'a list of validators that an input must pass too')),
  checker: v.optional(
    v.pipe(
      program,
      v.description(
        'A source, or the name of a standard checker such as wcmp. Only an interactive problem may have none.',
      ),
    ),
  ),
  interactor: v.optional(programWith(INTERACTOR_CONVENTIONS, 'How the interactor is called and replies.')),
  solution: v.optional(
    v.pipe(program, v.description('The main solution. Without one, every test needs its answer file.')),
  ),
  answersAreNotes: v.optional(
    yesOrNo('The answer files are only notes for the checker, not outputs that it accepts.'),
  ),
  fullPoints: v.optional(
    real(
      1e-6,
      MOST_POINTS,
      'Allows partial scores. These are the points that the checker gives for a whole test, such as 1.',
    ),
  ),
  grader: v.optional(
    v.strictObject({
      folder: text('Holds implementer.cpp, .c or .pas, which is built with each solution, and its headers.'),
      token: v.optional(
        v.pipe(
          v.string(WORD),
          v.regex(/^[!-~]{1,200}$/, WORD),
          v.description('The line that the grader prints before the output.'),
        ),
      ),
      unit: v.optional(
        v.pipe(
          v.string(UNIT),
          v.regex(/^[A-Za-z_]\w{0,99}$/, UNIT),
          v.description('The unit that a solution in Pascal is.'),
        ),
      ),
    }),
  ),
  generators: v.optional(v.record(v.string(), program, 'generators by name')),
  include: v.optional(words('Folders with headers, such as the one that holds testlib.h.')),
  groups: v.optional(yesOrNo('Whether the validator takes --group. By default it is run to find out.')),
});

const validatorTest = v.strictObject({
  file: text('The input, taken byte for byte.'),
  valid: yesOrNo('What the validator must say.'),
  subtask: v.optional(subtaskId),
});

const checkerTest = v.strictObject({
  input: text('The path of the input.'),
  output: text('The path of the output.'),
  answer: text('The path of the answer.'),
  verdict: oneOf(['AC', 'PC', 'WA', 'FAIL'], 'What the checker must say. FAIL is a fault of the jury.'),
});

export const WAIVABLE_CHECKS = [
  'distinct',
  'repeatable',
  'bounds',
  'shapes',
  'time-margins',
  'validator',
  'checker',
  'nonsense',
  'sanitizers',
  'statement',
] as const;

const NAME = 'lowercase letters and digits';
const VERSIONS = `1 or ${FORMAT_VERSION}; a later version needs a later release of roads`;

/** What every problem has. A dialect adds its title, limits and subtasks. */
export const PROBLEM_KEYS = {
  $schema: v.optional(text('Where an editor finds the JSON Schema.')),
  formatVersion: v.picklist([1, FORMAT_VERSION], VERSIONS),
  name: v.pipe(
    v.string(NAME),
    v.regex(/^[a-z0-9]+$/, NAME),
    v.description('Names the packages and their tests.'),
  ),
  tests: listOf(plannedTest, 'a list of tests', 1),
  solutions: listOf(solution, 'a list of solutions'),
  validatorTests: v.optional(listOf(validatorTest, 'a list of inputs')),
  checkerTests: v.optional(listOf(checkerTest, 'a list of outputs')),
  waive: v.optional(listOf(oneOf(WAIVABLE_CHECKS, 'A check of verify that only warns.'), 'a list of checks')),
};

export const subtasksOfKeys = <const Keys extends v.ObjectEntries>(
  keys: Keys,
): v.GenericSchema<v.InferInput<v.StrictObjectSchema<Keys, undefined>>[]> =>
  listOf(v.strictObject(keys), 'a list of subtasks', 1);

/** A problem made of the setter's own programs. */
export const programsSchema = v.strictObject({
  ...PROBLEM_KEYS,
  formatVersion: v.literal(
    FORMAT_VERSION,
    `${FORMAT_VERSION}, which "programs" needs; a later version needs a later release of roads`,
  ),
  title: v.pipe(
    v.record(
      v.pipe(v.string(), v.regex(/^[a-z][a-z-]*$/, 'a language such as en')),
      text('The title.'),
      'titles by language',
    ),
    v.minEntries(1, 'a title in at least one language'),
  ),
  limits: v.strictObject({
    ...LIMIT_KEYS,
    fileMb: v.optional(whole(1, 1024, 'Size of one input or answer; 20 by default.')),
    interactorSeconds: v.optional(
      real(
        TIME_LIMITS.least,
        TIME_LIMITS.most,
        "The interactor's CPU time; timeSeconds by default, and at least 2.",
      ),
    ),
    interactorMb: v.optional(
      whole(4, 4096, "The interactor's memory; memoryMb by default, and at least 256."),
    ),
  }),
  constants: v.optional(
    v.pipe(
      v.record(
        v.pipe(v.string(), v.regex(/^[A-Za-z_]\w+$/, 'a name of two or more letters, digits or _')),
        v.union([v.number(), v.string()], 'a number or a text'),
        'values by name',
      ),
      v.description(
        "Each stands for {{name}} in the statement, the generator lines and the setter's programs.",
      ),
    ),
  ),
  outputOnly: v.optional(
    yesOrNo('Contestants get the inputs, and hand in an output for each in place of a program.'),
  ),
  download: v.optional(text('A folder of files that contestants may download.')),
  require: v.optional(text('A folder of files, such as headers, that the judge lays beside each solution.')),
  programs,
  scoreDecimals: v.optional(
    whole(0, 10, 'The places to which a partial score is rounded. By default it is cut to whole points.'),
  ),
  subtasks: subtasksOfKeys({
    ...SUBTASK_KEYS,
    type: v.optional(
      oneOf(
        ['packed', 'min'],
        'packed, the default, is all or nothing. min gives the least share that any test earns.',
      ),
    ),
    curve: v.optional(curve),
    description: v.optional(text('The extra constraints, in words.')),
    group: v.optional(text('What the validator gets after --group; the id by default.')),
    validatorArgs: v.optional(
      v.union(
        [
          words('What every validator gets in place of --group.'),
          v.record(v.string(), words('What this validator gets. One that is not named is not run.')),
        ],
        'a list of words, or such lists by the file of each validator',
      ),
    ),
  }),
});

type ProgramsConfig = v.InferOutput<typeof programsSchema>;
export type Programs = ProgramsConfig['programs'];
export type ListedProgram =
  | string
  | (v.InferOutput<v.StrictObjectSchema<typeof SOURCE_KEYS, undefined>> & {
      args?: string[];
      convention?: Convention;
    });
export type ProblemConfig = Omit<ProgramsConfig, 'formatVersion' | 'programs'> & {
  formatVersion: number;
  programs?: Programs;
};
export type Limits = ProblemConfig['limits'];
export type Subtask = ProblemConfig['subtasks'][number];
export type PlannedTest = ProblemConfig['tests'][number];
export type ListedSolution = ProblemConfig['solutions'][number];

/** A key of problem.json and what is wrong with it. */
export type Mistake = [path: string, message: string];

/** The keys of a problem that needs no "programs", because its jury is built in. */
export interface Dialect {
  schema: v.GenericSchema<unknown, ProblemConfig>;
  mistakes(config: ProblemConfig): Iterable<Mistake>;
  /** What is odd, but opens. */
  warnings(config: ProblemConfig): Iterable<Mistake>;
  describeSubtask(subtask: Subtask, limits: Limits): string;
}

export type FileIo = NonNullable<ListedSolution['io']>;
