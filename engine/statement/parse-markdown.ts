// Markdown as statements use it: with $formulas$, and with the few HTML tags that every format can show.
import { decodeHTMLStrict } from 'entities/decode';
import { Marked, type RendererObject, type Token, type TokenizerExtension, type Tokens } from 'marked';
import { requireWithin } from './budget.js';

export type Style = 'sub' | 'sup' | 'u';

/** How one format writes what Markdown itself lacks. */
export interface Additions {
  formula: (tex: string, displayed: boolean) => string;
  styled: (style: Style, inner: string) => string;
}

const TAG_TOKENS: Record<string, string> = {
  b: 'strong',
  strong: 'strong',
  i: 'em',
  em: 'em',
  s: 'del',
  del: 'del',
};
const PAIRED_TAG = /^<(b|strong|i|em|s|del|sub|sup|u|code|tt|kbd)>([^]*?)<\/\1>/i;

function imageToken(raw: string): Tokens.Generic {
  const attribute = (name: string): string => {
    const [, ...values] =
      new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i').exec(raw) ?? [];
    return decodeHTMLStrict(values.join(''));
  };
  return { type: 'image', raw, href: attribute('src'), text: attribute('alt'), title: null, tokens: [] };
}

export const FORMULA = /(\$\$?)((?:\\[^]|[^$\\])+)\1/g;
const LEADING_FORMULA = new RegExp(`^${FORMULA.source}`);

const formulas: TokenizerExtension = {
  name: 'formula',
  level: 'inline',
  start: (text) => text.indexOf('$'),
  tokenizer(text) {
    const match = LEADING_FORMULA.exec(text);
    return match
      ? { type: 'formula', raw: match[0], text: match[2], displayed: match[1] === '$$' }
      : undefined;
  },
};

const inlineTags: TokenizerExtension = {
  name: 'styled',
  level: 'inline',
  tokenizer(text) {
    const [single, isImage] = /^<(?:br\s*\/?|(img)\s[^<>]*)>/i.exec(text) ?? [];
    if (single) return isImage ? imageToken(single) : { type: 'br', raw: single };
    const [raw, tag, inner] = PAIRED_TAG.exec(text) ?? [];
    if (!raw) return undefined;
    const style = tag.toLowerCase();
    if (/code|tt|kbd/.test(style)) return { type: 'codespan', raw, text: decodeHTMLStrict(inner) };
    return {
      type: TAG_TOKENS[style] ?? 'styled',
      raw,
      style,
      text: inner,
      tokens: this.lexer.inlineTokens(inner),
    };
  },
};

const blockTags: TokenizerExtension = {
  name: 'box',
  level: 'block',
  tokenizer(text) {
    const [picture] = /^ {0,3}<img\s[^<>]*>[ \t]*(?:\n|$)/i.exec(text) ?? [];
    if (picture) {
      const paragraph = { type: 'paragraph', raw: picture, text: picture, tokens: [imageToken(picture)] };
      // The lexer would join the next line to a bare paragraph, and fail on one that it has not read itself.
      return { type: 'box', raw: picture, tokens: [paragraph] };
    }
    const [raw, tag, inner] = /^ {0,3}<(pre|center|div|p)(?:\s[^<>]*)?>([^]*?)<\/\1>/i.exec(text) ?? [];
    if (!raw) return undefined;
    if (tag.toLowerCase() !== 'pre')
      return { type: 'box', raw, tokens: this.lexer.blockTokens(inner.replace(/^[ \t]+/gm, ''), []) };
    return {
      type: 'code',
      raw,
      text: decodeHTMLStrict(inner.replace(/<\/?code[^<>]*>/g, '').replace(/^\n|\n$/g, '')),
    };
  },
};

/** A renderer for one format. */
export function markdownWithFormulas(
  renderer: RendererObject,
  { formula, styled }: Additions,
): (markdown: string) => string {
  const marked = new Marked({
    renderer,
    extensions: [
      { ...formulas, renderer: (token) => formula(token.text as string, token.displayed as boolean) },
      {
        ...inlineTags,
        renderer({ style, tokens = [] }) {
          return styled(style as Style, this.parser.parseInline(tokens));
        },
      },
      {
        ...blockTags,
        renderer({ tokens = [] }) {
          return this.parser.parse(tokens);
        },
      },
    ],
  });
  return (markdown) => marked.parse(markdown, { async: false });
}

function childrenOf(token: Token): Token[] {
  if (token.type === 'list') return (token as Tokens.List).items;
  if (token.type !== 'table') return ('tokens' in token && token.tokens) || [];
  const { header, rows } = token as Tokens.Table;
  return [header, ...rows].flat().flatMap((cell) => cell.tokens);
}

/** Short rows are filled up with cells, so a small text can make a huge table. */
function cellsIn(markdown: string): number {
  let cells = 0;
  for (const [lines, rule] of markdown.matchAll(/^(?=.*\|)([-|: \t>]+)$(?:\n.+)*/gm))
    cells += rule.split('|').length * lines.split('\n').length;
  return cells;
}

/** All tokens in order, the inner ones too. */
export function tokensOf(file: string, markdown: string): Token[] {
  requireWithin('cells', file, cellsIn(markdown));
  const all: Token[] = [];
  const add = (tokens: Token[], depth: number): void => {
    requireWithin('depth', file, depth);
    for (const token of tokens) {
      all.push(token);
      add(childrenOf(token), depth + 1);
    }
  };
  add(new Marked({ extensions: [formulas, inlineTags, blockTags] }).lexer(markdown), 0);
  return all;
}

/** The address of each picture, in order. */
export function imagesIn(file: string, markdown: string): string[] {
  const images = tokensOf(file, markdown).filter((token): token is Tokens.Image => token.type === 'image');
  return [...new Set(images.map(({ href }) => href))];
}

/** A line of Markdown without its marks, for a title. Formulas stay as written. */
export function plainTextOf(markdown: string): string {
  const textOf = (token: Token): string =>
    'tokens' in token && token.tokens
      ? token.tokens.map(textOf).join('')
      : token.type === 'formula'
        ? token.raw
        : 'text' in token
          ? String(token.text)
          : ' ';
  return new Marked({ extensions: [formulas, inlineTags] }).lexer(markdown).map(textOf).join('').trim();
}
