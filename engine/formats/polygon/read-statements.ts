// Polygon keeps a statement in up to three forms: a file for each section, the same as JSON, and one whole problem.tex.
import { UserError } from '../../base/errors.js';
import type { CarriedStatement } from '../../statement/carried.js';
import { samplesMarkdown } from '../../statement/fields.js';
import { languageCode } from '../../statement/language-name.js';
import type { LatexReader } from '../../statement/latex/read.js';
import type { Draft } from '../import/draft.js';
import type { ImportedTest } from '../import/scoring.js';
import { encodingNamedIn, StatementFiles } from '../import/statements.js';
import { EXAMPLES, examplesIn, showExamples, type Example } from './read-examples.js';
import type { Element } from './read-xml.js';

/** In the order of the page. The tutorial is not among them. */
const PARTS = ['legend', 'input', 'output', 'interaction', 'scoring', 'samples', 'notes'] as const;
/** Where a setter may have defined macros for every statement. */
const TEMPLATES = ['files/statements.ftl', 'files/problem.tex'];

interface Form {
  read: (reader: LatexReader) => void;
  examples: Example[];
}

function inParts(
  partOf: (name: string) => { file: string; text: string } | undefined,
  hasSamples: boolean,
): Form['read'] {
  return (reader) => {
    for (const name of PARTS) {
      const part =
        name === 'samples' ? hasSamples && { file: name, text: '\\remainingsamples' } : partOf(name);
      if (!part || !part.text.trim()) continue;
      if (name !== 'legend') reader.section(name);
      reader.read(part.file, part.text);
    }
  };
}

function propertiesIn(file: string, files: StatementFiles): Record<string, unknown> {
  const text = files.text(file);
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    throw new UserError(`${file}: is not valid JSON`);
  }
}

function formOf(
  { from }: Draft,
  files: StatementFiles,
  [sections, whole]: string[],
  tex: string,
  hasSamples: boolean,
): Form {
  const json = `${whole}problem-properties.json`;
  const hasSections = from.has(`${sections}legend.tex`) || from.has(`${sections}input.tex`);
  const hasJson = from.has(json);
  const properties = hasJson ? propertiesIn(json, files) : {};
  const text = from.has(tex) && (!hasSections || !hasJson) ? files.text(tex) : '';
  const examples = examplesIn(files, properties, text);
  const isShown = hasSamples || examples.length > 0;
  if (hasSections)
    return { examples, read: inParts((name) => files.include(`../../${sections}${name}`), isShown) };
  const partOf = (name: string): { file: string; text: string } | undefined =>
    typeof properties[name] === 'string'
      ? { file: `${json} (${name})`, text: properties[name].replaceAll('\r', '') }
      : undefined;
  if (hasJson) return { examples, read: inParts(partOf, isShown) };
  // An example is no LaTeX. Its lines stay, so that later ones keep their numbers.
  const body = text.replace(EXAMPLES, (found) => `\\remainingsamples${found.replace(/.+/g, '')}`);
  return { examples, read: (reader) => reader.read(tex, body) };
}

/** Copies the originals, and sets what each of the samples shows. */
export async function polygonStatements(
  draft: Draft,
  root: Element,
  tests: ImportedTest[],
): Promise<CarriedStatement[]> {
  const { from } = draft;
  for (const name of from.under('statements/'))
    await draft.carryStatement(name, name.slice('statements/'.length));
  for (const name of from.under('statement-sections/'))
    await draft.carryStatement(name, name.slice('statement-'.length));
  const listed = root
    .all('statements/statement')
    .filter((each) => /\.tex$/.test(each.attribute('path') ?? ''));
  const names = [...draft.statementCopies.keys()].flatMap(
    (name) =>
      /^statement(?:s|-sections)\/(\w+)\/(problem\.tex|problem-properties\.json|legend\.tex)$/.exec(
        name,
      )?.[1] ?? [],
  );
  const templates = await Promise.all(
    TEMPLATES.filter((name) => from.has(name)).map(async (name) => ({ name, data: await from.read(name) })),
  );
  const samples = tests.filter(({ sample }) => sample);
  const statements: CarriedStatement[] = [];
  for (const name of new Set([...names, ...listed.flatMap((each) => each.attribute('language') ?? [])])) {
    const element = listed.find((each) => each.attribute('language') === name);
    const language = languageCode(name);
    const folders = [`statement-sections/${name}/`, `statements/${name}/`];
    const path = element?.attribute('path') ?? '';
    const tex = draft.statementCopies.has(path) ? path : `${folders[1]}problem.tex`;
    if (!names.includes(name) && tex !== path) continue;
    if (!language || statements.some((each) => each.language === language)) {
      draft.warn(`the statement in "${name}" is only copied, as that language is not known`);
      continue;
    }
    const encodings = [element?.attribute('charset'), ...templates.map(({ data }) => encodingNamedIn(data))];
    const files = new StatementFiles(draft, language, folders, {
      encoding: encodings.find((each) => each && !/^utf/i.test(each)),
    });
    const source = from.has(`${folders[0]}legend.tex`) ? folders[0] : folders[1];
    let examples: Example[] = [];
    for (const statement of await files.carryLatex(source, (reader) => {
      for (const { name: file, data } of templates)
        for (const line of data
          .toString()
          .match(/^[ \t]*\\((re)?newcommand|def|DeclareMathOperator)\b(?!.*\$\{).*\}\s*$/gm) ?? [])
          reader.learn(file, line);
      const form = formOf(draft, files, folders, tex, samples.length > 0);
      ({ examples } = form);
      form.read(reader);
    })) {
      if (
        examples.length === 0 ||
        (examples.length === samples.length &&
          showExamples(draft, samples, examples, statements.length === 0))
      ) {
        statements.push(statement);
        continue;
      }
      draft.warn(
        `the examples of the statement in ${name} are not the samples among the tests, so they are written into statement/${language}.md`,
      );
      const markdown = samplesMarkdown(
        examples.map(({ input, output }) => ({ input, answer: output })),
        language,
      ).join('\n\n');
      const blocks = statement.blocks.map((block): typeof block =>
        block.kind === 'samples' ? { kind: 'text', markdown } : block,
      );
      statements.push({ ...statement, blocks, hasOwnSamples: true });
    }
  }
  return statements;
}
