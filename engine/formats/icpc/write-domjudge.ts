import { dataAt } from '../../base/data.js';
import { escapeHtml } from '../../base/escape-html.js';
import { expectationsOf } from '../../problem/expectation.js';
import { statementHtml } from '../../statement/write-html.js';
import { printable } from '../../base/text.js';
import { carriedFilesOf, statementName } from '../../statement/read.js';
import { FormatLimitError, type Content, type Files } from '../export/content.js';
import {
  addChecker,
  addSamples,
  addSubmissions,
  addTests,
  addValidators,
  folderOfFailures,
  problemSettings,
} from './write-parts.js';
import { yamlOf } from './yaml.js';
import { downloadsOf } from '../export/downloads.js';

const STYLE = `body { margin: 2rem auto; padding: 0 1rem; max-width: 50rem; font: 16px/1.5 system-ui, sans-serif }
pre { padding: 0.5rem 0.8rem; background: #f3f5f7; overflow-x: auto } img { max-width: 100% }
table { border-collapse: collapse } th, td { padding: 0.15rem 0.7rem; border: 1px solid #ccc }`;

/** DOMjudge shows one file, problem.pdf, .html or .txt, so the page holds every language and its pictures. */
function addStatement(files: Files, { problem, statements, warn }: Content): void {
  if (statements.length > 0) {
    const articles = statements.map(
      (each) =>
        `<article lang="${escapeHtml(each.language)}">${statementHtml(each, { topLevel: 1, warn })}</article>`,
    );
    const head = `<meta charset="utf-8"><title>${escapeHtml(statements[0].title)}</title><style>${STYLE}</style>`;
    files.set(
      'problem.html',
      `<!doctype html>\n<html><head>${head}</head><body>${articles.join('<hr>')}</body></html>\n`,
    );
    return;
  }
  const carried = [...carriedFilesOf(problem)];
  for (const kind of ['pdf', 'html', 'txt']) {
    const found = carried.filter(([name]) => statementName(kind).test(name));
    const chosen = found.find(([name]) => /\b(en|english)\b/.test(name)) ?? found[0];
    if (chosen) return void files.set(`problem.${kind}`, dataAt(chosen[1]));
  }
  warn(
    'the package has no statement that DOMjudge shows; write statement/en.md, or add statement/problem.pdf',
  );
}

/** DOMjudge reads a package from the root of its zip. It is pass-fail, so each test stands once. */
export async function domjudgeFiles(content: Content): Promise<Files> {
  const { problem, tests, warn } = content;
  const { name, limits, subtasks } = problem;
  if (content.problem.programs?.fullPoints)
    throw new FormatLimitError(
      "DOMjudge's package is pass or fail, and cannot hold a checker's partial scores",
    );
  if (problem.programs?.grader) throw new FormatLimitError("DOMjudge's package cannot hold a grader");
  if (subtasks.length > 1) warn('DOMjudge gives no partial scores here: a solution must pass every test');
  const files: Files = new Map();
  files.set(
    'problem.yaml',
    yamlOf({ ...problemSettings(content), limits: { memory: limits.memoryMb, output: limits.outputMb } }),
  );
  // The problem would otherwise be named after the zip.
  files.set(
    'domjudge-problem.ini',
    `externalid = "${name}"\nshort-name = "${name}"\ntimelimit = "${limits.timeSeconds}"\n`,
  );
  files.set('.timelimit', `${limits.timeSeconds}\n`);
  addStatement(files, content);
  for (const [path, data] of downloadsOf(problem, 'attachments/')) files.set(path, data);
  await addValidators(files, content);
  await addChecker(files, content);
  const secret = tests.filter(({ role }) => role !== 'sample');
  addSamples(files, content);
  addTests(files, 'secret', secret);
  for (const test of secret) files.set(`data/secret/${test.name}.desc`, printable(test.purpose));
  await addSubmissions(files, content, (solution) => folderOfFailures(expectationsOf(solution)));
  return files;
}
