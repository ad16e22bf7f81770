// Characters that TeX joins or builds: quotes, dashes and accents.
import type { Page } from './page.js';
import { literalOf, type Cursor } from './pieces.js';
import { SYMBOLS } from './vocabulary.js';

const LIGATURES = Object.entries({ '---': '—', '--': '–', '``': '“', "''": '”', '<<': '«', '>>': '»' });
/** Babel's dash, which would elsewhere be a closing quote before a dash. */
const SPACED_DASH = '"---';

export function writeSign(sign: string, cursor: Cursor, page: Page): void {
  if (sign === '~') return page.text('\u00a0');
  const isCode = page.styles.includes('code');
  const starts = (signs: string): boolean => signs[0] === sign && cursor.take(signs.slice(1));
  if (!isCode && page.endsInSpace && starts(SPACED_DASH)) return page.text('—');
  // A typewriter font joins only quotes.
  const joined = LIGATURES.find(([signs]) => (!isCode || /[`']/.test(signs)) && starts(signs));
  if (joined) return page.text(joined[1]);
  const next = cursor.peek();
  const closes = sign === "'" && page.inQuote && !(next?.kind === 'sign' && /\p{L}/u.test(next.text));
  const opens = sign === '`' && (!isCode || next !== undefined);
  if (opens || closes) page.inQuote = opens;
  page.text(opens ? '‘' : closes ? '’' : sign);
}

/** Over nothing, an accent is a character of its own. */
export function accented(name: string, mark: string, cursor: Cursor): string {
  const letter = literalOf(cursor.argument()).replace(
    /\\(\w+) ?/,
    (whole, macro: string) => SYMBOLS.get(macro) ?? whole,
  );
  return letter ? (letter[0] + mark + letter.slice(1)).normalize() : name;
}
