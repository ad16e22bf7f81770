import { printable } from '../../engine/base/text.js';

export type Cell = string | number | undefined;

/** A spreadsheet would run the first as a formula, and turn the others into numbers, dates or truth values. */
const NOT_TEXT = /^\s*[=+\-@＝＋－＠']|^[\d\s.,:/%e$()-]+$|^(true|false)$/i;

function cellOf(value: Cell = ''): string {
  if (typeof value === 'number') return String(value);
  const text = (NOT_TEXT.test(value) && /[^e]/i.test(value) ? "'" : '') + printable(value);
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvOf(rows: Cell[][]): string {
  const text = rows.map((row) => `${row.map(cellOf).join(',')}\n`).join('');
  // Without the mark, Excel reads anything beyond ASCII in the system's code page.
  return /^\p{ASCII}*$/u.test(text) ? text : `\ufeff${text}`;
}
