import { FileTooLargeError, readLimited } from '../core/files.js';
import type { Instance } from '../../model/instance.js';
import type { Problem } from '../core/problem.js';
import type { Rules } from '../core/schema.js';
import type { Outcome } from '../core/verdict.js';
import { forEachAtOnce } from '../judge/cores.js';
import { provedCase } from '../../jury/certify.js';
import { storeHack, type StoredHack } from '../pipeline/hacks.js';
import { formatAsQoj } from './hack-formatter.js';
import { validate, validateRepaired, type InputFault } from '../../validator/validate.js';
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

type Admission = { instance: Instance; refusal?: InputFault } | { error: InputFault };

async function admit(path: string, rules: Rules, strictness: HackOptions['strictness']): Promise<Admission> {
  let data: Buffer;
  try {
    data = await readLimited(path);
  } catch (error) {
    if (error instanceof FileTooLargeError) return { error: error.fault };
    throw error;
  }
  const onQoj = validate(strictness === 'raw' ? data : formatAsQoj(data), rules);
  if (onQoj.valid) return { instance: onQoj.instance };
  const repaired = strictness === 'repair' ? validateRepaired(data, rules) : onQoj;
  return repaired.valid ? { instance: repaired.instance, refusal: onQoj.error } : { error: repaired.error };
}

/** Validates each file, proves its answer and runs the target. Anything short of accepted is a successful hack. */
export async function ruleOnHacks(
  files: string[],
  problem: Problem,
  options: HackOptions,
): Promise<HackResult[]> {
  const results: HackResult[] = [];
  const admitted: { index: number; instance: Instance; refusal?: InputFault }[] = [];
  for (const [index, file] of files.entries()) {
    const admission = await admit(file, problem, options.strictness);
    if ('error' in admission)
      results[index] = { file, result: 'invalid-input', verdict: 'SKIPPED', ...admission };
    else admitted.push({ index, ...admission });
  }
  if (admitted.length === 0) return results;

  await options.withTarget((target) =>
    forEachAtOnce(admitted, target.width, async ({ index, instance, refusal }) => {
      const testCase = provedCase(instance);
      const outcome = await target.run(testCase);
      const result = outcome.verdict === 'AC' ? 'unsuccessful' : 'successful';
      results[index] = { file: files[index], result, ...outcome, expected: testCase.answer.trim(), refusal };
    }),
  );
  for (const { index, instance } of options.add ? admitted : []) {
    const ruling = results[index];
    if (ruling.result === 'successful') ruling.stored = storeHack(problem, instance);
  }
  return results;
}
