// std, val and chk under the names that make UOJ compile them as we do.
import { headOf } from '../../base/data.js';
import { UserError } from '../../base/errors.js';
import { ASSEMBLY_WORD, replaceTokens } from '../../judge/source/lexer.js';
import type { CppStandard, LanguageId } from '../../problem/languages.js';
import { bytesOf, type Source } from '../../judge/source/source.js';
import { isC } from '../adapters/adapter.js';
import { FormatLimitError, type Content, type Files } from '../export/content.js';
import {
  compileFault,
  forJudge,
  ifCarried,
  mainSolution,
  shipped,
  type Shipped,
} from '../export/programs.js';

const SUFFIXES: Partial<Record<LanguageId, string>> = {
  c: '.c',
  pascal: '.pas',
  python: '.py',
  pypy: '.py',
  java: '17.java',
};

/** UOJ has every standard checker but nyesno. */
export function builtinChecker({ jury }: Content): string | undefined {
  const { standardChecker } = jury.programs.checker;
  return standardChecker === 'nyesno' ? undefined : standardChecker;
}

/** A header is seldom the setter's to edit, so the word is spelled out in its comments. */
function withoutRefusedWord({ written, source }: Shipped): Source {
  if (!isC(source) || !ASSEMBLY_WORD.test(source.text)) return source;
  const text = replaceTokens(source.text, ({ kind, text: comment }) =>
    kind === 'comment' ? comment.replace(new RegExp(ASSEMBLY_WORD, 'g'), 'assembly') : undefined,
  );
  const [own, included] = [written.text, text].map((each) => ASSEMBLY_WORD.exec(each)?.[0]);
  if (own) throw new UserError(`${source.name}: QOJ refuses the word "${own}", even in a comment; remove it`);
  if (included)
    throw new UserError(
      `${source.name}: QOJ refuses the word "${included}" in one of its headers; remove it`,
    );
  return { ...source, text };
}

/** Plain .cpp is C++03 on UOJ, but the one name that every fork knows, so it is taken where it compiles. */
async function cppSuffix(content: Content, source: Source, standard?: CppStandard): Promise<string> {
  const named = standard === undefined || standard === '23' ? '20' : standard;
  const oldest = await compileFault(content, source, '03');
  if (!oldest) return standard && named !== '03' ? `${named}.cpp` : '.cpp';
  if (!oldest.fault) return '.cpp';
  const fault = named === '03' ? oldest.fault : (await compileFault(content, source, named))?.fault;
  if (fault) throw new UserError(`${fault} (as one file in C++${named}, which is how UOJ compiles it)`);
  return `${named}.cpp`;
}

async function fileFor(content: Content, stem: string, given: Shipped): Promise<[string, Buffer]> {
  const [source, { portable, std }] = [withoutRefusedWord(given), given.program];
  const { id, name } = source.language;
  const suffix = id !== 'cpp' ? SUFFIXES[id] : portable ? '.cpp' : await cppSuffix(content, source, std);
  if (!suffix)
    throw new FormatLimitError(
      `${source.name}: UOJ builds no ${name} for the jury; write it in C++, C, Python or Pascal`,
    );
  if (id === 'java' && stem === 'std')
    throw new FormatLimitError(
      `${source.name}: UOJ cannot run a Java main solution on hacks; name one in C++`,
    );
  return [stem + suffix, bytesOf(source)];
}

/** UOJ trims the end of each line of an answer file, but not of a contestant's output. */
function warnOfTrimming({ jury, tests, warn }: Content): void {
  if (jury.programs.checker.standardChecker !== 'fcmp') return;
  const padded = tests.find(({ answer }) => / \r?\n/.test(headOf(answer, 65536).toString('latin1')));
  if (padded)
    warn(
      `UOJ trims the spaces at the line ends of ${padded.name}.ans, so fcmp would reject the same output; use lcmp`,
    );
}

/** Headers, testlib.h among them, are written into each source: forks differ in which other files they copy. */
export async function qojPrograms(content: Content): Promise<Files> {
  const { validator, checker } = content.jury.programs;
  const ruling = async (
    stem: string,
    role: 'validator' | 'checker',
    given: Promise<Shipped>,
  ): Promise<[string, Buffer]> =>
    fileFor(content, stem, forJudge(await given, { role, judge: 'testlib', keepAsserts: true }));
  const main = await mainSolution(content);
  const [std, val, chk] = await Promise.all([
    main && ifCarried(content, () => fileFor(content, 'std', main)),
    validator && ifCarried(content, () => ruling('val', 'validator', shipped(content, validator))),
    builtinChecker(content) ? undefined : ruling('chk', 'checker', shipped(content, checker)),
  ]);
  const missing = [!val && 'validator', !std && 'main solution'].filter(Boolean);
  if (missing.length > 0)
    content.warn(`the zip has no ${missing.join(' and no ')}, so keep hacks off on QOJ`);
  warnOfTrimming(content);
  return new Map([std, val, chk].filter((file) => file !== undefined));
}
