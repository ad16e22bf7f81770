import { requireEditable, type Problem } from '../core/problem.js';
import type { SolutionRun, Verification } from '../core/verification.js';
import { forEachAtOnce } from '../judge/cores.js';
import type { Judge } from '../judge/judge.js';
import type { Solver } from '../../jury/certify.js';
import { boundsHit } from '../../jury/bounds.js';
import { CHECKS, type Evidence } from './checks.js';
import { makeDataTwice, type Data } from './data.js';
import { commitHashes, committedHashes } from './hashes.js';
import { checkerFailures, sanitizerFailures, stdFailures, validatorFailures } from './jury-programs.js';
import { verificationRecord } from './record.js';
import { runSolution } from './solutions.js';

export interface VerifyOptions {
  /** Accept the tests as they are now, provided that all of them could be made and repeat. */
  updateHashes?: boolean;
  /** Run every solution on every test again, whatever is remembered. */
  fresh?: boolean;
  /** Stands in for the reference solver. */
  solver?: Solver;
  onProgress?: (done: number, total: number) => void;
}

const JURY_PROBES = {
  validator: validatorFailures,
  checker: checkerFailures,
  std: stdFailures,
  sanitizers: sanitizerFailures,
};

async function gather(
  problem: Problem,
  judge: Judge,
  data: Data,
  { fresh, onProgress }: VerifyOptions,
): Promise<Evidence> {
  const { tests } = data;
  const bench = { problem, tests, judge };
  const jury: Evidence['jury'] = { validator: [], checker: [], std: [], sanitizers: [] };
  const solutions: SolutionRun[] = [];
  const jobs: (() => Promise<unknown>)[] = [
    ...problem.solutions.map(
      (listed, index) => async () => (solutions[index] = await runSolution(bench, listed, fresh)),
    ),
    ...(Object.keys(JURY_PROBES) as (keyof typeof jury)[]).map(
      (name) => async () => (jury[name] = await JURY_PROBES[name](bench)),
    ),
  ];
  let done = 0;
  await forEachAtOnce(jobs, judge.cores.count + 1, async (job) => {
    await job();
    onProgress?.(++done, jobs.length);
  });
  return {
    ...data,
    problem,
    hashes: committedHashes(problem),
    bounds: boundsHit(tests, problem),
    solutions,
    jury,
  };
}

/** The one check before release. Its result is recorded for the report. */
export async function verify(
  problem: Problem,
  judge: Judge,
  options: VerifyOptions = {},
): Promise<Verification> {
  const start = performance.now();
  if (options.updateHashes) requireEditable(problem, '--update-hashes');
  const data = await makeDataTwice(problem, judge.runGenerator, options.solver);
  const sound = data.invalid.length + data.unproved.length + data.unstable.length === 0;
  if (options.updateHashes && sound) commitHashes(problem, data.tests);
  const record = verificationRecord(problem);
  const evidence = await gather(problem, judge, data, options);
  const checks = CHECKS.map(({ name, claim, failures, warnings }) => ({
    name,
    claim,
    failures: failures(evidence),
    warnings: warnings?.(evidence) ?? [],
  }));
  const ready = checks.every(({ failures }) => failures.length === 0);
  const seconds = Math.round((performance.now() - start) / 100) / 10;
  const verification = { ready, checks, bounds: evidence.bounds, solutions: evidence.solutions, seconds };
  record.write(verification);
  return verification;
}
