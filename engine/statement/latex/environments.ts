import { codeBlock, LINE_BREAK, quoted } from '../inline.js';
import { itemLabels } from './labels.js';
import { Cursor, sourceOf, type Piece } from './pieces.js';
import type { Reading } from './reading.js';
import { skipSettings } from './settings.js';
import { listOf, rowsOf, tableOf } from './structures.js';
import {
  BOXES,
  DISPLAYS,
  DRAWINGS,
  HEADINGS,
  LISTINGS,
  LISTS,
  SECRETS,
  SWITCHES,
  TABLES,
} from './vocabulary.js';

function writeTable(reading: Reading, cursor: Cursor): void {
  const columns = cursor.argument();
  const rows = rowsOf(cursor.remaining(), (cell) => reading.paragraphs(cell, { cell: true }));
  // A table in a cell is a way to break its lines.
  if (reading.inside.cell) reading.page.markdown(rows.map((row) => row.join(' ')).join(LINE_BREAK));
  else reading.page.add(tableOf(rows, columns));
}

function writeList(reading: Reading, piece: Piece, cursor: Cursor): void {
  const settings = cursor.optional() ?? [];
  const labelOf = LISTS.get(piece.text) === 'numbers' ? itemLabels(reading, piece, settings) : undefined;
  for (const block of listOf(cursor.remaining(), (item) => reading.paragraphs(item), labelOf))
    reading.page.add(block);
}

function writeBox(reading: Reading, name: string, cursor: Cursor): void {
  const outer = reading.inside;
  const float = (['figure', 'table'] as const).find((each) => name.includes(each));
  reading.page.endParagraph();
  reading.inside = { ...outer, float: float ?? outer.float };
  reading.write(cursor.remaining());
  reading.inside = outer;
  reading.page.endParagraph();
}

export function writeEnvironment(reading: Reading, piece: Piece): void {
  const { text: name, body } = piece;
  const { page } = reading;
  const cursor = new Cursor(body);
  const display = DISPLAYS.get(name.replace('*', ''));
  const heading = HEADINGS.get(name);
  const style = SWITCHES.get(name);
  if (SECRETS.test(name)) return;
  skipSettings(reading, piece, cursor, BOXES.get(name) ?? TABLES.get(name) ?? LISTINGS.get(name) ?? '');
  if (display) reading.formula(piece, name !== 'math', display);
  else if (TABLES.has(name)) writeTable(reading, cursor);
  else if (LISTS.has(name)) writeList(reading, piece, cursor);
  else if (LISTINGS.has(name))
    page.add(codeBlock(sourceOf(cursor.remaining()).replace(/^[ \t]*\n|(?<=\n)[ \t]+$/g, '')));
  else if (/^(quote|quotation|verse)$/.test(name)) page.add(quoted(reading.paragraphs(body)));
  else if (style) page.scoped(() => reading.write(body), style === 'plain' ? undefined : style);
  else if (DRAWINGS.test(name)) reading.lose(piece, `the drawing ${name}`);
  else {
    if (heading) reading.section(heading);
    else if (name === 'problem') {
      reading.readTitle(cursor.argument());
      // The files and limits, which the page has from problem.json.
      cursor.skip('mmm');
      while (cursor.peek()?.kind === 'group') cursor.next();
    } else if (!BOXES.has(name)) reading.lose(piece, `the layout of the environment ${name}`);
    writeBox(reading, name, cursor);
  }
}
