import { cpSync, writeFileSync } from 'node:fs';
import { inRepository, type Harness } from './harness.js';
import { within, type Row } from './rows.js';

const TESTS = 40;
/** Each takes 10 bytes. */
const NUMBERS = 2_500_000;

const PROBLEM = {
  formatVersion: 2,
  name: 'sum',
  title: { en: 'Sum' },
  limits: { timeSeconds: 5, memoryMb: 256, outputMb: 1, fileMb: 32 },
  programs: { validator: 'val.cpp', checker: 'ncmp', solution: 'std.cpp', generators: { gen: 'gen.cpp' } },
  subtasks: [{ id: 1, points: 100 }],
  tests: [
    { gen: 'gen 3 0', sample: true, purpose: 'sample' },
    ...Array.from({ length: TESTS }, (_, at) => ({ gen: `gen ${NUMBERS} ${at + 1}`, purpose: 'full size' })),
  ],
  solutions: [{ file: 'std.cpp', expected: ['AC'] }],
};

export function gigabyte(bench: Harness): Row[] {
  cpSync(inRepository('bench/sum'), bench.path('sum'), { recursive: true });
  writeFileSync(bench.path('sum/problem.json'), JSON.stringify(PROBLEM));
  return [['build'], ['judge', 'sum/std.cpp'], ['package']].map((command) => {
    const { seconds, peakMb } = bench.roads([...command, '--problem', 'sum']);
    return within(
      `${command[0]} with 1 GB of tests (${seconds.toFixed(0)} s): peak memory`,
      peakMb,
      300,
      'MB',
    );
  });
}
