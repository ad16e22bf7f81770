import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import type { Harness, RoadsRun } from './harness.js';
import { timeAgainst, within, type Row } from './rows.js';

/** With no data, no zip and an empty cache. */
function packAfresh(bench: Harness): RoadsRun {
  bench.remove('copy/tests/data', 'copy/out', 'cache');
  return bench.roads(['package', '--problem', 'copy', '--out', 'copy/out/package.zip']);
}

export function packaging(bench: Harness): Row[] {
  bench.compile('gen', 'bench/baselines/gen.cpp');
  bench.compile('val', 'validator/val.cpp');
  bench.compile('std', 'solutions/std.cpp');
  bench.roads(['init', 'copy']);
  const { peakMb } = packAfresh(bench);
  const zip = unzipSync(readFileSync(bench.path('copy/out/package.zip')));
  const count = Object.keys(zip).filter((name) => name.endsWith('.in')).length;
  return [
    timeAgainst(
      `package: time for ${count} tests`,
      9,
      () => packAfresh(bench),
      () => bench.script('package', String(count)),
      0.5,
    ),
    within('package: peak memory', peakMb, 200, 'MB'),
  ];
}

export function packagingLarge(bench: Harness): Row[] {
  bench.initLarge('copy');
  // This also writes the new limits into the two programs.
  const { peakMb } = packAfresh(bench);
  bench.compile('val', bench.path('copy/validator/val.cpp'));
  bench.compile('std', bench.path('copy/solutions/std.cpp'));
  return [
    timeAgainst(
      'package at large limits: time',
      5,
      () => packAfresh(bench),
      () => bench.script('answer', 'copy/tests/data'),
      3,
    ),
    within('package at large limits: peak memory', peakMb, 300, 'MB'),
  ];
}
