import { join } from 'node:path';
import { decodeText } from '../core/encoding.js';
import { UserError } from '../core/errors.js';
import { readSmallFile } from '../core/files.js';
import type { Instance } from '../../model/instance.js';
import type { Problem } from '../core/problem.js';
import { SECTIONS, STATEMENT_LANGUAGES, type Statement, type StatementLanguage } from '../core/statement.js';
import { constraintsOf } from '../../model/subtasks.js';
import { sampleTests, type Test } from '../core/test-set.js';
import { provedSolution } from '../../jury/certify.js';
import { parseInstance } from '../../jury/read-input.js';
import { PHRASES, type Phrases } from './statement-phrases.js';

const SECTION_MARK = new RegExp(`^<!-- (${SECTIONS.join('|')}) -->\n+`, 'm');

const formula = (tex: string | number): string => `$${tex}$`;

/** Written from the certificate, so an explanation cannot disagree with its sample. */
function explanation(instance: Instance, phrases: Phrases): string {
  const { certificate } = provedSolution(instance);
  const list = (items: (string | number)[]): string => items.map(formula).join(phrases.comma);
  if (certificate.kind === 'hall') {
    const { districts, neighbours } = certificate;
    return neighbours.length === 0
      ? phrases.isolated(list(districts))
      : phrases.crowded(list(districts), list(neighbours), formula(instance.k));
  }
  const open = certificate.open.map((index) => instance.roads[index]);
  return phrases.optimum(
    list(open.map(({ u, v }) => `(${u}, ${v})`)),
    formula(2 * instance.n - open.length),
    formula(instance.roads.length - open.length),
    formula(open.reduce((sum, { w }) => sum + w, 0)),
  );
}

function subtaskTable({ subtasks }: Problem, phrases: Phrases): string {
  const rows = subtasks.map((subtask) => {
    const constraints = constraintsOf(subtask, '\\le').map(formula).join(phrases.comma);
    return [subtask.id, subtask.points, constraints || phrases.noConstraint];
  });
  return [phrases.subtaskColumns, ['---', '---', '---'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function fieldsOf(
  problem: Problem,
  samples: Test[],
  language: StatementLanguage,
): Map<string, string | number> {
  const phrases = PHRASES[language];
  const block = (heading: string, text: string): string => `### ${heading}\n\n\`\`\`text\n${text}\`\`\``;
  const perSample = (write: (sample: Test, number: number) => string): string =>
    samples.map((sample, index) => write(sample, index + 1)).join('\n\n');
  return new Map(
    Object.entries({
      ...problem.limits,
      title: problem.title[language].replace(/[\\`*_[\]<>$#|&]/g, '\\$&').replace(/\s+/g, ' '),
      subtasks: subtaskTable(problem, phrases),
      samples: perSample(
        ({ input, answer }, n) => `${block(phrases.input(n), input)}\n\n${block(phrases.output(n), answer)}`,
      ),
      explanations: perSample(
        ({ input, name }, n) => phrases.sample(n) + explanation(parseInstance(input, problem, name), phrases),
      ),
    }),
  );
}

function statementOf(problem: Problem, samples: Test[], language: StatementLanguage): Statement {
  const file = join(problem.folder, 'statement', `${language}.md`);
  const template = decodeText(readSmallFile(file));
  if (template.includes('\ufffd')) throw new UserError(`${file}: expected UTF-8; save the file as UTF-8`);
  const fields = fieldsOf(problem, samples, language);
  const filled = template.replace(/\{\{(\w+)\}\}/g, (_, key: string) => {
    if (fields.has(key)) return String(fields.get(key));
    throw new UserError(`${file}: unknown field {{${key}}}; choose from ${[...fields.keys()].join(', ')}`);
  });
  const [head, ...marked] = filled.split(SECTION_MARK);
  const statement: Statement = { language, title: problem.title[language], markdown: head, sections: {} };
  for (let at = 0; at < marked.length; at += 2) {
    statement.markdown += marked[at + 1];
    statement.sections[marked[at] as keyof Statement['sections']] = marked[at + 1]
      .replace(/^## .*\n/, '')
      .trim();
  }
  return statement;
}

/** The statement in each language, English first. */
export function statementsOf(problem: Problem, tests: readonly Test[]): Statement[] {
  return STATEMENT_LANGUAGES.map((language) => statementOf(problem, sampleTests(tests), language));
}
