import { sizeOf } from '../base/data.js';
import { discardWhenUnused } from '../base/store.js';
import { sharedSpool } from '../base/temporary.js';
import { faultOf, runLimits } from '../judge/grading/verdicts.js';
import type { Program } from '../judge/sandbox/program.js';
import { ProgramFault } from '../problem/jury.js';
import type { Context } from '../programs/context.js';
import type { LazyCase } from '../problem/search-space.js';
import { UserError } from '../base/errors.js';
import { answered, type Searching } from './drafts.js';
import { afterToken, LACKS_TOKEN } from '../judge/grading/token.js';

/** A brute force as the giver of answers. An input that is too much for it is passed over, and so is every larger one. */
export function referenceOf(
  { problem, warn }: Context,
  program: Program,
  skipsLarger: boolean,
): Required<Pick<Searching, 'reference'>> & { requireAnswers: () => void } {
  const limits = runLimits(problem.limits);
  const { name } = program.source;
  let tooLarge = Infinity;
  let largestDone = 0;
  let lastFault: string | undefined;
  const reference: Searching['reference'] = async (input) => {
    if (skipsLarger && sizeOf(input) >= tooLarge && sizeOf(input) > largestDone) return undefined;
    const run = await program.run({ input, limits, spool: sharedSpool() });
    discardWhenUnused(run.output);
    const fault = faultOf(run, limits, name);
    if (!fault) {
      largestDone = Math.max(largestDone, sizeOf(input));
      const answer = afterToken(run.output, problem.programs?.grader?.token);
      if (answer === undefined) throw new ProgramFault(`${name}: the reference failed: ${LACKS_TOKEN}`);
      return answer;
    }
    // A brute force has arrays only for what it can solve, so a crash tells something only on what is small for it.
    if (!/^[TM]LE$/.test(fault.verdict) && sizeOf(input) <= largestDone)
      throw new ProgramFault(`${name}: the reference failed: ${fault.message}`);
    warn(`${name} gets ${fault.verdict} on some inputs, which are passed over`);
    tooLarge = Math.min(tooLarge, sizeOf(input));
    lastFault = fault.message;
    return undefined;
  };
  const requireAnswers = (): void => {
    if (lastFault && largestDone === 0)
      throw new UserError(`${name}: the reference answered no case: ${lastFault}`);
  };
  return { reference, requireAnswers };
}

/** An existing test keeps the jury's answer only where it is beyond the reference. */
export function withReferenceAnswer(context: Searching, draft: LazyCase): LazyCase {
  return async () => {
    const test = await draft();
    return test && context.reference ? ((await answered(context, test)) ?? test) : test;
  };
}
