// Whether an output validator writes scores, and of which kind, is found by running it.
import { join } from 'node:path';
import { dataAt, headOf } from '../../base/data.js';
import { isUserError, unless } from '../../base/errors.js';
import { evenlySpread, groupedBy } from '../../base/lists.js';
import type { Judge } from '../../judge/judge.js';
import type { Execution } from '../../judge/sandbox/execution.js';
import { curvesOf, shareBy } from '../../problem/curves.js';
import { programOf } from '../../problem/problem.js';
import type { PlannedTest } from '../../problem/schema.js';
import type { Case } from '../../problem/test-set.js';
import type { Setting } from '../../programs/context.js';
import { ProgramInteractor } from '../../programs/interactor.js';
import { JuryRunner } from '../../programs/runner.js';
import { settingOf, type Config } from '../import/draft-jury.js';
import { answerOf, type Draft, type Findings, type ScoreFile } from '../import/draft.js';
import { outputsFor, TESTS_TRIED } from '../import/trial.js';
import { CLOSE } from './trace.js';

const ACCEPTED = 42;
const SCORE_FILES: [ScoreFile, string][] = [
  ['share', 'score_multiplier.txt'],
  ['points', 'score.txt'],
];

interface Score {
  file: ScoreFile;
  value: number;
}

function scoreIn(run: Execution | undefined): Score | undefined {
  if (run?.exitCode !== ACCEPTED) return undefined;
  for (const [file, name] of SCORE_FILES) {
    const value = parseFloat(headOf(run.files.get(name) ?? '', 100).toString());
    if (value >= 0) return { file, value };
  }
  return undefined;
}

/** The validator's runs on a test. The first is on the best output that there is. One that fails shows nothing. */
function runsOf(
  setting: Setting,
  { programs }: Config,
): (testCase: Case) => Promise<(Execution | undefined)[]> {
  const main = programs.solution && new JuryRunner(setting, 'main solution', programOf(programs.solution));
  if (programs.interactor) {
    const interactor = new ProgramInteractor(setting, programOf(programs.interactor));
    const talk = async (testCase: Case): Promise<Execution | undefined> =>
      main
        ? (await interactor.talk(await main.open(), testCase, main.limits(), { patience: 1 })).theirs
        : undefined;
    return async (testCase) => [await talk(testCase).catch(unless(isUserError))];
  }
  const checker = new JuryRunner(setting, 'checker', programOf(programs.checker ?? ''));
  return async ({ input, answer }) => {
    const own = main ? await main.run({ input }).catch(unless(isUserError)) : undefined;
    const outputs = [...(own ? [own.output] : []), ...outputsFor({ input, answer })];
    const call = {
      files: { input, answer },
      args: ['input', 'answer', './'],
      keepFiles: true,
      replies: true,
    };
    return Promise.all(
      outputs.map((output) => checker.run({ ...call, input: output }).catch(unless(isUserError))),
    );
  };
}

/** Whether these points would pass a test that is worth none. */
function isFull(config: Config, points: number): boolean {
  const full = config.programs.fullPoints ?? 0;
  const curves = curvesOf(config);
  return points <= full + CLOSE && (curves ? shareBy(curves, points) : points / full) > 1 - CLOSE;
}

/** What the runs show that the package was not read with. Nothing where it was read rightly. */
export async function scoreFindings(
  draft: Draft,
  judge: Judge,
  config: Config,
  assumed: ScoreFile | undefined,
): Promise<Findings | undefined> {
  const isUnscored = ({ subtasks = [] }: PlannedTest): boolean =>
    subtasks.every((id) => config.subtasks[id - 1].points === 0);
  const runsOn = runsOf(settingOf(draft, judge, config), config);
  const scores: Score[] = [];
  const unscored: Score[] = [];
  for (const tests of groupedBy(config.tests, (test) => String(isUnscored(test))).values()) {
    for (const test of evenlySpread(tests, TESTS_TRIED)) {
      const { file = '' } = test;
      const answer = draft.has(answerOf(file)) ? dataAt(join(draft.folder, answerOf(file))) : '';
      const given = (await runsOn({ input: dataAt(join(draft.folder, file)), answer })).map(scoreIn);
      scores.push(...given.filter((score) => score !== undefined));
      if (given[0] && isUnscored(test)) unscored.push(given[0]);
    }
  }
  const scoreFile = scores.at(0)?.file;
  if (scoreFile && scoreFile !== assumed && !draft.findings.scoreFile) return { isPartial: true, scoreFile };
  if (unscored.some(({ file, value }) => file === 'share' && value < 1))
    draft.warn(
      'the output validator gives a multiplier below 1 on a sample or another test of no points; QOJ takes that for a failure, so make it give 1 there',
    );
  const points = unscored.filter(({ file }) => file === 'points').map(({ value }) => value);
  if (draft.findings.unscoredPoints !== undefined || points.every((each) => isFull(config, each)))
    return undefined;
  return { unscoredPoints: Math.max(...points) };
}
