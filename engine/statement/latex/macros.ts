import { field, pictureAt } from '../carried.js';
import { LINE_BREAK, quoted } from '../inline.js';
import { markdownText } from '../statement.js';
import { wordsIn } from '../words.js';
import { literalOf, sourceOf, type Cursor, type Piece } from './pieces.js';
import type { Reading } from './reading.js';
import { skipSettings } from './settings.js';
import { accented } from './signs.js';
import {
  ACCENTS,
  HEADINGS,
  LAYOUT,
  LENGTHS,
  LOOKS,
  NUMBERED_SUBTASKS,
  STYLES,
  SWITCHES,
  SYMBOLS,
} from './vocabulary.js';

type Macro = (reading: Reading, cursor: Cursor, piece: Piece) => void;

function writePicture(reading: Reading, piece: Piece, name: Piece[]): void {
  const address = reading.origin.picture(literalOf(name));
  if (address) reading.page.markdown(pictureAt(address));
  else reading.lose(piece, `the picture ${literalOf(name)}`);
}

function writeLink({ page }: Reading, address: string, words = markdownText(address)): void {
  page.markdown(
    `[${words}](${address.replace(/[\s()<>\\]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`)})`,
  );
}

const heading =
  (level: number): Macro =>
  (reading, cursor) => {
    cursor.skip('so');
    reading.heading(reading.line(cursor.argument()), level);
  };

const subtask =
  (read: (reading: Reading, cursor: Cursor) => string): Macro =>
  (reading, cursor) =>
    reading.heading(`${wordsIn(reading.origin.language).subtask} ${read(reading, cursor)}`, 2);

const lineBreak: Macro = ({ page }, cursor) => {
  cursor.takeMatch(/^\*?(\[[-\d. ]+[a-z]*\])? */);
  page.markdown(LINE_BREAK);
};

const reference =
  (open = '', close = ''): Macro =>
  ({ page, numbering }, cursor, { place }) =>
    page.markdown(open + numbering.reference(literalOf(cursor.argument()), place) + close);

const caption: Macro = (reading, cursor, { text: name }) => {
  const isNumbered = !cursor.take('*');
  const float =
    name === 'captionof'
      ? literalOf(cursor.argument()) === 'table'
        ? 'table'
        : 'figure'
      : (reading.inside.float ?? 'figure');
  cursor.skip('o');
  reading.page.endParagraph();
  if (isNumbered)
    reading.page.text(`${wordsIn(reading.origin.language)[float]} ${reading.numbering.step(float)}: `);
  reading.page.scoped(() => reading.write(cursor.argument()));
  reading.page.endParagraph();
};

const footnote: Macro = (reading, cursor, { text: name }) => {
  cursor.skip('o');
  if (name !== 'footnotetext') reading.page.markdown(reading.numbering.footnoteMark());
  if (name !== 'footnotemark') reading.numbering.footnote(reading.line(cursor.argument()));
};

const MACROS: Record<string, Macro> = {
  '\\': lineBreak,
  newline: lineBreak,
  linebreak: lineBreak,
  break: lineBreak,
  section: heading(1),
  subsection: heading(2),
  subsubsection: heading(3),
  ref: reference(),
  autoref: reference(),
  cref: reference(),
  Cref: reference(),
  eqref: reference('(', ')'),
  caption,
  captionof: caption,
  footnote,
  footnotemark: footnote,
  footnotetext: footnote,
  ...Object.fromEntries(NUMBERED_SUBTASKS.map((name, index) => [name, subtask(() => String(index + 1))])),
  Subtask: subtask((reading, cursor) => reading.line(cursor.argument())),
  SubtaskWithCost: subtask(
    (reading, cursor) => `${reading.line(cursor.argument())} (${reading.line(cursor.argument())})`,
  ),
  SubtaskWithScore: subtask(
    (reading, cursor) => `${reading.numbering.step('subtask')} (${reading.line(cursor.argument())})`,
  ),
  par: ({ page }) => page.endParagraph(),
  label: ({ numbering }, cursor) => numbering.label(literalOf(cursor.argument())),
  nextsample: ({ page }) => page.add({ kind: 'next sample' }),
  remainingsamples: ({ page }) => page.add({ kind: 'samples' }),
  timelimit: ({ page }) => page.markdown(field('timeSeconds')),
  problemname(reading, cursor) {
    if (cursor.peek()?.kind === 'group') reading.readTitle(cursor.argument());
  },
  problemyamlname({ page, inside }) {
    if (!inside.title) page.markdown(field('title'));
  },
  subfloat(reading, cursor) {
    const captions = [cursor.optional(), cursor.optional()];
    reading.page.scoped(() => reading.write(cursor.argument()));
    reading.page.add(reading.line(captions.findLast(Boolean) ?? []));
  },
  url: (reading, cursor) => writeLink(reading, literalOf(cursor.argument())),
  href: (reading, cursor) =>
    writeLink(reading, literalOf(cursor.argument()), reading.line(cursor.argument())),
  symbol(reading, cursor, piece) {
    const given = literalOf(cursor.argument());
    const code = Number(given.replace(/^"/, '0x').replace(/^'/, '0o'));
    if (code > 0) reading.page.text(String.fromCharCode(code));
    else reading.lose(piece, `the symbol ${given}`);
  },
  num: (reading, cursor) => (cursor.skip('o'), reading.write(cursor.argument())),
  enquote(reading, cursor) {
    reading.page.text('“');
    reading.write(cursor.argument());
    reading.page.text('”');
  },
  paragraph(reading, cursor) {
    cursor.skip('so');
    reading.page.endParagraph();
    reading.page.scoped(() => reading.write(cursor.argument()), 'bold');
    reading.page.text(' ');
  },
  lstinline({ page }, cursor) {
    cursor.skip('o');
    const first = cursor.peek();
    const code = first?.kind === 'sign' ? cursor.optional(first.text, first.text) : cursor.argument();
    page.scoped(() => page.text(sourceOf(code ?? [])), 'code');
  },
  includegraphics(reading, cursor, piece) {
    skipSettings(reading, piece, cursor, 'soo');
    writePicture(reading, piece, cursor.argument());
  },
  illustration(reading, cursor, piece) {
    cursor.skip('om');
    reading.page.endParagraph();
    writePicture(reading, piece, cursor.argument());
    reading.page.add(reading.line(cursor.argument()));
  },
  epigraph(reading, cursor) {
    const words = reading.paragraphs(cursor.argument());
    const author = reading.line(cursor.argument());
    reading.page.add(quoted([...words, ...(author ? [`— ${author}`] : [])]));
  },
  tikz(reading, cursor, piece) {
    cursor.skip('o');
    if (cursor.peek()?.kind === 'group') cursor.next();
    else while (cursor.peek() && cursor.next()?.text !== ';');
    reading.lose(piece, 'the drawing \\tikz');
  },
};

export function writeMacro(reading: Reading, piece: Piece, cursor: Cursor): void {
  const { text: name } = piece;
  const { page } = reading;
  const symbol = SYMBOLS.get(name);
  const accent = ACCENTS.get(name);
  const style = STYLES.get(name);
  const switched = SWITCHES.get(name);
  const section = HEADINGS.get(name);
  const look = LOOKS.get(name);
  // TeX takes the spaces after a word as its end.
  if (/^[a-z]/i.test(name) && name !== 'xspace') cursor.skipSpaces();
  if (Object.hasOwn(MACROS, name)) MACROS[name](reading, cursor, piece);
  else if (symbol !== undefined || name.trim() === '') page.text(symbol ?? ' ');
  else if (accent) page.text(accented(name, accent, cursor));
  else if (style) page.scoped(() => reading.write(cursor.argument()), style);
  else if (switched) page.styles = switched === 'plain' ? [] : [...page.styles, switched];
  else if (section) reading.section(section);
  else if (look) {
    cursor.skip(look.skipped);
    reading.flatten(piece, `${look.what} of \\${name}`);
  } else if (LAYOUT.has(name)) {
    skipSettings(reading, piece, cursor, LAYOUT.get(name) ?? '');
    if (/^h(space|fill?)$/.test(name)) page.text(' ');
  } else if (LENGTHS.test(name)) cursor.takeMatch(/^=? ?-?[\d.]+ ?(pt|mm|cm|em|ex|in)?/);
  // A symbol such as \le outside a formula, which TeX puts into one by itself.
  else if (
    cursor.peek()?.kind !== 'group' &&
    /^(le|ge|ne)q?$|^(times|cdot|cdots|to|pm|infty|sim|rightarrow)$/.test(name)
  )
    page.markdown(`$\\${name}$`);
  else reading.lose(piece, `the macro \\${name}`);
}
