import { decodeText } from '../../base/encoding.js';
import { dialogueMarkdown } from '../../statement/fields.js';
import { namedHeading, withConstantsOf, type CarriedStatement } from '../../statement/carried.js';
import { readKattisMarkdown } from '../../statement/read-kattis-markdown.js';
import type { Draft } from '../import/draft.js';
import { StatementFiles } from '../import/statements.js';

const ORIGINAL = /^(?:(?:problem_)?statement\/|(?=problem[^/]*\.(?:pdf|html|txt)$))(.*)/s;
const SOURCE = /^((?:problem_)?statement\/)problem(?:\.([a-z]{2,3}(?:-[a-z]+)?))?\.(tex|md)$/i;

/** Copies the originals. Where a language has both, its Markdown is taken before its LaTeX. */
export async function icpcStatements(
  draft: Draft,
  withConstants: (text: string) => string,
): Promise<CarriedStatement[]> {
  for (const name of draft.from.under('')) {
    const inner = ORIGINAL.exec(name)?.[1];
    if (inner) await draft.carryStatement(name, inner);
  }
  const constant = (name: string): string | undefined => {
    const value = withConstants(`{{${name}}}`);
    return value === `{{${name}}}` ? undefined : value;
  };
  const statements: CarriedStatement[] = [];
  for (const name of draft.statementCopies.keys()) {
    const [found, folder, code = 'en', kind] = SOURCE.exec(name) ?? [];
    const language = code.toLowerCase();
    if (!found || statements.some((each) => each.language === language)) continue;
    const files = new StatementFiles(draft, language, [folder], { constant });
    const carried =
      kind === 'md'
        ? files.carry(name, () => ({ blocks: readKattisMarkdown(name, files.text(name), files) }))
        : files.carryLatex(name, (reader) =>
            reader.read(name, withConstantsOf(files, name, files.text(name))),
          );
    statements.push(...(await carried));
  }
  return statements;
}

/** A sample may be a dialogue with no input, and so no test. Then the statement holds all the dialogues itself. */
export async function withLoneDialogues(
  { from }: Draft,
  statements: CarriedStatement[],
): Promise<CarriedStatement[]> {
  const names = from.under('data/sample/').filter((name) => name.endsWith('.interaction'));
  if (statements.length === 0 || names.every((name) => from.has(name.replace(/interaction$/, 'in'))))
    return statements;
  const dialogues = await Promise.all(
    names.map(async (name) => decodeText(await from.read(name)).replaceAll('\r', '')),
  );
  return statements.map(({ language, blocks, ...statement }) => ({
    ...statement,
    language,
    hasOwnSamples: true,
    blocks: [
      ...blocks.filter(({ kind }) => kind !== 'samples'),
      namedHeading(language, 'samples'),
      ...dialogues.map((dialogue, index) => ({
        kind: 'text' as const,
        markdown: dialogueMarkdown(dialogue, index, language),
      })),
    ],
  }));
}
