import { decodeHTMLStrict } from 'entities/decode';
import type { Tokens } from 'marked';
import type { Data } from '../base/data-type.js';
import { markdownWithFormulas, type Style } from './parse-markdown.js';
import type { Statement } from './statement.js';
import { shortened, type Warn } from '../base/text.js';

const SPELLED: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '|': '\\textbar{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '[': '{[}',
  ']': '{]}',
  '\u00a0': '~',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '≠': '$\\ne$',
  '×': '$\\times$',
  '−': '$-$',
  '∞': '$\\infty$',
  '→': '$\\to$',
  '←': '$\\gets$',
  '\u2002': ' ',
  '\u2003': ' ',
  '\u2009': ' ',
};

export function latexText(text: string): string {
  return text.replace(
    /[\\~^|<>[\]\u00a0\u2002\u2003\u2009≤≥≠×−∞→←#$%&_{}]/g,
    (special) => SPELLED[special] ?? `\\${special}`,
  );
}

const STYLES: Record<Style, string> = { sub: 'textsubscript', sup: 'textsuperscript', u: 'underline' };

const environment = (name: string, body: string, argument = ''): string =>
  `\\begin{${name}}${argument}\n${body.trim()}\n\\end{${name}}\n\n`;

/** `picture` gives the file name under which a picture is packaged, if it is. */
export function latexOf(
  markdown = '',
  picture: (address: string) => string | undefined = () => undefined,
  warn: Warn = () => undefined,
): string {
  const render = markdownWithFormulas(
    {
      text(token) {
        if ('tokens' in token && token.tokens) return this.parser.parseInline(token.tokens);
        if (token.type === 'escape') return latexText(token.text);
        for (const entity of token.raw.match(/&[a-z]\w+;/gi) ?? [])
          if (decodeHTMLStrict(entity) === entity)
            warn(`LaTeX shows ${entity} as written; type the character itself`);
        return latexText(decodeHTMLStrict(token.raw));
      },
      paragraph({ tokens }) {
        return `${this.parser.parseInline(tokens)}\n\n`;
      },
      heading({ tokens }) {
        return `\\subsection*{${this.parser.parseInline(tokens)}}\n\n`;
      },
      strong({ tokens }) {
        return `\\textbf{${this.parser.parseInline(tokens)}}`;
      },
      em({ tokens }) {
        return `\\emph{${this.parser.parseInline(tokens)}}`;
      },
      link({ tokens, href, text }) {
        const address = `\\texttt{${latexText(href)}}`;
        return href === text ? address : `${this.parser.parseInline(tokens)} (${address})`;
      },
      blockquote({ tokens }) {
        return environment('quote', this.parser.parse(tokens));
      },
      list({ ordered, items }) {
        const body = items.map(({ tokens }) => `\\item ${this.parser.parse(tokens).trim()}`).join('\n');
        return environment(ordered ? 'enumerate' : 'itemize', body);
      },
      table({ header, rows }) {
        const row = (cells: Tokens.TableCell[]): string =>
          `${cells.map(({ tokens }) => this.parser.parseInline(tokens)).join(' & ')} \\\\ \\hline`;
        const columns = `{|${'l|'.repeat(header.length)}}`;
        return environment('tabular', ['\\hline', ...[header, ...rows].map(row)].join('\n'), columns);
      },
      html({ text, block }) {
        warn(
          `LaTeX shows the HTML ${shortened(text.trim().split('\n')[0], 40)} as written; use Markdown for it`,
        );
        return latexText(text) + (block ? '\n\n' : '');
      },
      image({ href, text }) {
        const name = picture(href);
        return name ? `\\includegraphics[width=0.6\\textwidth]{${name}}` : latexText(text);
      },
      del({ text }) {
        warn(`LaTeX leaves out the struck text "${shortened(text, 40)}"`);
        return '';
      },
      codespan: ({ text }) => `\\texttt{${latexText(text).replace(/-(?=-)/g, '-{}')}}`,
      code: ({ text }) => `\\begin{verbatim}\n${text}\n\\end{verbatim}\n\n`,
      checkbox: ({ checked }) => latexText(checked ? '[x] ' : '[ ] '),
      hr: () => '\\bigskip\n\n',
      br: () => '\\newline\n',
    },
    {
      formula: (tex, displayed) => (displayed ? `$$${tex}$$` : `$${tex}$`),
      styled: (style, inner) => `\\${STYLES[style]}{${inner}}`,
    },
  );
  return render(markdown).trim();
}

/** The sections of a statement as LaTeX. Its pictures go into `folder`, where the .tex file is to lie. */
export function latexSections(
  statement: Statement,
  files: Map<string, Data>,
  folder: string,
  warn: Warn,
): Statement['sections'] {
  const { file, language, images, sections } = statement;
  const warnHere = (message: string): void => warn(`${file}: ${message}`);
  const picture = (address: string): string | undefined => {
    const content = images.get(address);
    const kind = /\.(png|jpe?g|pdf)$/i.exec(address)?.[1].toLowerCase();
    if (!content || !kind) {
      warnHere(
        `LaTeX leaves out the picture ${shortened(address, 60)}; use a PNG, JPEG or PDF file in statement/`,
      );
      return undefined;
    }
    const name = `picture-${language}-${[...images.keys()].indexOf(address) + 1}.${kind}`;
    files.set(`${folder}/${name}`, content);
    return name;
  };
  return Object.fromEntries(
    Object.entries(sections).map(([key, text]) => [key, latexOf(text, picture, warnHere)]),
  );
}
