import { hashOf } from '../base/data.js';
import type { Problem } from '../problem/problem.js';
import { emptySubtaskFaults, mainTests, testsOf, type Test } from '../problem/test-set.js';
import type { BoundHit, CheckResult, CoverageCell, SolutionRun } from '../problem/verification.js';
import type { Data } from './data.js';
import { outcomeFailures, timeMargins } from './outcomes.js';
import { hashesOf, type Hashes } from './hashes.js';

/** All that was measured. The checks only read it. */
export interface Evidence extends Data {
  problem: Problem;
  assurance: string;
  hashes?: Hashes;
  bounds: BoundHit[];
  coverage: CoverageCell[];
  /** Why a package or the report cannot be written. */
  unwritable: string[];
  solutions: SolutionRun[];
  jury: Record<'validator' | 'checker' | 'std' | 'sanitizers', string[]>;
}

interface Check {
  name: string;
  claim: string | ((evidence: Evidence) => string);
  /** False where the problem has nothing of the kind. */
  applies?: (evidence: Evidence) => boolean;
  /** True where its failures are only warnings. */
  lenient?: (evidence: Evidence) => boolean;
  failures: (evidence: Evidence) => string[];
  warnings?: (evidence: Evidence) => string[];
}

function repeats(tests: Test[]): string[] {
  const firstWith = new Map<string, Test>();
  return tests.flatMap((test) => {
    const earlier = firstWith.get(hashOf(test.input));
    if (!earlier) firstWith.set(hashOf(test.input), test);
    return earlier ? [`test ${test.name} repeats test ${earlier.name}`] : [];
  });
}

function hashMismatches({ tests, hashes, invalid, unproved }: Evidence): string[] {
  if (!hashes)
    return [
      'no hashes are committed, so a changed test would go unnoticed; run "roads verify --update-hashes"',
    ];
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

function loneCatches({ file, subtasks }: SolutionRun, tests: Test[]): string[] {
  // After a TLE the rest of the subtask is not run, so its count says nothing.
  const ids = subtasks
    .filter(
      ({ id, verdict, failingTests }) =>
        failingTests === 1 && verdict !== 'TLE' && testsOf(tests, id).length > 1,
    )
    .map(({ id }) => id);
  return ids.length > 0 ? [`${file} is caught by only one test in subtask ${ids.join(', ')}`] : [];
}

const CHECKS: readonly Check[] = [
  {
    name: 'valid',
    claim: 'every test is valid and in the subtask it is meant for',
    failures: ({ invalid, problem, tests }) => [...invalid, ...emptySubtaskFaults(problem.subtasks, tests)],
  },
  {
    name: 'distinct',
    claim: 'no test is duplicated',
    failures: ({ tests }) => [
      ...repeats(mainTests(tests)),
      ...repeats(tests.filter(({ role }) => role === 'hack')),
    ],
  },
  {
    name: 'proved',
    claim: ({ assurance }) => `every answer is ${assurance}, and the checker accepts it`,
    failures: ({ unproved }) => unproved,
  },
  {
    name: 'repeatable',
    claim: 'a second generation gives the same tests',
    failures: ({ unstable }) =>
      unstable.map(({ name, source }) => `test ${name} (${source}) differs on a second generation`),
  },
  {
    name: 'hashes',
    claim: 'every test matches its committed hash',
    lenient: ({ hashes, problem }) => !hashes && problem.formatVersion > 1,
    failures: hashMismatches,
  },
  {
    name: 'bounds',
    applies: ({ bounds }) => bounds.length > 0,
    claim: 'every limit is reached in every subtask that can reach it',
    failures: ({ bounds }) =>
      bounds
        .filter(({ tests }) => tests === 0)
        .map(({ subtask, variable, value }) => `subtask ${subtask} has no test with ${variable} = ${value}`),
  },
  {
    name: 'shapes',
    claim: 'every subtask has each shape of input with each cause of an answer that can go with it',
    applies: ({ coverage }) => coverage.length > 0,
    // A plan of format 1 was not written to this table, and stays ready.
    lenient: ({ problem }) => problem.formatVersion === 1,
    failures: ({ coverage }) =>
      coverage
        .filter(({ tests }) => tests === 0)
        .map(
          ({ subtask, shape, cause, line }) =>
            `subtask ${subtask} has no test of the shape "${shape}" with the cause "${cause}"${line ? `; "${line}" makes one` : ''}`,
        ),
  },
  {
    name: 'outcomes',
    claim: 'every solution gets its expected outcome on every subtask',
    failures: ({ solutions, problem }) =>
      solutions.flatMap((run, index) => outcomeFailures(run, problem.solutions[index])),
    warnings: ({ solutions, tests }) => solutions.flatMap((run) => loneCatches(run, tests)),
  },
  {
    name: 'time-margins',
    claim: 'correct C++ takes at most half the limit, and too-slow solutions at least twice the limit',
    failures: ({ solutions, problem }) =>
      solutions.flatMap((run, index) =>
        run.error ? [] : timeMargins(run, problem.solutions[index], problem.limits.timeSeconds * 1000),
      ),
  },
  {
    name: 'validator',
    claim: 'the validator decides as it must on every test and example',
    failures: ({ jury }) => jury.validator,
  },
  {
    name: 'checker',
    claim: 'the checker decides as it must on every test and example',
    failures: ({ jury }) => jury.checker,
  },
  {
    name: 'std',
    claim: 'the main solution is accepted on every test, within the limits',
    failures: ({ jury }) => jury.std,
  },
  {
    name: 'sanitizers',
    claim: 'the main solution is clean under the address and undefined-behaviour sanitizers',
    failures: ({ jury }) => jury.sanitizers,
  },
  {
    name: 'packages',
    claim: 'every package and the report can be written',
    failures: ({ unwritable }) => unwritable,
  },
];

const LENIENT_FAILURES_SHOWN = 5;

export function runChecks(evidence: Evidence): CheckResult[] {
  return CHECKS.filter(({ applies }) => applies?.(evidence) ?? true).map((check) => {
    const { name } = check;
    const claim = typeof check.claim === 'string' ? check.claim : check.claim(evidence);
    const [failures, warnings] = [check.failures(evidence), check.warnings?.(evidence) ?? []];
    const isLenient = check.lenient?.(evidence) || evidence.problem.waive?.some((waived) => waived === name);
    if (!isLenient || failures.length === 0) return { name, claim, failures, warnings };
    const more = failures.splice(LENIENT_FAILURES_SHOWN).length;
    const waived = [...failures, ...(more > 0 ? [`and ${more} more under the check "${name}"`] : [])];
    return { name, claim, failures: [], warnings: [...waived, ...warnings], waived: true };
  });
}
