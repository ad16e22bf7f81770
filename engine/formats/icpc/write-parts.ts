// What the packages for Kattis and for DOMjudge share.
import { isUserError, unless } from '../../base/errors.js';
import { runningOrder } from '../../judge/grading/score.js';
import { includesOf } from '../../judge/source/lexer.js';
import type { CppStandard } from '../../problem/languages.js';
import type { ListedSolution, Subtask } from '../../problem/schema.js';
import { isChecktestdata, readProgram, readScript, solutionOptionsOf } from '../../programs/source.js';
import { isBare } from '../../programs/validator.js';
import { titleOf } from '../../statement/statement.js';
import { sampleTests, type Test } from '../../problem/test-set.js';
import { printable } from '../../base/text.js';
import { bytesOf, TESTLIB, type Source } from '../../judge/source/source.js';
import { isC, isPython } from '../adapters/text.js';
import { FormatLimitError, freePath, warnOfLeftOut, type Content, type Files } from '../export/content.js';
import {
  compileFault,
  ifCarried,
  mainSolution,
  otherSolutions,
  shipped,
  type Shipped,
} from '../export/programs.js';
import { asOneValidator, someOfValidators, validatorsFor } from '../export/validators.js';
import { interactionOf } from './write-interaction.js';
import type { Settings } from './yaml.js';
import { checkerFor, interactorFor } from '../export/ruling.js';
import { rulerOf } from '../../problem/jury.js';

export function addTests(files: Files, folder: string, tests: Test[]): void {
  for (const { name, input, answer } of tests)
    files.set(`data/${folder}/${name}.in`, input).set(`data/${folder}/${name}.ans`, answer);
}

export function addSamples(files: Files, content: Content): void {
  for (const test of sampleTests(content.tests)) {
    addTests(files, 'sample', [test]);
    const interaction = interactionOf(content, test);
    if (interaction !== undefined) files.set(`data/sample/${test.name}.interaction`, interaction);
  }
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
  const { standardChecker, sameVerdictsAs } = rulerOf(jury.programs);
  return !jury.programs.interactor && (standardChecker ?? sameVerdictsAs) === 'wcmp';
}

/** The start of problem.yaml. */
export function problemSettings(content: Content, type?: string): Settings {
  const { interactor, fullPoints } = content.problem.programs ?? {};
  const checker = usesDefaultChecker(content)
    ? { validator_flags: 'case_sensitive' }
    : {
        validation: ['custom', interactor && 'interactive', fullPoints && 'score'].filter(Boolean).join(' '),
      };
  return { name: printable(titleOf(content.problem)), type, ...checker };
}

/** These judges supply no testlib.h, and their older versions compile C++17. */
async function fitted(content: Content, { program, source }: Shipped): Promise<Source> {
  if (program.portable || !isC(source)) return source;
  if (includesOf(source.text).some(({ name }) => name === TESTLIB))
    throw new FormatLimitError(
      `${program.file}: needs ${TESTLIB}, which this judge lacks; put it beside the source or into include/`,
    );
  const faultAs = async (standard?: CppStandard): Promise<string | undefined> =>
    (await compileFault(content, source, standard))?.fault;
  const mayBeTooNew = source.language.id === 'cpp' && Number(program.std ?? 20) > 17;
  if (mayBeTooNew && (await faultAs('17')) && !(await faultAs(program.std)))
    content.warn(`${source.name} needs C++20, but older Kattis tools and DOMjudge 8.0 compile C++17`);
  return source;
}

export async function addChecker(files: Files, content: Content): Promise<void> {
  if (usesDefaultChecker(content)) return;
  const { programs } = content.jury;
  const checker = programs.interactor
    ? await interactorFor(content, programs.interactor, 'icpc')
    : await checkerFor(content, await shipped(content, rulerOf(programs)), 'icpc');
  addSource(files, 'output_validators/chk', await fitted(content, checker), 'chk');
}

/** The flags of a subtask's group. */
export type ValidatorFlags = (subtask: Subtask) => string[];

/** A checktestdata script goes as it is. Every validator gets a group's flags, so only a lone program is given any. */
export async function addValidators(files: Files, content: Content): Promise<ValidatorFlags | undefined> {
  const { problem, jury } = content;
  if (!jury.programs.validator) return undefined;
  return ifCarried(content, async () => {
    const all = await validatorsFor(content);
    const added = new Map() as Files;
    const programs = all.members.filter(({ program }) => !isChecktestdata(program.file));
    let flags: ValidatorFlags = () => [];
    for (const [index, member] of all.members.entries()) {
      const own = someOfValidators(all, [member]);
      const stem = `val${index > 0 ? index + 1 : ''}`;
      if (!programs.includes(member) && own.bySubtask.every(([args]) => args)) {
        added.set(`input_validators/${stem}.ctd`, readScript(problem, member.program.file));
        continue;
      }
      const takesAnyWay = own.alone.length > 1;
      const groups = takesAnyWay
        ? [...problem.subtasks.map((subtask) => ({ name: String(subtask.id), subtask })), { name: '' }]
        : [];
      addSource(
        added,
        `input_validators/${stem}`,
        await fitted(content, asOneValidator(own, { judge: 'icpc', groups })),
        stem,
      );
      if (programs.length === 1 && takesAnyWay) flags = ({ id }) => ['--group', String(id)];
      else if (programs.length === 1 && isBare(own.alone[0]))
        flags = ({ id }) => own.bySubtask[id - 1][0] ?? [];
    }
    for (const [path, data] of added) files.set(path, data);
    return flags;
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

/** UOJ counts a crash or an overrun even after the interactor's rejection. These judges take whichever came first. */
async function isRejectedFirst(
  { problem, jury, judge, tests }: Content,
  listed: ListedSolution,
): Promise<boolean> {
  if (!jury.interactor) return false;
  const source = await readProgram(problem, listed);
  const program = await (await judge()).open(source, solutionOptionsOf(problem, listed));
  for (const test of runningOrder(tests, problem.subtasks)) {
    const meeting = await jury.interactor.meet(program, test, { limits: problem.limits, patience: 1 });
    if (meeting.outcome.verdict !== 'AC') return meeting.wasRejectedFirst;
  }
  return false;
}

export async function addSubmissions(
  files: Files,
  content: Content,
  folderOf: (solution: ListedSolution) => string | undefined,
): Promise<void> {
  const packed = await mainSolution(content, ({ source }) =>
    addSource(files, 'submissions/accepted', source),
  );
  const leftOut = [];
  for (const { listed, source } of await otherSolutions(content, packed?.main)) {
    const expected = folderOf(listed);
    const isFault = expected === REJECTED_FOLDERS.RE || expected === REJECTED_FOLDERS.TLE;
    const isRejected = isFault && (await isRejectedFirst(content, listed).catch(unless(isUserError)));
    const folder = isRejected ? REJECTED_FOLDERS.WA : expected;
    if (folder) addSource(files, `submissions/${folder}`, source);
    else leftOut.push(listed.file);
  }
  warnOfLeftOut(content.warn, leftOut, 'submissions/ has no folder for what is expected of them');
}
