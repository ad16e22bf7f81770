// A checktestdata script may loop for hours without reading. Each run of it would then wait for the jury's roomy limit.
import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { dataAt } from '../../base/data.js';
import { isUserError, unless } from '../../base/errors.js';
import { faultOf, runLimits } from '../../judge/grading/verdicts.js';
import type { Judge } from '../../judge/judge.js';
import { programOf } from '../../problem/problem.js';
import { JuryRunner } from '../../programs/runner.js';
import { isChecktestdata } from '../../programs/source.js';
import { settingOf, type Config } from './draft-jury.js';
import type { Draft } from './draft.js';

/** Only a test as small as a sample shows a script to be endless, and not merely slow. */
const MOST_BYTES = 10_000;
/** CPU time decides, whatever the machine's load. */
const LIMITS = { ...runLimits({ timeSeconds: 0.5, memoryMb: 256, outputMb: 1 }), wallMs: 60_000 };

export async function refuseEndlessScripts(draft: Draft, judge: Judge, config: Config): Promise<void> {
  const { validator, otherValidators = [] } = config.programs;
  const validators = validator ? [validator, ...otherValidators].map(programOf) : [];
  const smallest = config.tests
    .flatMap(({ file }) => (file ? { file, bytes: statSync(join(draft.folder, file)).size } : []))
    .sort((a, b) => a.bytes - b.bytes)
    .at(0);
  if (!smallest || smallest.bytes > MOST_BYTES) return;
  for (const script of validators.filter(({ file }) => isChecktestdata(file))) {
    const runner = new JuryRunner(settingOf(draft, judge, config), 'validator', script);
    const program = await runner.open().catch(unless(isUserError));
    const run = await program?.run({ input: dataAt(join(draft.folder, smallest.file)), limits: LIMITS });
    const fault = run && faultOf(run, LIMITS);
    if (fault?.verdict === 'TLE' || fault?.verdict === 'MLE')
      throw draft.from.refusal(
        basename(script.file),
        `${fault.message} on the smallest test, which is the limit for a script; shorten its loops or remove it`,
      );
  }
}
