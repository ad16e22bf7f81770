import { UserError } from '../../base/errors.js';

export interface Token {
  /** A keyword and a sign are kinds of their own. */
  kind: string;
  /** As the script spells it, one byte in each character. */
  spelling: string;
  line: number;
  column: number;
}

export const SCRIPT_END = 'the end of the script';

/** Far above any real script. The compiler's time grows with the number of commands. */
const MOST_BYTES = 1 << 20;
const MOST_TOKENS = 10_000;

/** The longest comes first where one starts another: the language needs no space between two words. */
const KEYWORD =
  /SPACE|NEWLINE|EOF|INT|FLOATP?|STRING|REGEX|ASSERT|SET|UNSET|REPI?|WHILEI?|IF|ELSE|END|ISEOF|MATCH|UNIQUE|INARRAY|STRLEN|FIXED|SCIENTIFIC/;
const SIGN = /&&|\|\||[<>=!]=?|[-+*/%^()[\],]/;
const TOKEN = new RegExp(
  `(?<blank>[ \\t\\r\\n]+|#[^\\n]*)|(?<name>[a-z][a-z0-9]*)|(?<number>\\d+(?:\\.\\d*)?(?:[eE][+-]?\\d+)?)|(?<string>")|${KEYWORD.source}|${SIGN.source}`,
  'y',
);
const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  '"': '"',
  '\\': '\\',
  '\n': '',
};

export function faultAt(name: string, place: Pick<Token, 'line' | 'column'>, cause: string): UserError {
  return new UserError(`${name}:${place.line}:${place.column}: ${cause}`);
}

export function quoted(bytes: string): string {
  const shown = bytes.length > 30 ? `${bytes.slice(0, 27)}...` : bytes;
  return `"${shown.replace(/[^ -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;
}

/** What a string token stands for. An unknown escape keeps its backslash. */
export function bytesOf(token: Token, name: string): string {
  return token.spelling.slice(1, -1).replace(/\\(?:([0-7]{1,3})|[^])/g, (escape, octal?: string) => {
    if (octal === undefined) return ESCAPES[escape[1]] ?? escape;
    if (parseInt(octal, 8) > 255) throw faultAt(name, token, `the escape ${escape} is above \\377`);
    return String.fromCharCode(parseInt(octal, 8));
  });
}

function stringAt(bytes: string, start: number): string | undefined {
  for (let index = start + 1; index < bytes.length; index += bytes[index] === '\\' ? 2 : 1)
    if (bytes[index] === '"') return bytes.slice(start, index + 1);
  return undefined;
}

export function tokensOf(script: string, name: string): Token[] {
  const place = { line: 1, column: 1 };
  if (Buffer.byteLength(script) > MOST_BYTES) throw faultAt(name, place, 'the script is larger than 1 MB');
  const bytes = Buffer.from(script).toString('latin1');
  const tokens: Token[] = [];
  for (let index = 0; index < bytes.length;) {
    TOKEN.lastIndex = index;
    const match = TOKEN.exec(bytes);
    if (!match) {
      const word = /^\w+|^[^]/.exec(bytes.slice(index))?.[0] ?? '';
      throw faultAt(name, place, `${quoted(word)} is not part of the checktestdata language`);
    }
    const kind = ['blank', 'name', 'number', 'string'].find((group) => match.groups?.[group]) ?? match[0];
    const spelling = kind === 'string' ? stringAt(bytes, index) : match[0];
    if (spelling === undefined) throw faultAt(name, place, 'this string has no closing quote');
    if (kind !== 'blank') tokens.push({ kind, spelling, ...place });
    if (tokens.length > MOST_TOKENS)
      throw faultAt(name, place, `the script has more than ${MOST_TOKENS} words and signs`);
    for (const byte of spelling) {
      if (byte === '\n') {
        place.line = place.line + 1;
        place.column = 0;
      }
      place.column++;
    }
    index += spelling.length;
  }
  return [...tokens, { kind: SCRIPT_END, spelling: '', ...place }];
}
