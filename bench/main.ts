// npm run bench [-- NAME...]. Exits 1 where a target is missed, and 2 where a benchmark could not run.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { judged, note, print, printTable } from '../app/cli/output.js';
import { messageOf, UserError } from '../engine/base/errors.js';
import { BENCHMARKS } from './benchmarks.js';
import { Harness } from './harness.js';
import { medianSeconds, type Row } from './rows.js';

const isMet = ({ ratio, target }: Row): boolean =>
  'atMost' in target ? ratio <= target.atMost : ratio >= target.atLeast;

function inScratchFolder<T>(use: (bench: Harness) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'roads-bench-'));
  try {
    return use(new Harness(folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A shell baseline pays this for every process, and roads pays Node's start once. */
function startingCosts(bench: Harness): string {
  const times = 100;
  const [loop, node] = medianSeconds(5, [
    () => bench.script('start', String(times)),
    () => bench.run(process.execPath, ['-e', '']),
  ]);
  return `Starting a process takes ${((1000 * loop) / times).toFixed(1)} ms, and Node ${(1000 * node).toFixed(0)} ms`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const rows: Row[] = [];
for (const name of names) {
  note(`measuring ${name}`);
  try {
    if (!Object.hasOwn(BENCHMARKS, name))
      throw new UserError(`choose from ${Object.keys(BENCHMARKS).join(', ')}`);
    rows.push(...inScratchFolder(BENCHMARKS[name]));
  } catch (error) {
    note(`${name}: ${messageOf(error)}`);
    process.exitCode = 2;
  }
}

print(`${cpus().length} cores (${cpus()[0].model}), Node ${process.version}`);
print(inScratchFolder(startingCosts));
printTable([
  ['', 'roads', 'baseline', 'ratio', 'target', ''],
  ...rows.map((row) => {
    const target = 'atMost' in row.target ? `≤ ${row.target.atMost}` : `≥ ${row.target.atLeast}`;
    return [
      row.what,
      row.ours,
      row.baseline,
      row.ratio.toFixed(2),
      target,
      judged(isMet(row) ? 'met' : 'MISSED', isMet(row)),
    ];
  }),
]);
process.exitCode ??= rows.every(isMet) ? 0 : 1;
