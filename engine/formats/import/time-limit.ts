// An ICPC package may leave its time limit to be derived from its slowest accepted solution.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { dataAt } from '../../base/data.js';
import { isUserError, unless } from '../../base/errors.js';
import { discardWhenUnused } from '../../base/store.js';
import { sharedSpool } from '../../base/temporary.js';
import { isCompiled, languageIdOf } from '../../problem/languages.js';
import { CONFIG_FILE, programOf } from '../../problem/problem.js';
import {
  FORMAT_VERSION,
  type Limits,
  type ListedSolution,
  type PlannedTest,
  type Programs,
} from '../../problem/schema.js';
import type { Judge } from '../../judge/judge.js';
import { faultOf, runLimits } from '../../judge/grading/verdicts.js';
import type { Draft } from './draft.js';
import { graderOf } from '../../programs/grader.js';
import type { Interactor } from '../../problem/interaction.js';
import { juryOf } from './draft-jury.js';
import { answersBeside } from '../../pipeline/inputs.js';

/** The main solution runs on every input and the others on the largest, so that an import stays quick. */
const TIMED_TESTS = 10;
const MOST_SECONDS = 60;

interface Timing {
  programs: Programs;
  solutions: ListedSolution[];
  tests: PlannedTest[];
  include?: string[];
  memoryMb: number;
  timesSlowest: number;
}

function interactorOf(
  draft: Draft,
  judge: Judge,
  programs: Programs,
  limits: Limits,
): Interactor | undefined {
  const bare = { formatVersion: FORMAT_VERSION, name: '', title: {}, subtasks: [], tests: [], solutions: [] };
  return programs.interactor ? juryOf(draft, judge, { ...bare, programs, limits }).interactor : undefined;
}

/** Nothing for a solution that cannot be built or does not finish a run, which says nothing of the limit. */
async function slowestMs(
  draft: Draft,
  judge: Judge,
  { include = [], memoryMb, timesSlowest, programs }: Timing,
  solution: ListedSolution,
  inputs: string[],
): Promise<number | undefined> {
  const timeSeconds = MOST_SECONDS / Math.max(5, timesSlowest);
  const given = { timeSeconds, memoryMb: Math.min(memoryMb, 4096), outputMb: 1024 };
  const limits = runLimits(given);
  const interactor = interactorOf(draft, judge, { ...programs, include }, given);
  const options = {
    standard: solution.std,
    include: include.map((each) => join(draft.folder, each)),
    grader: graderOf({ folder: draft.folder, programs }),
  };
  const timed = judge.withProgram(await draft.source(solution), options, async (program) => {
    let slowest = 0;
    for (const path of inputs) {
      if (interactor) {
        const testCase = { input: dataAt(path), answer: answersBeside(path).map(dataAt).at(0) ?? '' };
        const { outcome } = await interactor.meet(program, testCase, { limits: given, patience: 1 });
        if (!/^(AC|PC)$/.test(outcome.verdict)) return undefined;
        slowest = Math.max(slowest, outcome.timeMs);
        continue;
      }
      const run = await program.run({ input: dataAt(path), limits, spool: sharedSpool() });
      discardWhenUnused(run.output);
      if (faultOf(run, limits)) return undefined;
      slowest = Math.max(slowest, run.timeMs);
    }
    return slowest;
  });
  return timed.catch(unless(isUserError));
}

/** The limit, and the solutions with leave to exceed it for each accepted one that had no say in it. */
export async function guessedTimeLimit(
  draft: Draft,
  judge: Judge,
  timing: Timing,
): Promise<{ timeSeconds: number; solutions: ListedSolution[] }> {
  const { programs, solutions, tests, timesSlowest } = timing;
  const inputs = tests
    .map(({ file = '' }) => join(draft.folder, file))
    .map((path) => ({ path, bytes: statSync(path).size }))
    .sort((a, b) => b.bytes - a.bytes)
    .map(({ path }) => path);
  const isMain = ({ file }: ListedSolution): boolean => file === programOf(programs.solution ?? '').file;
  const accepted = solutions.filter(({ expected }) => expected === 'AC');
  const first = accepted.filter(
    (each) => isMain(each) || isCompiled(each.language ?? languageIdOf(each.file)),
  );
  const rest = accepted.filter((each) => !first.includes(each));
  const timesOf = async (chosen: ListedSolution[]): Promise<{ file: string; ms: number }[]> => {
    const timed = chosen.map(async (each) => {
      const ms = await slowestMs(
        draft,
        judge,
        timing,
        each,
        isMain(each) ? inputs : inputs.slice(0, TIMED_TESTS),
      );
      return ms === undefined ? [] : [{ file: each.file, ms }];
    });
    return (await Promise.all(timed)).flat().sort((a, b) => b.ms - a.ms);
  };
  const finished = await timesOf(first);
  const slowest = finished.at(0) ?? (await timesOf(rest)).at(0);
  const timeSeconds = Math.min(
    MOST_SECONDS,
    Math.max(1, Math.ceil(((slowest?.ms ?? 0) * timesSlowest) / 1000)),
  );
  const basis = slowest
    ? `${timesSlowest} times the ${Math.round(slowest.ms)} ms of ${slowest.file}, rounded up`
    : 'no accepted solution could be timed';
  draft.warn(
    `the package states no time limit, so it is guessed as ${timeSeconds} s (${basis}); change it as limits.timeSeconds in ${CONFIG_FILE}`,
  );
  const untimed = finished.length > 0 ? rest : [];
  draft.warnOf(
    'these had no say in that limit, so they may exceed it',
    untimed.map(({ file }) => file),
  );
  return {
    timeSeconds,
    solutions: solutions.map((each) => (untimed.includes(each) ? { ...each, expected: 'AC|TLE' } : each)),
  };
}
