// What all adapters write with.
import { join } from 'node:path';
import { readSmallFile } from '../../base/files.js';
import { codeOnly } from '../../judge/source/lexer.js';
import { codeOf, type Source } from '../../judge/source/source.js';
import { isCOrCpp } from '../../problem/languages.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';

/** How a judge calls a validator or a checker. */
export type JudgeConvention = 'testlib' | 'icpc';

export const isPython = ({ language }: Source): boolean => language.companions === 'modules';
export const isC = ({ language }: Source): boolean => isCOrCpp(language.id);

export const part = (name: string): string =>
  codeOf(readSmallFile(join(PACKAGE_ROOT, 'engine/formats/adapters', name)));

/** JSON in ASCII, which is a literal in Python too. */
export function asciiJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}

export const pythonLines = (text: string): string => `[\n${text.split('\n').map(asciiJson).join(',\n')}\n]`;

export function cString(word: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${Buffer.from(word)
    .toString('latin1')
    .replace(/[^\w .,:=+/-]/g, octal)}"`;
}

/**
 * Some versions of testlib.h, such as 0.9.39, reopen the standard streams to make them binary, which on Linux they are.
 * UOJ ends a program for that, and a stream that an adapter holds in memory cannot be reopened.
 */
export function withoutReopening(source: Source): Source {
  const reopening = /\b(?:std::)?freopen\(\s*(?:NULL|nullptr)\s*,\s*"[rw]b"\s*,\s*(\w+)\s*\)/g;
  return isC(source) ? { ...source, text: source.text.replace(reopening, '($1)') } : source;
}

/** A definition of main, from its name to its opening brace. */
export interface Main {
  start: number;
  /** Just after the closing parenthesis. */
  middle: number;
  end: number;
  /** Each with a name, and at least the two for its arguments. */
  parameters: { declared: string; name: string }[];
}

function namedParameters(list: string): Main['parameters'] {
  const given = list.split(',').map((parameter) => parameter.trim());
  return (given.length < 2 ? ['signed', 'char**'] : given).map((declared, index) => {
    const name = /[\s*]((?!(?:int|char|const|signed)\b)\w+)\s*(\[\s*\])?$/.exec(declared)?.[1];
    const made = `roads_parameter${index}`;
    return name
      ? { declared, name }
      : { declared: declared.replace(/(\[\s*\])?$/, ` ${made}$1`), name: made };
  });
}

/** There may be several, under different conditions. */
export function mainsIn(text: string): Main[] {
  const main = /(?<![\w.>:])main\s*\(([^(){};]*)\)(\s*(?:noexcept\s*|->\s*\w+\s*|try\s*)*\{)/g;
  return [...codeOnly(text, ['raw', 'literal']).matchAll(main)].map(
    ({ 0: whole, 1: list, 2: opening, index }) => ({
      start: index,
      middle: index + whole.length - opening.length,
      end: index + whole.length,
      parameters: namedParameters(list),
    }),
  );
}

/** The text with a call of this macro at the start of each main. Nothing where no main is found. */
export function withEntry(text: string, macro: string): string | undefined {
  const entered = mainsIn(text).reduceRight((edited, { start, middle, end, parameters }) => {
    const names = parameters.map(({ name }) => name);
    const head = `main(${parameters.map(({ declared }) => declared).join(', ')})${text.slice(middle, end)}`;
    const entry = `${macro}(${names[0]}, ${names[1]}, main(${names.join(', ')}))`;
    return `${edited.slice(0, start)}${head} ${entry}${edited.slice(end)}`;
  }, text);
  return entered === text ? undefined : entered;
}
