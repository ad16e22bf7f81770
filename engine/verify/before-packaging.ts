import { MissingToolError } from '../base/errors.js';
import { juryFault } from '../problem/jury.js';
import type { Bench } from '../programs/context.js';
import { mainSolutionFailures } from './jury-programs.js';

/** Refuses a main solution that the build has not run and that fails a test. Without a compiler it only warns. */
export async function tryMainSolution(bench: Bench): Promise<void> {
  try {
    const [failure] = await mainSolutionFailures(bench);
    if (failure) throw juryFault(`${failure}; nothing was packaged`);
  } catch (error) {
    if (!(error instanceof MissingToolError)) throw error;
    bench.warn(`${bench.jury.programs.solution?.file} is edited but unchecked: ${error.message}`);
  }
}
