import { counted } from '../../../engine/base/text.js';
import { asExpected, boundsTable, type Verification } from '../../../engine/problem/verification.js';
import { defineCommand } from '../command.js';
import { flag, RUN_OPTIONS } from '../options.js';
import { judged, print, printJson, printTable, warn } from '../output.js';
import { verifyWithProgress } from '../verification.js';

const FAILURES_SHOWN = 12;
const SUBTASKS_SHOWN = 12;

function printVerification({
  ready,
  checks,
  bounds,
  coverage,
  solutions,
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

export const verify = defineCommand({
  usage: 'verify',
  summary: 'Check the whole package before release',
  examples: [
    ['verify', 'Run every check'],
    ['verify --update-hashes', 'Accept a change to the tests'],
  ],
  options: (yargs) =>
    yargs.options({
      'update-hashes': flag('Rewrite tests/hashes.json from the current tests'),
      'update-expected': flag(
        'Rewrite the expected outcomes in problem.json from this run, and show what changed',
      ),
      fresh: flag('Reuse no earlier run of a wrong solution'),
      ...RUN_OPTIONS,
    }),
  async run({ updateHashes, updateExpected, fresh, json }, workspace) {
    const verification = await verifyWithProgress(workspace, { updateHashes, updateExpected, fresh });
    verification.checks.flatMap((check) => check.warnings).forEach(warn);
    if (json) printJson(verification);
    else printVerification(verification);
    return verification.ready;
  },
});
