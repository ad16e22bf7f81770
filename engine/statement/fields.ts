import { resolve } from 'node:path';
import { headOf, sizeOf, type Data } from '../base/data.js';
import { readSmallFile } from '../base/files.js';
import { repairedEncoding } from '../base/repair.js';
import type { Jury } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import { markdownText, titleOf } from './statement.js';
import type { Case, Test } from '../problem/test-set.js';
import type { Fields } from './template.js';

const WORDS: Record<string, { input: string; output: string; columns: string[] } | undefined> = {
  zh: { input: '输入', output: '输出', columns: ['子任务', '分值', '附加限制'] },
  ru: { input: 'Ввод', output: 'Вывод', columns: ['Подзадача', 'Баллы', 'Дополнительные ограничения'] },
};
const ENGLISH = { input: 'Input', output: 'Output', columns: ['Subtask', 'Points', 'Extra constraints'] };

export const SHOWN_SAMPLE_BYTES = 64 * 1024;

/** A sample as a statement shows it: ending in a newline, and cut where it is huge. */
export function shownSample(data: Data): string {
  const text = headOf(data, SHOWN_SAMPLE_BYTES).toString().replaceAll('\r\n', '\n');
  return `${text}${text.endsWith('\n') ? '' : '\n'}${sizeOf(data) > SHOWN_SAMPLE_BYTES ? '...\n' : ''}`;
}

/** The input and the output that a reader is given for a sample. */
export function shownCase({ folder }: Problem, { input, answer, shown }: Test): Case {
  const read = (file?: string): Data | undefined =>
    file && repairedEncoding(readSmallFile(resolve(folder, file)));
  return { input: read(shown?.input) ?? input, answer: read(shown?.output) ?? answer };
}

function sampleBlock(heading: string, data: Data): string {
  const text = shownSample(data);
  const fence = (text.match(/`+/g) ?? []).reduce(
    (longest, run) => (run.length < longest.length ? longest : `${run}\``),
    '```',
  );
  return `### ${heading}\n\n${fence}text\n${text}${fence}`;
}

function subtaskTable(
  { subtasks }: Problem,
  { structure }: Jury,
  language: string,
  columns: string[],
): string {
  // A description is the setter's Markdown, so that it may hold formulas.
  const cell = (text = ''): string => text.replace(/\s+/g, ' ').replace(/(?<!\\)\|/g, '\\|');
  const rows = subtasks.map(({ id, points, description }) => [
    id,
    points,
    cell(structure?.constraints(id, language) ?? description),
  ]);
  return [columns, ['---', '---', '---'], ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** What each {{field}} of a statement stands for. */
export function fieldsOf(problem: Problem, jury: Jury, samples: Test[], language: string): Fields {
  const words = WORDS[language.split('-')[0]] ?? ENGLISH;
  const sample = ({ input, answer }: Case, index: number): string =>
    `${sampleBlock(`${words.input} ${index + 1}`, input)}\n\n${sampleBlock(`${words.output} ${index + 1}`, answer)}`;
  return new Map(
    Object.entries({
      ...problem.limits,
      title: markdownText(titleOf(problem, language)),
      subtasks: subtaskTable(problem, jury, language, words.columns),
      samples: samples.map((test, index) => sample(shownCase(problem, test), index)).join('\n\n'),
      ...jury.structure?.statementFields(samples, language),
    }),
  );
}
