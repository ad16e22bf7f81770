// The wrong solutions that shaped the tests, beyond those that problem.json lists.
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { pairsOf, sourcesOf } from '../../bench/batches/batch.js';
import { roads } from '../support/roads.js';

test('the practice batch loses the subtasks in which it is shown to be wrong, but for three known pairs', async () => {
  const pairs = pairsOf((await roads(['judge', ...sourcesOf('practice'), '--json'])).json);
  expect(pairs.length).toBe(146);
  expect(pairs.filter(({ isCaught }) => !isCaught).map(({ witness }) => basename(witness, '.in'))).toEqual([
    'auction-final-epsilon-too-large.s1',
    'feasible-hall-on-neighbourhoods.s1',
    'leaves-keep-six-best-roads.s1',
  ]);
});
