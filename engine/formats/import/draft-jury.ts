// A folder that is still being written, as a problem whose programs can be run.
import type { Judge } from '../../judge/judge.js';
import type { Jury } from '../../problem/jury.js';
import type { Problem } from '../../problem/problem.js';
import type { ProblemConfig, Programs } from '../../problem/schema.js';
import type { Setting } from '../../programs/context.js';
import { listedJury } from '../../programs/jury.js';
import type { Draft } from './draft.js';

export type Config = ProblemConfig & { programs: Programs };

export const problemOf = ({ folder }: Draft, config: Config): Problem => ({
  ...config,
  folder,
  editable: true,
});

export function settingOf(draft: Draft, judge: Judge, config: Config): Setting {
  return {
    problem: problemOf(draft, config),
    judge: () => Promise.resolve(judge),
    jobs: 1,
    warn: () => undefined,
  };
}

export function juryOf(draft: Draft, judge: Judge, config: Config): Jury {
  return listedJury(settingOf(draft, judge, config), config.programs);
}
