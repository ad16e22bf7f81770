// An ICPC package may leave its time limit to be derived from its slowest accepted solution.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { dataAt } from '../../base/data.js';
import { UserError } from '../../base/errors.js';
import type { ListedSolution, PlannedTest } from '../../problem/schema.js';
import type { Judge } from '../../judge/judge.js';
import { runLimits } from '../../judge/grading/verdicts.js';
import type { Draft } from './draft.js';

/** Only the largest inputs are run, so that an import stays quick. */
const TIMED_TESTS = 10;
const MOST_SECONDS = 60;

interface Timing {
  solutions: ListedSolution[];
  tests: PlannedTest[];
  memoryMb: number;
  timesSlowest: number;
}

export async function measuredTimeLimit(draft: Draft, judge: Judge, timing: Timing): Promise<number> {
  const { solutions, tests, memoryMb, timesSlowest } = timing;
  const inputs = tests
    .map(({ file = '' }) => join(draft.folder, file))
    .map((path) => ({ path, bytes: statSync(path).size }))
    .sort((a, b) => b.bytes - a.bytes)
    .slice(0, TIMED_TESTS);
  const timeSeconds = MOST_SECONDS / Math.max(5, timesSlowest);
  const limits = runLimits({ timeSeconds, memoryMb: Math.min(memoryMb, 4096), outputMb: 64 });
  let slowest: { file: string; ms: number } | undefined;
  for (const { file, language } of solutions.filter(({ expected }) => expected === 'AC')) {
    try {
      const source = await draft.source({ file, language });
      await judge.withProgram(source, {}, async (program) => {
        for (const { path } of inputs) {
          const { timeMs, wallMs } = await program.run({ input: dataAt(path), limits });
          if (!slowest || timeMs > slowest.ms) slowest = { file, ms: timeMs };
          if (wallMs >= limits.cpuMs) break;
        }
      });
    } catch (error) {
      // verify reports a solution that cannot be built here.
      if (!(error instanceof UserError)) throw error;
    }
  }
  const seconds = Math.min(MOST_SECONDS, Math.max(1, Math.ceil(((slowest?.ms ?? 0) * timesSlowest) / 1000)));
  const basis = slowest
    ? `${timesSlowest} times the ${Math.round(slowest.ms)} ms of ${slowest.file}, rounded up`
    : 'no accepted solution could be timed';
  draft.warn(
    `the package states no time limit, so limits.timeSeconds is ${seconds} (${basis}); change it if you know better`,
  );
  return seconds;
}
