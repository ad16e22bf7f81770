/** Control, line-separator and bidirectional characters: all can change what a terminal shows. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;

function escaped(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16)}`;
}

/** Makes foreign text safe to show on one line. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** As `printable`, but keeps the line breaks. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** JSON that is safe on a terminal too: JSON.stringify leaves DEL, C1 and bidirectional characters raw. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(UNSAFE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export type Warn = (message: string) => void;

export function oncePerMessage(say: Warn): Warn {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) say(message);
    said.add(message);
  };
}

/** A few names, and the count of the others. */
export function someOf(names: string[], shown = 8): string {
  const first = names.slice(0, shown).map((name) => shortened(name, 100));
  return first.join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '');
}
