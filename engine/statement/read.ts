import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { sizeOf } from '../base/data.js';
import { decodeText } from '../base/encoding.js';
import { UserError } from '../base/errors.js';
import { isInside, listFiles, readSmallFile, walkFiles } from '../base/files.js';
import type { Warn } from '../base/text.js';
import type { Jury } from '../problem/jury.js';
import { requireWithin, withinBudget } from './budget.js';
import { contentsOf } from './contents.js';
import { htmlWarnings } from './foreign-html.js';
import { imagesIn } from './parse-markdown.js';
import type { Problem } from '../problem/problem.js';
import { IMPORTED_MARK, NOT_CARRIED, titleOf, type Statement } from './statement.js';
import { sampleTests } from '../problem/test-set.js';
import { fieldsOf, SHOWN_SAMPLE_BYTES, type Sample } from './fields.js';
import { fieldNamesIn, filled, partsOf, withoutFields, withoutHeading, type Part } from './template.js';
import { languageCode } from './language-name.js';

const FOLDER = 'statement';
const LINK_DEFINITION = /^\[[^\]\n]+\]:[ \t]*\S+(?: +".*")?$/gm;

/** The languages that have a statement/LANGUAGE.md, English first. */
export function statementLanguages({ folder, title }: Problem): string[] {
  const stems = listFiles(join(folder, FOLDER)).flatMap((name) => /^(.*)\.md$/.exec(name)?.[1] ?? []);
  const languages = stems.filter((stem) => Object.hasOwn(title, stem) || /^[a-z]{2}(-[a-z]+)?$/.test(stem));
  return languages.sort((a, b) => Number(b === 'en') - Number(a === 'en'));
}

/** No text is lost: what stands before the first mark joins the legend, and words about the samples join the notes. */
function sectionsOf(parts: Part[], fill: (text: string) => string): Statement['sections'] {
  const definitions = parts.flatMap(({ text }) => text.match(LINK_DEFINITION) ?? []);
  const sections: Statement['sections'] = {};
  for (const { section, text } of parts) {
    const body = section === 'legend' && !/^\s*##? /.test(text) ? text : withoutHeading(text);
    const printedByJudge = section ? /^sample(s|\d+)$/ : /^(sample(s|\d+)|timeSeconds|memoryMb)$/;
    const own = fill(withoutFields(body, printedByJudge)).trim();
    const key = section === 'samples' ? 'notes' : (section ?? 'legend');
    if (own)
      sections[key] = sections[key] ? `${sections[key]}\n\n${own}` : [own, ...definitions].join('\n\n');
  }
  return sections;
}

/** A package gets no file from outside the problem folder, whatever the text or a link says. */
function isOwnFile({ folder }: Problem, path: string): boolean {
  const roots = [folder, join(folder, FOLDER)].filter((root) => existsSync(root));
  if (!existsSync(path) || !statSync(path).isFile()) return false;
  return roots.some((root) => isInside(realpathSync(root), realpathSync(path)));
}

function picturesOf(problem: Problem, file: string, markdown: string, warn: Warn): Statement['images'] {
  const images: Statement['images'] = new Map();
  for (const address of /!\[|<img/i.test(markdown) ? imagesIn(file, markdown) : []) {
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(address)) continue;
    const paths = [address, address.replaceAll('%20', ' ')].map((name) =>
      resolve(problem.folder, FOLDER, name),
    );
    const path = paths.find((candidate) => isOwnFile(problem, candidate));
    if (path) images.set(address, readSmallFile(path));
    else warn(`${file}: the picture ${address} is not in the problem folder; put it in ${FOLDER}/`);
  }
  return images;
}

interface Template {
  language: string;
  file: string;
  template: string;
}

function templateIn({ folder }: Problem, language: string): Template {
  const file = `${FOLDER}/${language}.md`;
  const path = join(folder, file);
  const template = decodeText(readSmallFile(path));
  if (template.includes('\ufffd')) throw new UserError(`${path}: expected UTF-8; save the file as UTF-8`);
  requireWithin('markdown', file, template.length);
  return { language, file, template };
}

function statementOf(
  problem: Problem,
  jury: Jury,
  samples: Sample[],
  { language, file, template }: Template,
  warn: Warn,
): Statement {
  const path = join(problem.folder, file);
  const parts = partsOf(path, template);
  const used = parts.flatMap(({ text }) => fieldNamesIn(text));
  const fields = fieldsOf(problem, jury, samples, language, used);
  const characters = used.reduce((sum, name) => sum + String(fields.get(name)).length, template.length);
  requireWithin('markdown', file, characters);
  const fill = (text: string): string => filled(path, text, fields);
  for (const [index, line] of template.split('\n').entries()) {
    if (line.includes(`[${NOT_CARRIED}: `))
      warn(`${file}:${index + 1}: something of the original is marked "${NOT_CARRIED}"; put it in by hand`);
  }
  const markdown = `${parts
    .map(({ text }) => fill(text).trimEnd())
    .filter(Boolean)
    .join('\n\n')}\n`;
  const images = picturesOf(problem, file, markdown, warn);
  const { tokens, formulas } = contentsOf(file, markdown, (address) => images.get(address)?.length ?? 0);
  const isImported = template.includes(IMPORTED_MARK);
  for (const warning of htmlWarnings(file, tokens, isImported)) warn(warning);
  return {
    language,
    title: titleOf(problem, language),
    file,
    markdown,
    sections: sectionsOf(parts, fill),
    images,
    formulas,
    isImported,
  };
}

/** The statement in each language that has one in Markdown, English first. */
export function statementsOf(
  problem: Problem,
  jury: Jury,
  tests: readonly Sample[],
  warn: Warn = () => undefined,
): Statement[] {
  const languages = statementLanguages(problem);
  const samples = sampleTests(tests);
  if (languages.length === 0) return [];
  for (const language of Object.keys(problem.title).filter((each) => !languages.includes(each)))
    warn(`${FOLDER}/${language}.md: not found, so there is no statement in that language`);
  for (const { name, input, answer } of samples) {
    if (Math.max(sizeOf(input), sizeOf(answer)) > SHOWN_SAMPLE_BYTES)
      warn(`the statement shows only the first ${SHOWN_SAMPLE_BYTES / 1024} KB of the sample ${name}`);
  }
  return languages
    .map((language) => templateIn(problem, language))
    .map((each) =>
      withinBudget(each.file, () => statementOf(problem, jury, samples, each, warn), each.template),
    );
}

/** All else in statement/, such as the LaTeX or PDF of an imported package: full paths by the path within it. */
export function carriedFilesOf(problem: Problem): Map<string, string> {
  const given = join(problem.folder, FOLDER);
  if (!existsSync(given)) return new Map();
  const folder = realpathSync(given);
  const templates = statementLanguages(problem).map((language) => `${language}.md`);
  const named = walkFiles(folder).map((path) => [relative(folder, path).replaceAll(sep, '/'), path] as const);
  return new Map(
    named.filter(([name, path]) => name && !templates.includes(name) && isOwnFile(problem, path)),
  );
}

/** By a strict name, since an editorial such as problem-solution.pdf may lie beside it. */
export const statementName = (extension: string): RegExp =>
  new RegExp(`(?:^|(\\w+)/)(?:problem|statements?)(?:[._-]([a-z]{2}(?:-[a-z]{2,4})?))?\\.${extension}$`, 'i');

/** The statements that there are only as a PDF, each with its language where the path tells that. */
export function pdfOnlyStatements(problem: Problem): { language?: string; path: string }[] {
  const written = statementLanguages(problem);
  const pdfs = [...carriedFilesOf(problem)].flatMap(([name, path]) => {
    const [found, folder, code] = statementName('pdf').exec(name) ?? [];
    return found
      ? [{ path, language: code?.toLowerCase() ?? (folder ? languageCode(folder) : undefined) }]
      : [];
  });
  const lacking = pdfs.filter(({ language }) =>
    language ? !written.includes(language) : written.length === 0,
  );
  return [...new Map(lacking.map((pdf) => [pdf.language, pdf])).values()];
}
