// The JSON of problem.json: it may have comments, trailing commas and Windows paths.
import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { holdsGeneratorLine, holdsPath, type JsonPath } from './paths.js';
import { decodeText } from '../../base/encoding.js';
import { UserError } from '../../base/errors.js';
import { MEGABYTE } from '../../base/files.js';
import { shortened } from '../../base/text.js';

export const JSON_LIMITS = { megabytes: 5, depth: 20, entries: 250_000 };

/** Loaded only for a file that JSON.parse cannot speak for. */
export const jsonc = (): typeof Jsonc => createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;

export interface ParsedJson {
  value: unknown;
  /** The first few places where a key is given again. The later value is the one that counts. */
  repeats: string[];
}

export function describePath(keys: readonly unknown[]): string {
  const steps = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${shortened(String(key), 60)}`));
  return steps.join('').replace(/^\./, '') || 'the top level';
}

function placeOf(file: string, text: string, offset: number): string {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return `${file}:${line}:${offset - text.slice(0, offset).lastIndexOf('\n')}`;
}

/** The index of the last character of the string or comment that opens at `start`. */
function endOfToken(text: string, start: number): number {
  const endAt = (mark: string): number => {
    const found = text.indexOf(mark, start + 2);
    return found < 0 ? text.length : found + mark.length - 1;
  };
  if (text[start] === '/')
    return text[start + 1] === '/' ? endAt('\n') : text[start + 1] === '*' ? endAt('*/') : start;
  let at = start + 1;
  while (at < text.length && text[at] !== '"' && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** Refuses what is past the limits before any parser builds it. Returns how many keys the text gives. */
function measure(file: string, text: string): number {
  let depth = 0;
  let entries = 0;
  let keys = 0;
  const signs = /["/[\]{},:]/g;
  for (let match = signs.exec(text); match; match = signs.exec(text)) {
    const { 0: sign, index } = match;
    if (sign === '"' || sign === '/') signs.lastIndex = endOfToken(text, index) + 1;
    else if (sign === ':') keys++;
    else if (sign === ']' || sign === '}') depth--;
    else {
      if (sign !== ',') depth++;
      if (depth > JSON_LIMITS.depth) {
        throw new UserError(
          `${placeOf(file, text, index)}: nested deeper than the limit of ${JSON_LIMITS.depth} levels; look for a bracket that is not closed`,
        );
      }
      entries++;
      if (entries > JSON_LIMITS.entries) {
        throw new UserError(
          `${placeOf(file, text, index)}: more entries than the limit of ${JSON_LIMITS.entries} in all; shorten the lists`,
        );
      }
    }
  }
  return keys;
}

function countKeys(value: unknown): number {
  if (!(value instanceof Object)) return 0;
  const own = Array.isArray(value) ? 0 : 1;
  return Object.values(value).reduce<number>((sum, each) => sum + own + countKeys(each), 0);
}

/** In a path `\\` and a lone `\` both part folders, so "tests\new.in" holds no line break. */
function withSlashes(token: string, keys: JsonPath): string {
  const slashed = (path: string): string =>
    path.replace(/\\(["/]|u[0-9a-fA-F]{4})|\\\\?/g, (all, escape) => (escape ? all : '/'));
  if (holdsPath(keys)) return slashed(token);
  return holdsGeneratorLine(keys) ? token.replace(/^" *[^ "]*\.[a-z]+(?=[ "])/i, slashed) : token;
}

const REMEDIES: Record<string, string> = {
  InvalidSymbol: 'remove this, or put it in plain double quotes',
  InvalidEscapeCharacter: 'write a backslash as \\\\',
  InvalidCharacter: 'write a tab as \\t',
  UnexpectedEndOfString: 'close the text with " on its line',
  UnexpectedEndOfComment: 'close the comment with */',
};
const MOST_REPEATS = 10;

function parseLeniently(file: string, text: string): ParsedJson {
  const refuse = (cause: string, offset: number): never => {
    const words = cause.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
    const remedy = REMEDIES[cause] ?? 'look for a missing or extra comma or bracket';
    throw new UserError(`${placeOf(file, text, offset)}: not valid JSON (${words}); ${remedy}`);
  };
  const { visit, printParseErrorCode } = jsonc();
  const top: unknown[] = [];
  const open: object[] = [top];
  const repeats: string[] = [];
  let key = '';
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    // Not an assignment, which would take "__proto__" for the prototype.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const enter = (value: object): void => void (add(value), open.push(value));
  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: () => enter({}),
    onArrayBegin: () => enter([]),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty(name, offset, _length, _line, _column, keys) {
      key = name;
      if (Object.hasOwn(open[open.length - 1], name) && repeats.length < MOST_REPEATS) {
        repeats.push(`${placeOf(file, text, offset)}: ${describePath([...keys(), name])}`);
      }
    },
    onLiteralValue(value: unknown, offset, length, _line, _column, keys) {
      const token = typeof value === 'string' ? text.slice(offset, offset + length) : '';
      if (!token.includes('\\')) return add(value);
      try {
        add(JSON.parse(withSlashes(token, keys())));
      } catch {
        refuse('InvalidEscapeCharacter', offset);
      }
    },
    onError(code, offset) {
      const cause = printParseErrorCode(code);
      // Escapes are ruled on with their value, once it is known whether that is a path.
      if (cause !== 'InvalidEscapeCharacter' && cause !== 'InvalidUnicode') refuse(cause, offset);
    },
  };
  visit(text, visitor, { allowTrailingComma: true });
  return { value: top[0], repeats };
}

/** `file` names it in errors. */
export function parseJson(file: string, data: string | Uint8Array): ParsedJson {
  if (Buffer.byteLength(data) > JSON_LIMITS.megabytes * MEGABYTE) {
    throw new UserError(
      `${file}: larger than the limit of ${JSON_LIMITS.megabytes} MB; keep long inputs in files of their own`,
    );
  }
  const text = decodeText(data);
  if (text.trim() === '')
    throw new UserError(`${file}: the file is empty; restore it, or start anew with "roads init DIR"`);
  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0)
    throw new UserError(`${placeOf(file, text, undecoded)}: expected UTF-8; save the file as UTF-8`);
  const keys = measure(file, text);
  try {
    const value: unknown = JSON.parse(text);
    if (!text.includes('\\') && countKeys(value) === keys) return { value, repeats: [] };
  } catch {
    // The other parser takes more, and says where it fails.
  }
  return parseLeniently(file, text);
}
