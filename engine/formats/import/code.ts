// What can be told about a program from its text.
import { posix } from 'node:path';
import type { LanguageId } from '../../problem/languages.js';
import { isSourceFile, languageOf } from '../../judge/languages/languages.js';

export const HEADER = /\.(h|hh|hpp|hxx|inc|inl|ipp|tcc)$/i;

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])'/g;
/** testlib's ways to give points, and the bare word that UOJ reads. */
const GIVES_POINTS = /\bquitpi?\s*\(|\b_pc\s*\(|\bquit\w*\s*\(\s*_(points|partially)\b|["']points( [%\d{"'])/;

export function languageByName(name: string): LanguageId | undefined {
  const extension = posix.extname(name);
  if (extension === '.C') return 'cpp';
  if (extension === '.py3') return 'python';
  return isSourceFile(name) ? languageOf(name).id : undefined;
}

export function withoutComments(code: string): string {
  return code.replace(COMMENT_OR_LITERAL, (token) => (token.startsWith('/') ? ' ' : token));
}

export function includesOf(code: string): string[] {
  const lines = withoutComments(code).matchAll(/^[ \t]*#[ \t]*include[ \t]*["<]([^"<>\n]{1,200})[">]/gm);
  return [...lines].map(([, name]) => name);
}

/** testlib itself, as a header or pasted into a source, defines every way to give points. */
function withoutTestlib(code: string): string {
  const start = code.search(/#[ \t]*ifndef[ \t]+_TESTLIB_H_/);
  if (start < 0) return code;
  let depth = 0;
  for (const { 1: word, index } of code.slice(start).matchAll(/#[ \t]*(if|endif)/g)) {
    if ((depth += word === 'if' ? 1 : -1) === 0) return code.slice(0, start) + code.slice(start + index);
  }
  return code;
}

export function givesPoints(code: string): boolean {
  return GIVES_POINTS.test(withoutTestlib(withoutComments(code)));
}

/** Why a source in a judged language still cannot be built here, if it cannot. */
export function obstacleIn(code: string, language: LanguageId): string | undefined {
  if (language === 'python' && /^#!.*(python|pypy)2/.test(code)) return 'is in Python 2';
  if (language === 'java' && code.includes('ru.ifmo.testlib')) return "needs Java's testlib";
  if (language === 'pascal' && /\buses\b[^;]{1,200}\btestlib\b/i.test(code)) return "needs Pascal's testlib";
  return undefined;
}
