// include/LANGUAGE/ is copied over each submission in that language, and include/default/ over any other.
import { bytesOf } from '../../judge/source/source.js';
import type { Programs } from '../../problem/schema.js';
import { languageByName } from '../import/code.js';
import type { Draft } from '../import/draft.js';
import { carryGrader, isGraderPart } from '../import/grader.js';
import { INCLUDE_FOLDER, type Sources } from '../import/sources.js';

/** The default entry point of a language other than C and C++. */
const DRIVER = /\/(__main__|main)\.\w+$/i;

export async function includedGrader(draft: Draft, sources: Sources): Promise<Programs['grader']> {
  const { from } = draft;
  const all = from.under('include/').filter((name) => /^include\/.*\/[^./][^/]*$/.test(name));
  const under = (folder: string): string[] => all.filter((name) => name.startsWith(`include/${folder}/`));
  const cpp = (under('cpp').length > 0 ? under('cpp') : under('default')).filter(isGraderPart);
  const c = under('c').filter(isGraderPart);
  const hasGrader = cpp.length + c.length > 0;
  from.refuseKinds('include', { foreignGrader: !hasGrader && all.some((name) => DRIVER.test(name)) });
  const modules = hasGrader ? [] : under('python3').filter((name) => languageByName(name) === 'python');
  for (const name of modules)
    draft.write(
      name.replace(/^include\/python3/, INCLUDE_FOLDER),
      bytesOf({ text: await sources.code(name) }),
    );
  if (modules.length > 0)
    draft.warn(
      `QOJ gives a solution in Python no modules, so only the package's own can import those of include/python3; put them into the statement`,
    );
  for (const name of all.filter((each) => ![...cpp, ...c, ...modules].includes(each)))
    await sources.setAside(name, 'is included with submissions in a way that QOJ lacks');
  return hasGrader ? carryGrader(draft, sources, { cpp, c }) : undefined;
}
