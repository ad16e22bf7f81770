import { sourceOf, type Cursor, type Piece } from './pieces.js';
import type { Reading } from './reading.js';

/** Settings that hold words, choose a part of a picture, or number a list. */
const TELLING =
  /\b(caption|(frame)?title|page|angle|trim|viewport)(?=\s*=)|\blabel(?=\s*=[^,]*\*)|\benumi+\b/;

/** Passes over arguments as Cursor.skip does, and names a setting among them that does more than lay out the page. */
export function skipSettings(reading: Reading, piece: Piece, cursor: Cursor, kinds: string): void {
  const [setting] = TELLING.exec(cursor.skip(kinds).map(sourceOf).join(' ')) ?? [];
  if (setting) reading.flatten(piece, `the setting "${setting}" of ${piece.text}`);
}
