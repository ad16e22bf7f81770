import { cpSync, writeFileSync } from 'node:fs';
import { inRepository, type Harness, type Run } from './harness.js';
import { compared, medianSeconds, type Row } from './rows.js';

const EXCHANGES = { many: 100_000, none: 0 };

/** The time of the exchanges is that of a run with them, less that of a run with none. */
export function talking(bench: Harness): Row[] {
  const config = {
    formatVersion: 2,
    name: 'talk',
    title: { en: 'Talk' },
    programs: { interactor: 'interactor.cpp' },
    limits: { timeSeconds: 10, memoryMb: 256, outputMb: 64 },
    subtasks: [{ id: 1, points: 100 }],
    tests: [{ file: '1.in', purpose: 'the exchanges' }],
    solutions: [],
  };
  for (const name of ['interactor', 'solution']) bench.compile(name, `bench/talk/${name}.cpp`);
  const jobs = Object.entries(EXCHANGES).flatMap(([folder, count]) => {
    cpSync(inRepository('bench/talk'), bench.path(folder), { recursive: true });
    const files = { 'problem.json': JSON.stringify(config), '1.in': `${count}\n`, '1.ans': '' };
    for (const [name, text] of Object.entries(files)) writeFileSync(bench.path(folder, name), text);
    const judge = (): Run =>
      bench.roads(['judge', `${folder}/solution.cpp`, '--problem', folder, '--sandbox', 'require']);
    judge();
    return [judge, (): Run => bench.script('talk', `${folder}/1.in`)];
  });
  const [ours, bare, ourStart, bareStart] = medianSeconds(9, jobs);
  return [
    compared('100,000 exchanges with an interactor', ours - ourStart, bare - bareStart, 's', { atMost: 1.5 }),
  ];
}
