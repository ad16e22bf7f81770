import type { Problem } from '../core/problem.js';
import { mainTests, testsOf, type Test } from '../core/test-set.js';
import { isFailure } from '../core/verdict.js';
import { asExpected, type BoundHit, type SolutionRun } from '../core/verification.js';
import type { Data } from './data.js';
import { hashesOf, type Hashes } from './hashes.js';
import { TOO_SLOW_FACTOR } from './solutions.js';

/** All that was measured. The checks only read it. */
export interface Evidence extends Data {
  problem: Problem;
  hashes: Hashes;
  bounds: BoundHit[];
  solutions: SolutionRun[];
  jury: Record<'validator' | 'checker' | 'std' | 'sanitizers', string[]>;
}

interface Check {
  name: string;
  claim: string;
  failures: (evidence: Evidence) => string[];
  warnings?: (evidence: Evidence) => string[];
}

function repeats(tests: Test[]): string[] {
  const firstWith = new Map<string, Test>();
  return tests.flatMap((test) => {
    const earlier = firstWith.get(test.input);
    if (!earlier) firstWith.set(test.input, test);
    return earlier ? [`test ${test.name} repeats test ${earlier.name}`] : [];
  });
}

function hashMismatches({ tests, hashes, invalid, unproved }: Evidence): string[] {
  const current = hashesOf(tests);
  const changed = mainTests(tests).flatMap(({ name, source }) => {
    if (!hashes[source]) return [`test ${name} has no committed hash`];
    const same =
      hashes[source].input === current[source]?.input && hashes[source].answer === current[source].answer;
    return same ? [] : [`test ${name} differs from its committed hash`];
  });
  const allMade = invalid.length + unproved.length === 0;
  const gone = Object.keys(hashes).filter((source) => allMade && !current[source]);
  return [...changed, ...gone.map((source) => `"${source}" has a hash but is not in the plan`)].map(
    (failure) => `${failure}; if that is meant, run "roads verify --update-hashes"`,
  );
}

function unexpectedOutcomes({ file, error, subtasks, tests }: SolutionRun): string[] {
  if (error) return [error];
  const failures = subtasks
    .filter((outcome) => !asExpected(outcome))
    .map(({ id, expected, verdict }) => `${file}: expected ${expected} on subtask ${id}, got ${verdict}`);
  // With every subtask passed, a failure can only be on a hack.
  const hack =
    subtasks.every(({ verdict }) => verdict === 'AC') && tests.find(({ verdict }) => isFailure(verdict));
  return hack ? [...failures, `${file}: ${hack.verdict} on the extra test ${hack.name}`] : failures;
}

function timeMargins({ file, language, subtasks, tests }: SolutionRun, limitMs: number): string[] {
  const slowestMs = Math.max(0, ...tests.map(({ timeMs }) => timeMs));
  if (language === 'cpp' && subtasks.every(({ expected }) => expected === 'AC') && slowestMs > limitMs / 2) {
    return [`${file} is correct but takes ${slowestMs} ms, more than half the limit`];
  }
  // A TLE below the limit is a program that waits for ever, which no machine lets pass.
  const isNear = (ms: number, verdict: string): boolean =>
    ms < TOO_SLOW_FACTOR * limitMs && (verdict !== 'TLE' || ms > limitMs);
  return subtasks
    .filter(
      ({ expected, verdict, slowestMs: ms }) =>
        (expected === 'TLE' || verdict === 'TLE') && isNear(ms, verdict),
    )
    .map(
      ({ id, slowestMs: ms }) =>
        `${file} should be too slow for subtask ${id} but takes ${ms} ms, under twice the limit`,
    );
}

function loneCatches({ file, subtasks }: SolutionRun): string[] {
  // After a TLE the rest of the subtask is not run, so its count says nothing.
  const ids = subtasks
    .filter(({ verdict, failingTests }) => failingTests === 1 && verdict !== 'TLE')
    .map(({ id }) => id);
  return ids.length > 0 ? [`${file} is caught by only one test in subtask ${ids.join(', ')}`] : [];
}

export const CHECKS: readonly Check[] = [
  {
    name: 'valid',
    claim: 'every test is valid and in the subtask it is meant for',
    failures: ({ invalid, problem, tests }) => [
      ...invalid,
      ...problem.subtasks
        .filter(({ id }) => testsOf(tests, id).length === 0)
        .map(({ id }) => `subtask ${id} has no test`),
    ],
  },
  {
    name: 'distinct',
    claim: 'no test is duplicated',
    failures: ({ tests }) => [
      ...repeats(mainTests(tests)),
      ...repeats(tests.filter(({ role }) => role === 'hack')),
    ],
  },
  { name: 'proved', claim: 'every answer is proved by a certificate', failures: ({ unproved }) => unproved },
  {
    name: 'repeatable',
    claim: 'a second generation gives the same tests',
    failures: ({ unstable }) =>
      unstable.map(({ name, source }) => `test ${name} (${source}) differs on a second generation`),
  },
  { name: 'hashes', claim: 'every test matches its committed hash', failures: hashMismatches },
  {
    name: 'bounds',
    claim: 'every limit is reached in every subtask that can reach it',
    failures: ({ bounds }) =>
      bounds
        .filter(({ tests }) => tests === 0)
        .map(({ subtask, variable, value }) => `subtask ${subtask} has no test with ${variable} = ${value}`),
  },
  {
    name: 'outcomes',
    claim: 'every solution gets its expected outcome on every subtask',
    failures: ({ solutions }) => solutions.flatMap(unexpectedOutcomes),
    warnings: ({ solutions }) => solutions.flatMap(loneCatches),
  },
  {
    name: 'time-margins',
    claim: 'correct C++ takes at most half the limit, and too-slow solutions at least twice the limit',
    failures: ({ solutions, problem }) =>
      solutions.flatMap((run) => (run.error ? [] : timeMargins(run, problem.limits.timeSeconds * 1000))),
  },
  {
    name: 'validator',
    claim: 'val.cpp and the TypeScript validator decide as they must',
    failures: ({ jury }) => jury.validator,
  },
  {
    name: 'checker',
    claim: 'chk.cpp and the TypeScript checker decide as they must',
    failures: ({ jury }) => jury.checker,
  },
  { name: 'std', claim: 'std.cpp gives every proved answer', failures: ({ jury }) => jury.std },
  {
    name: 'sanitizers',
    claim: 'std.cpp is clean under the address and undefined-behaviour sanitizers',
    failures: ({ jury }) => jury.sanitizers,
  },
];
