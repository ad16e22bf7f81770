// The one reader of C and C++ text. What is left open runs to the end of its line or of the text, so nothing is read twice.

export interface Token {
  kind: 'comment' | 'splice' | 'raw' | 'literal' | 'number' | 'word' | 'sign';
  text: string;
  start: number;
}

export interface Directive {
  start: number;
  end: number;
  word: string;
  rest: string;
}

export interface Include {
  name: string;
  quoted: boolean;
}

const SPLICE = String.raw`\\[ \t]*\n`;
const PATTERNS: Record<Token['kind'], string> = {
  comment: String.raw`//(?:${SPLICE}|[^\n])*|/\*[^]*?(?:\*(?:${SPLICE})*/|$)`,
  splice: SPLICE,
  raw: String.raw`(?:u8|[uUL])?R"(?<mark>[^\s()\\]{0,16})\([^]*?(?:\)\k<mark>"|$)`,
  // A header's name in angle brackets may hold "//" or an apostrophe.
  literal: String.raw`"(?:\\[^]|[^"\\\n]+)*"?|'(?:\\[^]|[^'\\\n]+)*'?|<(?<=#[ \t]{0,9}include[ \t]{0,9}<)[^>\n]{1,300}>`,
  number: String.raw`\.?\d(?:[eEpP][-+]|'\w|[\w.])*`,
  word: String.raw`\w+`,
  sign: String.raw`<<=?|>>=?|->|::|\+\+|--|&&|\|\||[-+*/%<>=!&|^]=|\S`,
};
const KINDS = Object.keys(PATTERNS) as Token['kind'][];
const TOKEN = new RegExp(KINDS.map((kind) => `(?<${kind}>${PATTERNS[kind]})`).join('|'), 'g');

export function* tokensOf(code: string): Generator<Token> {
  for (const { 0: text, index: start, groups } of code.matchAll(TOKEN))
    yield { kind: KINDS.find((kind) => groups?.[kind]) as Token['kind'], text, start };
}

/** The text with each token for which `replace` gives something in its place. */
export function replaceTokens(code: string, replace: (token: Token) => string | undefined): string {
  let replaced = '';
  let at = 0;
  for (const token of tokensOf(code)) {
    const replacement = replace(token);
    if (replacement !== undefined) {
      replaced = replaced + code.slice(at, token.start) + replacement;
      at = token.start + token.text.length;
    }
  }
  return replaced + code.slice(at);
}

/** Blanks for the comments, and underscores for the `hidden` kinds, so that each character keeps its place. */
export function codeOnly(code: string, hidden: Token['kind'][] = ['raw']): string {
  return replaceTokens(code, ({ kind, text: { length } }) =>
    kind === 'comment' || kind === 'splice'
      ? ' '.repeat(length)
      : hidden.includes(kind)
        ? '_'.repeat(length)
        : undefined,
  );
}

/** @param code As `codeOnly` gives it. */
export function directivesOf(code: string): Directive[] {
  return [...code.matchAll(/^([ \t]*)((?:#|%:)[ \t]*(\w+)(.*))/gm)].map(
    ({ index, 1: lead, 2: line, 3: word, 4: rest }) => {
      const start = index + lead.length;
      return { start, end: start + line.trimEnd().length, word, rest: rest.trim() };
    },
  );
}

/** The header that a text such as "a.h" or <a.h> starts with. */
export function includeIn(text: string): Include | undefined {
  const [, quoted, angled] = /^(?:"([^"\n]{1,300})"|<([^>\n]{1,300})>)/.exec(text) ?? [];
  const name = quoted ?? angled;
  return name ? { name: Buffer.from(name, 'latin1').toString(), quoted: quoted !== undefined } : undefined;
}

export const HAS_INCLUDE = /__has_include(?:_next)?\s*\(\s*("[^"]{1,300}"|<[^>]{1,300}>)\s*\)/g;

/** Every header that a text might read or ask for, under any condition and through a macro too. */
export function includesOf(text: string): Include[] {
  const words = directivesOf(codeOnly(text.replaceAll('\\\n', ''))).flatMap(({ word, rest }) => {
    if (/^(include|include_next|import)$/.test(word)) return rest;
    const asked = [...rest.matchAll(HAS_INCLUDE)].map(([, header]) => header);
    return word === 'define' ? [rest.replace(/^\w+\s+/, ''), ...asked] : asked;
  });
  return [...new Set(words)].flatMap((word) => includeIn(word) ?? []);
}

/** UOJ refuses a source with one of these words anywhere, even in a comment. */
export const ASSEMBLY_WORD = /\b(asm|__asm|__asm__)\b/;
