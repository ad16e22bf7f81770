// npm run bench [-- NAME...]. Exits 1 where a target is missed, and 2 where a benchmark could not run.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { judged, note, print, printTable } from '../app/cli/output.js';
import { messageOf, UserError } from '../engine/core/errors.js';
import { BENCHMARKS } from './benchmarks.js';
import { Harness, type Row } from './harness.js';

const isMet = ({ ratio, target }: Row): boolean =>
  'atMost' in target ? ratio <= target.atMost : ratio >= target.atLeast;

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const folder = mkdtempSync(join(tmpdir(), 'roads-bench-'));
const rows: Row[] = [];
for (const name of names) {
  note(`measuring ${name}`);
  try {
    if (!Object.hasOwn(BENCHMARKS, name))
      throw new UserError(`choose from ${Object.keys(BENCHMARKS).join(', ')}`);
    rows.push(...BENCHMARKS[name](new Harness(folder)));
  } catch (error) {
    note(`${name}: ${messageOf(error)}`);
    process.exitCode = 2;
  }
}
rmSync(folder, { recursive: true });

print(`${cpus().length} cores (${cpus()[0].model}), Node ${process.version}`);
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
