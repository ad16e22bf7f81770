import { bufferOf, type Data } from '../core/data.js';
import { FileTooLargeError } from '../core/files.js';
import type { InputFault } from '../core/jury.js';
import { breathe } from '../core/breathe.js';
import { forEachAtOnce } from '../core/parallel.js';
import type { Outcome } from '../core/verdict.js';
import { HackStore, type StoredHack } from '../pipeline/hacks.js';
import { readData } from '../pipeline/inputs.js';
import type { Context } from '../programs/context.js';
import { shownAnswer } from './finding.js';
import { formatAsQoj } from './hack-formatter.js';
import type { Target } from './target.js';

export interface HackOptions {
  /** `repair` forgives all that --fix mends, `qoj` only what QOJ's formatter does, and `raw` nothing. */
  strictness: 'repair' | 'qoj' | 'raw';
  add?: boolean;
  /** Called only where there is a valid input to run. */
  withTarget: (use: (target: Target) => Promise<void>) => Promise<void>;
}

interface Ruled extends Outcome {
  result: 'successful' | 'unsuccessful';
  expected: string;
  /** Why QOJ would refuse the file as it is saved. */
  refusal?: InputFault;
  stored?: StoredHack;
}

export type HackResult = { file: string } & (
  Ruled | { result: 'invalid-input'; verdict: 'SKIPPED'; error: InputFault }
);

type Admission = { input: Data; refusal?: InputFault } | { error: InputFault };

async function admit(
  path: string,
  { problem, jury }: Context,
  strictness: HackOptions['strictness'],
): Promise<Admission> {
  let data: Data;
  try {
    data = await readData(problem, path);
  } catch (error) {
    if (error instanceof FileTooLargeError) return { error: error.fault };
    throw error;
  }
  const onQoj = await jury.validate(strictness === 'raw' ? data : formatAsQoj(bufferOf(data)), {
    tags: false,
  });
  if (onQoj.valid) return { input: onQoj.input };
  const repaired = strictness === 'repair' ? await jury.validate(data, { repair: true, tags: false }) : onQoj;
  return repaired.valid ? { input: repaired.input, refusal: onQoj.error } : { error: repaired.error };
}

/** Validates each file, gets its answer and runs the target. Anything short of accepted is a successful hack. */
export async function ruleOnHacks(
  files: string[],
  context: Context,
  options: HackOptions,
): Promise<HackResult[]> {
  const results: HackResult[] = [];
  const admitted: { index: number; input: Data; refusal?: InputFault }[] = [];
  for (const [index, file] of files.entries()) {
    const admission = await admit(file, context, options.strictness);
    if ('error' in admission)
      results[index] = { file, result: 'invalid-input', verdict: 'SKIPPED', ...admission };
    else admitted.push({ index, ...admission });
    await breathe();
  }
  if (admitted.length === 0) return results;

  await options.withTarget((target) =>
    forEachAtOnce(admitted, target.width, async ({ index, input, refusal }) => {
      const testCase = { input, answer: await context.jury.answer(input) };
      const outcome = await target.run(testCase);
      const result = outcome.verdict === 'AC' ? 'unsuccessful' : 'successful';
      results[index] = {
        file: files[index],
        result,
        ...outcome,
        expected: shownAnswer(testCase.answer),
        refusal,
      };
    }),
  );
  if (!options.add) return results;
  const store = await HackStore.open(context);
  for (const { index, input } of admitted) {
    const ruling = results[index];
    if (ruling.result === 'successful') ruling.stored = store.add(input);
    await breathe();
  }
  return results;
}
