import { counted } from '../../../engine/base/text.js';
import {
  asExpected,
  boundsTable,
  describeTimeLimits,
  type TimeLimits,
  type Verification,
} from '../../../engine/problem/verification.js';
import { UserError } from '../../library/index.js';
import { defineContestCommand } from '../contest-command.js';
import { flag, RUN_OPTIONS, timeLimitOption } from '../options.js';
import { judged, print, printTable } from '../output.js';
import { verifyWithProgress } from '../verification.js';

const FAILURES_SHOWN = 12;
const SUBTASKS_SHOWN = 12;

function printVerification({
  ready,
  checks,
  bounds,
  coverage,
  solutions,
  timeLimits,
  updated = [],
  seconds,
}: Verification): void {
  const rows = solutions.map(({ file, score, subtasks, skipped }) => [
    file,
    ...subtasks.map((outcome) => {
      const caught =
        outcome.failingTests > 0 ? `${outcome.verdict} (${outcome.failingTests})` : outcome.verdict;
      return judged(
        asExpected(outcome) ? caught : `${caught}, expected ${outcome.expected}`,
        asExpected(outcome),
      );
    }),
    skipped ? '-' : score,
    `${Math.max(...subtasks.map(({ slowestMs }) => slowestMs))} ms`,
  ]);
  const subtaskNames = solutions[0]?.subtasks.map(({ id }) => `subtask ${id}`) ?? [];
  const table = [['solution (failing tests)', ...subtaskNames, 'score', 'slowest'], ...rows];
  // Points by test make a subtask of each, which no terminal is wide enough for.
  printTable(
    subtaskNames.length > SUBTASKS_SHOWN
      ? [
          ['solution', 'verdict', 'score', 'slowest'],
          ...rows.map((row, index) => [row[0], solutions[index].verdict, ...row.slice(-2)]),
        ]
      : table,
  );
  print();
  if (bounds.length > 0) {
    printTable(boundsTable(bounds));
    print();
  }
  if (coverage.length > 0)
    print(
      `Shapes against causes: ${coverage.filter(({ tests }) => tests > 0).length} of ${coverage.length} pairs have a test.`,
    );
  if (timeLimits) print(describeTimeLimits(timeLimits));
  for (const { file, key, before, after } of updated)
    print(`Updated ${file}: ${key} ${JSON.stringify(before ?? 'AC')} is now ${JSON.stringify(after)}`);
  for (const { name, claim, failures, waived, skipped } of checks) {
    print(
      judged(
        failures.length > 0 ? 'FAILED' : skipped ? 'skipped' : waived ? 'warned' : 'passed',
        failures.length === 0,
      ),
      ` ${name}: ${skipped ?? claim}`,
    );
    for (const failure of failures.slice(0, FAILURES_SHOWN)) print(`    ${failure}`);
    if (failures.length > FAILURES_SHOWN)
      print(`    and ${failures.length - FAILURES_SHOWN} more, which --json lists`);
  }
  const warnings = counted(checks.flatMap((check) => check.warnings).length, 'warning');
  print(judged(ready ? 'Ready for release' : 'Not ready', ready), ` (${warnings}, ${seconds} s)`);
}

function briefly({ leastSeconds, mostSeconds = Infinity, mayBeMore }: TimeLimits): string {
  if (mostSeconds === Infinity) return `${leastSeconds} s or more`;
  return leastSeconds > mostSeconds
    ? 'none found'
    : `${leastSeconds} to ${mostSeconds}${mayBeMore ? '+' : ''} s`;
}

export const verify = defineContestCommand({
  usage: 'verify',
  summary: 'Check the whole package before release',
  examples: [
    ['verify', 'Run every check'],
    ['verify --time-limit 1.5', 'See what another limit would do'],
    ['verify --update-hashes', 'Accept a change to the tests'],
  ],
  options: (yargs) =>
    yargs.options({
      'update-hashes': flag('Rewrite tests/hashes.json from the current tests'),
      'update-expected': flag(
        'Rewrite the expected outcomes in problem.json from this run, and show what changed',
      ),
      fresh: flag('Reuse no earlier run of a wrong solution'),
      'time-limit': timeLimitOption(),
      ...RUN_OPTIONS,
    }),
  columns: ['Package', 'Warnings', 'Time limit', 'Could be', 'Failed checks'],
  async run({ updateHashes, updateExpected, fresh, timeLimit }, workspace) {
    if (updateExpected && timeLimit)
      throw new UserError(
        '--update-expected would store outcomes of another limit; set the limit in problem.json first',
      );
    const verification = await verifyWithProgress(workspace, { updateHashes, updateExpected, fresh });
    const { ready, checks, timeLimits } = verification;
    const warnings = checks.flatMap((check) => check.warnings);
    warnings.forEach(workspace.warn);
    const failed = checks.filter(({ failures }) => failures.length > 0);
    return {
      json: verification,
      yes: ready,
      print: () => printVerification(verification),
      details: failed.flatMap(({ name, failures }) =>
        failures.slice(0, FAILURES_SHOWN).map((failure) => `${name}: ${failure}`),
      ),
      row: [
        judged(ready ? 'ready' : 'not ready', ready),
        warnings.length,
        `${workspace.problem.limits.timeSeconds} s`,
        timeLimits ? briefly(timeLimits) : '',
        failed.map(({ name }) => name).join(', '),
      ],
    };
  },
});
