import { readFileSync } from 'node:fs';
import { inRepository, type Harness } from './harness.js';
import { compared, within, type Row } from './rows.js';

interface Search {
  found: boolean;
  seconds: number;
  /** Cases a second. */
  rate: number;
  peakMb: number;
}

const TARGET = inRepository('solutions/correct/spfa.cpp');
const LOOP_CASES = 500;

export function stress(bench: Harness, source: string, options: string[], exitCodes = [0]): Search {
  const args = ['stress', source, '--no-tests', '--seed', '1', '--sandbox', 'require', '--json', ...options];
  const { stdout, peakMb } = bench.roads(args, exitCodes);
  const { found, cases, seconds } = JSON.parse(stdout) as { found: boolean; cases: number; seconds: number };
  return { found, seconds, rate: cases / seconds, peakMb };
}

function loopRate(bench: Harness, programs: Record<'gen' | 'std' | 'target', string>, words: string): number {
  for (const [name, source] of Object.entries(programs)) bench.compile(name, source);
  return LOOP_CASES / bench.script('stress', String(LOOP_CASES), ...words.split(' ')).seconds;
}

export function stressing(bench: Harness): Row[] {
  const loop = loopRate(
    bench,
    { gen: 'bench/baselines/gen.cpp', std: 'solutions/std.cpp', target: TARGET },
    '6 15 2',
  );
  const row = (what: string, ...options: string[]): Row =>
    compared(what, stress(bench, TARGET, options).rate, loop, '/s', { atLeast: 5 });
  return [row('stress: cases of all sizes'), row('stress: small cases (--subtask 1)', '--subtask', '1')];
}

/** The full-size cases take their share of the time, and add next to nothing to the count. */
export function stressingOwn(bench: Harness): Row[] {
  bench.roads(['init', 'own', '--blank']);
  const [gen, std] = ['generators/gen.cpp', 'solutions/std.cpp'].map((name) => bench.path('own', name));
  const loop = loopRate(bench, { gen, std, target: std }, '6 0 1000');
  const { rate } = stress(bench, std, ['--problem', 'own']);
  const what = 'stress on a problem of your own: cases';
  return [
    compared(what, rate, loop, '/s', { atLeast: 3 }),
    compared(`${what}, against 200 a second`, rate, 200, '/s', { atLeast: 1 }),
  ];
}

export function stressingLarge(bench: Harness): Row[] {
  bench.initLarge('copy');
  bench.roads(['build', '--problem', 'copy']);
  const rate = (...options: string[]): number =>
    stress(bench, 'copy/solutions/std.cpp', ['--seconds', '6', ...options]).rate;
  return [
    compared('stress at large limits: cases of all sizes', rate('--problem', 'copy'), rate(), '/s', {
      atLeast: 0.5,
    }),
  ];
}

export function stressingLong(bench: Harness): Row[] {
  const peakMb = (seconds: string): number => stress(bench, TARGET, ['--seconds', seconds]).peakMb;
  return [
    compared('stress: peak memory over 100 s, against 10 s', peakMb('100'), peakMb('10'), 'MB', {
      atMost: 1.25,
    }),
  ];
}

export function catalogue(bench: Harness): Row[] {
  const { solutions } = JSON.parse(readFileSync(inRepository('problem.json'), 'utf8')) as {
    solutions: { file: string; expected: string[] }[];
  };
  const wrong = solutions.filter(({ expected }) => expected.some((verdict) => verdict !== 'AC'));
  const times = wrong.map(({ file }) => {
    const { found, seconds } = stress(bench, inRepository(file), ['--shrink-seconds', '0'], [0, 1]);
    return found ? seconds : Infinity;
  });
  const what = `stress: the longest search among ${wrong.length} wrong and partial solutions`;
  return [within(what, Math.max(...times), 10, 's')];
}
