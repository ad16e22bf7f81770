// HTML and links that could act in a reader's browser. Those of an imported statement are made text; one's own are named.
import { decodeHTML } from 'entities/decode';
import type { Token } from 'marked';
import { escapeHtml } from '../base/escape-html.js';
import { shortened } from '../base/text.js';

const SCRIPT =
  /<(script|i?frame|object|embed|applet|meta|base|link|form)\b|<[^>]*[\s/"']on[a-z]+\s*=|(java|vb)script:|data:text\/html/i;
/** With these, MathJax makes a link or sets an attribute. */
const HTML_MACRO = /\\(href|mmlToken|style|class|cssId)(?![a-zA-Z])/;
export const TAG = /(<\/?[a-z][^<>]*>)/gi;
const LAYOUT_TAG =
  /^<\/?(table|thead|tbody|tr|td|th|pre|span|div|center|p|br|hr|ul|ol|li|b|i|u|em|strong|sub|sup)(\s+((col|row)span|align|style)="[^"]*")*\s*\/?>$/i;

/** A browser passes over blanks and control characters in a scheme. */
const asBrowserReads = (text: string): string => decodeHTML(text).replace(/[\p{Cc} ]/gu, '');

export function isSafeAddress(href: string): boolean {
  const address = asBrowserReads(href);
  return !/^[a-z][a-z\d+.-]*:/i.test(address) || /^(https?:|ftp:|mailto:|data:image\/)/i.test(address);
}

/** A tag that only lays out text, without its style. Nothing for any other. */
export function layoutTagOf(tag: string): string | undefined {
  return LAYOUT_TAG.test(tag) ? tag.replace(/\s+style="[^"]*"/gi, '') : undefined;
}

/** The last step for an imported statement, since UOJ finds links and formulas where our parser sees only text. */
export function defused(markdown: string): string {
  return markdown
    .replace(/(?<=\])[(:](?=\s*<?([^\s)]*))/g, (sign, address: string) =>
      isSafeAddress(address) ? sign : `&#${sign.charCodeAt(0)};`,
    )
    .replace(/[\\&](?:[\w\\&#;]|<\/?\w[^<>]*>)*/g, (word) => {
      const shown = decodeHTML(word.replace(TAG, ''));
      // MathJax reads no formula across an element.
      return HTML_MACRO.test(shown) ? escapeHtml(shown).replaceAll('\\', '&#92;<span></span>') : word;
    });
}

/** What a token would hand to the browser as it stands. */
function activePartOf(token: Token): string {
  if (token.type === 'box') return token.raw.slice(0, token.raw.indexOf('>') + 1);
  if (token.type === 'codespan') return token.raw.startsWith('<') ? token.raw : '';
  if (token.type === 'link') return token.href as string;
  if (token.type === 'formula') return HTML_MACRO.test(token.raw) ? token.raw : '';
  return token.type === 'html' || token.type === 'image' ? token.raw : '';
}

function scriptsIn(token: Token): string[] {
  const part = activePartOf(token);
  return SCRIPT.test(part) || SCRIPT.test(asBrowserReads(part)) ? [part.trim()] : [];
}

/** What an imported statement does not pass on. */
function foreignHtmlIn(token: Token): string[] {
  if (token.type === 'html')
    return (token.raw.match(TAG) ?? []).filter((tag) => !tag.startsWith('</') && layoutTagOf(tag) !== tag);
  if (token.type === 'formula') return HTML_MACRO.test(decodeHTML(token.raw)) ? [token.raw] : [];
  if ('href' in token && !isSafeAddress(token.href as string)) return [token.href as string];
  return scriptsIn(token);
}

export function htmlWarnings(file: string, tokens: Token[], isImported: boolean): string[] {
  const parts = new Set(tokens.flatMap(isImported ? foreignHtmlIn : scriptsIn));
  const fate = isImported
    ? 'does not reach QOJ as HTML, since the statement is imported; write it in Markdown'
    : "could run a script in a contestant's browser; remove it";
  return [...parts].map((part) => `${file}: ${shortened(part.replace(/\s+/g, ' '), 60)} ${fate}`);
}
