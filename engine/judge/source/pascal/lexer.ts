export interface Token {
  kind: 'space' | 'comment' | 'unclosed' | 'directive' | 'word' | 'literal' | 'symbol';
  text: string;
  /** What to compare: a word in lower case, the name of a directive, or a symbol. */
  key: string;
  start: number;
}

const PATTERNS: [Token['kind'], RegExp][] = [
  ['space', /[\0- ]+/y],
  ['comment', /\/\/[^\n]*/y],
  ['word', /&?[a-z_]\w*/iy],
  ['literal', /'[^'\n]*'?|#?\$[\da-f]+|#\d+|\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy],
  ['symbol', /:=|\.\.|<>|[^]/y],
];

function commentEnd(text: string, start: number, nests: boolean): number | undefined {
  const brackets = text[start] === '{' ? /[{}]/g : /\*\)|\(\*(?!\))/g;
  brackets.lastIndex = start + (text[start] === '{' ? 1 : 2);
  let depth = 1;
  for (const { 0: bracket, index } of text.matchAll(brackets)) {
    if (bracket === '}' || bracket === '*)') depth--;
    else if (nests) depth++;
    if (depth === 0) return index + bracket.length;
  }
  return undefined;
}

function tokenAt(text: string, start: number, nests: boolean): Token {
  if (text[start] === '{' || text.startsWith('(*', start)) {
    const end = commentEnd(text, start, nests);
    const whole = text.slice(start, end);
    const name = /^(?:\{|\(\*)\$(\w*)/.exec(whole)?.[1];
    const kind = end === undefined ? 'unclosed' : name === undefined ? 'comment' : 'directive';
    return { kind, text: whole, key: name?.toLowerCase() ?? '', start };
  }
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const found = pattern.exec(text)?.[0];
    if (found) return { kind, text: found, key: found.toLowerCase(), start };
  }
  throw new Error('every character is a symbol at least');
}

/** Whether comments nest depends on the mode, which the text itself may change, so it is asked each time. */
export function* pascalTokens(text: string, nests: () => boolean): Generator<Token> {
  for (let start = 0; start < text.length;) {
    const token = tokenAt(text, start, nests());
    start += token.text.length;
    yield token;
  }
}

export const isCode = ({ kind }: Token): boolean =>
  kind === 'word' || kind === 'literal' || kind === 'symbol';

/** What follows the name of a directive. */
export const argumentOf = ({ text }: Token): string =>
  text
    .slice(0, text[0] === '{' ? -1 : -2)
    .replace(/^[^$]*\$\w*/, '')
    .trim();

/** The file that a directive includes, in lower case and without its folder. */
export function includedBy(token: Token): string | undefined {
  if (token.kind !== 'directive' || (token.key !== 'i' && token.key !== 'include')) return undefined;
  const [, quoted, plain] = /^(?:'([^']+)'|([^\s+%-]\S*))/.exec(argumentOf(token)) ?? [];
  return (quoted ?? plain)?.toLowerCase().split(/[/\\]/).pop();
}

export const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));
