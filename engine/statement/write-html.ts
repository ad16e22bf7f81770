import temml from 'temml';
import { escapeHtml } from '../base/escape-html.js';
import { requireSmallFormula, withinBudget } from './budget.js';
import { markdownWithFormulas } from './parse-markdown.js';
import type { Statement } from './statement.js';
import { shortened } from '../base/text.js';

const PICTURE_TYPES: Record<string, string | undefined> = {
  png: 'png',
  jpg: 'jpeg',
  jpeg: 'jpeg',
  gif: 'gif',
  webp: 'webp',
  svg: 'svg+xml',
};

/** Temml sets no bound on what a macro grows to. */
const DEFINITION = /\\([gex]?def|let|futurelet|(re)?newcommand|providecommand)(?![a-zA-Z])/;

/** MathML, which a browser draws without a script or a font file. What is too much for that is shown as written. */
export function formulaHtml(tex: string, displayMode: boolean): string {
  try {
    requireSmallFormula('', tex);
    if (!DEFINITION.test(tex)) return temml.renderToString(tex, { throwOnError: false, displayMode });
  } catch {
    // Temml also throws on some mistakes, in spite of the option. The check of formulas names them.
  }
  return `<code>${escapeHtml(tex)}</code>`;
}

export interface HtmlOptions {
  /** The level of a # heading. */
  topLevel: number;
  /** A larger picture is left out. */
  pictureBytes?: number;
  warn?: (message: string) => void;
}

/** HTML that loads nothing and leads nowhere: pictures are written in, and unknown tags and addresses stay text. */
export function statementHtml({ file, markdown, images }: Statement, options: HtmlOptions): string {
  const { topLevel, pictureBytes = Infinity, warn } = options;
  const render = markdownWithFormulas(
    {
      html: ({ text }) => escapeHtml(text),
      image({ href, text }) {
        const content = images.get(href);
        const type = PICTURE_TYPES[/\.(\w+)$/.exec(href)?.[1].toLowerCase() ?? ''];
        if (content && type && content.length <= pictureBytes)
          return `<img alt="${escapeHtml(text)}" src="data:image/${type};base64,${content.toString('base64')}">`;
        const address = shortened(href, 60);
        warn?.(
          `${file}: HTML leaves out the picture ${address}; use a PNG, JPEG, GIF or SVG file in statement/`,
        );
        return escapeHtml(`[picture not shown: ${text || address}]`);
      },
      text(token) {
        return 'escaped' in token && token.escaped && !token.tokens ? escapeHtml(token.text) : false;
      },
      link({ tokens, href, text }) {
        return this.parser.parseInline(tokens) + (href === text ? '' : escapeHtml(` (${href})`));
      },
      heading({ tokens, depth }) {
        const level = Math.min(6, depth + topLevel - 1);
        return `<h${level}>${this.parser.parseInline(tokens)}</h${level}>`;
      },
    },
    {
      formula(tex, displayed) {
        if (DEFINITION.test(tex))
          warn?.(`${file}: HTML shows $${shortened(tex, 60)}$ as written, since it defines a macro`);
        return formulaHtml(tex, displayed);
      },
      styled: (style, inner) => `<${style}>${inner}</${style}>`,
    },
  );
  return withinBudget(file, () => render(markdown));
}
