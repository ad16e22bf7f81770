import { isAbsolute, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import picocolors from 'picocolors';
import { bufferOf, textOf, type Data } from '../../engine/base/data.js';
import { isInside } from '../../engine/base/files.js';
import { printable, printableJson, printableLines } from '../../engine/base/text.js';

const colours = picocolors.createColors(
  process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

/** Text that carries our own colours. Any other text is made printable on its way out. */
export class Styled {
  constructor(readonly text: string) {}
}

export type Part = string | number | Styled;

function shown(part: Part): string {
  return part instanceof Styled ? part.text : printable(String(part));
}

export function judged(text: string, good: boolean): Styled {
  return new Styled((good ? colours.green : colours.red)(printable(text)));
}

export function print(...parts: Part[]): void {
  process.stdout.write(`${parts.map(shown).join('')}\n`);
}

/** An input or an answer: exact into a file or pipe, and safe on a terminal. */
export function printData(data: Data): void {
  process.stdout.write(process.stdout.isTTY ? printableLines(textOf(data)) : bufferOf(data));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${printableJson(value)}\n`);
}

/** Chinese, Japanese and Korean characters take two columns. */
const DOUBLE_WIDTH = /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;

export function printTable(rows: Part[][]): void {
  const cells = rows.map((row) => row.map(shown));
  const length = (cell = ''): number => stripVTControlCharacters(cell).replace(DOUBLE_WIDTH, '  ').length;
  const widths = cells[0]?.map((_, column) => Math.max(...cells.map((row) => length(row[column]))));
  for (const row of cells) {
    print(
      new Styled(
        row
          .map((cell, column) => cell + ' '.repeat(widths[column] - length(cell)))
          .join('  ')
          .trimEnd(),
      ),
    );
  }
}

/** One line on stderr. */
export function note(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  note(`warning: ${message}`);
}

/** A path as the user would type it from here. */
export function nearby(path: string): string {
  return isAbsolute(path) && isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path;
}
