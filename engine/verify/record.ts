import { CacheEntry } from '../core/cache.js';
import { HASHES_FILE, JURY_SOURCES, type Problem } from '../core/problem.js';
import type { Verification } from '../core/verification.js';
import { fingerprint } from '../pipeline/fingerprint.js';

/**
 * The last verification of a problem folder, kept so that the report need not run everything again.
 * Open it before verifying, so that a file edited meanwhile makes the record stale.
 */
export function verificationRecord(problem: Problem): CacheEntry<Verification> {
  const files = [HASHES_FILE, ...Object.values(JURY_SOURCES), ...problem.solutions.map(({ file }) => file)];
  return new CacheEntry('verifications', problem.folder, fingerprint(problem, ['solutions', ...files]));
}
