// New tests enter the plan together with their files and their hashes.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { fileHolds, writeData } from '../../engine/base/data.js';
import { UserError } from '../../engine/base/errors.js';
import { sharedSpool } from '../../engine/base/temporary.js';
import { makeTestSet } from '../../engine/pipeline/test-set.js';
import { currentConfig, editProblem, type ProblemEdit } from '../../engine/problem/edit-problem.js';
import { HASHES_FILE } from '../../engine/problem/problem.js';
import type { PlannedTest } from '../../engine/problem/schema.js';
import type { Context } from '../../engine/programs/context.js';
import type { Addition } from '../../engine/search/new-tests.js';
import { committedHashes, hashesOf, hashesText, type Hashes } from '../../engine/verify/hashes.js';

const sourceOf = ({ gen, file }: PlannedTest): string => gen ?? file ?? '';

/** The new tests are built from copies, so that nothing is in the folder before all is known. */
async function hashesFor({ problem, jury, jobs, warn }: Context, additions: Addition[]): Promise<Hashes> {
  const copies = additions.map(({ entry, input }) => {
    if (entry.file === undefined) return entry;
    const file = join(sharedSpool(), basename(entry.file));
    writeData(file, input);
    return { ...entry, file };
  });
  const extended = { ...problem, tests: [...problem.tests, ...copies] };
  const made = hashesOf(await makeTestSet({ problem: extended, jury, jobs, warn }));
  return Object.fromEntries(
    additions.map(({ entry }, index) => [sourceOf(entry), made[sourceOf(copies[index])]]),
  );
}

/** Only the new tests get hashes, so that a change to an old one is still noticed. */
export async function addTests(context: Context, additions: Addition[]): Promise<void> {
  const { problem } = context;
  const hashes = committedHashes(problem) && (await hashesFor(context, additions));
  editProblem(problem, (): ProblemEdit => {
    const { tests } = currentConfig(problem, ['tests', 'solutions', 'title', 'waive']);
    // Another command may have found the same tests meanwhile.
    const isListed = (entry: PlannedTest): boolean =>
      Array.isArray(tests) &&
      tests.some((test) => isDeepStrictEqual({ ...test, purpose: '' }, { ...entry, purpose: '' }));
    const missing = additions.filter(({ entry }) => !isListed(entry));
    const files: ProblemEdit['files'] = new Map();
    for (const { entry, input } of missing) {
      if (entry.file === undefined) continue;
      const path = join(problem.folder, entry.file);
      if (!existsSync(path)) files.set(entry.file, input);
      else if (!fileHolds(path, input)) throw new UserError(`${path}: holds another test; rename it`);
    }
    if (hashes) files.set(HASHES_FILE, hashesText({ ...committedHashes(problem), ...hashes }));
    return { files, config: missing.map(({ entry }) => ({ path: ['tests'], value: entry, append: true })) };
  });
}
