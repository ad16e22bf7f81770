import { resolve } from 'node:path';
import { isCorrect } from '../../engine/problem/expectation.js';
import { UserError } from '../../engine/base/errors.js';
import { identityOf } from '../../engine/base/real-path.js';
import type { PlannedTest } from '../../engine/problem/schema.js';
import type { Candidate } from '../../engine/problem/search-space.js';
import { gradingOf } from '../../engine/problem/test-set.js';
import { additionOf, purposeOf, type Addition } from '../../engine/search/new-tests.js';
import { spacesOf } from '../../engine/search/spaces.js';
import { strengthen, type Strengthening, type StrengthenOptions } from '../../engine/search/strengthen.js';
import { targetOf, type Target } from '../../engine/search/target.js';
import { addTests } from './add-tests.js';
import { forEachSource, openSolution, sourcesAt, type SourceOptions } from './submissions.js';
import type { Workspace } from './workspace.js';
import { inputsReaching, statedBounds } from '../../engine/search/choices/bounds.js';
import { answered } from '../../engine/search/drafts.js';
import { saveInput } from '../../engine/search/finding.js';
import { hashOf, sizeOf } from '../../engine/base/data.js';
import { JuryError } from '../../engine/problem/jury.js';
import { withDependents } from '../../engine/problem/subtasks.js';
import { boundText, type BoundHit } from '../../engine/problem/verification.js';

export interface PlanOptions
  extends SourceOptions, Pick<StrengthenOptions, 'seed' | 'seconds' | 'onProgress'> {
  write?: boolean;
  /** Also find tests for the bounds that the validator states and no test reaches. */
  bounds?: boolean;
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

async function additionsForBounds(
  workspace: Workspace,
  seed: string,
  objection: StrengthenOptions['objection'],
): Promise<Addition[]> {
  const { problem, jury, judge, jobs, warn } = workspace;
  const bench = { problem, jury, judge, jobs, warn, tests: await workspace.tests() };
  const stated = await statedBounds(bench);
  if (typeof stated === 'string') throw new UserError(`--bounds: ${stated}`);
  const left = new Set(stated.filter(({ tests }) => tests === 0));
  const named = (bounds: BoundHit[]): string => bounds.map(boundText).join(', ');
  const additions: Addition[] = [];
  for (const { input, subtask, bounds } of await inputsReaching(bench, [...left], seed)) {
    const made = {
      input,
      size: sizeOf(input),
      origin: named(bounds),
      subtasks: withDependents([subtask], problem.subtasks),
    };
    const candidate = await answered(workspace, made);
    if (candidate?.juryFault) {
      const file = await saveInput(workspace, input, { source: 'jury' });
      throw new JuryError(
        `${candidate.juryFault}; that is on a valid input with ${made.origin}${file ? `, saved as ${file}` : ''}`,
      );
    }
    if (!candidate || (await objection(candidate))) continue;
    additions.push(await additionOf(workspace, candidate, `reaches ${named(bounds)}`));
    for (const bound of bounds) left.delete(bound);
  }
  for (const bound of left) warn(`no input was found for ${named([bound])} in subtask ${bound.subtask}`);
  return additions;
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
  const suspects = opened.filter((each) => 'target' in each);
  const unusable = opened.filter((each) => 'error' in each);
  if (suspects.length === 0 && unusable.length > 0) throw new UserError(unusable[0].error);
  const tests = await workspace.tests();
  const spaceOf = await spacesOf(workspace, () => workspace.tests());
  const objection = objectionOf(workspace, files);
  const found = await strengthen(suspects, {
    ...options,
    context: workspace,
    subtasks: workspace.problem.subtasks,
    tests,
    spaceOf,
    objection,
  });

  const additions = await Promise.all(
    found.added.map(async (witness) => ({
      ...(await additionOf(workspace, witness.candidate, purposeOf(witness))),
      stops: [...witness.stops.keys()].map(({ file }) => file).sort(),
    })),
  );
  for (const addition of options.bounds ? await additionsForBounds(workspace, options.seed, objection) : [])
    if (additions.every(({ input }) => hashOf(input) !== hashOf(addition.input)))
      additions.push({ ...addition, stops: [] });
  const written = options.write === true && additions.length > 0;
  if (written) await addTests(workspace, additions);
  const added = additions.map(({ entry, stops }) => ({ ...entry, stops }));
  return { ...found, redundant: suspects.length > 0 ? found.redundant : [], added, unusable, written };
}
