// std, val and chk under the names that make UOJ compile them as we do.
import { ASSEMBLY_WORD, replaceTokens } from '../../judge/source/lexer.js';
import type { CppStandard, LanguageId } from '../../problem/languages.js';
import { bytesOf, type Source } from '../../judge/source/source.js';
import { isC, withoutReopening } from '../adapters/text.js';
import {
  FormatLimitError,
  HackLimitError,
  warnOfHackLimit,
  type Content,
  type Files,
} from '../export/content.js';
import { compileFault, ifCarried, mainSolution, shipped, type Shipped } from '../export/programs.js';
import { asOneValidator, inOneLanguage, validatorsFor } from '../export/validators.js';
import { checkerFor, interactorFor } from '../export/ruling.js';
import type { Grader } from '../../judge/languages/recipe.js';
import { graderOf } from '../../programs/grader.js';
import { isUserError, unless } from '../../base/errors.js';
import { evenlySpread } from '../../base/lists.js';
import { rulerOf } from '../../problem/jury.js';
import { EMPTY_AND_GARBAGE } from '../../programs/context.js';

const TESTS_TRIED = 3;

const PLAIN_FORKS = 'forks of UOJ that know only plain names such as chk.cpp';

const SUFFIXES: Partial<Record<LanguageId, string>> = {
  c: '.c',
  pascal: '.pas',
  python: '.py',
  pypy: '.py',
  java: '17.java',
};

/** QOJ's interactive problems are said to name this one. UOJ runs no checker for them, and passes the name over. */
export const INTERACTIVE_CHECKER = 'irscmp';

/** UOJ has every standard checker but nyesno. */
export function builtinChecker({ jury }: Content): string | undefined {
  if (jury.programs.interactor) return INTERACTIVE_CHECKER;
  const { standardChecker } = rulerOf(jury.programs);
  return standardChecker === 'nyesno' ? undefined : standardChecker;
}

/** UOJ refuses the word even in a comment, where it can be spelled out. */
function withoutRefusedWord({ source }: Shipped): Source {
  if (!isC(source) || !ASSEMBLY_WORD.test(source.text)) return source;
  const text = replaceTokens(source.text, ({ kind, text: comment }) =>
    kind === 'comment' ? comment.replace(new RegExp(ASSEMBLY_WORD, 'g'), 'assembly') : undefined,
  );
  const [word] = ASSEMBLY_WORD.exec(text) ?? [];
  if (word)
    throw new FormatLimitError(
      `${source.name}: QOJ refuses the word "${word}", which it or one of its headers has; remove it`,
    );
  return { ...source, text };
}

/** Plain .cpp is C++03 on UOJ, but the one name that every fork knows, so it is taken where it compiles. */
async function cppSuffix(
  content: Content,
  source: Source,
  standard?: CppStandard,
  grader?: Grader,
): Promise<string> {
  const named = standard === undefined || standard === '23' ? '20' : standard;
  const oldest = await compileFault(content, source, '03', grader);
  if (!oldest) return standard && named !== '03' ? `${named}.cpp` : '.cpp';
  if (!oldest.fault) return '.cpp';
  if (named === '20' && (await compileFault(content, source, '17', grader))?.fault)
    content.warn(`${source.name} needs C++20, which ${PLAIN_FORKS} do not compile`);
  return `${named === '03' ? '20' : named}.cpp`;
}

async function fileFor(content: Content, stem: string, given: Shipped): Promise<[string, Buffer]> {
  const source = withoutReopening(withoutRefusedWord(given));
  const { portable, std } = given.program;
  const { id, name } = source.language;
  const suffix =
    id !== 'cpp'
      ? SUFFIXES[id]
      : portable
        ? '.cpp'
        : await cppSuffix(content, source, std, stem === 'std' ? graderOf(content.problem) : undefined);
  if (!suffix)
    throw new FormatLimitError(
      `${source.name}: UOJ builds no ${name} for the jury; write it in C++, C, Python or Pascal`,
    );
  if (id === 'java' && stem === 'std')
    throw new HackLimitError(`${source.name}: UOJ cannot run a Java main solution on hacks; name one in C++`);
  return [stem + suffix, bytesOf(source)];
}

/** With both names in the zip, a fork that knows chk17.cpp takes that, and any other finds chk.cpp. */
function withPlainNames({ warn }: Content, programs: [string, Buffer][]): Files {
  const others = programs.map(([name]) => name).filter((name) => !name.endsWith('.cpp'));
  if (others.length > 0) warn(`${PLAIN_FORKS} cannot build ${others.join(', ')}`);
  const files: Files = new Map();
  for (const [name, text] of programs) files.set(name, text).set(name.replace(/\d+\.cpp$/, '.cpp'), text);
  return files;
}

/** UOJ gives a hack the main solution's side of the dialogue as its answer, where a checker expects the interactor's output. */
async function rulesOnHacks(content: Content): Promise<boolean> {
  const { jury, tests } = content;
  const { interactor, checker } = jury.programs;
  if (!interactor || !checker) return true;
  for (const { input, answer } of evenlySpread([...tests], TESTS_TRIED)) {
    const ruling = await jury
      .check({ input, answer: EMPTY_AND_GARBAGE[1][1] }, answer)
      .catch(unless(isUserError));
    if (ruling?.verdict === 'AC') continue;
    warnOfHackLimit(
      content,
      `${checker.standardChecker ?? checker.file} needs an answer that UOJ does not make for a hack, so the zip has no validator and no main solution; keep hacks off on QOJ`,
    );
    return false;
  }
  return true;
}

/** Headers, testlib.h among them, are written into each source: forks differ in which other files they copy. */
export async function qojPrograms(content: Content): Promise<Files> {
  const { checker, interactor } = content.jury.programs;
  const takesHacks = !content.problem.outputOnly && (await rulesOnHacks(content));
  const validator = takesHacks ? content.jury.programs.validator : undefined;
  const options = { judge: 'testlib', keepAsserts: true } as const;
  const [std, val, chk] = await Promise.all([
    takesHacks
      ? mainSolution(content, (main) => fileFor(content, 'std', main)).then((packed) => packed?.taken)
      : undefined,
    validator &&
      ifCarried(content, async () =>
        fileFor(
          content,
          'val',
          asOneValidator(await inOneLanguage(content, await validatorsFor(content)), options),
        ),
      ),
    interactor
      ? interactorFor(content, interactor, 'uoj').then((given) => fileFor(content, 'interactor', given))
      : !checker || builtinChecker(content)
        ? undefined
        : shipped(content, checker).then(async (given) =>
            fileFor(content, 'chk', await checkerFor(content, given, 'uoj')),
          ),
  ]);
  const missing = [!val && 'validator', !std && 'main solution'].filter(Boolean);
  if (takesHacks && missing.length > 0)
    warnOfHackLimit(content, `the zip has no ${missing.join(' and no ')}, so keep hacks off on QOJ`);
  return withPlainNames(
    content,
    [std, val, chk].filter((file) => file !== undefined),
  );
}
