// The checker, validator and solutions of a Polygon package.
import { basename, join } from 'node:path';
import { includesOf } from '../../judge/source/lexer.js';
import { expectationsOf } from '../../problem/expectation.js';
import { readSmallFile } from '../../base/files.js';
import type { JuryProgram } from '../../problem/jury.js';
import type { CppStandard, LanguageId } from '../../problem/languages.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import type { ListedSolution, Subtask } from '../../problem/schema.js';
import { selfContained } from '../../judge/source/self-contained.js';
import { bytesOf, type Source } from '../../judge/source/source.js';
import { buildOptionsOf } from '../../programs/source.js';
import { FormatLimitError, freePath, type Content, type Files } from '../export/content.js';
import {
  checkedForJudge,
  ifCarried,
  mainSolution,
  otherSolutions,
  shipped,
  subtaskArguments,
  type Shipped,
} from '../export/programs.js';
import type { Element } from './write-xml.js';

const SOURCE_TYPES: Partial<Record<LanguageId, string>> = {
  ...{ c: 'c.gcc', python: 'python.3', pypy: 'python.pypy3', java: 'java11' },
  ...{ rust: 'rust', go: 'go', pascal: 'pas.fpc', javascript: 'js' },
};
const CPP_TYPES: Record<CppStandard, string> = {
  ...{ '03': 'cpp.g++17', '11': 'cpp.g++11', '14': 'cpp.g++14', '17': 'cpp.g++17' },
  ...{ '20': 'cpp.gcc13-64-winlibs-g++20', '23': 'cpp.gcc14-64-msys2-g++23' },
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
const TESTLIB = 'testlib.h';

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
  const [header, earlier] = [bytesOf({ text }), files.get(`files/${TESTLIB}`) as Buffer | undefined];
  if (earlier && !earlier.equals(header)) return shipped(content, program);
  files.set(`files/${TESTLIB}`, header);
  return apart;
}

async function addChecker(files: Files, content: Content): Promise<Element> {
  const program = content.jury.programs.checker;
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
  const source = await checkedForJudge(content, checker, { role: 'checker', judge: 'testlib' });
  if (!name && !source.text.includes('registerTestlibCmd'))
    content.warn(
      `${program.file} does not use testlib, so an importer that adapts checkers through testlib.h cannot adapt it`,
    );
  return { ...about, ...addSource(files, 'files', source, program.std, 'check') };
}

export interface NamedGroup {
  name: string;
  /** Missing for the groups that hold hacks or samples alone. */
  subtask?: Subtask;
}

/** Polygon gives the validator "--group NAME", which is translated where the validator expects something else. */
async function addValidator(
  files: Files,
  content: Content,
  program: JuryProgram,
  named: NamedGroup[],
): Promise<Element> {
  const validator = await withTestlibApart(files, content, program);
  const wanted = named.map(({ name, subtask }): [string, string[]] => [
    name,
    subtask ? subtaskArguments(content, validator, subtask) : [],
  ]);
  const isAsGiven = ([name, args]: [string, string[]]): boolean =>
    program.convention !== 'icpc' && args.join(' ').replace(/^--testset tests /, '') === `--group ${name}`;
  const groups = wanted.some(([, args]) => args.length > 0)
    ? wanted.filter((group) => !isAsGiven(group))
    : [];
  const source = await checkedForJudge(content, validator, { role: 'validator', judge: 'testlib', groups });
  return { validator: addSource(files, 'files', source, program.std, 'val') };
}

/** The <files> and <assets> of problem.xml. */
export async function addAssets(files: Files, content: Content, groups: NamedGroup[]): Promise<Element> {
  const { validator } = content.jury.programs;
  const checker = await addChecker(files, content);
  const validators =
    validator && (await ifCarried(content, () => addValidator(files, content, validator, groups)));
  const main = await mainSolution(content);
  if (!main) content.warn('the package has no main solution, which Polygon requires');
  const others = (await otherSolutions(content)).map(({ listed, source }) => ({
    tag: tagOf(listed),
    source,
    std: listed.std,
  }));
  const solution = [];
  for (const { tag, source, std } of main
    ? [{ tag: 'main', source: main.source, std: main.program.std }, ...others]
    : others)
    solution.push(
      await ifCarried(content, () => ({ '@tag': tag, ...addSource(files, 'solutions', source, std) })),
    );
  const resources = { file: { '@path': `files/${TESTLIB}`, '@type': 'h.g++' } };
  return {
    files: files.has(`files/${TESTLIB}`) ? { resources } : undefined,
    assets: { checker, validators, solutions: { solution: solution.filter(Boolean) } },
  };
}
