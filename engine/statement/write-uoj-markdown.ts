// UOJ renders an early dialect of Markdown, so a statement is written out again in the part that it knows.
import type { Tokens } from 'marked';
import type { Warn } from '../base/text.js';
import { withinBudget } from './budget.js';
import { defused, isSafeAddress, layoutTagOf, TAG } from './foreign-html.js';
import { markdownWithFormulas } from './parse-markdown.js';
import { markdownText, type Statement } from './statement.js';
import { uojFormula } from './uoj-formulas.js';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };
const asHtml = (text: string): string => text.replace(/[<>&]/g, (special) => ENTITIES[special]);

/** For the inside of a tag, where UOJ still reads Markdown. */
const asEntities = (text: string): string =>
  text.replace(/[<>&\\`*[\]$|~]/g, (special) => ENTITIES[special] ?? `&#${special.charCodeAt(0)};`);

const withLayoutTagsOnly = (html: string): string =>
  html
    .split(TAG)
    .map((part) => layoutTagOf(part) ?? part.replaceAll('<', '&lt;'))
    .join('');

const TOP_HEADING = 3;
const RULES = { left: ':--', center: ':-:', right: '--:' };

const linkTarget = (href: string): string =>
  href.replace(/[ ()<>]/g, (special) => `%${special.charCodeAt(0).toString(16).toUpperCase()}`);

/** The first heading is the title where it says so, or where it is the only one of the top level. */
export function withoutTitle(markdown: string, title: string): string {
  const [heading] = /^\s*(?:#{1,6}[ \t].*|.+\n(?:=+|-{2,})[ \t]*)\n/.exec(markdown) ?? [''];
  const rest = markdown.slice(heading.length);
  const isTopLevel = (text: string): boolean =>
    /^#[ \t]|.\n=+[ \t]*$/m.test(text.replace(/^```[^]*?^```/gm, ''));
  const words = heading.replace(/^[\s#]+|(\s+#+|\n[=-]+)?\s*$/g, '');
  return words === markdownText(title).trim() || (isTopLevel(heading) && !isTopLevel(rest)) ? rest : markdown;
}

/** For pasting into UOJ's editor: no title, since the page prints it, headings from ###, and samples in <pre>. */
export function uojMarkdown({ file, title, markdown, images, isImported }: Statement, warn: Warn): string {
  const isBarred = (href: string): boolean => isImported && !isSafeAddress(href);
  // UOJ may end code at another backtick than we do.
  const isRisky = (code: string): boolean =>
    isImported && (/<[a-z/!?]/i.test(code) || defused(code) !== code);
  let firstDepth: number | undefined;
  let inCell = false;
  const render = markdownWithFormulas(
    {
      text(token) {
        if ('tokens' in token && token.tokens) return `${this.parser.parseInline(token.tokens)}`;
        // MathJax pairs no dollar sign with one in another element.
        if (token.raw === '\\$') return '<span>\\$</span>';
        if (token.raw === '\\|') return '&#124;';
        if (token.type === 'escape')
          return /[\\`*{}[\]()#+\-.!_$~]/.test(token.text) ? token.raw : asHtml(token.text);
        return token.raw.replaceAll('*', '\\*').replaceAll('<', '&lt;');
      },
      paragraph({ tokens }) {
        // UOJ miscounts the dollar signs that follow a displayed formula in its paragraph.
        const written = tokens.map(
          (token) => this.parser.parseInline([token]) + ('displayed' in token && token.displayed ? '\0' : ''),
        );
        return `${written
          .join('')
          .replace(/\0\s*(?=[^]*\$)/g, '\n\n')
          .replaceAll('\0', '')}\n\n`;
      },
      heading({ tokens, depth }) {
        firstDepth ??= depth;
        const level = Math.min(6, TOP_HEADING + Math.max(0, depth - firstDepth));
        return `${'#'.repeat(level)} ${this.parser.parseInline(tokens)}\n\n`;
      },
      strong({ tokens }) {
        const inner = this.parser.parseInline(tokens);
        return /^\*|\*$/.test(inner) ? `<strong>${inner}</strong>` : `**${inner}**`;
      },
      em({ tokens }) {
        const inner = this.parser.parseInline(tokens);
        return inner.includes('*') ? `<em>${inner}</em>` : `*${inner}*`;
      },
      del({ tokens }) {
        return `~~${this.parser.parseInline(tokens)}~~`;
      },
      link({ tokens, href }) {
        const words = this.parser.parseInline(tokens);
        return isBarred(href) ? `${words} (${asEntities(href)})` : `[${words}](${linkTarget(href)})`;
      },
      blockquote({ tokens }) {
        return `${this.parser.parse(tokens).trimEnd().replace(/^/gm, '> ')}\n\n`;
      },
      list({ ordered, start, loose, items }) {
        const item = ({ tokens }: Tokens.ListItem, index: number): string => {
          const blocks = tokens.map((token) => this.parser.parse([token]).trimEnd()).filter(Boolean);
          const text = blocks.join(loose ? '\n\n' : '\n').replace(/\n(?=.)/g, '\n    ');
          if (!ordered) return `- ${text}`;
          // UOJ starts every list at 1.
          return start === 1 ? `${index + 1}. ${text}` : `- ${Number(start) + index}\\. ${text}`;
        };
        return `${items.map(item).join(loose ? '\n\n' : '\n')}\n\n`;
      },
      table({ header, align, rows }) {
        // UOJ cuts a row at every bar, escaped or not, and drops an empty cell.
        const cell = ({ tokens }: Tokens.TableCell): string => {
          inCell = true;
          const text = this.parser.parseInline(tokens);
          inCell = false;
          return text.replaceAll('|', '&#124;') || '&nbsp;';
        };
        const rules = align.map((side) => (side ? RULES[side] : '---'));
        const lines = [header.map(cell), rules, ...rows.map((row) => row.map(cell))];
        return `${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n\n`;
      },
      image({ href, text, raw }) {
        if (images.has(href))
          warn(
            `${file}: the zip cannot hold the picture ${href}; upload it and put its address in the statement`,
          );
        if (isBarred(href)) return asEntities(raw);
        if (isImported) return `![${asEntities(text)}](${linkTarget(href)})`;
        return raw.trim().startsWith('<') ? raw.trim() : `![${text}](${linkTarget(href)})`;
      },
      // A browser drops one newline after <pre>.
      code: ({ raw, text, lang, codeBlockStyle }) =>
        lang && lang !== 'text' && !text.includes('```') && !isRisky(raw)
          ? `\`\`\`${lang.split(/\s/)[0]}\n${text}\n\`\`\`\n\n`
          : `<pre>\n${asHtml(codeBlockStyle ? text.trimEnd() : text)}\n</pre>\n\n`,
      codespan: ({ raw, text }) =>
        isRisky(raw) || (inCell && text.includes('|')) ? `<code>${asEntities(text)}</code>` : raw,
      html({ text, block }) {
        const html = isImported ? withLayoutTagsOnly(text) : text;
        return block ? `${html.trimEnd()}\n\n` : html;
      },
      checkbox: ({ checked }) => (checked ? '\\[x\\] ' : '\\[ \\] '),
      hr: () => '---\n\n',
      br: () => '<br>',
    },
    {
      // UOJ hands a formula on as HTML, in which "<b" would open a tag.
      formula(tex, displayed) {
        const mark = displayed ? '$$' : '$';
        // In a text or among the columns of an array, a bar is no \vert.
        const barred = inCell && !/\\(text|begin|\|)/.test(tex) ? tex.replaceAll('|', '\\vert ') : tex;
        return mark + uojFormula(barred).replace(/<(?=[a-z/!?])/gi, '< ') + mark;
      },
      styled: (style, inner) => `<${style}>${inner}</${style}>`,
    },
  );
  const write = (): string => {
    const written = `${render(withoutTitle(markdown, title)).trim()}\n`;
    return isImported ? defused(written) : written;
  };
  return withinBudget(file, write, markdown);
}
