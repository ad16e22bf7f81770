// The wrong solutions that shaped the tests, beyond those that problem.json lists.
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { pairsOf, sourcesOf } from '../../bench/batches.js';
import { newFolder, roads } from '../support/roads.js';

async function escapesAmong(sources) {
  const pairs = pairsOf((await roads(['judge', ...sources, '--json'])).json);
  return [
    pairs.length,
    pairs
      .filter(({ isCaught }) => !isCaught)
      .map(({ file, subtask }) => `${basename(file, '.cpp')}.s${subtask}`),
  ];
}

test.each([
  [
    'practice',
    146,
    [
      'auction-final-epsilon-too-large.s1',
      'feasible-hall-on-neighbourhoods.s1',
      'leaves-keep-six-best-roads.s1',
    ],
  ],
  [
    'more-practice',
    161,
    [
      'balanced-component-perfect.s1',
      'float-total.s3',
      'hopcroft-karp-root-phases.s1',
      'rank-small-prime.s1',
      'rank-small-prime.s2',
    ],
  ],
])(
  'the batch %s loses its %i pairs of solution and subtask, but for the known ones',
  async (batch, count, known) =>
    expect(await escapesAmong(sourcesOf(batch, newFolder()))).toEqual([count, known]),
);

test('maze and siege catch the solutions that they were written against', async () => {
  const sources = sourcesOf('held-out', newFolder()).filter((file) =>
    /auction-without|dinic-revisits|equal-scenery/.test(file),
  );
  expect(await escapesAmong(sources)).toEqual([10, ['equal-scenery-skips-last.s1']]);
});
