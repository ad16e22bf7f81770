import { constantMistakes } from '../constants.js';
import type { Mistake, ProblemConfig } from '../schema.js';

function* subtaskMistakes({ subtasks }: ProblemConfig): Generator<Mistake> {
  for (const [index, { id, dependsOn = [] }] of subtasks.entries()) {
    if (id !== index + 1) yield [`subtasks[${index}].id`, `expected ${index + 1}, found ${id}`];
    const later = dependsOn.find((other) => other > index);
    if (later) yield [`subtasks[${index}].dependsOn`, `expected earlier subtasks, found ${later}`];
  }
}

function* validatorMistakes({ programs, subtasks }: ProblemConfig): Generator<Mistake> {
  const { validator, otherValidators = [] } = programs ?? {};
  if (!validator && otherValidators.length > 0)
    yield ['programs.otherValidators', 'expected "validator" too'];
  const files = [validator, ...otherValidators].map((each) => (each instanceof Object ? each.file : each));
  for (const [index, { validatorArgs = [] }] of subtasks.entries()) {
    const unknown =
      !Array.isArray(validatorArgs) && Object.keys(validatorArgs).find((file) => !files.includes(file));
    if (unknown)
      yield [`subtasks[${index}].validatorArgs`, `expected the file of a validator, found "${unknown}"`];
  }
}

function* scoreMistakes({ programs, subtasks, solutions }: ProblemConfig): Generator<Mistake> {
  const partial = subtasks.findIndex(({ type, curve }) => type === 'min' || curve);
  if (partial >= 0 && programs?.fullPoints === undefined)
    yield [
      `subtasks[${partial}].${subtasks[partial].curve ? 'curve' : 'type'}`,
      'expected programs.fullPoints too: the points that the checker gives for a whole test, such as 1',
    ];
  for (const [index, { curve }] of subtasks.entries()) {
    if (curve?.some(([points], at) => at > 0 && points <= curve[at - 1][0]))
      yield [`subtasks[${index}].curve`, 'expected the corners in rising order of their points'];
    if (curve?.every(([, share]) => share < 1))
      yield [`subtasks[${index}].curve`, 'expected a corner with the share 1, or no output is accepted'];
  }
  for (const [index, { score }] of solutions.entries()) {
    if (Array.isArray(score) && score[0] > score[1])
      yield [`solutions[${index}].score`, 'expected the least score before the greatest'];
  }
}

function* kindMistakes({
  programs,
  outputOnly,
  solutions,
  limits,
  tests,
  require,
}: ProblemConfig): Generator<Mistake> {
  if (!programs) return;
  const { checker, interactor, grader } = programs;
  if (!checker && !interactor) yield ['programs.checker', 'expected this key, but it is missing'];
  for (const key of (['grader', 'interactor'] as const).filter((each) => programs[each])) {
    if (outputOnly)
      yield [`programs.${key}`, 'expected none in an output-only problem, which takes no program'];
    const index = solutions.findIndex(({ io }) => io);
    if (index >= 0) yield [`solutions[${index}].io`, `expected none, since there is programs.${key}`];
  }
  if (grader && require !== undefined)
    yield [
      'require',
      'expected none, since programs.grader.folder is laid beside each solution; move the files there',
    ];
  if (interactor && grader?.token)
    yield ['programs.grader.token', 'expected none, since UOJ applies no token beside an interactor'];
  if (checker && interactor instanceof Object && (interactor.convention ?? 'testlib') !== 'testlib')
    yield [
      'programs.checker',
      `expected none, since an interactor of the convention ${interactor.convention} rules alone`,
    ];
  if (interactor) return;
  for (const key of (['interactorSeconds', 'interactorMb'] as const).filter((each) => limits[each]))
    yield [`limits.${key}`, 'expected programs.interactor too'];
  const shown = tests.findIndex((test) => test.shown?.dialogue);
  if (shown >= 0) yield [`tests[${shown}].shown.dialogue`, 'expected programs.interactor too'];
}

/** What the schema cannot say: the rules between keys. */
export function* mistakesIn(config: ProblemConfig): Generator<Mistake> {
  yield* subtaskMistakes(config);
  yield* validatorMistakes(config);
  yield* scoreMistakes(config);
  yield* kindMistakes(config);
  yield* constantMistakes(config);
  const count = config.subtasks.length;
  function* unknownSubtask(path: string, ids: (number | undefined)[] = []): Generator<Mistake> {
    const unknown = ids.find((id = 0) => id > count);
    if (unknown) yield [path, `expected a subtask from 1 to ${count}, found ${unknown}`];
  }
  for (const [index, { gen, file, subtask, subtasks, sample }] of config.tests.entries()) {
    const path = `tests[${index}]`;
    // A stored file may name the program's line that made it. A built-in generator needs no stored file.
    if (gen === undefined ? file === undefined : file !== undefined && !config.programs) {
      yield [path, 'expected exactly one of "gen" and "file"'];
    }
    if (subtask && subtasks) yield [path, 'expected at most one of "subtask" and "subtasks"'];
    if (subtasks?.length === 0 && !sample)
      yield [`${path}.subtasks`, 'expected a subtask, since this is no sample'];
    yield* unknownSubtask(`${path}.subtask`, [subtask]);
    yield* unknownSubtask(`${path}.subtasks`, subtasks);
  }
  for (const [index, { subtask }] of config.validatorTests?.entries() ?? []) {
    yield* unknownSubtask(`validatorTests[${index}].subtask`, [subtask]);
  }
}
