import { dataAt, textOf } from '../../base/data.js';
import { titleOf, type Statement } from '../../statement/statement.js';
import { printable } from '../../base/text.js';
import { carriedFilesOf } from '../../statement/read.js';
import type { Content, Files } from '../export/content.js';
import { languageName } from '../../statement/language-name.js';
import { latexSections, latexText } from '../../statement/write-latex.js';

const FOLDER = 'problem_statement';

function addTex(files: Files, language: string, title: string, sections: Statement['sections']): void {
  const { legend, input, output, interaction, scoring, notes } = sections;
  const parts = Object.entries({
    Input: input,
    Output: output,
    Interaction: interaction,
    Scoring: scoring,
    Notes: notes,
  }).flatMap(([name, text]) => (text ? [`\\section*{${name}}`, text] : []));
  const tex = [`\\problemname{${latexText(printable(title))}}`, legend ?? [], ...parts].flat();
  files.set(`${FOLDER}/problem.${language.slice(0, 2)}.tex`, `${tex.join('\n\n')}\n`);
}

/** The sections that a Polygon package brought, with the pictures beside them. False where there are none. */
function addPolygonSections(files: Files, { problem, warn }: Content, carried: Map<string, string>): boolean {
  const folderOf = (code: string): string => `sections/${languageName(code)}/`;
  const language = ['en', ...Object.keys(problem.title)].find((code) =>
    carried.has(`${folderOf(code)}legend.tex`),
  );
  if (!language) return false;
  const sections: Record<string, string> = {};
  for (const [path, file] of carried) {
    const name = path.startsWith(folderOf(language)) ? path.slice(folderOf(language).length) : '';
    if (name.endsWith('.tex')) sections[name.slice(0, -'.tex'.length)] = textOf(dataAt(file)).trim();
    else if (/\.(png|jpe?g|pdf)$/i.test(name)) files.set(`${FOLDER}/${name}`, dataAt(file));
  }
  addTex(files, language, titleOf(problem, language), sections);
  warn(
    `the statement is joined from statement/${folderOf(language)}, and may use macros that only Polygon has`,
  );
  return true;
}

/** The first Markdown statement, or else the files of an imported one. */
export function addStatement(files: Files, content: Content): void {
  const { problem, statements, warn } = content;
  const [first] = statements;
  if (first) return addTex(files, first.language, first.title, latexSections(first, files, FOLDER, warn));
  const carried = carriedFilesOf(problem);
  if (addPolygonSections(files, content, carried)) return;
  const isReady = [...carried].some(
    ([name, file]) =>
      /^problem(\.[a-z]{2})?\.tex$/.test(name) && textOf(dataAt(file)).includes('\\problemname'),
  );
  for (const [name, file] of carried)
    files.set(`${FOLDER}/${isReady ? '' : 'original/'}${name}`, dataAt(file));
  if (isReady) return;
  addTex(files, 'en', titleOf(problem), {});
  warn(`${FOLDER}/problem.en.tex holds only the title; write statement/en.md to have a statement`);
}
