import { MEGABYTE } from '../../base/files.js';
import { totalPoints } from '../../problem/points.js';
import type { Subtask } from '../../problem/schema.js';
import { extraTests, rangeOf, sampleTests, type Test } from '../../problem/test-set.js';
import { type Content, type Files } from '../export/content.js';
import { withSubtaskLine } from '../adapters/ruling/subtask-line.js';
import { hasPrivateInput } from '../export/published.js';
import { builtinChecker, qojPrograms } from './write-programs.js';
import { decimalsOf, uojSubtasks } from '../../problem/uoj-subtasks.js';
import { downloadsOf } from '../export/downloads.js';
import { bytesOf } from '../../judge/source/source.js';
import { graderOf, requiredFilesOf } from '../../programs/grader.js';
import { interactorLimits } from '../../problem/interaction.js';

export const QOJ_UPLOAD_LIMIT = 50 * MEGABYTE;

type Setting = [key: string, value: string | number];

function dependencies({ id, dependsOn = [] }: Subtask): Setting[] {
  const key = `subtask_dependence_${id}`;
  if (dependsOn.length <= 1) return dependsOn.map((earlier) => [key, earlier]);
  return [[key, 'many'], ...dependsOn.map((earlier, index): Setting => [`${key}_${index + 1}`, earlier])];
}

function scoreType({ problem, warn }: Content): Setting[] {
  const decimals = decimalsOf(problem);
  if (decimals === undefined) return [];
  warn('some points are fractions, which UOJ versions without "score_type" cut to whole numbers');
  return [['score_type', `real-${decimals}`]];
}

/** UOJ's sync adds these too, but a judger that is given the folder directly would run a script as a binary. */
function runTypes(programs: Files): Setting[] {
  return [...programs.keys()].flatMap((name): Setting[] => {
    const type = name.endsWith('.py') ? 'python3' : name.endsWith('.java') ? 'java17' : undefined;
    return type ? [[`${name.replace(/\d*\..*/, '')}_run_type`, type]] : [];
  });
}

/** A test that stands in several ranges is handed in once. */
function outputOnlySettings(main: Test[]): Setting[] {
  const shared = main.flatMap((test, index): Setting[] =>
    main.indexOf(test) < index ? [[`output_file_id_${index + 1}`, main.indexOf(test) + 1]] : [],
  );
  return [['submit_answer', 'on'], ...shared];
}

function graderSettings({ problem }: Content): Setting[] {
  const grader = problem.programs?.grader;
  const settings = Object.entries({
    with_implementer: grader && 'on',
    token: grader?.token,
    answer_unit_name: grader?.unit,
  });
  return settings.filter((setting): setting is [string, string] => setting[1] !== undefined);
}

function interactorSettings({ problem, jury }: Content): Setting[] {
  if (!jury.programs.interactor) return [];
  const { timeSeconds, memoryMb } = interactorLimits(problem.limits);
  return [
    ['interaction_mode', 'on'],
    ['interactor_time_limit', timeSeconds],
    ['interactor_memory_limit', memoryMb],
  ];
}

/** A flat zip, but for require/ and download/. Every key is written, because the defaults differ between forks of UOJ. */
export async function qojFiles(content: Content): Promise<Files> {
  const { problem, tests, warn } = content;
  const { name, limits } = problem;
  const subtasks = uojSubtasks(problem.subtasks);
  const checker = builtinChecker(content);
  const ranges = subtasks.map((subtask) => rangeOf(tests, subtask));
  const main = ranges.flat();
  const extras = problem.outputOnly ? [] : extraTests(tests);
  // UOJ publishes the files of the extra tests that it is told are samples, which come first.
  const samples = sampleTests(extras).filter((test) => !hasPrivateInput(problem, test));
  const extra = [...new Set([...samples, ...extras])];
  const total = totalPoints(problem.subtasks);
  if (total !== 100)
    warn(`the points add up to ${total}, but UOJ scores out of 100, so they are scaled to that`);
  if (!Number.isInteger(limits.timeSeconds))
    warn(
      `the time limit is ${limits.timeSeconds} s, but some UOJ versions take only whole seconds; check it after the upload`,
    );
  const programs = await qojPrograms(content);
  let end = 0;
  const settings: Setting[] = [
    ['use_builtin_judger', 'on'],
    ...(checker ? [['use_builtin_checker', checker] as Setting] : []),
    ...(problem.outputOnly ? outputOnlySettings(main) : []),
    ...graderSettings(content),
    ...interactorSettings(content),
    ['n_tests', main.length],
    ['n_ex_tests', extra.length],
    ['n_sample_tests', samples.length],
    ['input_pre', name],
    ['input_suf', 'in'],
    ['output_pre', name],
    ['output_suf', 'ans'],
    ['time_limit', limits.timeSeconds],
    ['memory_limit', limits.memoryMb],
    ['output_limit', limits.outputMb],
    ...runTypes(programs),
    ...scoreType(content),
    ['n_subtasks', subtasks.length],
    ...subtasks.flatMap((subtask, index): Setting[] => [
      [`subtask_end_${subtask.id}`, (end += ranges[index].length)],
      [`subtask_score_${subtask.id}`, subtask.points],
      [`subtask_type_${subtask.id}`, subtask.type ?? 'packed'],
      ...dependencies(subtask),
    ]),
  ];
  const files: Files = new Map([
    ['problem.conf', settings.map((setting) => `${setting.join(' ')}\n`).join('')],
  ]);
  // Contestants download the samples, so the extra tests get no line that names a subtask.
  for (const [prefix, list] of [[name, main.map(withSubtaskLine)] as const, [`ex_${name}`, extra] as const]) {
    list.forEach(({ input, answer }, index) =>
      files.set(`${prefix}${index + 1}.in`, input).set(`${prefix}${index + 1}.ans`, answer),
    );
  }
  const required = (graderOf(problem)?.files ?? requiredFilesOf(problem) ?? []).map(
    (file) => [`require/${file.name}`, bytesOf(file)] as const,
  );
  return new Map([...files, ...programs, ...required, ...downloadsOf(problem, 'download/')]);
}
