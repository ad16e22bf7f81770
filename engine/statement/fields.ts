import { resolve } from 'node:path';
import { headOf, sizeOf, type Data } from '../base/data.js';
import { readSmallFile } from '../base/files.js';
import { repairedEncoding } from '../base/repair.js';
import type { Jury } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import { markdownText, titleOf } from './statement.js';
import type { Case, Test } from '../problem/test-set.js';
import type { Fields } from './template.js';
import { codeBlock } from './inline.js';
import { wordsIn, type Words } from './words.js';
import { constantFields } from '../problem/constants.js';
import { turnsOf, type Dialogue } from '../problem/interaction.js';

export type Sample = Pick<Test, 'name' | 'role' | 'input' | 'answer' | 'shown' | 'dialogue'>;

export const SHOWN_SAMPLE_BYTES = 64 * 1024;

/** A sample as a statement shows it: ending in a newline, and cut where it is huge. */
export function shownSample(data: Data): string {
  const text = headOf(data, SHOWN_SAMPLE_BYTES).toString().replaceAll('\r\n', '\n');
  return `${text}${text.endsWith('\n') ? '' : '\n'}${sizeOf(data) > SHOWN_SAMPLE_BYTES ? '...\n' : ''}`;
}

/** The input and the output that a reader is given for a sample. */
export function shownCase({ folder }: Problem, { input, answer, shown, dialogue }: Sample): Case {
  // Blank lines keep the two columns in step.
  const side = (isSolutions: boolean): string =>
    turnsOf(dialogue ?? '')
      .map((turn) => `${turn.isSolutions === isSolutions ? turn.line : ''}\n`)
      .join('');
  if (dialogue) return { input: side(false), answer: side(true) };
  const read = (file?: string): Data | undefined =>
    file && repairedEncoding(readSmallFile(resolve(folder, file)));
  return { input: read(shown?.input) ?? input, answer: read(shown?.output) ?? answer };
}

function sampleBlocks({ input, answer }: Case, index: number, words: Words): string {
  const block = (heading: string, data: Data): string =>
    `### ${heading} ${index + 1}\n\n${codeBlock(shownSample(data))}`;
  return `${block(words.sampleInput, input)}\n\n${block(words.sampleOutput, answer)}`;
}

export function dialogueMarkdown(dialogue: Dialogue, index: number, language: string): string {
  const { interaction, sampleInput, sampleOutput } = wordsIn(language);
  const width = Math.max(sampleInput.length, sampleOutput.length) + 2;
  const lines = turnsOf(dialogue).map(
    ({ isSolutions, line }) => `${isSolutions ? sampleOutput : sampleInput}:`.padEnd(width) + line,
  );
  return `### ${interaction} ${index + 1}\n\n${codeBlock(shownSample(lines.join('\n')))}`;
}

export function samplesMarkdown(samples: Case[], language: string): string[] {
  return samples.map((sample, index) => sampleBlocks(sample, index, wordsIn(language)));
}

/** Points by test make a subtask of each, so that a long table says little. */
const LONG_TABLE = 12;

function subtaskTable({ subtasks }: Problem, { structure }: Jury, language: string): string {
  // A description is the setter's Markdown, so that it may hold formulas.
  const cell = (text = ''): string => text.replace(/\s+/g, ' ').replace(/(?<!\\)\|/g, '\\|');
  const rows: { from: number; to: number; points: number; text: string }[] = [];
  for (const { id, points, description } of subtasks) {
    const text = cell(structure?.constraints(id, language) ?? description);
    const last = rows.at(-1);
    if (subtasks.length > LONG_TABLE && last?.points === points && !text && !last.text) last.to = id;
    else rows.push({ from: id, to: id, points, text });
  }
  const { subtask, points: worth, extraConstraints } = wordsIn(language);
  const cells = rows.map(({ from, to, points, text }) =>
    from === to ? [from, points, text] : [`${from}–${to}`, `${to - from + 1} × ${points}`, text],
  );
  return [[subtask, worth, extraConstraints], ['---', '---', '---'], ...cells]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

/** What each {{field}} stands for, in a statement that uses those in `used`. */
export function fieldsOf(
  problem: Problem,
  jury: Jury,
  samples: Sample[],
  language: string,
  used: string[],
): Fields {
  const blocks = samples.map((sample, index) =>
    sample.dialogue
      ? dialogueMarkdown(sample.dialogue, index, language)
      : sampleBlocks(shownCase(problem, sample), index, wordsIn(language)),
  );
  const single = blocks.map((block, index) => [`sample${index + 1}`, block] as const);
  return new Map(
    Object.entries({
      ...problem.limits,
      ...constantFields(problem),
      title: markdownText(titleOf(problem, language)),
      subtasks: subtaskTable(problem, jury, language),
      samples: single.flatMap(([name, block]) => (used.includes(name) ? [] : block)).join('\n\n'),
      ...Object.fromEntries(single.filter(([name]) => used.includes(name))),
      ...jury.structure?.statementFields(samples, language),
    }),
  );
}
