// Lists and tables.
import { LINE_BREAK } from '../inline.js';
import { Cursor, isSign, literalOf, type Piece } from './pieces.js';

/** Gives the paragraphs of some pieces as Markdown. */
type Convert = (pieces: Piece[]) => string[];

const isMacro = ({ kind, text }: Piece, names: RegExp): boolean => kind === 'macro' && names.test(text);

function splitAt(pieces: Piece[], isCut: (piece: Piece) => boolean): Piece[][] {
  const parts: Piece[][] = [[]];
  for (const piece of pieces) {
    if (isCut(piece)) parts.push([]);
    else parts[parts.length - 1].push(piece);
  }
  return parts;
}

/** @param nextLabel Is asked before each item of a numbered list is read. */
export function listOf(pieces: Piece[], convert: Convert, nextLabel?: () => string): string[] {
  const [before, ...rest] = splitAt(pieces, (piece) => isMacro(piece, /^item$/));
  const lead = convert(before);
  const read = rest.map((item) => {
    const cursor = new Cursor(item);
    const own = cursor.optional();
    const label = own ? convert(own).join(' ') : (nextLabel?.() ?? '');
    return { label, text: convert(cursor.remaining()).join('\n\n') };
  });
  // UOJ numbers every list 1, 2, 3, so other labels are written out after a bullet.
  const isCounted = read.every(({ label }, index) => label === `${index + 1}.`);
  const items = read.map(({ label, text }) => {
    const head = isCounted ? label : `- ${label.replace(/^(\d+)([.)])$/, '$1\\$2')}`.trim();
    return `${head} ${text.replace(/\n(?=.)/g, '\n    ')}`;
  });
  return [...lead, items.join(items.some((item) => item.includes('\n')) ? '\n\n' : '\n')];
}

/** A cell is one line, and a bar in it must not end it. */
function cellOf(paragraphs: string[]): string {
  const spans = (_: string, __: string, code: string): string =>
    code.replace(/^.+$/gm, (line) => `\`\` ${line} \`\``);
  return paragraphs
    .map((paragraph) => paragraph.replace(/^(`{3,})text\n([^]*)\n\1$/, spans))
    .join('\n')
    .replace(/\n+/g, LINE_BREAK)
    .replace(/\\[^]|\$\$?(?:\\[^]|[^$\\])+\$\$?|\|/g, (found) =>
      found[0] === '\\' ? found : found.replaceAll('\\|', '\\Vert ').replaceAll('|', '\\|'),
    );
}

/** Markdown has no cell of several columns, so empty cells follow such a one. */
export function rowsOf(pieces: Piece[], convert: Convert): string[][] {
  const rows = splitAt(pieces, (piece) => isMacro(piece, /^(\\|tabularnewline|cr)$/)).map((row, index) => {
    const cursor = new Cursor(row);
    if (index > 0) cursor.takeMatch(/^\*?(\[[-\d. ]+[a-z]{2}\])?/);
    return splitAt(cursor.remaining(), (piece) => isSign(piece, '&')).flatMap((cell) => {
      const at = cell.findIndex((piece) => isMacro(piece, /^multicol(umn)?$/));
      if (at < 0) return [cellOf(convert(cell))];
      const wide = new Cursor(cell.slice(at + 1));
      const width = Math.min(100, Number(literalOf(wide.argument())) || 1);
      wide.skip('m');
      const text = cellOf(convert([...cell.slice(0, at), ...wide.remaining()]));
      return Array.from({ length: Math.max(1, width) }, (_, column) => (column === 0 ? text : ''));
    });
  });
  return rows.filter((row) => row.length > 1 || row[0] !== '');
}

const RULES: Record<string, string | undefined> = { c: ':-:', r: '--:' };

/** The first row becomes the heading, which a Markdown table must have. */
export function tableOf(rows: string[][], columns: Piece[]): string {
  if (rows.length === 0) return '';
  const sides = columns.filter(({ kind, text }) => kind === 'sign' && /[a-z]/i.test(text));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const line = (cellAt: (column: number) => string | undefined): string =>
    `| ${Array.from({ length: width }, (_, column) => cellAt(column) ?? '').join(' | ')} |`;
  const [head, ...body] = rows.map((row) => line((column) => row[column]));
  return [head, line((column) => RULES[sides.at(column)?.text ?? ''] ?? '---'), ...body].join('\n');
}
