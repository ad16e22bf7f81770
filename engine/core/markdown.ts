import { Marked, type RendererObject } from 'marked';

/** A Markdown renderer that knows $formulas$. The statement is turned into both HTML and LaTeX with it. */
export function markdownWithFormulas(
  renderer: RendererObject,
  formula: (tex: string) => string,
): (markdown: string) => string {
  const marked = new Marked({
    renderer,
    extensions: [
      {
        name: 'formula',
        level: 'inline',
        start: (text) => text.indexOf('$'),
        tokenizer(text) {
          const match = /^(\$\$?)([^$]+)\1/.exec(text);
          return match ? { type: 'formula', raw: match[0], text: match[2] } : undefined;
        },
        renderer: (token) => formula(token.text as string),
      },
    ],
  });
  return (markdown) => marked.parse(markdown, { async: false });
}
