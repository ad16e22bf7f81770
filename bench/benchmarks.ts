import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../engine/core/files.js';
import { loadProblem, PACKAGE_ROOT } from '../engine/core/problem.js';
import { inRepository, timeAgainst, within, type Harness, type Row } from './harness.js';

interface StressResult {
  found: boolean;
  cases: number;
  seconds: number;
}

const TARGET = 'solutions/correct/spfa.cpp';

function packaging(bench: Harness): Row[] {
  bench.compile('gen', 'bench/baselines/gen.cpp');
  bench.compile('val', 'validator/val.cpp');
  bench.compile('std', 'solutions/std.cpp');
  bench.roads(['init', 'copy']);
  const pack = (): ReturnType<Harness['roads']> => {
    for (const written of ['copy/tests/data', 'copy/out'])
      rmSync(join(bench.folder, written), { recursive: true, force: true });
    return bench.roads(['package', '--problem', 'copy']);
  };
  return [
    timeAgainst('package: time', pack, () => bench.script('package'), 0.5),
    within('package: peak memory', pack().peakMb, 200, 'MB'),
  ];
}

function jurySolution(bench: Harness): Row[] {
  bench.compile('std', 'solutions/std.cpp');
  bench.compile('lemon', 'bench/baselines/lemon.cpp');
  bench.roads(['build', '--out', 'data']);
  const read = (name: string): string => readFileSync(join(bench.folder, 'data', name), 'utf8');
  const instructions = (program: string, test: string): number => {
    const run = bench.run('valgrind', ['--tool=callgrind', '--callgrind-out-file=callgrind.out', program], {
      input: read(test),
    });
    if (run.stdout !== read(test.replace(/in$/, 'ans'))) throw new Error(`${program} is wrong on ${test}`);
    return Number(/Collected : (\d+)/.exec(run.stderr)?.[1]);
  };
  const tests = listFiles(join(bench.folder, 'data')).filter((name) => name.endsWith('.in'));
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

function judging(bench: Harness): Row[] {
  bench.compile('std', 'solutions/std.cpp');
  bench.roads(['build', '--out', 'data']);
  const args = ['judge', inRepository('solutions/std.cpp'), '--sandbox', 'require'];
  return [
    timeAgainst(
      'judge: time',
      () => bench.roads(args),
      () => bench.script('judge'),
      1.5,
    ),
  ];
}

function stressing(bench: Harness): Row[] {
  bench.compile('gen', 'bench/baselines/gen.cpp');
  bench.compile('std', 'solutions/std.cpp');
  bench.compile('target', TARGET);
  const stress = (...options: string[]): { rate: number; peakMb: number } => {
    const run = bench.roads([
      'stress',
      inRepository(TARGET),
      '--no-tests',
      '--seed',
      '1',
      '--sandbox',
      'require',
      '--json',
      ...options,
    ]);
    const { cases, seconds } = JSON.parse(run.stdout) as StressResult;
    return { rate: cases / seconds, peakMb: run.peakMb };
  };
  const loop = 500 / bench.script('stress', '500').seconds;
  const [usual, small, long] = [stress(), stress('--subtask', '1'), stress('--seconds', '100')];
  const rate = (what: string, ours: number): Row => ({
    what,
    ours: `${ours.toFixed(0)}/s`,
    baseline: `${loop.toFixed(0)}/s`,
    ratio: ours / loop,
    target: { atLeast: 5 },
  });
  const [ours, baseline] = [long, usual].map(({ peakMb }) => `${peakMb.toFixed(0)} MB`);
  return [
    rate('stress: cases of all sizes', usual.rate),
    rate('stress: small cases (--subtask 1)', small.rate),
    {
      what: 'stress: peak memory over 100 s, against 10 s',
      ours,
      baseline,
      ratio: long.peakMb / usual.peakMb,
      target: { atMost: 1.25 },
    },
  ];
}

function verifying(bench: Harness): Row[] {
  rmSync(join(bench.folder, 'cache'), { recursive: true, force: true });
  return [
    within('verify: cold', bench.roads(['verify']).seconds, 120, 's'),
    within('verify: warm', bench.roads(['verify']).seconds, 30, 's'),
  ];
}

function catalogue(bench: Harness): Row[] {
  const wrong = loadProblem(PACKAGE_ROOT).solutions.filter(({ expected }) =>
    expected.some((verdict) => verdict !== 'AC'),
  );
  const times = wrong.map(({ file }) => {
    const run = bench.roads(
      ['stress', inRepository(file), '--no-tests', '--seed', '1', '--shrink-seconds', '0', '--json'],
      [0, 1],
    );
    const { found, seconds } = JSON.parse(run.stdout) as StressResult;
    return found ? seconds : Infinity;
  });
  return [
    within(
      `stress: the longest search among ${wrong.length} wrong and partial solutions`,
      Math.max(...times),
      10,
      's',
    ),
  ];
}

export const BENCHMARKS: Record<string, (bench: Harness) => Row[]> = {
  package: packaging,
  std: jurySolution,
  judge: judging,
  stress: stressing,
  verify: verifying,
  catalogue,
};
