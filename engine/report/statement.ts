import temml from 'temml';
import { markdownWithFormulas } from '../core/markdown.js';
import type { Statement } from '../core/statement.js';
import { escapeHtml, Markup, markup } from './html.js';

// Raw HTML stays text, and links and images keep only their words: the page loads nothing and leads nowhere.
const render = markdownWithFormulas(
  {
    html: ({ text }) => escapeHtml(text),
    image: ({ text }) => escapeHtml(text),
    text(token) {
      return 'escaped' in token && token.escaped && !token.tokens ? escapeHtml(token.text) : false;
    },
    link({ tokens }) {
      return this.parser.parseInline(tokens);
    },
    heading({ tokens, depth }) {
      const level = Math.min(6, depth + 2);
      return `<h${level}>${this.parser.parseInline(tokens)}</h${level}>`;
    },
  },
  // MathML, which a browser draws without a script or a font file.
  (tex) => temml.renderToString(tex, { throwOnError: false }),
);

export function statementHtml({ language, markdown }: Statement): Markup {
  return markup`<article lang="${language}">${new Markup(render(markdown))}</article>`;
}
