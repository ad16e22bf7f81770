import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { inRepository, type Harness, type Run } from './harness.js';
import { timeAgainst, type Row } from './rows.js';

const INPUTS = 500;
const TARGET = inRepository('solutions/wrong/always-faceless.cpp');

export function hacking(bench: Harness): Row[] {
  bench.compile('gen', 'bench/baselines/gen.cpp');
  bench.roads(['init', 'copy']);
  mkdirSync(bench.path('inputs'));
  for (let seed = 1; seed <= INPUTS; seed++)
    writeFileSync(
      bench.path(`inputs/${seed}.in`),
      bench.run('./gen', ['100', '2000', '2', String(seed)]).stdout,
    );
  const hack = (...args: string[]): Run =>
    bench.roads(['hack', TARGET, ...args, '--problem', 'copy', '--json']);
  const adding = (): Run => {
    const run = hack('inputs', '--add');
    const stored = readdirSync(bench.path('copy/tests/hacks')).filter((name) => name.endsWith('.in'));
    if (stored.length !== INPUTS) throw new Error(`${stored.length} of ${INPUTS} hacks were stored`);
    bench.remove(...stored.map((name) => `copy/tests/hacks/${name}`));
    return run;
  };
  hack('inputs/1.in');
  return [timeAgainst(`hack --add of ${INPUTS} inputs`, 3, adding, () => hack('inputs'), 1.5)];
}
