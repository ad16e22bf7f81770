import { forEachAtOnce } from '../base/parallel.js';
import { currentConfig, editProblem } from '../problem/edit-problem.js';
import { HASHES_FILE, requireEditable } from '../problem/problem.js';
import type { SolutionRun, Verification } from '../problem/verification.js';
import type { Bench, Context } from '../programs/context.js';
import { runChecks, type Evidence } from './checks.js';
import { makeDataTwice } from './data.js';
import { committedHashes, hashesOf, hashesText } from './hashes.js';
import { probe, PROBE_NAMES } from './jury-programs.js';
import { odditiesOf } from './oddities.js';
import { expectationUpdates } from './outcomes.js';
import { VerificationRecord } from './record.js';
import { rehearseFormats } from './rehearsal/formats.js';
import { runSolution } from './solutions.js';
import { examineStatements } from './statements.js';
import { timeLimitsOf } from './time-limits.js';
import { statedBounds } from '../search/choices/bounds.js';

export interface VerifyOptions {
  /** Accept the tests as they are now, provided that all of them could be made and repeat. */
  updateHashes?: boolean;
  /** Accept the outcomes as they are now, on the same condition. */
  updateExpected?: boolean;
  /** Run every solution on every test again, whatever is remembered. */
  fresh?: boolean;
  onProgress?: (done: number, total: number, detail?: string) => void;
}

async function runPrograms(
  bench: Bench,
  { fresh, onProgress }: VerifyOptions,
  isComplete: boolean,
): Promise<Pick<Evidence, 'jury' | 'solutions' | 'packages'>> {
  const jury = {} as Evidence['jury'];
  let packages: Evidence['packages'];
  const solutions: SolutionRun[] = [];
  const jobs: (() => Promise<unknown>)[] = [
    async () => (packages = isComplete ? await rehearseFormats(bench) : undefined),
    ...bench.problem.solutions.map(
      (listed, index) => async () => (solutions[index] = await runSolution(bench, listed, fresh)),
    ),
    ...PROBE_NAMES.map((name) => async () => (jury[name] = await probe(bench, name))),
  ];
  let done = 0;
  await forEachAtOnce(jobs, bench.jobs + 1, async (job) => {
    await job();
    onProgress?.(++done, jobs.length, `program ${done}/${jobs.length}`);
  });
  return { jury, solutions, packages };
}

/** Stores the tests and outcomes that the options accept, in one edit, and brings the problem in memory up to date. */
function accept(
  { problem, tests }: Bench,
  runs: SolutionRun[],
  { updateHashes, updateExpected }: VerifyOptions,
): Verification['updated'] {
  const updates = (updateExpected ? runs : []).flatMap((run, index) =>
    expectationUpdates(run, problem.solutions[index]).map((update) => ({ update, index })),
  );
  editProblem(problem, () => {
    currentConfig(problem, updateExpected ? [] : ['solutions']);
    return {
      files: new Map(updateHashes ? [[HASHES_FILE, hashesText(hashesOf(tests))]] : []),
      config: updates.map(({ update, index }) => ({
        path: ['solutions', index, update.key],
        value: update.after,
      })),
    };
  });
  for (const {
    update: { key, after },
    index,
  } of updates) {
    Object.assign(problem.solutions[index], { [key]: after });
    if (key === 'expected' && Array.isArray(after))
      runs[index].subtasks.forEach((outcome, at) => (outcome.expected = after[at] as string));
  }
  return updateExpected ? updates.map(({ update }) => update) : undefined;
}

/** The one check before release. Its result is recorded for the report. */
export async function verify(context: Context, options: VerifyOptions): Promise<Verification> {
  const {
    problem,
    jury: { structure, assurance },
  } = context;
  const start = performance.now();
  if (options.updateHashes) requireEditable(problem, '--update-hashes');
  if (options.updateExpected) requireEditable(problem, '--update-expected');
  const record = new VerificationRecord(context);
  const data = await makeDataTwice(context, (done, total) =>
    options.onProgress?.(done, total, `test ${done}/${total}`),
  );
  const complete = data.invalid.length + data.unproved.length === 0;
  const sound = complete && data.unstable.length === 0;
  const isUpdating = options.updateHashes || options.updateExpected;
  if (!sound && isUpdating) context.warn('nothing was updated, since not every test can be made and repeats');

  const { jury, judge, jobs, warn } = context;
  const bench = { problem, jury, judge, jobs, warn, tests: data.tests };
  const ran = await runPrograms(bench, options, complete);
  const updated = isUpdating && sound ? accept(bench, ran.solutions, options) : undefined;
  const known = structure?.bounds(data.tests) ?? (await statedBounds(bench));
  const bounds = typeof known === 'string' ? [] : known;
  const coverage = structure?.coverage(data.tests) ?? [];
  const checks = runChecks({
    ...data,
    ...ran,
    problem,
    assurance,
    hashes: committedHashes(problem),
    bounds,
    whyNoBounds: typeof known === 'string' ? known : undefined,
    areBoundsReachable: structure !== undefined,
    coverage,
    oddities: odditiesOf(bench),
    statements: await examineStatements(bench),
  });
  const ready = checks.every(({ failures }) => failures.length === 0);
  const seconds = Math.round((performance.now() - start) / 100) / 10;
  const timeLimits = timeLimitsOf(
    ran.solutions,
    problem.solutions,
    data.tests,
    problem.limits.timeSeconds * 1000,
  );
  const verification = { ready, checks, bounds, coverage, solutions: ran.solutions, timeLimits, seconds };
  await record.write(verification);
  return { ...verification, updated };
}
