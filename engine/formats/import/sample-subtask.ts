// A subtask of no points that holds only the samples. No statement numbers it, but QOJ does.
import { join } from 'node:path';
import { dataAt } from '../../base/data.js';
import { isUserError, unless } from '../../base/errors.js';
import type { Judge } from '../../judge/judge.js';
import type { PlannedTest, Subtask } from '../../problem/schema.js';
import { juryOf, type Config } from './draft-jury.js';
import type { Draft } from './draft.js';

const testsIn = ({ tests }: Config, { id }: Subtask): PlannedTest[] =>
  tests.filter(({ subtasks }) => subtasks?.includes(id));

const isOfSamples = (config: Config, subtask: Subtask): boolean =>
  config.subtasks.length > 1 &&
  subtask.points === 0 &&
  testsIn(config, subtask).every(({ sample }) => sample);

/** The ICPC reader adds a last one for the samples' own validator flags. It is not needed if the groups admit them. */
export async function withoutSampleSubtask(draft: Draft, judge: Judge, config: Config): Promise<Config> {
  const last = config.subtasks[config.subtasks.length - 1];
  if (draft.from.format !== 'icpc' || last.curve || !isOfSamples(config, last)) return config;
  const without = {
    ...config,
    subtasks: config.subtasks.slice(0, -1),
    tests: config.tests.map((test) => ({ ...test, subtasks: test.subtasks?.filter((id) => id !== last.id) })),
  };
  const jury = juryOf(draft, judge, without);
  for (const { file = '' } of testsIn(config, last)) {
    const admission = await jury
      .validate(dataAt(join(draft.folder, file)), { repair: true, tags: false })
      .catch(unless(isUserError));
    if (!admission?.valid) return config;
  }
  return without;
}

/** It stays first where the package has it so, or other subtasks depend on it. */
export function warnOfShiftedGroups(draft: Draft, config: Config): void {
  const [first, ...others] = config.subtasks;
  if (others.length > 1 && first.group !== '1' && isOfSamples(config, first))
    draft.warn(
      "subtask 1 holds the samples, so the statement's first group is subtask 2 on QOJ; see that its numbers fit",
    );
}
