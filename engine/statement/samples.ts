import { resolve } from 'node:path';
import { repairedEncoding } from '../base/repair.js';
import type { Data } from '../base/data.js';
import { answersBeside, readData } from '../pipeline/inputs.js';
import { entriesOf, located, type Entry } from '../pipeline/plan.js';
import type { Jury } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import { sampleTests } from '../problem/test-set.js';
import type { Sample } from './fields.js';
import { dialogueOf } from '../pipeline/dialogue.js';

/** The samples alone, with no program run where their files say enough. Checking them is left to the build. */
export function uncheckedSamples(problem: Problem, jury: Jury): Promise<Sample[]> {
  const read = async (file: string): Promise<Data> =>
    repairedEncoding(await readData(problem, resolve(problem.folder, file)));
  const sampleOf = async ({ name, role, file, line, shown }: Entry): Promise<Sample> => {
    const written = shown?.output ?? (file && answersBeside(resolve(problem.folder, file)).at(0));
    const given = (written && shown?.input) || file;
    const input = await (line && given === undefined ? jury.generate(line) : read(given ?? ''));
    const answer = shown?.dialogue ? '' : await (written ? read(written) : jury.answer(input));
    return {
      name,
      role,
      shown,
      input,
      answer,
      dialogue: await dialogueOf({ problem, jury }, shown, { input, answer }),
    };
  };
  return Promise.all(
    sampleTests(entriesOf(problem)).map((entry) =>
      sampleOf(entry).catch((error: unknown) => {
        throw located(entry.place, error);
      }),
    ),
  );
}
