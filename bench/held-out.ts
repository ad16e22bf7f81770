// Wrong solutions written without sight of the tests. NAME.sS.in shows that NAME.cpp is wrong in subtask S.
import { listFiles } from '../engine/base/files.js';
import type { Score } from '../engine/judge/grading/score.js';
import { inRepository, type Harness } from './harness.js';
import { note } from '../app/cli/output.js';
import type { Row } from './rows.js';

const CAUGHT_SHARE = 0.95;

export function heldOut(bench: Harness): Row[] {
  bench.run('unzip', ['-q', inRepository('bench/held-out.zip'), '-d', 'batch']);
  const files = listFiles(bench.path('batch'));
  const sources = files.filter((name) => name.endsWith('.cpp')).map((name) => `batch/${name}`);
  const scores = JSON.parse(bench.roads(['judge', ...sources, '--json'], [0, 1]).stdout) as (Score & {
    file: string;
  })[];
  const pairs = scores.flatMap(({ file, subtasks }) =>
    subtasks
      .map(({ id, verdict }) => ({ file, id, verdict, witness: file.replace(/cpp$/, `s${id}.in`) }))
      .filter(({ witness }) => files.includes(witness.slice('batch/'.length))),
  );
  if (scores.some(({ verdict }) => verdict === 'CE'))
    throw new Error('a solution of the batch does not compile');
  const escapes = pairs.filter(({ verdict }) => verdict === 'AC');
  for (const { file, id, witness } of escapes) {
    // Exit 1: the witness is valid in that subtask, and the solution fails it.
    bench.roads(['judge', file, '--input', witness, '--subtask', String(id)], [1]);
    note(`${file} keeps subtask ${id}`);
  }
  const share = (what: string, count: number, total: number, atLeast: number): Row => ({
    what: `held-out: ${what}`,
    ours: String(count),
    baseline: `of ${total}`,
    ratio: count / total,
    target: { atLeast },
  });
  return [
    share(
      'witnessed pairs of solution and subtask that are caught',
      pairs.length - escapes.length,
      pairs.length,
      CAUGHT_SHARE,
    ),
    share('solutions that lose points', scores.filter(({ score }) => score < 100).length, scores.length, 1),
  ];
}
