import { readFileSync } from 'node:fs';
import { listFiles } from '../engine/base/files.js';
import type { Harness } from './harness.js';
import type { Row } from './rows.js';

export function jurySolution(bench: Harness): Row[] {
  bench.compile('std', 'solutions/std.cpp');
  bench.compile('lemon', 'bench/baselines/lemon.cpp');
  bench.roads(['build', '--out', 'data']);
  const read = (name: string): string => readFileSync(bench.path('data', name), 'utf8');
  const instructions = (program: string, test: string): number => {
    const run = bench.run('valgrind', ['--tool=callgrind', '--callgrind-out-file=callgrind.out', program], {
      input: read(test),
    });
    if (run.stdout !== read(test.replace(/in$/, 'ans'))) throw new Error(`${program} is wrong on ${test}`);
    return Number(/Collected : (\d+)/.exec(run.stderr)?.[1]);
  };
  const tests = listFiles(bench.path('data')).filter((name) => name.endsWith('.in'));
  const [slowest] = tests
    .map((test) => ({ test, ours: instructions('./std', test) }))
    .sort((a, b) => b.ours - a.ours);
  const lemon = instructions('./lemon', slowest.test);
  const [ours, baseline] = [slowest.ours, lemon].map((count) => `${(count / 1e6).toFixed(1)} million`);
  return [
    {
      what: `std.cpp: instructions on its slowest test (${slowest.test})`,
      ours,
      baseline,
      ratio: slowest.ours / lemon,
      target: { atMost: 1 },
    },
  ];
}
