// Tests that an ICPC package lacks. A repository often holds its generators and not what they make.
import type { Draft } from '../import/draft.js';
import type { DataCase } from './read-data.js';
import { mapOf, readYaml } from './yaml.js';

const PLAN = 'generators/generators.yaml';
/** A sample that is only shown has one of the last two. */
const INPUTS = ['.in', '.in.statement', '.interaction'];

/** At least this many tests stand in a folder of the plan, whose entries are a map or a list of maps. */
function plannedIn(folder: unknown): number {
  const isTest = (entry: unknown): boolean =>
    typeof entry === 'string' || ['generate', 'copy', 'in'].some((key) => key in mapOf(entry));
  const entries = [mapOf(folder).data].flat().flatMap((each) => Object.values(mapOf(each)));
  return entries.reduce<number>((count, entry) => count + (isTest(entry) ? 1 : plannedIn(entry)), 0);
}

export async function refuseUngenerated(draft: Draft, cases: DataCase[]): Promise<void> {
  const { from } = draft;
  const secret = cases.filter(({ path }) => path.startsWith('data/secret/')).length;
  const planned = plannedIn(mapOf((await readYaml(from, PLAN)).data).secret);
  if (secret > 0 && secret >= planned) return;
  const has = (prefix: string): boolean => from.under(prefix).length > 0;
  // DOMjudge's own "hello" has a sample and nothing else, and no sign that more was meant.
  if (cases.length > 0 && !['generators/', 'data/secret/', 'input_'].some(has))
    return draft.warn('there is no data/secret, so the samples are the only tests');
  const held = secret > 0 ? `holds ${secret} of the ${planned} tests in ${PLAN}` : 'holds no test';
  const remedy = has('generators/')
    ? 'run its generators first, as with "bt generate"'
    : 'expected files such as data/secret/1.in and 1.ans';
  throw from.refusal('data/secret', `${held}, so the tests have not been generated; ${remedy}`);
}

/** Only the inputs list the tests, so an answer is the one trace of a lost input. */
export function refuseLoneAnswers({ from }: Draft): void {
  for (const answer of from.untouched) {
    const test = /^(data\/(?:secret\/(?:.*\/)?|sample\/)[^./][^/]*)\.ans$/.exec(answer)?.[1];
    if (test && !INPUTS.some((extension) => from.has(test + extension)))
      throw from.refusal(
        `${test}.in`,
        `is missing, though ${answer} is there; add the input or remove the answer`,
      );
  }
}
