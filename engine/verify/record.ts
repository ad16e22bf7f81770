import { resolve } from 'node:path';
import { CacheEntry } from '../base/cache.js';
import { sha256 } from '../base/files.js';
import { validatorsOf } from '../problem/jury.js';
import { HACKS_FOLDER, HASHES_FILE } from '../problem/problem.js';
import type { Verification } from '../problem/verification.js';
import { codeFingerprint, stateOf } from '../pipeline/fingerprint.js';
import { plannedGeneratorSources } from '../pipeline/generate.js';
import { answersBeside } from '../pipeline/inputs.js';
import type { Context } from '../programs/context.js';

const FOLDERS = [
  'checker',
  'interactor',
  'generators',
  'solutions',
  'statement',
  'validator',
  'tests/manual',
  HACKS_FOLDER,
];

/**
 * The last verification of a problem folder, kept so that the report need not run everything again.
 * Open it before verifying, so that a file edited meanwhile makes the record stale.
 */
export function verificationRecord({ problem, jury: { programs } }: Context): CacheEntry<Verification> {
  const { folder, tests, solutions, validatorTests = [], checkerTests = [] } = problem;
  const listed = [
    ...tests,
    ...solutions,
    ...validatorTests,
    ...validatorsOf(programs),
    programs.checker,
    programs.interactor,
    programs.solution,
  ];
  const paths = [
    ...[
      HASHES_FILE,
      ...FOLDERS,
      ...[problem.download ?? [], problem.programs?.grader?.folder ?? []].flat(),
      ...(problem.programs?.include ?? []),
      ...plannedGeneratorSources(problem),
    ],
    ...listed.flatMap((each) => each?.file ?? []),
    ...checkerTests.flatMap(({ input, output, answer }) => [input, output, answer]),
  ].map((path) => resolve(folder, path));
  const state = stateOf([...paths, ...paths.flatMap(answersBeside)]);
  return new CacheEntry('verifications', folder, sha256(JSON.stringify([problem, codeFingerprint(), state])));
}
