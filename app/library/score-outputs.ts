// A contestant's files for an output-only problem.
import { basename } from 'node:path';
import { headOf, sizeOf } from '../../engine/base/data.js';
import { UserError } from '../../engine/base/errors.js';
import { MEGABYTE, stemOf, walkFiles } from '../../engine/base/files.js';
import { repairedEncoding } from '../../engine/base/repair.js';
import { someOf } from '../../engine/base/text.js';
import { excerpt } from '../../engine/judge/grading/messages.js';
import { isFolder, readUpTo } from '../../engine/pipeline/inputs.js';
import { isSourceFile } from '../../engine/problem/languages.js';
import { isExtra, type Test } from '../../engine/problem/test-set.js';
import { uojTests } from '../../engine/problem/uoj-subtasks.js';
import { NOT_RUN, type Outcome } from '../../engine/problem/verdict.js';
import { chosenTests, scoreBy, type Judgement, type ScoringOptions } from './score-solution.js';
import type { Workspace } from './workspace.js';

const numberIn = (name: string): number => Number(/(\d+)\D*$/.exec(name)?.[1]);

/** Whether its name differs from that of every other file in more than a number. */
function isStray(file: string, files: string[]): boolean {
  const patternOf = (path: string): string => basename(path).replace(/\d+/g, '0');
  return files.length > 1 && files.every((other) => other === file || patternOf(other) !== patternOf(file));
}

function onlyOne(tests: Test[]): Test | undefined {
  return tests.length === 1 ? tests[0] : undefined;
}

/** A file bears the name of its test, or ends in the test's number on QOJ, or else is named as its written input is. */
function testFinder(
  { problem, warn }: Workspace,
  tests: Test[],
  files: string[],
): (file: string) => Test | undefined {
  const numbered = uojTests(problem.subtasks, tests);
  const written = tests.filter(({ generated }) => !generated);
  const byName = (file: string): Test | undefined => tests.find(({ name }) => name === stemOf(file));
  const byInputName = (file: string): Test | undefined =>
    onlyOne(written.filter(({ source }) => stemOf(source) === stemOf(file)));
  const byInputNumber = (number: number): Test | undefined =>
    onlyOne(written.filter(({ source }) => numberIn(stemOf(source)) === number));
  // QOJ counts from 1, so files that count from 0 can only follow the written inputs.
  const zero = files.find((file) => numberIn(basename(file)) === 0 && !byName(file) && !isStray(file, files));
  if (zero && !byInputName(zero) && !byInputNumber(0))
    throw new UserError(`${zero}: no test has the number 0; number the outputs from 1 to ${numbered.length}`);
  if (zero) return (file) => byName(file) ?? byInputName(file) ?? byInputNumber(numberIn(basename(file)));
  return (file) => {
    const named = byInputName(file);
    const test = byName(file) ?? numbered[numberIn(basename(file)) - 1];
    if (named && test && named !== test && !isExtra(named))
      warn(
        `${file} is taken for test ${test.name}, by its number on QOJ; if it is for ${named.source}, name it ${named.name}.out`,
      );
    return test ?? named;
  };
}

function filesByTest(workspace: Workspace, folder: string, tests: Test[]): Map<Test, string> {
  const { problem, warn } = workspace;
  const given = walkFiles(folder).filter((each) => !/\.in$|\/manifest\.json$|\/__MACOSX\//i.test(each));
  const testOf = testFinder(
    workspace,
    tests,
    given.filter((file) => !isSourceFile(file)),
  );
  const files = new Map<Test, string>();
  const strays: string[] = [];
  for (const file of given) {
    const test = isSourceFile(file) ? undefined : testOf(file);
    if (!test) strays.push(file);
    else if (files.has(test))
      throw new UserError(
        `${files.get(test)} and ${file} are both the output of test ${test.name}; remove one`,
      );
    else files.set(test, file);
  }
  const naming = `name an output like ${problem.name}1.ans, with a number from 1 to ${uojTests(problem.subtasks, tests).length}`;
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
  const hasByteOrderMark = /^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.test(headOf(saved, 3).toString('latin1'));
  if (hasByteOrderMark)
    warn(`${file} is read without its byte-order mark; save it as plain UTF-8 before you upload it`);
  const output = hasByteOrderMark ? repairedEncoding(saved) : saved;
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
