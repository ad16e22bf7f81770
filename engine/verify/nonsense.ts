// What no sound validator or checker accepts on every test, and none should crash on.
import { sizeOf, textOf, type Data } from '../base/data.js';
import { unless } from '../base/errors.js';
import { isUnusable, JuryError, rulerOf } from '../problem/jury.js';
import { EMPTY_AND_GARBAGE, type Bench } from '../programs/context.js';
import { gradingOf } from '../problem/test-set.js';
import { verdictOnSaying } from './saying.js';

const isBlank = (data: Data): boolean => sizeOf(data) < 64 && textOf(data).trim() === '';
const isCrash = (error: unknown): error is JuryError => error instanceof JuryError && !isUnusable(error);
const crashOn = (what: string, { reason }: JuryError): string => `on ${what}, ${reason}`;

async function validatorNonsense({ jury, tests }: Bench): Promise<string[]> {
  const failures: string[] = [];
  for (const [what, input] of EMPTY_AND_GARBAGE) {
    // A problem may have no input at all.
    if (input === '' && tests.some((test) => isBlank(test.input))) continue;
    try {
      if ((await jury.validate(input, { tags: false })).valid)
        failures.push(`${jury.programs.validator?.file} accepts ${what} input`);
    } catch (error) {
      if (!isCrash(error)) throw error;
      failures.push(crashOn(`${what} input`, error));
    }
  }
  return failures;
}

/** A few tests show a crash. Past those, the search for a test on which the output is rejected goes on alone. */
const TESTS_TRIED = 5;

async function checkerNonsense(bench: Bench): Promise<string[]> {
  const { jury, tests } = bench;
  const { file, standardChecker: name = file } = rulerOf(jury.programs);
  const failures: string[] = [];
  for (const [what, output] of EMPTY_AND_GARBAGE) {
    const fitting = tests.filter(({ answer }) => output !== '' || jury.interactor || !isBlank(answer));
    let isRejected = fitting.length === 0;
    for (const [index, test] of fitting.entries()) {
      if (isRejected && index >= TESTS_TRIED) break;
      try {
        if ((await verdictOnSaying(bench, gradingOf(bench), test, output)) !== 'AC') isRejected = true;
      } catch (error) {
        if (!isCrash(error)) throw error;
        isRejected = failures.push(crashOn(`${what} output for test ${test.name}`, error)) > 0;
        break;
      }
    }
    if (!isRejected) failures.push(`${name} accepts ${what} output on every test`);
  }
  return failures;
}

/** A program that cannot be run here is left to its own check. */
export async function nonsenseFailures(bench: Bench): Promise<string[] | string> {
  if (bench.tests.length === 0) return 'no test could be made';
  const probes = [...(bench.jury.programs.validator ? [validatorNonsense] : []), checkerNonsense];
  const found = await Promise.all(probes.map((each) => each(bench).catch(unless(isUnusable))));
  return found.some(Boolean)
    ? found.flatMap((failures) => failures ?? [])
    : 'no validator or checker can be run here';
}
