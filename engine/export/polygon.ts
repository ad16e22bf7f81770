import { join } from 'node:path';
import { create } from 'xmlbuilder2';
import { MEGABYTE, readSmallFile } from '../core/files.js';
import { PACKAGE_ROOT } from '../core/problem.js';
import type { Expectation } from '../core/schema.js';
import type { Statement, StatementLanguage } from '../core/statement.js';
import { rangeOf, sampleTests, type Test } from '../core/test-set.js';
import { printable } from '../core/text.js';
import { freePath, HACK_GROUP, type Content, type Files } from './content.js';
import { latexOf, latexText } from './latex.js';

/** An element as xmlbuilder2 takes it: keys with @ are attributes. It escapes the values. */
type Element = Record<string, unknown>;

const LANGUAGE_NAMES: Record<StatementLanguage, string> = { en: 'english', zh: 'chinese' };
const SOURCE_TYPES: Record<string, string | undefined> = {
  cpp: 'cpp.g++17',
  c: 'c.gcc',
  python: 'python.3',
  java: 'java11',
  rust: 'rust',
  javascript: 'js',
};
const TAGS: Partial<Record<Expectation, string>> = {
  WA: 'wrong-answer',
  TLE: 'time-limit-exceeded',
  MLE: 'memory-limit-exceeded',
};

function tagOf(expected: Expectation[]): string {
  const failures = [...new Set(expected)].filter((each) => each !== 'AC');
  if (failures.length === 0) return 'accepted';
  return (failures.length === 1 && TAGS[failures[0]]) || 'rejected';
}

interface Group {
  name: string;
  points: number;
  dependsOn: number[];
  tests: Test[];
}

/** A test has one group in Polygon, so the groups are QOJ's ranges. */
function groupsOf({ problem, tests }: Content): Group[] {
  const subtasks = problem.subtasks.map((subtask) => ({
    name: String(subtask.id),
    points: subtask.points,
    dependsOn: subtask.dependsOn ?? [],
    tests: rangeOf(tests, subtask),
  }));
  const hacks = tests.filter(({ role }) => role === 'hack');
  return hacks.length > 0
    ? [...subtasks, { name: HACK_GROUP, points: 0, dependsOn: [], tests: hacks }]
    : subtasks;
}

function addTestSet(files: Files, content: Content): Element {
  const groups = groupsOf(content);
  const placed = groups.flatMap((group) => group.tests.map((test, place) => ({ test, group, place })));
  const test = placed.map(({ test: each, group, place }, index) => {
    const path = `tests/${String(index + 1).padStart(2, '0')}`;
    files.set(path, each.input).set(`${path}.a`, each.answer);
    const shown = each.role === 'sample' && placed.findIndex((other) => other.test === each) === index;
    return {
      '@method': each.generated ? 'generated' : 'manual',
      ...(each.generated && { '@cmd': printable(each.source) }),
      '@description': printable(each.purpose),
      ...(shown && { '@sample': 'true' }),
      '@group': group.name,
      // Polygon takes a group's points to be the sum of its tests' points.
      '@points': (place === 0 ? group.points : 0).toFixed(1),
    };
  });
  const group = groups.map(({ name, points, dependsOn }) => ({
    '@name': name,
    '@points': points.toFixed(1),
    '@points-policy': 'complete-group',
    '@feedback-policy': 'icpc',
    ...(dependsOn.length > 0 && { dependencies: { dependency: dependsOn.map((id) => ({ '@group': id })) } }),
  }));
  return {
    '@name': 'tests',
    'time-limit': content.problem.limits.timeSeconds * 1000,
    'memory-limit': content.problem.limits.memoryMb * MEGABYTE,
    'test-count': test.length,
    'input-path-pattern': 'tests/%02d',
    'answer-path-pattern': 'tests/%02d.a',
    tests: { test },
    groups: { group },
  };
}

function addStatement(
  files: Files,
  { problem: { limits }, tests }: Content,
  { language, title, sections }: Statement,
): Element {
  const folder = `statements/${LANGUAGE_NAMES[language]}`;
  const [legend, input, output, scoring, notes] = [
    sections.legend,
    sections.input,
    sections.output,
    sections.scoring,
    sections.notes,
  ].map(latexOf);
  const samples = sampleTests(tests).map((sample) => ({ input: sample.input, output: sample.answer }));
  const properties = {
    name: title,
    language: LANGUAGE_NAMES[language],
    legend,
    input,
    output,
    scoring,
    notes,
    interaction: null,
    tutorial: null,
    sampleTests: samples,
    inputFile: 'stdin',
    outputFile: 'stdout',
    timeLimit: limits.timeSeconds * 1000,
    memoryLimit: limits.memoryMb * MEGABYTE,
  };
  const tex = [
    `\\begin{problem}{${latexText(title)}}{stdin}{stdout}{${limits.timeSeconds} s}{${limits.memoryMb} MB}`,
    ...[legend, '\\InputFile', input, '\\OutputFile', output, '\\Scoring', scoring, '\\Examples'],
    `\\begin{example}\n${samples.map((sample) => `\\exmp{${sample.input}}{${sample.output}}%\n`).join('')}\\end{example}`,
    ...['\\Note', notes, '\\end{problem}\n'],
  ];
  files.set(`${folder}/problem-properties.json`, JSON.stringify(properties, null, 2));
  files.set(`${folder}/problem.tex`, tex.join('\n\n'));
  return {
    '@charset': 'UTF-8',
    '@language': properties.language,
    '@path': `${folder}/problem.tex`,
    '@type': 'application/x-tex',
  };
}

/** A full package: importers run no generator, so every input and answer is in it. */
export function polygonFiles(content: Content): Files {
  const { problem, jury, statements, solutions } = content;
  const files: Files = new Map([['problem.xml', '']]);
  const source = (path: string, text: string | Buffer, language = 'cpp'): Element => {
    files.set(path, text);
    return { source: { '@path': path, '@type': SOURCE_TYPES[language] } };
  };
  const checker = readSmallFile(join(PACKAGE_ROOT, 'engine', 'export', 'testlib-checker.cpp'));
  const main = { '@tag': 'main', ...source('solutions/std.cpp', jury.std) };
  const others = solutions
    .filter(({ language }) => SOURCE_TYPES[language])
    .map((each) => ({
      '@tag': tagOf(each.expected),
      ...source(freePath(files, 'solutions', each.file), each.source, each.language),
    }));
  const root = {
    '@revision': 1,
    '@short-name': problem.name,
    names: {
      name: statements.map(({ language, title }) => ({
        '@language': LANGUAGE_NAMES[language],
        '@value': printable(title),
      })),
    },
    statements: { statement: statements.map((statement) => addStatement(files, content, statement)) },
    judging: { '@input-file': '', '@output-file': '', testset: addTestSet(files, content) },
    assets: {
      checker: { '@name': 'std::wcmp.cpp', '@type': 'testlib', ...source('files/check.cpp', checker) },
      validators: { validator: source('files/val.cpp', jury.val) },
      solutions: { solution: [main, ...others] },
    },
  };
  return files.set(
    'problem.xml',
    `${create({ version: '1.0', encoding: 'utf-8' }, { problem: root }).end({ prettyPrint: true })}\n`,
  );
}
