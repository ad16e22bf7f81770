import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { Random } from '../../engine/base/random.js';

test.each(['', 'chain k=2', '道路'])('the draws for seed %j are those of Alea', (seed) => {
  const ours = new Random(seed);
  const alea = seedrandom.alea(seed);
  const draws = (draw) => Array.from({ length: 5000 }, draw);
  expect(draws(() => ours.int(0, 2 ** 32 - 1))).toEqual(draws(() => alea() * 2 ** 32));
});

test('a sample is the start of a permutation', () => {
  for (const count of [0, 1, 20, 50])
    expect(new Random('s').sample(50, count)).toEqual([...new Random('s').permutation(50)].slice(0, count));
});
