import { sizeOf } from '../../base/data.js';
import { MAX_FILE_BYTES } from '../../base/files.js';
import { fileLimitOf, type Problem } from '../../problem/problem.js';
import type { Reversal } from '../../problem/reversal.js';
import type { Test } from '../../problem/test-set.js';
import type { Ground } from './explorer.js';

const TESTS_READ = 6;
const MOST_BYTES_READ = 8192;
/** The results of an attempt hold more than its text. */
const SPARE_BYTES = 256 * 1024;

/** What every stream of one call starts from. A hack may not be larger than QOJ takes, whatever the tests are. */
export function groundOf(
  problem: Problem,
  tests: readonly Test[],
  { literals }: Reversal,
  call: Reversal['calls'][number],
): Ground {
  const smallest = tests
    .filter(({ input }) => sizeOf(input) <= MOST_BYTES_READ)
    .sort(
      (a, b) =>
        Number(b.role === 'sample') - Number(a.role === 'sample') || sizeOf(a.input) - sizeOf(b.input),
    )
    .slice(0, TESTS_READ);
  const readings = smallest.map(async ({ input }) => {
    const reading = await call.read(input, true);
    return reading ? [{ ...reading, bytes: sizeOf(input) }] : [];
  });
  return {
    call,
    literals,
    readings: Promise.all(readings).then((all) => all.flat()),
    mostBytes: Math.min(fileLimitOf(problem), MAX_FILE_BYTES) - SPARE_BYTES,
  };
}
