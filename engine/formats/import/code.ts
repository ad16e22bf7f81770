// What can be told about a program from its text.
import { posix } from 'node:path';
import { codeOnly } from '../../judge/source/lexer.js';
import { languageIdOf, type LanguageId } from '../../problem/languages.js';
import { pastedTestlib } from '../../judge/source/testlib.js';

/** testlib's way to give points, and a fraction after the word that UOJ reads. */
const GIVES_POINTS =
  /\bquitp\s*\(|\bquit\w*\s*\(\s*_points\b|\bstderr\s*,\s*"points %[.\d]*l?[fg]|\bcerr\s*<<\s*"points "|'points %\.15g'|["']points (0?\.\d|(%[.\d]*l?[fg]|\{[^}\n]{0,40}\})(\\n)?["'])/;
/** Its older and newer ways, neither of which UOJ reads. */
const GIVES_CODED_SCORE = /\bquitpi\s*\(|\b_pc\s*\(|\bquit\w*\s*\(\s*_partially\b/;

export function languageByName(name: string): LanguageId | undefined {
  const extension = posix.extname(name);
  if (extension === '.C') return 'cpp';
  if (extension === '.py3') return 'python';
  return languageIdOf(name);
}

/** testlib itself, as a header or pasted into a source, defines every way to give points. */
function withoutTestlib(code: string): string {
  const pasted = pastedTestlib(code);
  return pasted ? code.slice(0, pasted.start) + code.slice(pasted.end) : code;
}

/** A hint. No output that roads can think of need be one that earns a part of the points. */
export function givesPoints(code: string): boolean {
  return GIVES_POINTS.test(withoutTestlib(codeOnly(code)));
}

export function givesCodedScore(code: string): boolean {
  return GIVES_CODED_SCORE.test(withoutTestlib(codeOnly(code)));
}

/** Comments and strings. */
const PYTHON_PROSE = /#.*|("""|''')[^]*?\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** Python 3 compiles a call of these, and fails only when it is reached. A source for both versions names them otherwise too. */
function callsPython2(code: string): boolean {
  const bare = code.replace(PYTHON_PROSE, '');
  const isForBoth =
    /\b(raw_input|xrange)\b(?!\s*\()|\bdef (raw_input|xrange)\b|\b(version_info|NameError)\b/.test(bare);
  return !isForBoth && /(?<![\w.])(raw_input|xrange)\s*\(/.test(bare);
}

/** Why a source in a judged language still cannot be built here, if it cannot. */
export function obstacleIn(code: string, language: LanguageId): string | undefined {
  if (language === 'python' && (/^#!.*(python|pypy)2/.test(code) || callsPython2(code)))
    return 'is in Python 2';
  if (language === 'java' && code.includes('ru.ifmo.testlib')) return "needs Java's testlib";
  return undefined;
}

/** A wrong solution may be made to fail by sleeping, which UOJ forbids, or by an assert, which it drops from Python. */
export function withUojVerdicts(expected: string, code: string, language?: LanguageId): string {
  const sleeps = /TLE|RE/.test(expected) && /\b(u|nano)?sleep(_for)?\s*\(/.test(code);
  const asserts =
    /RE/.test(expected) && !/WA/.test(expected) && /^py/.test(language ?? '') && /\bassert\b/.test(code);
  return [expected, ...(sleeps ? ['DS'] : []), ...(asserts ? ['WA'] : [])].join('|');
}
