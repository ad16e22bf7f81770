import { UserError } from '../../base/errors.js';
import { MEGABYTE } from '../../base/files.js';
import { curvesOf } from '../../problem/curves.js';
import { emptySubtaskFaults } from '../../problem/test-set.js';
import { oncePerMessage, type Warn } from '../../base/text.js';
import { pdfOnlyStatements, statementsOf } from '../../statement/read.js';
import { warnOfFormulas } from '../../statement/uoj-formulas.js';
import { FormatLimitError, type Content, type Files, type PackageContext } from './content.js';
import { type Format } from '../formats.js';
import { QOJ_UPLOAD_LIMIT, qojFiles } from '../qoj/write.js';
import { uojMarkdown } from '../../statement/write-uoj-markdown.js';
import { type WrittenZip } from '../archive/write-zip.js';
import { lostRules } from './lost-rules.js';
import { publishedBy, type Published } from './published.js';

/** A package before it is zipped. */
export interface Layout {
  format: Format;
  files: Files;
  /** The file behind its main solution. */
  main?: string;
  /** For the files beside the zip, in the Markdown that the judge knows. */
  statements: { language: string; markdown: string }[];
  published: Published;
}

// Loaded on demand, so that the QOJ zip does not wait for the XML and formula libraries.
const LAYOUTS: Record<Format, (content: Content) => Promise<Files>> = {
  qoj: qojFiles,
  icpc: async (content) => (await import('../icpc/write.js')).icpcFiles(content),
  domjudge: async (content) => (await import('../icpc/write-domjudge.js')).domjudgeFiles(content),
  polygon: async (content) => (await import('../polygon/write.js')).polygonFiles(content),
};

/** The files of the package for one judge. Whatever could refuse it does so here, before anything is written. */
export async function layOut(format: Format, context: PackageContext): Promise<Layout> {
  const { problem, jury, tests } = context;
  const [empty] = emptySubtaskFaults(problem.subtasks, tests);
  if (empty) throw new UserError(empty);
  if (problem.outputOnly && format !== 'qoj')
    throw new FormatLimitError(`the ${format} package cannot hold an output-only problem`);
  if (curvesOf(problem) && format !== 'qoj')
    throw new FormatLimitError(`the ${format} package cannot hold subtasks with a "curve"`);
  const warn = oncePerMessage(context.warn);
  const written = statementsOf(problem, jury, tests, warn);
  await warnOfFormulas(written, warn);
  let main: string | undefined;
  const content: Content = { ...context, warn, statements: written, onMain: (file) => (main = file) };
  const files = await LAYOUTS[format](content);
  lostRules(format, content).forEach(warn);
  const statements = written.map((statement) => ({
    language: statement.language,
    markdown: format === 'qoj' ? uojMarkdown(statement, warn) : statement.markdown,
  }));
  if (format === 'qoj' && statements.length === 0 && pdfOnlyStatements(problem).length === 0)
    warn('there is no statement/en.md, so no statement for QOJ was written');
  return { format, files, main, statements, published: publishedBy(format, content) };
}

export function warnOfSize({ format }: Layout, { bytes }: WrittenZip, warn: Warn): void {
  if (format !== 'qoj' || bytes <= QOJ_UPLOAD_LIMIT) return;
  const [size, limit] = [bytes, QOJ_UPLOAD_LIMIT].map((each) => Math.ceil(each / MEGABYTE));
  warn(
    `the zip takes ${size} MB, but UOJ accepts ${limit} MB by default; use fewer or smaller tests, or have the limit raised`,
  );
}
