// Whether a validator tells the subtasks apart by --group, where problem.json does not say.
import { resolve } from 'node:path';
import { CacheEntry } from '../base/cache.js';
import type { Data } from '../base/data.js';
import { isUserError, unless, UserError } from '../base/errors.js';
import { evenlySpread } from '../base/lists.js';
import { repairedLayout } from '../base/repair.js';
import { codeOnly } from '../judge/source/lexer.js';
import type { Source } from '../judge/source/source.js';
import { stateOf } from '../pipeline/fingerprint.js';
import { readData } from '../pipeline/inputs.js';
import { entriesOf, type Entry } from '../pipeline/plan.js';
import type { Jury } from '../problem/jury.js';
import { isCOrCpp } from '../problem/languages.js';
import type { Problem } from '../problem/problem.js';
import type { Subtask } from '../problem/schema.js';

const TESTS_TRIED = 8;
const GROUPS_TRIED = 12;

export type Generators = Pick<Jury, 'generate' | 'fingerprint'>;

export interface GroupTrial {
  problem: Problem;
  source: Source;
  fingerprint: string;
  generators: Generators;
  admits: (input: Data, args: string[]) => Promise<boolean>;
}

export const groupArguments = ({ id, group }: Subtask): string[] => [
  '--testset',
  'tests',
  '--group',
  group ?? String(id),
];

/** A hint, which decides only where running shows no difference: all the tests may well fit every subtask. */
export function mentionsGroups({ language, text }: Source): boolean {
  const code = isCOrCpp(language.id) ? codeOnly(text) : text.replace(/(#|\/\/).*/g, '');
  return /\bvalidator\s*\.\s*group\s*\(\s*\)|["']--group["']/.test(code);
}

async function ask({ problem, source, generators, admits }: GroupTrial, entries: Entry[]): Promise<boolean> {
  const isHinted = mentionsGroups(source);
  const groups = evenlySpread(
    problem.subtasks.filter(({ validatorArgs }) => !validatorArgs),
    GROUPS_TRIED,
  );
  let isUpset = false;
  for (const { file, line } of entries) {
    try {
      const made =
        line && file === undefined
          ? generators.generate(line)
          : readData(problem, resolve(problem.folder, file ?? ''));
      const input = await made.then(async (data) => ((await admits(data, [])) ? data : repairedLayout(data)));
      const [bare, ...grouped] = await Promise.all(
        [[], ...groups.map(groupArguments)].map((args) => admits(input, args)),
      );
      if (grouped.includes(true) && (isHinted || !bare || grouped.includes(false))) return true;
      isUpset ||= bare && !grouped.includes(true);
    } catch (error) {
      // The build reports a test that cannot be made.
      if (!(error instanceof UserError)) throw error;
    }
  }
  return isHinted && !isUpset;
}

/** Runs it on a few tests, the last first: it reads groups where they change its ruling, short of upsetting it every time. */
export async function readsGroups(trial: GroupTrial): Promise<boolean> {
  const { problem, fingerprint, generators } = trial;
  const { folder, subtasks } = problem;
  const own = entriesOf(problem).filter(
    ({ role, subtasks: pinned }) => role !== 'hack' && pinned?.length !== 0,
  );
  const entries = evenlySpread(own.reverse(), subtasks.length > 1 ? TESTS_TRIED : 1);
  const files = stateOf(entries.flatMap(({ file }) => (file ? resolve(folder, file) : [])));
  const programs = await Promise.all(
    entries.map(async ({ line, file }) =>
      line && !file ? generators.fingerprint(line).catch(unless(isUserError)) : undefined,
    ),
  );
  const sources = entries.map(({ source }) => source);
  const known = new CacheEntry<boolean>('groups', [fingerprint, subtasks, sources, files, programs]);
  const found = known.read() ?? (await ask(trial, entries));
  known.write(found);
  return found;
}
