import { hashOf } from '../base/data.js';
import type { Problem } from '../problem/problem.js';
import { emptySubtaskFaults, mainTests, testsOf, type Test } from '../problem/test-set.js';
import {
  boundText,
  type BoundHit,
  type CheckResult,
  type CoverageCell,
  type SolutionRun,
} from '../problem/verification.js';
import type { MadeTests } from './data.js';
import type { Probed, ProbeName } from './jury-programs.js';
import { outcomeFailures, timeMargins } from './outcomes.js';
import { hashesOf, type Hashes } from './hashes.js';
import type { PackageEvidence } from './rehearsal/formats.js';
import type { StatementEvidence } from './statements.js';

/** All that was measured. The checks only read it. */
export interface Evidence extends MadeTests {
  problem: Problem;
  assurance: string;
  hashes?: Hashes;
  bounds: BoundHit[];
  whyNoBounds?: string;
  /** False for those that a validator states, since its other rules may bar one. */
  areBoundsReachable: boolean;
  coverage: CoverageCell[];
  /** Missing where not every test could be made. */
  packages?: PackageEvidence;
  oddities: string[];
  statements: StatementEvidence;
  solutions: SolutionRun[];
  jury: Record<ProbeName, Probed>;
}

interface Check {
  name: string;
  claim: string | ((evidence: Evidence) => string);
  /** Why there is nothing to check. */
  skipped?: (evidence: Evidence) => string | false | undefined;
  /** True where its failures are only warnings. */
  lenient?: (evidence: Evidence) => boolean;
  failures: (evidence: Evidence) => string[];
  warnings?: (evidence: Evidence) => string[];
}

function repeats(tests: Test[]): string[] {
  const firstWith = new Map<string, Test>();
  return tests.flatMap((test) => {
    const key = `${hashOf(test.input)} ${test.curveOf}`;
    const earlier = firstWith.get(key);
    if (!earlier) firstWith.set(key, test);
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
    // A new input mostly has a new answer, which is then no news.
    const part = (['input', 'answer'] as const).find(
      (each) => hashes[source]?.[each] !== current[source]?.[each],
    );
    return part ? [`the ${part} of test ${name} differs from its committed hash`] : [];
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

const NO_STRUCTURE = 'the format of the input is not known';
const NO_PACKAGE = 'not every test could be made';

const noSolution = ({ solutions }: Evidence): string | false =>
  solutions.every(({ skipped }) => skipped) &&
  (solutions.length > 0 ? 'no listed solution can be run here' : 'no solution is listed');

const probed = (name: ProbeName): Pick<Check, 'name' | 'skipped' | 'failures'> => ({
  name,
  skipped: ({ jury }) => jury[name].skipped,
  failures: ({ jury }) => jury[name].failures,
});

const CHECKS: readonly Check[] = [
  {
    name: 'valid',
    claim: 'every test is valid and in the subtask it is meant for',
    skipped: ({ jury }) => jury.validator.skipped,
    warnings: ({ oddities }) => oddities,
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
    claim: ({ assurance, problem }) =>
      problem.programs?.interactor
        ? 'the interactor accepts the main solution on every test'
        : `every answer is ${assurance}, and the checker accepts it`,
    skipped: ({ jury, problem: { programs } }) =>
      jury.checker.skipped ??
      (programs?.interactor && !programs.solution ? 'there is no main solution' : undefined) ??
      (programs?.answersAreNotes && !programs.solution && 'the answers are only notes for the checker'),
    failures: ({ unproved }) => unproved,
  },
  {
    name: 'repeatable',
    claim: 'a second generation gives the same tests',
    skipped: ({ problem }) => problem.tests.every(({ file }) => file) && 'no test is generated',
    failures: ({ unstable }) =>
      unstable.map(({ name, source }) => `test ${name} (${source}) differs on a second generation`),
  },
  {
    name: 'hashes',
    claim: 'every test matches its committed hash',
    skipped: ({ hashes }) => !hashes && 'no hashes are committed',
    lenient: ({ hashes, problem }) => !hashes && problem.formatVersion > 1,
    failures: hashMismatches,
  },
  {
    name: 'bounds',
    skipped: ({ whyNoBounds }) => whyNoBounds,
    lenient: ({ areBoundsReachable }) => !areBoundsReachable,
    claim: 'every limit is reached in every subtask that can reach it',
    failures: ({ bounds }) =>
      bounds
        .filter(({ tests }) => tests === 0)
        .map((bound) => `subtask ${bound.subtask} has no test with ${boundText(bound)}`),
  },
  {
    name: 'shapes',
    claim: 'every subtask has each shape of input with each cause of an answer that can go with it',
    skipped: ({ coverage }) => coverage.length === 0 && NO_STRUCTURE,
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
    skipped: noSolution,
    failures: ({ solutions, problem }) =>
      solutions.flatMap((run, index) => outcomeFailures(run, problem.solutions[index])),
    warnings: ({ solutions, tests }) =>
      solutions.flatMap((run) =>
        run.skipped ? `${run.file} is skipped: ${run.skipped}` : loneCatches(run, tests),
      ),
  },
  {
    name: 'time-margins',
    claim: 'correct C++ takes at most half the limit, and too-slow solutions at least twice the limit',
    skipped: noSolution,
    failures: ({ solutions, problem }) =>
      solutions.flatMap((run, index) =>
        run.error || run.skipped
          ? []
          : timeMargins(run, problem.solutions[index], problem.limits.timeSeconds * 1000),
      ),
  },
  {
    ...probed('validator'),
    claim: 'the validator decides as it must on every test and example',
  },
  {
    ...probed('checker'),
    skipped: ({ jury, problem: { programs } }) =>
      jury.checker.skipped ?? (programs && !programs.checker && 'the interactor rules alone'),
    claim: 'the checker decides as it must on every test and example',
  },
  {
    ...probed('nonsense'),
    claim: ({ problem }) =>
      `the validator and the ${problem.programs?.interactor ? 'interactor' : 'checker'} reject an empty and a garbage text, and do not crash on them`,
  },
  {
    ...probed('std'),
    claim: 'the main solution is accepted on every test, within the limits',
  },
  {
    ...probed('sanitizers'),
    claim: 'the main solution is clean under the address and undefined-behaviour sanitizers',
  },
  {
    name: 'statement',
    claim: 'QOJ can draw every formula of the statement',
    skipped: ({ statements }) => statements.count === 0 && 'no statement in Markdown can be read',
    failures: ({ statements }) => statements.failures,
    warnings: ({ statements }) => statements.warnings,
  },
  {
    name: 'packages',
    claim: 'every package and the report can be written',
    skipped: ({ packages }) => !packages && NO_PACKAGE,
    failures: ({ packages }) => packages?.unwritable ?? [],
  },
  {
    name: 'rehearsal',
    claim: 'the programs in each zip work when built and called as its judge does',
    skipped: ({ packages }) => !packages?.count && (packages ? 'no package could be made' : NO_PACKAGE),
    failures: ({ packages }) => packages?.failures ?? [],
    warnings: ({ packages }) => packages?.warnings ?? [],
  },
];

const LENIENT_FAILURES_SHOWN = 5;

export function runChecks(evidence: Evidence): CheckResult[] {
  return CHECKS.map((check) => {
    const { name } = check;
    const claim = typeof check.claim === 'string' ? check.claim : check.claim(evidence);
    const failures = check.failures(evidence);
    const warnings = check.warnings?.(evidence) ?? [];
    const isLenient = check.lenient?.(evidence) || evidence.problem.waive?.some((waived) => waived === name);
    const skipped = ((isLenient || failures.length === 0) && check.skipped?.(evidence)) || undefined;
    if (!isLenient || failures.length === 0) return { name, claim, failures, warnings, skipped };
    const more = failures.splice(LENIENT_FAILURES_SHOWN).length;
    const waived = [...failures, ...(more > 0 ? [`and ${more} more under the check "${name}"`] : [])];
    return { name, claim, failures: [], warnings: [...waived, ...warnings], waived: true, skipped };
  });
}
