// The checker, validator and solutions of a Polygon package.
import { basename, join } from 'node:path';
import { includesOf } from '../../judge/source/lexer.js';
import { expectationsOf } from '../../problem/expectation.js';
import { readSmallFile } from '../../base/files.js';
import { rulerOf, type JuryProgram } from '../../problem/jury.js';
import type { CppStandard, LanguageId } from '../../problem/languages.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import type { ListedSolution, Subtask } from '../../problem/schema.js';
import { selfContained } from '../../judge/source/self-contained.js';
import { bytesOf, TESTLIB, type Source } from '../../judge/source/source.js';
import { buildOptionsOf } from '../../programs/source.js';
import { FormatLimitError, freePath, type Content, type Files } from '../export/content.js';
import { ifCarried, mainSolution, otherSolutions, shipped, type Shipped } from '../export/programs.js';
import { asOneValidator, someOfValidators, validatorsFor } from '../export/validators.js';
import type { Element } from './write-xml.js';
import { checkerFor, interactorFor } from '../export/ruling.js';
import { downloadsOf } from '../export/downloads.js';
import { cppGraderFiles } from '../export/grader.js';
import { passingChecker } from './passing-checker.js';

const SOURCE_TYPES: Partial<Record<LanguageId, string>> = {
  c: 'c.gcc',
  python: 'python.3',
  pypy: 'python.pypy3',
  java: 'java11',
  rust: 'rust',
  go: 'go',
  pascal: 'pas.fpc',
  javascript: 'js',
};
const CPP_TYPES: Record<CppStandard, string> = {
  '03': 'cpp.g++17',
  '11': 'cpp.g++11',
  '14': 'cpp.g++14',
  '17': 'cpp.g++17',
  '20': 'cpp.gcc13-64-winlibs-g++20',
  '23': 'cpp.gcc14-64-msys2-g++23',
};
/** By the verdicts that a solution may get, in alphabetical order. */
const TAGS: Record<string, string | undefined> = {
  AC: 'accepted',
  WA: 'wrong-answer',
  TLE: 'time-limit-exceeded',
  MLE: 'memory-limit-exceeded',
  'AC TLE': 'time-limit-exceeded-or-accepted',
  'MLE TLE': 'time-limit-exceeded-or-memory-limit-exceeded',
};

function tagOf(solution: ListedSolution): string {
  const expected = expectationsOf(solution).map((each) => each.split('|'));
  const mayPass = expected.every((verdicts) => verdicts.includes('AC'));
  const verdicts = [...new Set(expected.flat())].filter((verdict) => mayPass || verdict !== 'AC');
  return TAGS[verdicts.sort().join(' ')] ?? (mayPass ? 'do-not-run' : 'rejected');
}

function addSource(
  files: Files,
  folder: string,
  source: Source,
  std: CppStandard = '20',
  stem?: string,
): Element {
  const { id, name } = source.language;
  const type = id === 'cpp' ? CPP_TYPES[std] : SOURCE_TYPES[id];
  if (!type) throw new FormatLimitError(`${source.name}: Polygon has no ${name}`);
  const path = freePath(files, folder, source, stem);
  files.set(path, bytesOf(source));
  return { source: { '@path': path, '@type': type } };
}

/** Importers build against a testlib.h of their own, which adapts a program to their judge, so it stays an include. */
async function withTestlibApart(files: Files, content: Content, program: JuryProgram): Promise<Shipped> {
  const apart = await shipped(content, program, [TESTLIB]);
  const include = [apart.written, apart.source]
    .flatMap(({ text }) => includesOf(text))
    .find(({ name }) => basename(name) === TESTLIB);
  if (!include) return apart;
  const line = `#include "${include.name}"`;
  const { text } = selfContained(
    { ...apart.written, text: line },
    buildOptionsOf(content.problem, program).include,
  );
  if (text === line) return apart;
  const header = bytesOf({ text });
  const earlier = files.get(`files/${TESTLIB}`) as Buffer | undefined;
  if (earlier && !earlier.equals(header)) return shipped(content, program);
  files.set(`files/${TESTLIB}`, header);
  return apart;
}

async function addChecker(files: Files, content: Content, program: JuryProgram): Promise<Element> {
  const name = program.standardChecker ?? program.sameVerdictsAs;
  const about = { '@name': name && `std::${name}.cpp`, '@type': 'testlib' };
  if (name === 'wcmp') {
    files.set(
      'files/check.cpp',
      readSmallFile(join(PACKAGE_ROOT, 'engine/formats/polygon/testlib-checker.cpp')),
    );
    return { ...about, source: { '@path': 'files/check.cpp', '@type': CPP_TYPES['17'] } };
  }
  const checker = await withTestlibApart(files, content, program);
  const { source } = await checkerFor(content, checker, 'polygon');
  if (!name && !source.text.includes('registerTestlibCmd'))
    content.warn(
      `${program.file} does not use testlib, so an importer that adapts checkers through testlib.h cannot adapt it`,
    );
  return { ...about, ...addSource(files, 'files', source, program.std, 'check') };
}

/** Polygon wants a checker beside an interactor. Where the interactor rules alone, that one passes its ruling on. */
async function addRulers(files: Files, content: Content): Promise<Element> {
  const { checker, interactor } = content.jury.programs;
  if (!interactor) return { checker: await addChecker(files, content, rulerOf(content.jury.programs)) };
  const { convention = 'testlib', args = [], fullPoints } = interactor;
  const isAsItIs = convention === 'testlib' && args.length === 0 && fullPoints === undefined;
  const { source, program } = await (isAsItIs
    ? withTestlibApart(files, content, interactor)
    : interactorFor(content, interactor, 'polygon'));
  return {
    checker:
      isAsItIs && checker
        ? await addChecker(files, content, checker)
        : {
            '@type': 'testlib',
            ...addSource(files, 'files', passingChecker(source, fullPoints !== undefined), '17', 'check'),
          },
    interactor: addSource(files, 'files', source, program.std, 'interactor'),
  };
}

export interface NamedGroup {
  name: string;
  /** Missing for the groups that hold hacks or samples alone. */
  subtask?: Subtask;
}

/** Polygon gives the validator "--group NAME", which is translated where the validator expects something else. */
async function addValidators(files: Files, content: Content, groups: NamedGroup[]): Promise<Element> {
  const all = await validatorsFor(content, (_, program) => withTestlibApart(files, content, program));
  const each = all.members.map((member) =>
    asOneValidator(someOfValidators(all, [member]), { judge: 'testlib', groups }),
  );
  return {
    validator: each.map(({ source, program }) => addSource(files, 'files', source, program.std, 'val')),
  };
}

function graderResource(path: string): Element {
  return {
    '@for-types': 'cpp.*',
    '@path': path,
    '@type': path.endsWith('.cpp') ? CPP_TYPES['17'] : 'h.g++',
    stages: { stage: { '@name': 'compile' } },
    assets: { asset: { '@name': 'solution' } },
  };
}

/** The <files> and <assets> of problem.xml. */
export async function addAssets(files: Files, content: Content, groups: NamedGroup[]): Promise<Element> {
  const { validator } = content.jury.programs;
  const grader = cppGraderFiles(content, 'Polygon', 'files/');
  const rulers = await addRulers(files, content);
  const validators = validator && (await ifCarried(content, () => addValidators(files, content, groups)));
  const packed = await mainSolution(content, ({ source, program }) =>
    addSource(files, 'solutions', source, program.std),
  );
  if (!packed) content.warn('the package has no main solution, which Polygon requires');
  const solution = [packed && { '@tag': 'main', ...packed.taken }];
  for (const { listed, source } of await otherSolutions(content, packed?.main))
    solution.push(
      await ifCarried(content, () => ({
        '@tag': tagOf(listed),
        ...addSource(files, 'solutions', source, listed.std),
      })),
    );
  const shared =
    files.has(`files/${TESTLIB}`) && !grader.has(`files/${TESTLIB}`)
      ? [{ '@path': `files/${TESTLIB}`, '@type': 'h.g++' }]
      : [];
  for (const [path, data] of grader) files.set(path, data);
  const file = [...shared, ...[...grader.keys()].map(graderResource)];
  const resources = file.length > 0 ? { file } : undefined;
  const downloads = downloadsOf(content.problem, 'attachments/');
  for (const [path, data] of downloads) files.set(path, data);
  const attachments =
    downloads.size > 0 ? { file: [...downloads.keys()].map((path) => ({ '@path': path })) } : undefined;
  return {
    files: (resources ?? attachments) && { resources, attachments },
    assets: { ...rulers, validators, solutions: { solution: solution.filter(Boolean) } },
  };
}
