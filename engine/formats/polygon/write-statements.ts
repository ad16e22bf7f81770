import { dataAt } from '../../base/data.js';
import { MEGABYTE } from '../../base/files.js';
import type { Statement } from '../../statement/statement.js';
import { sampleTests } from '../../problem/test-set.js';
import { printable } from '../../base/text.js';
import { shownCase, shownSample } from '../../statement/fields.js';
import { carriedFilesOf } from '../../statement/read.js';
import type { Content, Files } from '../export/content.js';
import { languageName } from '../../statement/language-name.js';
import { latexSections, latexText } from '../../statement/write-latex.js';
import type { Element } from './write-xml.js';

const TYPES: Record<string, string> = { tex: 'application/x-tex', html: 'text/html', pdf: 'application/pdf' };

function addWritten(files: Files, { problem, tests, warn }: Content, statement: Statement): Element {
  const language = languageName(statement.language);
  const title = statement.title;
  const folder = `statements/${language}`;
  const { limits } = problem;
  const {
    legend = '',
    input = '',
    output = '',
    interaction = null,
    scoring = '',
    notes = '',
  } = latexSections(statement, files, folder, warn);
  const samples = sampleTests(tests).map((test, index) => {
    const sample = shownCase(problem, test);
    const inputFile = `example.${String(index + 1).padStart(2, '0')}`;
    const shown = { input: shownSample(sample.input), output: shownSample(sample.answer) };
    files.set(`${folder}/${inputFile}`, shown.input).set(`${folder}/${inputFile}.a`, shown.output);
    return { ...shown, inputFile, outputFile: `${inputFile}.a` };
  });
  const properties = {
    name: title,
    language,
    legend,
    input,
    output,
    scoring,
    notes,
    interaction,
    tutorial: null,
    sampleTests: samples,
    inputFile: 'stdin',
    outputFile: 'stdout',
    timeLimit: Math.round(limits.timeSeconds * 1000),
    memoryLimit: limits.memoryMb * MEGABYTE,
  };
  // Samples are read from their files, since LaTeX would take a % or # in them for its own.
  const examples = samples
    .map(({ inputFile, outputFile }) => `\\exmpfile{${inputFile}}{${outputFile}}%\n`)
    .join('');
  const headed = {
    InputFile: input,
    OutputFile: output,
    Interaction: interaction,
    Scoring: scoring,
    Examples: examples && `\\begin{example}\n${examples}\\end{example}`,
    Note: notes,
  };
  const tex = [
    `\\begin{problem}{${latexText(printable(title))}}{stdin}{stdout}{${limits.timeSeconds} s}{${limits.memoryMb} MB}`,
    legend,
    ...Object.entries(headed).flatMap(([heading, text]) => (text ? [`\\${heading}`, text] : [])),
    '\\end{problem}\n',
  ];
  files.set(`${folder}/problem-properties.json`, JSON.stringify(properties, null, 2));
  files.set(`${folder}/problem.tex`, tex.join('\n\n'));
  return { '@charset': 'UTF-8', '@language': language, '@path': `${folder}/problem.tex`, '@type': TYPES.tex };
}

/** Where an import found the file. */
function pathOfCarried(name: string): string {
  return `statements/${name}`
    .replace(/^statements\/sections\//, 'statement-sections/')
    .replace(/^statements\/resources\//, 'files/')
    .replace(/^statements\/(html|pdf)\//, 'statements/.$1/');
}

/** The Markdown statements as LaTeX, or else the files of an imported statement as they are. */
export function addStatements(files: Files, content: Content): Element[] {
  if (content.statements.length > 0)
    return content.statements.map((statement) => addWritten(files, content, statement));
  const listed = [...carriedFilesOf(content.problem)].flatMap(([name, file]): Element[] => {
    const path = pathOfCarried(name);
    files.set(path, dataAt(file));
    const [, language, kind] = /^statements\/(?:.*\/)?([a-z]+)\/problem\.(tex|html|pdf)$/.exec(path) ?? [];
    return kind ? [{ '@charset': 'UTF-8', '@language': language, '@path': path, '@type': TYPES[kind] }] : [];
  });
  if (listed.length === 0)
    content.warn('the package has no statement that Polygon reads; write statement/en.md');
  return listed;
}
