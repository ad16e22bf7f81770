import type { Warn } from '../base/text.js';
import type { Statement } from '../statement/statement.js';
import { statementHtml } from '../statement/write-html.js';
import { withoutTitle } from '../statement/write-uoj-markdown.js';
import { withFormulas } from './formulas.js';
import { asset, Markup, markup } from './html.js';

/** Every language as QOJ lays a statement out: the title in the middle, and the text below it. */
export function statementPage(statements: Statement[], warn: Warn): string {
  const article = (statement: Statement): Markup => {
    const { language, title, markdown } = statement;
    const body = statementHtml(
      { ...statement, markdown: withoutTitle(markdown, title) },
      { topLevel: 2, warn },
    );
    return markup`<article lang="${language}" id="${language}"><h1>${withFormulas(title)}</h1>${new Markup(body)}</article>`;
  };
  const links = statements.map(({ language }) => markup`<a href="#${language}">${language}</a>`);
  return markup`<!doctype html><html><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
    <title>${statements[0].title}</title><style>${new Markup(asset('statement.css'))}</style></head><body>
    ${links.length > 1 && markup`<nav>${links}</nav>`}${statements.map(article)}</body></html>`.source;
}
