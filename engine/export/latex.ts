import type { Tokens } from 'marked';
import { markdownWithFormulas } from '../core/markdown.js';

const SPELLED: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
};

export function latexText(text: string): string {
  return text.replace(/[\\~^<>#$%&_{}]/g, (special) => SPELLED[special] ?? `\\${special}`);
}

const environment = (name: string, body: string, argument = ''): string =>
  `\\begin{${name}}${argument}\n${body.trim()}\n\\end{${name}}\n\n`;

const render = markdownWithFormulas(
  {
    text(token) {
      return 'tokens' in token && token.tokens
        ? this.parser.parseInline(token.tokens)
        : latexText(token.text);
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
    link({ tokens }) {
      return this.parser.parseInline(tokens);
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
      return environment(
        'tabular',
        ['\\hline', ...[header, ...rows].map(row)].join('\n'),
        `{|${'l|'.repeat(header.length)}}`,
      );
    },
    codespan: ({ text }) => `\\texttt{${latexText(text)}}`,
    code: ({ text }) => environment('verbatim', text),
    html: ({ text }) => latexText(text),
    image: ({ text }) => latexText(text),
    del: () => '',
    hr: () => '\\bigskip\n\n',
    br: () => '\\\\\n',
  },
  (tex) => `$${tex}$`,
);

export function latexOf(markdown = ''): string {
  return render(markdown).trim();
}
