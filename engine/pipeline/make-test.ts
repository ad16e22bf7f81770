// One test: text, validated, answered, and its answer accepted by the checker.
import { relative, resolve } from 'node:path';
import { hashOf, type Data } from '../base/data.js';
import { MissingToolError, UserError } from '../base/errors.js';
import {
  describeFault,
  isUnusable,
  JuryError,
  juryFault,
  ProgramFault,
  rulerOf,
  type Jury,
  type JuryRole,
} from '../problem/jury.js';
import { fileLimitOf, type Problem } from '../problem/problem.js';
import { repairedEncoding } from '../base/repair.js';
import { describeSubtask, widestSubtask, withDependents } from '../problem/subtasks.js';
import { curveOwner } from '../problem/curves.js';
import type { Case, Test } from '../problem/test-set.js';
import { stateOf } from './fingerprint.js';
import { answersBeside, readData } from './inputs.js';
import { located, type Entry } from './plan.js';
import type { Step, StepMemo } from './step-memo.js';
import { suitsMain } from '../problem/expectation.js';
import { dialogueOf } from './dialogue.js';

export interface Maker {
  problem: Problem;
  jury: Jury;
  warn: (message: string) => void;
  /** Tests to have under way at once. */
  jobs: number;
}

const PARTLY_RIGHT =
  'the main solution gets a partial score; if that is meant, list it under "solutions" with "expected": "PC"';

/** The input was sound, and its answer is what went wrong. */
export class AnswerError extends JuryError {
  constructor(
    test: string,
    override readonly cause: JuryError,
  ) {
    super(`test ${test}: ${cause.message}`);
  }
}

/** A program's fingerprint. Nothing, with a warning, for one that cannot be run here and that the test can do without. */
async function fingerprintIfUsable(
  { jury, warn }: Maker,
  role: JuryRole,
  isSpare: (error: UserError) => boolean,
): Promise<string | undefined> {
  try {
    return await jury.fingerprint(role);
  } catch (error) {
    if (!isUnusable(error) || !isSpare(error)) throw error;
    warn(`the tests are made without the ${role === 'solution' ? 'main solution' : role}: ${error.message}`);
    return undefined;
  }
}

/** A test needs the validator only to be told its subtasks. */
function validatorOf(maker: Maker, { role, subtasks }: Entry): Promise<string | undefined> {
  const isPlaced = subtasks !== undefined || role === 'hack' || maker.problem.subtasks.length === 1;
  return fingerprintIfUsable(maker, 'validator', () => isPlaced && !maker.jury.hasOneAnswer);
}

export async function makeInput(maker: Maker, entry: Entry): Promise<Step> {
  const { problem, jury } = maker;
  const { file, line, role, subtasks: pinned } = entry;
  const name = file === undefined ? `output of ${line?.words[0]}` : resolve(problem.folder, file);
  let data = line && file === undefined ? await jury.generate(line) : await readData(problem, name);
  if ((await validatorOf(maker, entry)) === undefined) return { data: repairedEncoding(data) };
  const extra = role === 'hack' || pinned?.length === 0;
  let subtasks: number[] | undefined;
  for (const subtask of pinned?.length ? pinned : [undefined]) {
    const admission = await jury.validate(data, { subtask, repair: true, tags: !pinned, extra });
    if (!admission.valid) throw new UserError(describeFault(name, admission.error));
    data = admission.input;
    subtasks = admission.subtasks;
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
  const ids = pinned ?? found ?? (role === 'hack' ? [] : [subtask ?? widestSubtask(problem)]);
  if (ids.length === 0 && role !== 'hack' && !pinned) throw new UserError(`"${source}" is in no subtask`);
  return withDependents(ids, problem.subtasks);
}

/** The answer, and why a stored answer file cannot be right, if one cannot. */
async function makeAnswer(
  { problem, jury, warn }: Maker,
  { input, curveOf }: Omit<Case, 'answer'>,
  files: string[],
  [solves, checks]: boolean[],
): Promise<{ answer: Data; disputes: string[] }> {
  const stored = await Promise.all(
    files.map(async (file) => repairedEncoding(await readData(problem, file))),
  );
  const doWithout = (error: unknown): undefined => {
    if (!(error instanceof ProgramFault) || stored.length === 0 || jury.hasOneAnswer) throw error;
    warn(`an answer file is taken unconfirmed: ${error.reason}`);
    return undefined;
  };
  const isAsked = (jury.programs.solution && solves) || stored.length === 0;
  if (jury.interactor) {
    if (stored.length === 0) return { answer: await jury.answer(input), disputes: [] };
    const meeting =
      isAsked && checks
        ? await jury.meetMain?.({ input, answer: stored[0], curveOf }).catch(doWithout)
        : undefined;
    const { verdict = 'AC', message } = meeting?.outcome ?? {};
    return {
      answer: stored[0],
      disputes: suitsMain(problem, verdict) ? [] : [`the main solution gets ${verdict}: ${message}`],
    };
  }
  const solved = isAsked ? await jury.answer(input).catch(doWithout) : undefined;
  const own = solved ?? stored[0];
  const disputes: string[] = [];
  if (!checks || (solved === undefined && jury.answersAreNotes))
    return { answer: stored[0] ?? own, disputes };
  for (const [index, answer] of stored.entries()) {
    const ruling = await jury.check({ input, answer, curveOf }, own).catch((error: unknown) => {
      if (error instanceof JuryError && !(error instanceof ProgramFault))
        return { verdict: 'WA' as const, message: error.message };
      throw error;
    });
    // The best answer that is known need not earn every point.
    if (suitsMain(problem, ruling.verdict) || (solved === undefined && ruling.verdict === 'PC')) continue;
    const name = relative(problem.folder, files[index]);
    disputes.push(
      answer === own && solved === undefined
        ? `the checker rejects ${name} as an output (${ruling.message}); correct it, or set programs.answersAreNotes if it is only a note for the checker`
        : `${name} differs from the answer that is ${jury.assurance} (against the file, ${ruling.message}); correct or remove it${jury.hasOneAnswer ? '' : ', or mend the main solution'}`,
    );
  }
  // Among many right answers, the setter's file is the one to keep.
  if (stored.length > 0) return { answer: jury.hasOneAnswer ? own : stored[0], disputes };
  const ruling = await jury.check({ input, answer: own, curveOf }, own);
  if (suitsMain(problem, ruling.verdict)) return { answer: own, disputes };
  const { standardChecker, file } = rulerOf(jury.programs);
  throw juryFault(
    `${standardChecker ?? file}: ${ruling.verdict === 'PC' ? PARTLY_RIGHT : "the checker rejects the jury's own answer"}: ${ruling.message}`,
  );
}

async function answerOf(
  maker: Maker,
  memo: StepMemo,
  { file, name }: Entry,
  asked: Omit<Case, 'answer'>,
): Promise<Data> {
  const { problem } = maker;
  const files = file === undefined ? [] : answersBeside(resolve(problem.folder, file));
  try {
    const programs = await Promise.all([
      fingerprintIfUsable(maker, 'solution', () => files.length > 0),
      fingerprintIfUsable(maker, 'checker', (error) => error instanceof MissingToolError),
    ]);
    const causes = [
      programs,
      hashOf(asked.input),
      asked.curveOf,
      stateOf(files),
      fileLimitOf(problem),
      maker.jury.answersAreNotes,
      suitsMain(problem, 'PC'),
    ];
    const earlier = memo.get(causes);
    if (earlier) return earlier.data;
    const { answer, disputes } = await makeAnswer(
      maker,
      asked,
      files,
      programs.map((each) => each !== undefined),
    );
    if (disputes.length === 0) return memo.set(causes, { data: answer });
    // Format 1 did not read answer files, so a folder with a wrong one must still build.
    if (problem.formatVersion > 1) throw new JuryError(disputes[0]);
    disputes.forEach(maker.warn);
    return answer;
  } catch (error) {
    throw error instanceof JuryError ? new AnswerError(name, error) : error;
  }
}

export async function makeTest(maker: Maker, memo: StepMemo, entry: Entry): Promise<Test> {
  const { problem, jury } = maker;
  const { name, role, purpose, source, generated, file, line, shown } = entry;
  try {
    const origin =
      line && file === undefined ? jury.fingerprint(line) : stateOf([resolve(problem.folder, file ?? '')]);
    // All of the entry but what changes when it is moved or described anew.
    const asked = { ...entry, name: undefined, place: undefined, purpose: undefined };
    const causes = [await Promise.all([origin, validatorOf(maker, entry)]), asked, fileLimitOf(problem)];
    const earlier = memo.get(causes);
    const step = earlier ?? (await makeInput(maker, entry));
    const input = earlier ? step.data : memo.set(causes, step);
    const subtasks = subtasksOf(maker, entry, step);
    const curveOf = role === 'hack' ? undefined : curveOwner(problem, subtasks, source);
    const answer = await answerOf(maker, memo, entry, { input: step.data, curveOf });
    const dialogue =
      role === 'sample' && (await dialogueOf(maker, shown, { input: step.data, answer }, memo));
    return {
      name,
      role,
      purpose,
      source,
      generated,
      subtasks,
      ...(shown && { shown }),
      input,
      answer,
      ...(curveOf && { curveOf }),
      ...(dialogue && { dialogue }),
    };
  } catch (error) {
    throw located(entry.place, error);
  }
}
