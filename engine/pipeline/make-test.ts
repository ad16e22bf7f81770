// One test: text, validated, answered, and its answer accepted by the checker.
import { relative, resolve } from 'node:path';
import { hashOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { describeFault, JuryError, type Jury } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import { repairedEncoding } from '../base/repair.js';
import { describeSubtask, withDependents } from '../problem/subtasks.js';
import type { Test } from '../problem/test-set.js';
import { stateOf } from './fingerprint.js';
import { answersBeside, readData } from './inputs.js';
import { located, type Entry } from './plan.js';
import type { Step, StepMemo } from './step-memo.js';

export interface Maker {
  problem: Problem;
  jury: Jury;
  warn: (message: string) => void;
  /** Tests to have under way at once. */
  jobs: number;
}

/** The input was sound, and its answer is what went wrong. */
export class AnswerError extends JuryError {}

export async function makeInput(
  { problem, jury }: Maker,
  { file, line, subtasks: pinned }: Entry,
): Promise<Step> {
  const name = file === undefined ? `output of ${line?.words[0]}` : resolve(problem.folder, file);
  let data = line && file === undefined ? await jury.generate(line) : await readData(problem, name);
  let subtasks: number[] | undefined;
  for (const subtask of pinned?.length ? pinned : [undefined]) {
    const admission = await jury.validate(data, { subtask, repair: true, tags: !pinned });
    if (!admission.valid) throw new UserError(describeFault(name, admission.error));
    [data, subtasks] = [admission.input, admission.subtasks];
  }
  return { data, subtasks };
}

/** As the plan pins them, or else as the validator found, or else the one that the test is meant for. */
function subtasksOf({ problem, jury }: Maker, entry: Entry, { data, subtasks: found }: Step): number[] {
  const { source, role, subtask, subtasks: pinned } = entry;
  if (subtask && found && !found.includes(subtask)) {
    const wanted = `subtask ${subtask} (${describeSubtask(problem.subtasks[subtask - 1])})`;
    const cause = jury.structure ? `has ${jury.structure.summary(data)}` : 'the validator rejects it there';
    throw new UserError(`"${source}" is meant for ${wanted} but ${cause}`);
  }
  const ids = pinned ?? found ?? (role === 'hack' ? [] : [subtask ?? problem.subtasks.length]);
  if (ids.length === 0 && role !== 'hack' && !pinned) throw new UserError(`"${source}" is in no subtask`);
  return withDependents(ids, problem.subtasks);
}

/** The answer, and why a stored answer file cannot be right, if one cannot. */
async function makeAnswer(
  { problem, jury }: Maker,
  input: Data,
  files: string[],
): Promise<{ answer: Data; disputes: string[] }> {
  const stored = await Promise.all(
    files.map(async (file) => repairedEncoding(await readData(problem, file))),
  );
  const own = jury.programs.solution || stored.length === 0 ? await jury.answer(input) : stored[0];
  const disputes: string[] = [];
  for (const [index, answer] of stored.entries()) {
    const ruling = await jury.check({ input, answer }, own).catch((error: unknown) => {
      if (error instanceof JuryError) return { verdict: 'WA', message: error.message };
      throw error;
    });
    if (ruling.verdict === 'AC') continue;
    disputes.push(
      `${relative(problem.folder, files[index])} differs from the answer that is ${jury.assurance} (against the file, ${ruling.message}); correct or remove it`,
    );
  }
  // Among many right answers, the setter's file is the one to keep.
  if (stored.length > 0) return { answer: jury.hasOneAnswer ? own : stored[0], disputes };
  const ruling = await jury.check({ input, answer: own }, own);
  if (ruling.verdict === 'AC') return { answer: own, disputes };
  const { standardChecker, file } = jury.programs.checker;
  throw new JuryError(
    `jury fault: ${standardChecker ?? file}: the checker rejects the jury's own answer: ${ruling.message}`,
  );
}

async function answerOf(maker: Maker, memo: StepMemo, { file, name }: Entry, input: Data): Promise<Data> {
  const { problem, jury } = maker;
  const files = file === undefined ? [] : answersBeside(resolve(problem.folder, file));
  try {
    const programs = await Promise.all([jury.fingerprint('solution'), jury.fingerprint('checker')]);
    const causes = [programs, hashOf(input), stateOf(files)];
    const earlier = memo.get(causes);
    if (earlier) return earlier.data;
    const { answer, disputes } = await makeAnswer(maker, input, files);
    if (disputes.length === 0) return memo.set(causes, { data: answer });
    // Format 1 did not read answer files, so a folder with a wrong one must still build.
    if (problem.formatVersion > 1) throw new JuryError(disputes[0]);
    disputes.forEach(maker.warn);
    return answer;
  } catch (error) {
    throw error instanceof JuryError ? new AnswerError(`test ${name}: ${error.message}`) : error;
  }
}

export async function makeTest(maker: Maker, memo: StepMemo, entry: Entry): Promise<Test> {
  const { problem, jury } = maker;
  const { name, role, purpose, source, generated, file, line } = entry;
  try {
    const origin =
      line && file === undefined ? jury.fingerprint(line) : stateOf([resolve(problem.folder, file ?? '')]);
    const causes = [await Promise.all([origin, jury.fingerprint('validator')]), line, file, entry.subtasks];
    const earlier = memo.get(causes);
    const step = earlier ?? (await makeInput(maker, entry));
    const input = earlier ? step.data : memo.set(causes, step);
    const subtasks = subtasksOf(maker, entry, step);
    return {
      name,
      role,
      purpose,
      source,
      generated,
      subtasks,
      input,
      answer: await answerOf(maker, memo, entry, step.data),
    };
  } catch (error) {
    throw located(entry.place, error);
  }
}
