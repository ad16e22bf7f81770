import { forEachAtOnce } from '../../engine/judge/cores.js';
import { Judge } from '../../engine/judge/judge.js';
import { readSource } from '../../engine/judge/source.js';
import { runLimits } from '../../engine/judge/verdicts.js';
import { problem } from './roads.js';

export const newJudge = (options = {}) =>
  new Judge({ mode: 'auto', hidden: [], warn: () => undefined, ...options });

/** Runs one program thousands of times, far faster than spawning it from here. */
export async function runMany(path, requests, options = {}) {
  const results = [];
  await newJudge().withProgram(await readSource(path), options, (program) =>
    forEachAtOnce(requests.entries(), 2, async ([index, request]) => {
      results[index] = await program.run({ input: '', limits: runLimits(problem.limits), ...request });
    }),
  );
  return results;
}
