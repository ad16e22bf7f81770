import { join } from 'node:path';
import { cacheRoot } from '../core/cache.js';
import { readJsonIfAny, sha256, writeAtomic } from '../core/files.js';
import { HASHES_FILE, JURY_SOURCES, type Problem } from '../core/problem.js';
import type { Verification } from '../core/verification.js';
import { fingerprint } from '../pipeline/fingerprint.js';

/** The last verification of a problem folder, kept so that the report need not run everything again. */
export class VerificationRecord {
  private readonly path: string;
  /** Taken before verifying, so that a file edited meanwhile makes the record stale. */
  private readonly state: string;

  constructor(problem: Problem) {
    this.path = join(cacheRoot(), 'verifications', `${sha256(problem.folder).slice(0, 32)}.json`);
    const files = [HASHES_FILE, ...Object.values(JURY_SOURCES), ...problem.solutions.map(({ file }) => file)];
    this.state = fingerprint(problem, ['solutions', ...files]);
  }

  /** Nothing where anything that was verified has changed since. */
  read(): Verification | undefined {
    const stored = readJsonIfAny(this.path) as { state?: string; verification: Verification } | undefined;
    return stored?.state === this.state ? stored.verification : undefined;
  }

  write(verification: Verification): void {
    writeAtomic(this.path, JSON.stringify({ state: this.state, verification }));
  }
}
