// Which problem, or which problems, a command line means.
import { basename, dirname, resolve } from 'node:path';
import { UserError } from '../../engine/base/errors.js';
import { isInside } from '../../engine/base/files.js';
import { identityOf, statIfAny } from '../../engine/base/real-path.js';
import { someOf } from '../../engine/base/text.js';
import { isMadeOfPrograms, problemFoldersAbove, problemsIn } from '../../engine/problem/find-problem.js';
import { PACKAGE_ROOT } from '../../engine/problem/problem.js';
import { nearby, warn } from './output.js';

export interface Contest {
  problems: string[];
  /** Where they all lie, unless they were named one by one. */
  folder?: string;
}

const distinctFolders = (folders: string[]): string[] => [
  ...new Map(folders.map((folder) => [identityOf(folder) ?? resolve(folder), folder])).values(),
];

function problemAround(path: string): string | undefined {
  const stats = statIfAny(path);
  const [nearest] = stats ? problemFoldersAbove(resolve(stats.isDirectory() ? path : dirname(path))) : [];
  return nearest;
}

/** Nothing where one problem is meant. A lone copy of the built-in problem makes no contest of the folder around it. */
export function chosenContest(given: string[] = []): Contest | undefined {
  const named = distinctFolders(given);
  if (named.length > 1)
    return {
      problems: distinctFolders(
        named.flatMap((each) => (problemsIn(each).length > 0 ? problemsIn(each) : each)),
      ),
    };
  const folder = named.at(0) ?? process.cwd();
  const problems = problemsIn(folder);
  if (named.length > 0) return problems.length > 0 ? { problems, folder } : undefined;
  const around = problemAround(folder);
  const isContest =
    (problems.length > 1 || problems.some(isMadeOfPrograms)) && (!around || around === PACKAGE_ROOT);
  return isContest ? { problems, folder } : undefined;
}

/**
 * The one that is named, or else the one that the command's files lie in or that we stand in, whichever is deeper.
 * Nothing leaves it to the working folder.
 */
export function chosenProblem(given: string[] = [], files: string[]): string | undefined {
  const contest = chosenContest(given);
  if (distinctFolders(given).length > 1)
    throw new UserError('this command takes one problem; give --problem once');
  if (given.length > 0 && !contest) return given[0];
  const here = given.length > 0 ? undefined : problemAround(process.cwd());
  const homes = distinctFolders(files.flatMap((file) => problemAround(file) ?? [])).filter(
    (home) => home !== PACKAGE_ROOT && (given.length === 0 || isInside(resolve(given[0]), home)),
  );
  const own = homes.filter((home) => !here || isInside(here, home));
  if (own.length > 1)
    throw new UserError(
      `the files lie in several problems (${someOf(own.map(nearby), 3)}); give those of one, or --problem`,
    );
  if (own.length === 1) return own[0];
  if (homes.length > 0)
    warn(`${nearby(homes[0])} is another problem; the one here is used unless you give --problem`);
  if (contest && (given.length > 0 || files.length === 0)) {
    const names = someOf(
      contest.problems.map((each) => basename(each)),
      3,
    );
    throw new UserError(
      `${nearby(resolve(contest.folder ?? '.'))} is a folder of problems (${names}); name one with --problem`,
    );
  }
  if (contest && here)
    warn('no problem of this folder is named, so Road Construction is used; give --problem for another');
  return undefined;
}
