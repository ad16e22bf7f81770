// What the packages for Kattis and for DOMjudge share.
import type { ListedSolution } from '../../problem/schema.js';
import { titleOf } from '../../statement/statement.js';
import type { Test } from '../../problem/test-set.js';
import { printable } from '../../base/text.js';
import { bytesOf, type Source } from '../../judge/source/source.js';
import { isPython } from '../adapters/adapter.js';
import { freePath, warnOfLeftOut, type Content, type Files } from '../export/content.js';
import {
  checkedForJudge,
  ifCarried,
  mainSolution,
  otherSolutions,
  shipped,
  type Shipped,
} from '../export/programs.js';
import type { Settings } from './yaml.js';

export function addTests(files: Files, folder: string, tests: Test[]): void {
  for (const { name, input, answer } of tests)
    files.set(`data/${folder}/${name}.in`, input).set(`data/${folder}/${name}.ans`, answer);
}

function addSource(files: Files, folder: string, source: Source, stem?: string): void {
  // Without this line the Kattis tools take a .py file for Python 2.
  const text = isPython(source)
    ? `#!/usr/bin/env python3\n${source.text.replace(/^#!.*\n/, '')}`
    : source.text;
  files.set(freePath(files, folder, source, stem), bytesOf({ text }));
}

/** The default output validator rules as wcmp does, once it minds case. */
function usesDefaultChecker({ jury }: Content): boolean {
  const { standardChecker, sameVerdictsAs } = jury.programs.checker;
  return (standardChecker ?? sameVerdictsAs) === 'wcmp';
}

/** The start of problem.yaml. */
export function problemSettings(content: Content, type?: string): Settings {
  const checker = usesDefaultChecker(content)
    ? { validator_flags: 'case_sensitive' }
    : { validation: 'custom' };
  return { name: printable(titleOf(content.problem)), type, ...checker };
}

export async function addChecker(files: Files, content: Content): Promise<void> {
  if (usesDefaultChecker(content)) return;
  const checker = await shipped(content, content.jury.programs.checker);
  addSource(
    files,
    'output_validators/chk',
    await checkedForJudge(content, checker, { role: 'checker', judge: 'icpc' }),
    'chk',
  );
}

export async function addValidator(files: Files, content: Content): Promise<Shipped | undefined> {
  const { validator: program } = content.jury.programs;
  return ifCarried(content, async () => {
    if (!program) return undefined;
    const validator = await shipped(content, program);
    addSource(
      files,
      'input_validators/val',
      await checkedForJudge(content, validator, { role: 'validator', judge: 'icpc' }),
      'val',
    );
    return validator;
  });
}

/** The format has no folder for a memory or output limit of its own. */
const REJECTED_FOLDERS: Record<string, string | undefined> = {
  WA: 'wrong_answer',
  TLE: 'time_limit_exceeded',
  RE: 'run_time_error',
};

/** The folder of a solution whose first failure is one of these, if they foretell a verdict. */
export function folderOfFailures(expected: string[]): string | undefined {
  const [failure, other] = new Set(expected.filter((each) => each !== 'AC'));
  return failure === undefined ? 'accepted' : other ? undefined : REJECTED_FOLDERS[failure];
}

export async function addSubmissions(
  files: Files,
  content: Content,
  folderOf: (solution: ListedSolution) => string | undefined,
): Promise<void> {
  const main = await mainSolution(content);
  if (main) addSource(files, 'submissions/accepted', main.source);
  const leftOut = [];
  for (const { listed, source } of await otherSolutions(content)) {
    const folder = folderOf(listed);
    if (folder) addSource(files, `submissions/${folder}`, source);
    else leftOut.push(listed.file);
  }
  warnOfLeftOut(content.warn, leftOut, 'submissions/ has no folder for what is expected of them');
}
