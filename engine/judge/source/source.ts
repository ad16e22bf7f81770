import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { decodeText, wideEncoding } from '../../base/encoding.js';
import { displayName, findUpward, isInside, readLimited, readSmallFile } from '../../base/files.js';
import { CONFIG_FILE } from '../../problem/problem.js';
import { languageOf, type Language } from '../languages/languages.js';
import type { Code } from '../languages/recipe.js';

export interface Source extends Code {
  language: Language;
  /** Where it lies, so that the headers beside it are found. */
  path?: string;
  /** The problem folder, for a program of the setter's own. Any other source is a stranger's, and may include less. */
  owner?: string;
  /** What was done to its text, and is to be done to its headers, modules and units too. */
  edit?: (text: string) => string;
}

/** Where a problem keeps its setter's programs. */
export const PROGRAM_FOLDERS = ['solutions', 'generators', 'validator', 'checker', 'interactor'];

export const TESTLIB = 'testlib.h';

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

/** A file of code as `Source.text`, however an editor saved it. */
export function codeOf(data: Buffer): string {
  const narrow = wideEncoding(data) ? Buffer.from(decodeText(data)) : data;
  return narrow.toString('latin1').replace(BYTE_ORDER_MARK, '').replace(/\r\n/g, '\n');
}

/** A header, module or unit of the source. */
export function companionText({ edit }: Source, path: string): string {
  const text = codeOf(readSmallFile(path));
  return edit?.(text) ?? text;
}

function ownerOf(path: string): string | undefined {
  const problem = findUpward(dirname(path), CONFIG_FILE);
  const isSetters = problem && PROGRAM_FOLDERS.some((name) => isInside(join(problem, name), path));
  return isSetters ? realpathSync(problem) : undefined;
}

function placeOf(given: string): Pick<Source, 'path' | 'owner'> {
  if (given === '-' || !existsSync(given) || !statSync(given).isFile() || given.startsWith('/dev/'))
    return {};
  return {
    path: join(realpathSync(dirname(given)), basename(given)),
    owner: ownerOf(resolve(given)) ?? ownerOf(realpathSync(given)),
  };
}

export async function readSource(path: string, languageId?: string): Promise<Source> {
  const data = await readLimited(path);
  const name = displayName(path);
  const text = codeOf(data);
  const marked = BYTE_ORDER_MARK.test(data.toString('latin1', 0, 3));
  const saved = {
    bytes: data.length,
    encoding: wideEncoding(data) ?? (marked ? 'UTF-8 with BOM' : undefined),
  };
  return { name, language: languageOf(name, languageId), text, saved, ...placeOf(path) };
}

/** A C++ text that stands in for the file at `path`, if there is one, and finds the same headers. */
export function cppSource(name: string, text: string, path = isAbsolute(name) ? name : '-'): Source {
  const language = languageOf('.', 'cpp');
  return { name, language, text: Buffer.from(text).toString('latin1'), ...placeOf(path) };
}

export function bytesOf({ text }: Pick<Source, 'text'>): Buffer {
  return Buffer.from(text, 'latin1');
}
