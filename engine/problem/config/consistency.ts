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
  const least = subtasks.findIndex(({ type }) => type === 'min');
  if (least >= 0 && programs?.fullPoints === undefined)
    yield [
      `subtasks[${least}].type`,
      'expected programs.fullPoints too: the points that the checker gives for a whole test, such as 1',
    ];
  for (const [index, { score }] of solutions.entries()) {
    if (Array.isArray(score) && score[0] > score[1])
      yield [`solutions[${index}].score`, 'expected the least score before the greatest'];
  }
}

function* kindMistakes({ programs, outputOnly, solutions }: ProblemConfig): Generator<Mistake> {
  if (!programs?.grader) return;
  if (outputOnly)
    yield ['programs.grader', 'expected none in an output-only problem, which takes no program'];
  const index = solutions.findIndex(({ io }) => io);
  if (index >= 0)
    yield [`solutions[${index}].io`, 'expected none, since the grader does the input and output'];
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
