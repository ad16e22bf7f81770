import { breathe } from '../base/breathe.js';
import { bufferOf, type Data } from '../base/data.js';
import { displayName, FileTooLargeError } from '../base/files.js';
import type { InputFault } from '../problem/jury.js';
import { forEachAtOnce } from '../base/parallel.js';
import { formatAsQoj } from '../problem/qoj-formatter.js';
import type { Case } from '../problem/test-set.js';
import type { Outcome } from '../problem/verdict.js';
import { HackStore, type StoredHack } from '../pipeline/hacks.js';
import { readData } from '../pipeline/inputs.js';
import { located } from '../pipeline/plan.js';
import type { Context } from '../programs/context.js';
import { shownAnswer } from './finding.js';
import type { Target } from './target.js';

/** `repair` forgives all that --fix mends, `qoj` only what QOJ's formatter does, and `raw` nothing. */
export type Strictness = 'repair' | 'qoj' | 'raw';

interface Admitted extends Case {
  /** Why QOJ would refuse the file as it is saved. */
  refusal?: InputFault;
}

export type Hack = { file: string } & (Admitted | { error: InputFault });

interface Ruled extends Outcome, Pick<Admitted, 'refusal'> {
  result: 'successful' | 'unsuccessful';
  expected: string;
  stored?: StoredHack;
}

export type HackResult = { file: string } & (
  Ruled | { result: 'invalid-input'; verdict: 'SKIPPED'; error: InputFault }
);

async function admit(file: string, { problem, jury }: Context, strictness: Strictness): Promise<Hack> {
  let data: Data;
  try {
    data = await readData(problem, file);
  } catch (error) {
    if (error instanceof FileTooLargeError) return { file, error: error.fault };
    throw error;
  }
  const onQoj = await jury.validate(strictness === 'raw' ? data : formatAsQoj(bufferOf(data)), {
    tags: false,
  });
  const admission =
    onQoj.valid || strictness !== 'repair' ? onQoj : await jury.validate(data, { repair: true, tags: false });
  if (!admission.valid) return { file, error: admission.error };
  const { input } = admission;
  const answer = await jury.answer(input).catch((error: unknown) => {
    throw located(displayName(file), error);
  });
  return { file, input, answer, refusal: onQoj.valid ? undefined : onQoj.error };
}

/** Validates each file and gets its answer, once for however many targets. */
export async function admitHacks(
  files: string[],
  context: Context,
  strictness: Strictness,
  onEach?: () => void,
): Promise<Hack[]> {
  const hacks: Hack[] = [];
  await forEachAtOnce(files.entries(), context.jobs + 1, async ([index, file]) => {
    hacks[index] = await admit(file, context, strictness);
    onEach?.();
    await breathe();
  });
  return hacks;
}

/** The rulings on the hacks that need no target, being invalid. */
export function invalidAmong(hacks: readonly Hack[]): HackResult[] {
  return hacks.flatMap((hack) =>
    'error' in hack
      ? { file: hack.file, result: 'invalid-input', verdict: 'SKIPPED', error: hack.error }
      : [],
  );
}

/** A ruling for each hack, in their order. Anything short of accepted is a successful hack. */
export async function ruleOnHacks(
  hacks: readonly Hack[],
  target: Target,
  onEach?: () => void,
): Promise<HackResult[]> {
  const results: HackResult[] = [];
  await forEachAtOnce(hacks.entries(), target.width, async ([index, hack]) => {
    if ('error' in hack) [results[index]] = invalidAmong([hack]);
    else {
      const { file, answer, refusal } = hack;
      const outcome = await target.run(hack);
      const result = outcome.verdict === 'AC' ? 'unsuccessful' : 'successful';
      results[index] = { file, result, ...outcome, expected: shownAnswer(answer), refusal };
    }
    onEach?.();
  });
  return results;
}

/** Stores each hack that breaks any target, and notes it in the rulings. `rulings` has a list for each target. */
export async function storeSuccessful(
  context: Context,
  hacks: readonly Hack[],
  rulings: HackResult[][],
): Promise<void> {
  const successes = hacks.flatMap((hack, index) => {
    const broken = rulings.map((own) => own[index]).filter((ruling) => ruling.result === 'successful');
    return broken.length === 0 || 'error' in hack ? [] : [{ input: hack.input, broken }];
  });
  if (successes.length === 0) return;
  const stored = (await HackStore.open(context)).add(successes.map(({ input }) => input));
  for (const [index, { broken }] of successes.entries())
    for (const ruling of broken) Object.assign(ruling, { stored: stored[index] });
}
