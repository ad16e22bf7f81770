import { join } from 'node:path';
import { CacheEntry } from '../base/cache.js';
import { isInside, sha256, walkFilesExcept } from '../base/files.js';
import { codeFingerprint, stateOf } from '../pipeline/fingerprint.js';
import { plannedGeneratorSources } from '../pipeline/generate.js';
import { claimedPaths } from '../pipeline/problem-files.js';
import { fingerprintsOf } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import type { Verification } from '../problem/verification.js';
import type { Context } from '../programs/context.js';

const BUILT_FOLDERS = ['out', 'tests/data', 'node_modules', 'dist'];

/** Any file may be a header or a picture, so all count but what a command has written. */
function filesIn({ folder }: Problem): string[] {
  const built = BUILT_FOLDERS.map((name) => join(folder, name));
  const files = walkFilesExcept(folder, (inner) => built.includes(inner));
  return files.filter((file) => isInside(join(folder, 'statement'), file) || !/\.(html|zip)$/.test(file));
}

/**
 * The last verification of a problem folder, kept so that the report need not run everything again.
 * Open it before verifying, so that a file edited meanwhile makes the record stale.
 */
export async function verificationRecord({ problem, jury }: Context): Promise<CacheEntry<Verification>> {
  const { folder } = problem;
  const files = [...filesIn(problem), ...claimedPaths(folder, problem), ...plannedGeneratorSources(problem)];
  const state = [problem, codeFingerprint(), stateOf(files), await fingerprintsOf(jury)];
  return new CacheEntry('verifications', folder, sha256(JSON.stringify(state)));
}
