import type { CarriedStatement } from '../../statement/carried.js';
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
        ? files.carry(() => Promise.resolve({ blocks: readKattisMarkdown(name, files.text(name), files) }))
        : files.carryLatex((reader) => reader.read(name, withConstants(files.text(name))));
    statements.push(...(await carried));
  }
  return statements;
}
