import { sizeOf } from '../base/data.js';
import { discardWhenUnused } from '../base/store.js';
import { sharedSpool } from '../base/temporary.js';
import { faultOf, runLimits } from '../judge/grading/verdicts.js';
import type { Program } from '../judge/sandbox/program.js';
import { ProgramFault } from '../problem/jury.js';
import type { Context } from '../programs/context.js';
import type { Searching } from './drafts.js';

/** A brute force as the giver of answers. An input that is too much for it is passed over, and so is every larger one. */
export function referenceOf(
  { problem, warn }: Context,
  program: Program,
  skipsLarger: boolean,
): Searching['reference'] {
  const [limits, { name }] = [runLimits(problem.limits), program.source];
  let [tooLarge, largestDone] = [Infinity, 0];
  return async (input) => {
    if (skipsLarger && sizeOf(input) >= tooLarge && sizeOf(input) > largestDone) return undefined;
    const run = await program.run({ input, limits, spool: sharedSpool() });
    discardWhenUnused(run.output);
    const fault = faultOf(run, limits, name);
    if (!fault) {
      largestDone = Math.max(largestDone, sizeOf(input));
      return run.output;
    }
    // A brute force has arrays only for what it can solve, so a crash tells something only on what is small for it.
    if (!/^[TM]LE$/.test(fault.verdict) && sizeOf(input) <= largestDone)
      throw new ProgramFault(`${name}: the reference failed: ${fault.message}`);
    warn(`${name} gets ${fault.verdict} on some inputs, which are passed over`);
    tooLarge = Math.min(tooLarge, sizeOf(input));
    return undefined;
  };
}
