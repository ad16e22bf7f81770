import { UserError } from '../../base/errors.js';
import { MEGABYTE } from '../../base/files.js';
import { emptySubtaskFaults } from '../../problem/test-set.js';
import { oncePerMessage } from '../../base/text.js';
import { statementsOf } from '../../statement/read.js';
import { FormatLimitError, type Content, type Files, type PackageContext } from './content.js';
import { FORMATS, type Format } from '../formats.js';
import { QOJ_UPLOAD_LIMIT, qojFiles } from '../qoj/write.js';
import { uojMarkdown } from '../../statement/write-uoj-markdown.js';
import { writeZip, type WrittenZip, type ZipProgress } from '../archive/write-zip.js';

export type { PackageContext };

export interface WrittenPackage extends WrittenZip {
  /** For the files beside the zip, in the Markdown that the judge knows. */
  statements: { language: string; markdown: string }[];
}

// Loaded on demand, so that the QOJ zip does not wait for the XML and formula libraries.
const LAYOUTS: Record<Format, (content: Content) => Promise<Files>> = {
  qoj: qojFiles,
  icpc: async (content) => (await import('../icpc/write.js')).icpcFiles(content),
  domjudge: async (content) => (await import('../icpc/write-domjudge.js')).domjudgeFiles(content),
  polygon: async (content) => (await import('../polygon/write.js')).polygonFiles(content),
};

function contentOf(context: PackageContext): Content {
  const { problem, jury, tests } = context;
  const [empty] = emptySubtaskFaults(problem.subtasks, tests);
  if (empty) throw new UserError(empty);
  const warn = oncePerMessage(context.warn);
  return { ...context, warn, statements: statementsOf(problem, jury, tests, warn) };
}

/** Writes the zip for one judge. Whatever could refuse it does so before anything is written. */
export async function writePackage(
  format: Format,
  context: PackageContext,
  path: string,
  progress?: ZipProgress,
): Promise<WrittenPackage> {
  const content = contentOf(context);
  const { warn } = content;
  const files = await LAYOUTS[format](content);
  const statements = content.statements.map((statement) => ({
    language: statement.language,
    markdown: format === 'qoj' ? uojMarkdown(statement, warn) : statement.markdown,
  }));
  const zip = await writeZip(files, path, progress);
  if (format === 'qoj' && statements.length === 0)
    warn('there is no statement/en.md, so no statement for QOJ was written');
  if (format === 'qoj' && zip.bytes > QOJ_UPLOAD_LIMIT) {
    const [size, limit] = [zip.bytes, QOJ_UPLOAD_LIMIT].map((bytes) => Math.ceil(bytes / MEGABYTE));
    warn(
      `the zip takes ${size} MB, but UOJ accepts ${limit} MB by default; use fewer or smaller tests, or have the limit raised`,
    );
  }
  return { ...zip, statements };
}

/** Why some package could not be written. Nothing is zipped. A format other than QOJ's may decline a sound problem. */
export async function checkPackages(context: PackageContext): Promise<string[]> {
  const reasons = new Set<string>();
  const attempt = async <T>(work: () => T | Promise<T>, format?: Format): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (error instanceof FormatLimitError && format !== 'qoj')
        context.warn(`no ${format} package: ${error.message}`);
      else reasons.add(error.message);
      return undefined;
    }
  };
  const content = await attempt(() => contentOf(context));
  // What a format leaves out is said when that format is written.
  const quiet = { ...context, statements: content?.statements ?? [], warn: () => undefined };
  for (const format of FORMATS) await attempt(() => LAYOUTS[format](quiet), format);
  return [...reasons];
}
