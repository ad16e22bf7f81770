import { expect, test } from 'vitest';
import { sha256 } from '../../engine/base/files.js';
import { generateFromWords } from '../../generators/line.js';
import { provedCase } from '../../jury/certify.js';

const LIMITS = { maxN: 1000, maxM: 20000, minW: 1, maxW: 1e6 };

// As version 1.0.0 makes and answers them.
test.each([
  ['uniform --weights product', 'b55f0846c2ac6d19', '19000 338536524'],
  [
    'stars --k n --m 10% --surplus 70% --right-centres 10% --weights additive',
    '04a9d452ad7401e3',
    '1830 903782098',
  ],
  ['pieces --k 2 --size 30', '3955723b85927863', '14750 992879082'],
  ['forest --n 30% --k 4', 'ec6ac010cefa0b15', '263 173076553'],
  ['chain --k 2 --surplus 1 --m 30%', '54b45cb4cb7f41b8', '6396 3138817'],
  ['ring --k 2 --surplus 1 --order sorted', '4c9fcf449580a423', '18999 998629845'],
  ['cascade --k 2', '4fcb48f38b53a00f', '18667 170848477'],
  ['starving --k n', '8253bc7d7a5befbf', '18999 499051601'],
  ['crowd --k 9', '0f95bbef7a3e1b55', '18316 1400151056'],
  ['hall --k 2 --disguise 10% --mirror yes', '516be7e50c467dfb', 'FACELESS'],
  ['isolated --m min', '3448463c98d59b08', 'FACELESS'],
  ['buried --k n', 'f4ad7cd98814902e', '19000 950032106'],
  ['displacing --k 2 --band 80%', 'f851afbeb421d286', '19000 832834000'],
  ['ladder --k 2', '6f91689613e7729f', '19000 997999004'],
  ['doubling --k n', 'c6e718a9105cb6f2', '19000 858000000'],
])('%s keeps its bytes and its answer at large limits', (line, hash, expected) => {
  const { input, answer } = provedCase(generateFromWords(line.split(' '), LIMITS));
  expect([sha256(input).slice(0, 16), answer.trim()]).toEqual([hash, expected]);
});
