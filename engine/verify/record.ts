// The last verification of a problem folder, kept so that the report need not run everything again.
import { join, resolve } from 'node:path';
import { CacheEntry } from '../base/cache.js';
import { isUserError, unless } from '../base/errors.js';
import { sha256 } from '../base/files.js';
import { codeFingerprint, stateOf } from '../pipeline/fingerprint.js';
import { plannedGeneratorSources } from '../pipeline/generate.js';
import { entriesOf } from '../pipeline/plan.js';
import { claimedPaths, PROBLEM_FOLDERS } from '../pipeline/problem-files.js';
import { fingerprintsOf } from '../problem/jury.js';
import { HASHES_FILE } from '../problem/problem.js';
import type { ListedSolution } from '../problem/schema.js';
import type { Verification } from '../problem/verification.js';
import type { Context } from '../programs/context.js';
import { solutionOptionsOf } from '../programs/source.js';
import { committedHashes } from './hashes.js';
import { listedSource } from './solutions.js';

/** Only a program's build knows its headers and its compiler. One that cannot be built has none. */
function buildsOf(context: Context): Promise<unknown> {
  const { problem, jury, judge } = context;
  const lines = entriesOf(problem).flatMap(({ line, file }) => (line && !file ? [line] : []));
  const generators = new Map(lines.map((line) => [line.words[0], line]));
  const buildOf = async (listed: ListedSolution): Promise<string> =>
    (await judge()).fingerprint(await listedSource(context, listed), solutionOptionsOf(problem, listed));
  const builds = [
    fingerprintsOf(jury),
    ...[...generators.values()].map((line) => jury.fingerprint(line)),
    ...problem.solutions.map(buildOf),
  ];
  return Promise.all(builds.map((build) => build.catch(unless(isUserError))));
}

export class VerificationRecord {
  private readonly files: string;

  /** Open it before verifying, so that a file edited meanwhile makes the record stale. */
  constructor(private readonly context: Context) {
    const { problem } = context;
    const paths = [
      ...PROBLEM_FOLDERS.map((name) => join(problem.folder, name)),
      ...claimedPaths(problem.folder, problem),
      ...plannedGeneratorSources(problem),
    ];
    // The verification itself may rewrite the hashes, which therefore count by their content.
    this.files = stateOf(paths.filter((path) => path !== resolve(problem.folder, HASHES_FILE)));
  }

  async read(): Promise<Verification | undefined> {
    return (await this.entry()).read();
  }

  async write(verification: Verification): Promise<void> {
    (await this.entry()).write(verification);
  }

  private async entry(): Promise<CacheEntry<Verification>> {
    const { problem } = this.context;
    const state = [
      problem,
      this.files,
      committedHashes(problem),
      codeFingerprint(),
      await buildsOf(this.context),
    ];
    return new CacheEntry('verifications', problem.folder, sha256(JSON.stringify(state)));
  }
}
