// Makes a validator or checker answer to another judge's convention, inside its own source: UOJ lets a checker
// start no process, and an importer runs no script.
import { join } from 'node:path';
import { readSmallFile } from '../../base/files.js';
import { codeOnly } from '../../judge/source/lexer.js';
import { isCOrCpp } from '../../problem/languages.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import { codeOf, type Source } from '../../judge/source/source.js';

export type Convention = 'testlib' | 'icpc';

/** How a program wants to be called. */
export interface Calling {
  convention: Convention;
  args: string[];
  /** What a validator gets in place of `--group NAME`. */
  groups: [name: string, args: string[]][];
}

export interface Adaptation extends Calling {
  role: 'validator' | 'checker';
  judge: Convention;
}

const [BEGIN, END] = ['BEGIN adapter for', 'END adapter'];

const MAIN = /(?<![\w.>:])main\s*\(([^(){};]*)\)(\s*(?:noexcept\s*|->\s*\w+\s*|try\s*)*\{)/g;
const ENTRY = / ROADS_ENTER\(\w+, \w+, main\([\w, ]*\)\)/g;

const part = (name: string): string =>
  codeOf(readSmallFile(join(PACKAGE_ROOT, 'engine/formats/adapters', name)));

/** JSON in ASCII, which is a literal in Python too. */
function asciiJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}

function cString(word: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${Buffer.from(word)
    .toString('latin1')
    .replace(/[^\w .,:=+/-]/g, octal)}"`;
}

/** The parameters of main, each with a name, and at least the two for its arguments. */
function namedParameters(list: string): { declared: string; name: string }[] {
  const given = list.split(',').map((parameter) => parameter.trim());
  return (given.length < 2 ? ['signed', 'char**'] : given).map((declared, index) => {
    const name = /[\s*]((?!(?:int|char|const|signed)\b)\w+)\s*(\[\s*\])?$/.exec(declared)?.[1];
    const made = `roads_parameter${index}`;
    return name
      ? { declared, name }
      : { declared: declared.replace(/(\[\s*\])?$/, ` ${made}$1`), name: made };
  });
}

function adaptedC(text: string, { role, convention, judge, args, groups }: Adaptation): string[] | undefined {
  const mains = [...codeOnly(text, ['raw', 'literal']).matchAll(MAIN)];
  const body = mains.reduceRight((edited, { 0: whole, 1: list, 2: opening, index }) => {
    const [parameters, end] = [namedParameters(list), index + whole.length];
    const names = parameters.map(({ name }) => name);
    const head = `main(${parameters.map(({ declared }) => declared).join(', ')})${text.slice(end - opening.length, end)}`;
    const entry = `ROADS_ENTER(${names[0]}, ${names[1]}, main(${names.join(', ')}))`;
    return `${edited.slice(0, index)}${head} ${entry}${edited.slice(end)}`;
  }, text);
  if (body === text) return undefined;
  const row = (words: string[]): string => [...words.map(cString), 0].join(', ');
  const rows = groups.map(([name, words]) => `${row([name, ...words])},\n    `).join('');
  return [
    `#define ROADS_MOST_WORDS ${64 + args.length + Math.max(0, ...groups.map(([, words]) => words.length))}`,
    `static const char* const ROADS_ARGS[] = {${row(args)}};`,
    ...(role === 'validator'
      ? [
          `enum { ROADS_OWN_ICPC = ${Number(convention === 'icpc')}, ROADS_JUDGE_ICPC = ${Number(judge === 'icpc')} };`,
          `static const char* const ROADS_GROUPS[] = {\n    ${rows}0};`,
        ]
      : []),
    part('common.hpp'),
    `${part(role === 'checker' && convention !== judge ? `checker-for-${judge}.hpp` : `${role}.hpp`)}// ${END}`,
    body,
  ];
}

function adaptedPython(text: string, { role, convention, judge, args, groups }: Adaptation): string[] {
  const flags = [role === 'checker', convention === 'icpc', judge === 'icpc'].map(Number);
  return [
    `IS_CHECKER, OWN_ICPC, JUDGE_ICPC = ${flags.join(', ')}`,
    `ARGS, GROUPS = ${asciiJson(args)}, dict(${asciiJson(groups)})`,
    `SOURCE = [\n${text.split('\n').map(asciiJson).join(',\n')}\n]`,
    part('adapter.py'),
  ];
}

export const isPython = ({ language }: Source): boolean => language.id === 'python' || language.id === 'pypy';
export const isC = ({ language }: Source): boolean => isCOrCpp(language.id);

/** The source with its adapter, or nothing where it is not C, C++ or Python with a main that can be found. */
export function adapted(source: Source, adaptation: Adaptation): Source | undefined {
  const { convention, args, groups } = adaptation;
  const lines = (isC(source) ? adaptedC : isPython(source) ? adaptedPython : undefined)?.(
    source.text,
    adaptation,
  );
  const record = `${isC(source) ? '//' : '#'} ${BEGIN} ${asciiJson({ convention, args, groups })}`;
  return lines && { ...source, text: [record, ...lines].join('\n') };
}

/** The program inside a source that an earlier export adapted, as after an import. Adapters do not nest. */
export function unadapted(source: Source): { source: Source; calling: Calling } | undefined {
  const record = new RegExp(`^(?:#!.*\\n)?(?://|#) ${BEGIN} (.*)`).exec(source.text)?.[1];
  const inner = (isC(source) ? new RegExp(`^// ${END}\\n([^]*)`, 'm') : /^SOURCE = (\[\n[^]*?\n\])$/m).exec(
    source.text,
  )?.[1];
  if (!record || !inner) return undefined;
  try {
    const text = isC(source) ? inner.replace(ENTRY, '') : (JSON.parse(inner) as string[]).join('\n');
    const { convention, args, groups } = JSON.parse(record) as Calling;
    return { source: { ...source, text }, calling: { convention, args: [...args], groups: [...groups] } };
  } catch {
    return undefined;
  }
}
