import { resolve } from 'node:path';
import { isCorrect } from '../../engine/problem/expectation.js';
import { UserError } from '../../engine/base/errors.js';
import { identityOf } from '../../engine/base/real-path.js';
import type { PlannedTest } from '../../engine/problem/schema.js';
import type { Candidate } from '../../engine/problem/search-space.js';
import { gradingOf } from '../../engine/problem/test-set.js';
import { makeTestSet } from '../../engine/pipeline/test-set.js';
import { addToPlan, plannedTestOf } from '../../engine/search/new-tests.js';
import { spacesOf } from '../../engine/search/plan-space.js';
import { strengthen, type Strengthening, type StrengthenOptions } from '../../engine/search/strengthen.js';
import { targetOf, type Target } from '../../engine/search/target.js';
import { commitHashes, committedHashes, hashesOf } from '../../engine/verify/hashes.js';
import { forEachSource, openSolution, sourcesAt, type SourceOptions } from './submissions.js';
import type { Workspace } from './workspace.js';

export interface PlanOptions
  extends SourceOptions, Pick<StrengthenOptions, 'seed' | 'seconds' | 'onProgress'> {
  write?: boolean;
}

export interface PlanResult extends Omit<Strengthening, 'added'> {
  /** Entries of the plan, each with the solutions that it stops. */
  added: (PlannedTest & { stops: string[] })[];
  /** Sources that could not be read or compiled. */
  unusable: { file: string; error: string }[];
  written: boolean;
}

async function targetAt(workspace: Workspace, path: string, options: SourceOptions): Promise<Target> {
  const { source, build } = await openSolution(workspace, path, options);
  return targetOf(await (await workspace.judge()).open(source, build), gradingOf(workspace));
}

/** A new test must leave the listed correct solutions their score, except one that is itself under suspicion. */
function objectionOf(workspace: Workspace, suspects: string[]): StrengthenOptions['objection'] {
  const { folder, solutions } = workspace.problem;
  const suspected = new Set(suspects.map((file) => identityOf(file)));
  const correct = solutions.filter(
    (listed) => isCorrect(listed) && !suspected.has(identityOf(resolve(folder, listed.file))),
  );
  return async (candidate: Candidate) => {
    for (const { file } of correct) {
      const { verdict } = await (await targetAt(workspace, resolve(folder, file), {})).run(candidate);
      if (verdict === 'AC') continue;
      workspace.warn(
        `${file} is listed as correct but gets ${verdict} on a valid input, which was therefore not taken; see "roads stress ${file}"`,
      );
      return true;
    }
    return false;
  };
}

/** Commits the hashes of the new tests alone, so that a change to an old one is still noticed. */
async function commitNewHashes(workspace: Workspace, entries: PlannedTest[]): Promise<void> {
  const { problem, jury, jobs, warn } = workspace;
  const committed = committedHashes(problem);
  if (!committed) return;
  const tests = await makeTestSet({
    jury,
    jobs,
    warn,
    problem: { ...problem, tests: [...problem.tests, ...entries] },
  });
  const sources = entries.map(({ gen, file }) => gen ?? file);
  commitHashes(problem, {
    ...committed,
    ...hashesOf(tests.filter(({ source }) => sources.includes(source))),
  });
}

export async function strengthenPlan(
  workspace: Workspace,
  paths: string[],
  options: PlanOptions,
): Promise<PlanResult> {
  const files = [...new Set(sourcesAt(workspace, paths, options))];
  const opened = await forEachSource<{ file: string } & ({ target: Target } | { error: string })>(
    workspace,
    files,
    async (file) => ({ file, target: await targetAt(workspace, file, options) }),
    (file, { message }) => ({ file, error: message }),
  );
  const [suspects, unusable] = [
    opened.filter((each) => 'target' in each),
    opened.filter((each) => 'error' in each),
  ];
  if (suspects.length === 0) throw new UserError(unusable[0].error);
  const tests = await workspace.tests();
  const spaceOf = await spacesOf(workspace, () => workspace.tests());
  const objection = objectionOf(workspace, files);
  const found = await strengthen(suspects, {
    ...options,
    subtasks: workspace.problem.subtasks,
    tests,
    spaceOf,
    objection,
  });

  const additions = await Promise.all(
    found.added.map(async (witness) => ({ witness, entry: await plannedTestOf(workspace, witness) })),
  );
  const written = options.write === true && additions.length > 0;
  if (written) {
    addToPlan(workspace, additions);
    await commitNewHashes(
      workspace,
      additions.map(({ entry }) => entry),
    );
  }
  const added = additions.map(({ entry, witness }) => ({
    ...entry,
    stops: [...witness.stops.keys()].map(({ file }) => file).sort(),
  }));
  return { ...found, added, unusable, written };
}
