// The wrong solutions that were written without sight of the tests. docs/evidence.md has the figures.
import { basename } from 'node:path';
import { note } from '../app/cli/output.js';
import { writeAtomic } from '../engine/base/files.js';
import { pairsOf, sourcesOf, type Judged } from './batches.js';
import type { Harness } from './harness.js';
import type { Row, Target } from './rows.js';
import { structuredInputs } from './screening-inputs.js';
import { stress } from './searching.js';

function share(what: string, count: number, total: number, target: Target): Row {
  return {
    what: `held-out: ${what}`,
    ours: String(count),
    baseline: `of ${total}`,
    ratio: count / total,
    target,
  };
}

export function heldOut(bench: Harness): Row[] {
  const sources = sourcesOf('held-out', bench.path('batch'));
  const scores = JSON.parse(bench.roads(['judge', ...sources, '--json'], [0, 1]).stdout) as Judged[];
  const pairs = pairsOf(scores);
  for (const { file, subtask, witness, isCaught } of pairs) {
    writeAtomic(bench.path('witness.in'), witness);
    // Exit 1: the witness is valid in that subtask, and the solution fails it.
    bench.roads(['judge', file, '--input', 'witness.in', '--subtask', String(subtask)], [1]);
    if (!isCaught) note(`${basename(file)} keeps subtask ${subtask}`);
  }
  const full = scores.filter(({ score }) => score === 100);
  const unbroken = full.filter(({ file }) => !stress(bench, file, ['--shrink-seconds', '0'], [0, 1]).found);
  for (const { file } of unbroken) note(`stress does not break ${basename(file)}`);
  const caught = pairs.filter(({ isCaught }) => isCaught);
  return [
    share('witnessed pairs of solution and subtask that are caught', caught.length, pairs.length, {
      atLeast: 0.95,
    }),
    share('solutions that score 100', full.length, scores.length, { atMost: 1 / scores.length }),
    share('solutions that score 100 and survive stress', unbroken.length, scores.length, { atMost: 0 }),
  ];
}

/** Whether the batch is hard: each solution must pass nearly all of its writer's structured random inputs. */
export function heldOutScreen(bench: Harness): Row[] {
  const inputs = structuredInputs().map((text, index) => {
    writeAtomic(bench.path(`${index}.in`), text);
    return `${index}.in`;
  });
  const failures = sourcesOf('held-out', bench.path('batch')).map((source) => {
    const rulings = JSON.parse(bench.roads(['hack', source, ...inputs, '--json'], [0, 1]).stdout) as {
      result: string;
    }[];
    return rulings.filter(({ result }) => result !== 'unsuccessful').length;
  });
  return [
    share('the most structured random inputs that one fails', Math.max(...failures), inputs.length, {
      atMost: 0.02,
    }),
  ];
}
