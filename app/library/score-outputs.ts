// A contestant's files for an output-only problem.
import { basename, extname } from 'node:path';
import { headOf, sizeOf } from '../../engine/base/data.js';
import { UserError } from '../../engine/base/errors.js';
import { MEGABYTE, walkFiles } from '../../engine/base/files.js';
import { repairedEncoding } from '../../engine/base/repair.js';
import { someOf } from '../../engine/base/text.js';
import { excerpt } from '../../engine/judge/grading/messages.js';
import { isFolder, readUpTo } from '../../engine/pipeline/inputs.js';
import { isSourceFile } from '../../engine/problem/languages.js';
import type { Test } from '../../engine/problem/test-set.js';
import { uojTests } from '../../engine/problem/uoj-subtasks.js';
import { NOT_RUN, type Outcome } from '../../engine/problem/verdict.js';
import { chosenTests, scoreBy, type Judgement, type ScoringOptions } from './score-solution.js';
import type { Workspace } from './workspace.js';

/** A file bears the name of its test, or else ends in the number that the test has on QOJ. */
function filesByTest({ problem, warn }: Workspace, folder: string, tests: Test[]): Map<Test, string> {
  const [numbered, files, strays] = [
    uojTests(problem.subtasks, tests),
    new Map<Test, string>(),
    [] as string[],
  ];
  for (const file of walkFiles(folder).filter(
    (each) => !/\.in$|\/manifest\.json$|\/__MACOSX\//i.test(each),
  )) {
    const stem = basename(file, extname(file));
    const number = Number(/(\d+)\D*$/.exec(basename(file))?.[1]);
    const test = isSourceFile(file)
      ? undefined
      : (tests.find(({ name }) => name === stem) ?? numbered[number - 1]);
    if (!test) strays.push(file);
    else if (files.has(test))
      throw new UserError(
        `${files.get(test)} and ${file} are both the output of test ${test.name}; remove one`,
      );
    else files.set(test, file);
  }
  const naming = `name an output like ${problem.name}1.ans, with a number from 1 to ${numbered.length}`;
  if (files.size === 0) throw new UserError(`${folder}: the folder holds no output; ${naming}`);
  if (strays.length > 0) warn(`not the output of any test: ${someOf(strays, 5)}; ${naming}`);
  return files;
}

async function outcomeOf({ problem, jury, warn }: Workspace, test: Test, file?: string): Promise<Outcome> {
  if (file === undefined) return { ...NOT_RUN, verdict: 'WA', message: 'there is no file for this test' };
  const { outputMb } = problem.limits;
  const saved = await readUpTo(file, outputMb * MEGABYTE);
  if (sizeOf(saved) > outputMb * MEGABYTE)
    return { ...NOT_RUN, verdict: 'OLE', message: `${file} is larger than ${outputMb} MB` };
  // Windows' shells save a program's output in UTF-16, or with a byte-order mark.
  const isMarked = /^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.test(headOf(saved, 3).toString('latin1'));
  if (isMarked)
    warn(`${file} is read without its byte-order mark; save it as plain UTF-8 before you upload it`);
  const output = isMarked ? repairedEncoding(saved) : saved;
  return { ...NOT_RUN, ...(await jury.check(test, output)), found: excerpt(headOf(output, 1024), 80) };
}

export async function scoreOutputs(
  workspace: Workspace,
  folder: string,
  options: ScoringOptions,
): Promise<Judgement> {
  if (!workspace.problem.outputOnly)
    throw new UserError(
      '--outputs is for a problem with "outputOnly": true; for one output of this problem, use "roads check"',
    );
  if (!isFolder(folder)) throw new UserError(`--outputs takes a folder, and "${folder}" is none`);
  const files = filesByTest(workspace, folder, await workspace.tests());
  const run = (test: Test): Promise<Outcome> => outcomeOf(workspace, test, files.get(test));
  return scoreBy(workspace, await chosenTests(workspace, options), run, options, workspace.jobs);
}
