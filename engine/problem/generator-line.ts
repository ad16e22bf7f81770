// A line of the plan. From format 2 on it is read as a line of a Polygon script.
import { UserError } from '../base/errors.js';

export interface GeneratorLine {
  /** The generator's name, then its arguments. */
  words: string[];
  /** The file that holds the test, for a generator that writes several with startTest. Otherwise it is stdout. */
  output?: string;
}

/** No plan, and so no single line, gives more tests than this. */
export const MOST_TESTS = 10_000;

export function wordsOf(line: string): string[] {
  return line.trim().split(/\s+/);
}

/** Whether format 2 would read the line differently from format 1. */
export function hasScriptSyntax(line: string): boolean {
  return /["'>]|\{-?\d+\.\.-?\d+\}/.test(line);
}

function range(from: string, to: string): string[] {
  const first = Number(from);
  const last = Number(to);
  const length = Math.abs(last - first) + 1;
  if (!(length <= MOST_TESTS))
    throw new UserError(`a line gives at most ${MOST_TESTS} tests; shorten the range`);
  return Array.from({ length }, (_, index) => String(first + Math.sign(last - first) * index));
}

/** Every way to follow one of `heads` with one of `tails`. */
function product<Head, Tail, Both>(
  heads: Head[],
  tails: Tail[],
  join: (head: Head, tail: Tail) => Both,
): Both[] {
  if (heads.length * tails.length > MOST_TESTS)
    throw new UserError(`a line gives at most ${MOST_TESTS} tests; shorten the ranges`);
  return heads.flatMap((head) => tails.map((tail) => join(head, tail)));
}

const PIECE = /"([^"]*)"|'([^']*)'|\{(-?\d+)\.\.(-?\d+)\}|[^"'{]+|\{/g;

/** The line with a number in place of each range. */
export function withEachRange(line: string, choose: (least: number, most: number) => number): string {
  return line.replace(
    />[^]*|"[^"]*"|'[^']*'|\{(-?\d+)\.\.(-?\d+)\}/g,
    (whole, from?: string, to?: string) => {
      if (from === undefined) return whole;
      const [least, most] = [Number(from), Number(to)].sort((a, b) => a - b);
      return String(BigInt(choose(least, most)));
    },
  );
}

function expandWord(word: string): string[] {
  return [...word.matchAll(PIECE)].reduce(
    (heads, [plain, double, single, from, to]) =>
      product(heads, from ? range(from, to) : [double ?? single ?? plain], (head, tail) => head + tail),
    [''],
  );
}

function outputsOf(target: string | undefined): (string | undefined)[] {
  if (target === undefined || /^(\$|\d+)$/.test(target)) return [undefined];
  const names = /^\{([\w\s,.-]+)\}$/.exec(target)?.[1].split(',');
  if (!names)
    throw new UserError(
      `expected $, a number or {1-5} after ">", found "${target}"; quote a ">" that is an argument`,
    );
  return names.flatMap((name) => {
    const [, from, to] = /^(\d+)(?:-|\.\.)(\d+)$/.exec(name.trim()) ?? [];
    return from ? range(from, to) : [name.trim()];
  });
}

/** The tests that a stored line stands for. */
export function expandLine(line: string, formatVersion: number): GeneratorLine[] {
  if (formatVersion < 2 || !hasScriptSyntax(line)) return [{ words: wordsOf(line) }];
  const words: string[] = [];
  let target: string | undefined;
  for (const { 0: word, 1: stray, index } of line.matchAll(/(?:"[^"]*"|'[^']*'|[^\s"'>])+|(\S)/g)) {
    if (stray === '>') {
      target = line.slice(index + 1).trim();
      break;
    }
    if (stray) throw new UserError(`the quote ${stray} is not closed`);
    words.push(word);
  }
  if (words.length === 0) throw new UserError('expected the name of a generator');
  const lists = words.reduce<string[][]>(
    (heads, word) => product(heads, expandWord(word), (head, tail) => [...head, tail]),
    [[]],
  );
  return product(lists, outputsOf(target), (each, output) => ({ words: each, ...(output && { output }) }));
}

function quoted(word: string): string {
  if (/^\S+$/.test(word) && !hasScriptSyntax(word)) return word;
  return `"${word.replaceAll('"', `"'"'"`)}"`;
}

/** The text that `expandLine` reads back as this one test. */
export function formatLine({ words, output }: GeneratorLine, formatVersion = 2): string {
  if (formatVersion < 2) return words.join(' ');
  return [...words.map(quoted), ...(output ? [`> {${output}}`] : [])].join(' ');
}
