import { basename, join, resolve } from 'node:path';
import { formatAnswer } from '../../model/answer.js';
import { UserError } from '../core/errors.js';
import { portableStem } from '../core/files.js';
import { formatInstance, type Instance } from '../../model/instance.js';
import { CONFIG_FILE, type Problem } from '../core/problem.js';
import type { PlannedTest } from '../core/schema.js';
import { describeSubtask } from '../../model/subtasks.js';
import { testsOf, type Test } from '../core/test-set.js';
import { wordsOf } from '../../generators/line.js';
import { describeFault, validate } from '../../validator/validate.js';
import { provedSolution, type Solver } from '../../jury/certify.js';
import { generateInstance, type GeneratorRunner } from './generate.js';
import { hackFiles } from './hacks.js';
import { readInstance } from '../../jury/read-input.js';

/** A test that is still to be made. */
export interface Entry extends Omit<Test, 'subtasks' | 'input' | 'answer'> {
  /** Where to look when it fails. */
  place: string;
  intendedSubtask?: number;
}

/** The plan's tests, then the stored hacks. */
export function entriesOf(problem: Problem): Entry[] {
  const planned = ({ gen, file = '', sample, subtask, purpose }: PlannedTest, index: number): Entry => ({
    name: `${String(index + 1).padStart(3, '0')}-${portableStem(gen ? wordsOf(gen)[0] : file, 'test')}`,
    role: sample ? 'sample' : 'main',
    purpose,
    source: gen ? wordsOf(gen).join(' ') : file,
    generated: gen !== undefined,
    place: `${join(problem.folder, CONFIG_FILE)}: tests[${index}]`,
    intendedSubtask: subtask,
  });
  const hack = (file: string, index: number): Entry => ({
    name: `hack-${String(index + 1).padStart(3, '0')}`,
    role: 'hack',
    purpose: `the accepted hack ${basename(file)}`,
    source: file,
    generated: false,
    place: 'a stored hack',
  });
  return [...problem.tests.map(planned), ...hackFiles(problem).map(hack)];
}

function instanceOf(problem: Problem, { generated, source }: Entry, run: GeneratorRunner): Promise<Instance> {
  return generated
    ? generateInstance(problem, wordsOf(source), run)
    : readInstance(resolve(problem.folder, source), problem);
}

/** Instance, then text, validated, solved and certified. What is solved is what the validator read from the text. */
export async function makeTest(
  problem: Problem,
  entry: Entry,
  run: GeneratorRunner,
  solver?: Solver,
): Promise<Test> {
  const { place, intendedSubtask, ...identity } = entry;
  try {
    const input = formatInstance(await instanceOf(problem, entry, run));
    const validation = validate(input, problem);
    if (!validation.valid) throw new UserError(describeFault(entry.source, validation.error));
    const { instance, subtasks } = validation;
    if (intendedSubtask !== undefined && !subtasks.includes(intendedSubtask)) {
      const wanted = `subtask ${intendedSubtask} (${describeSubtask(problem.subtasks[intendedSubtask - 1])})`;
      const found = `n = ${instance.n}, m = ${instance.roads.length}, k = ${instance.k}`;
      throw new UserError(`"${entry.source}" is meant for ${wanted} but has ${found}`);
    }
    if (subtasks.length === 0 && entry.role !== 'hack')
      throw new UserError(`"${entry.source}" is in no subtask`);
    return { ...identity, subtasks, input, answer: formatAnswer(provedSolution(instance, solver).answer) };
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${place}: ${error.message}`) : error;
  }
}

export async function makeTestSet(problem: Problem, run: GeneratorRunner): Promise<Test[]> {
  const tests: Test[] = [];
  for (const entry of entriesOf(problem)) tests.push(await makeTest(problem, entry, run));
  const empty = problem.subtasks.find(({ id }) => testsOf(tests, id).length === 0);
  if (empty)
    throw new UserError(
      `${join(problem.folder, CONFIG_FILE)}: tests: subtask ${empty.id} has no test; add one`,
    );
  return tests;
}
