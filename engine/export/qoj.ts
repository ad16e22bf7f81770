import { UserError } from '../core/errors.js';
import { MEGABYTE } from '../core/files.js';
import { JURY_SOURCES } from '../core/problem.js';
import type { Subtask } from '../core/schema.js';
import { extraTests, rangeOf, sampleTests } from '../core/test-set.js';
import { INLINE_ASSEMBLY } from '../judge/languages.js';
import type { Content, Files } from './content.js';

export const QOJ_UPLOAD_LIMIT = 50 * MEGABYTE;

type Setting = [key: string, value: string | number];

function dependencies({ id, dependsOn = [] }: Subtask): Setting[] {
  const key = `subtask_dependence_${id}`;
  if (dependsOn.length <= 1) return dependsOn.map((earlier) => [key, earlier]);
  return [[key, 'many'], ...dependsOn.map((earlier, index): Setting => [`${key}_${index + 1}`, earlier])];
}

/** A flat zip. Every key is written, because the defaults differ between forks of UOJ. */
export function qojFiles({ problem: { name, limits, subtasks }, tests, jury }: Content): Files {
  const ranges = subtasks.map((subtask) => rangeOf(tests, subtask));
  const [main, extra] = [ranges.flat(), extraTests(tests)];
  const settings: Setting[] = [
    ['use_builtin_judger', 'on'],
    ['n_tests', main.length],
    ['n_ex_tests', extra.length],
    ['n_sample_tests', sampleTests(tests).length],
    ['input_pre', name],
    ['input_suf', 'in'],
    ['output_pre', name],
    ['output_suf', 'ans'],
    ['time_limit', limits.timeSeconds],
    ['memory_limit', limits.memoryMb],
    ['output_limit', limits.outputMb],
    ['n_subtasks', subtasks.length],
    ...subtasks.flatMap((subtask): Setting[] => [
      [`subtask_end_${subtask.id}`, ranges.slice(0, subtask.id).flat().length],
      [`subtask_score_${subtask.id}`, subtask.points],
      ...dependencies(subtask),
    ]),
  ];
  const files: Files = new Map([
    ['problem.conf', settings.map((setting) => `${setting.join(' ')}\n`).join('')],
  ]);
  for (const [prefix, list] of [[name, main] as const, [`ex_${name}`, extra] as const]) {
    list.forEach(({ input, answer }, index) =>
      files.set(`${prefix}${index + 1}.in`, input).set(`${prefix}${index + 1}.ans`, answer),
    );
  }
  for (const program of ['std', 'val', 'chk'] as const) {
    const word = INLINE_ASSEMBLY.exec(jury[program])?.[0];
    if (word)
      throw new UserError(
        `${JURY_SOURCES[program]}: QOJ refuses the word "${word}", even in a comment; remove it`,
      );
    files.set(`${program}.cpp`, jury[program]);
  }
  return files;
}
