// Smaller texts and lower numbers for an input whose format is unknown. The validator decides which of them are inputs.

type Rows = string[][];

const isCount = (token: string): boolean => /^[1-9]\d{0,14}$/.test(token);
const rowsOf = (text: string): Rows =>
  text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.split(' '));
const textOf = (rows: Rows): string => `${rows.map((row) => row.join(' ')).join('\n')}\n`;

/** Runs of half the items, then of a quarter and so on down to single items, from the end. */
export function* runsIn(length: number): Generator<[start: number, count: number]> {
  for (let size = length >> 1 || length; size >= 1; size >>= 1) {
    for (let end = length; end >= size; end -= size) yield [end - size, size];
  }
}

const MOST_COUNTERS = 4;

/** The numbers above a row that may count `among` things, of which `removed` go: the nearest, and those of the first line. */
function countersOf(
  rows: Rows,
  before: number,
  removed: number,
  among: number,
): [row: number, column: number][] {
  const near = new Set([before - 1, before - 2, 0, 1].filter((row) => row >= 0 && row < before));
  const places = [...near].flatMap((row) =>
    rows[row].slice(0, MOST_COUNTERS).map((_, column): [number, number] => [row, column]),
  );
  const valueAt = ([row, column]: [number, number]): number =>
    isCount(rows[row][column]) ? Number(rows[row][column]) : 0;
  const misfit = (place: [number, number]): number => Math.abs(valueAt(place) - among);
  return places
    .filter((place) => valueAt(place) >= removed && valueAt(place) <= among + 1)
    .sort((a, b) => misfit(a) - misfit(b))
    .slice(0, MOST_COUNTERS);
}

function lowered(rows: Rows, [row, column]: [number, number], by: number): Rows {
  return rows.with(row, rows[row].with(column, String(Number(rows[row][column]) - by)));
}

export type TextEdits = (text: string) => Iterable<() => string>;

export const withoutLines: TextEdits = function* (text) {
  const rows = rowsOf(text);
  for (const [start, count] of runsIn(rows.length)) {
    const without = (each: Rows): string => textOf(each.toSpliced(start, count));
    for (const counter of countersOf(rows, start, count, rows.length - 1))
      yield () => without(lowered(rows, counter, count));
    // A case of a few lines goes whole, and the number of cases falls by one.
    if (count > 1 && count <= 4 && start > 0 && isCount(rows[0][0]))
      yield () => without(lowered(rows, [0, 0], 1));
    yield () => without(rows);
  }
};

/** Takes the same places from every row of that length too, since arrays of one size often stand one under another. */
export const withoutTokens: TextEdits = function* (text) {
  const rows = rowsOf(text);
  for (const [index, { length }] of rows.entries()) {
    const isWord = length === 1 && !/^-?\d{1,18}$/.test(rows[index][0]);
    const size = isWord ? rows[index][0].length : length;
    const cut = (row: string[], start: number, count: number): string[] =>
      isWord ? [row[0].slice(0, start) + row[0].slice(start + count)] : row.toSpliced(start, count);
    const isAlike = (row: string[]): boolean => row.length === length && (!isWord || row[0].length === size);
    const leadsAlike =
      index + 1 < rows.length && isAlike(rows[index + 1]) && !(index > 1 && isAlike(rows[index - 1]));
    for (const [start, count] of size > 1 ? runsIn(size) : []) {
      const alone = (each: Rows): string => textOf(each.with(index, cut(each[index], start, count)));
      const together = (each: Rows): string =>
        textOf(each.map((row, at) => (at >= index && isAlike(row) ? cut(row, start, count) : row)));
      for (const counter of countersOf(rows, index, count, size)) {
        yield () => alone(lowered(rows, counter, count));
        if (leadsAlike) yield () => together(lowered(rows, counter, count));
      }
      yield () => alone(rows);
    }
  }
};

/** Values nearer to zero for a word that is a number or ends in =number, the boldest first. */
export function lowerValues(word: string): string[] {
  const [, head, digits] = /^(-?|.*=-?)(\d{1,30})$/.exec(word) ?? [];
  if (!digits) return [];
  const value = BigInt(digits);
  const lower = [0n, 1n, 2n, value / 100n, value / 10n, value / 2n, value - value / 8n, value - 1n];
  return [...new Set(lower)]
    .filter((each) => each >= 0n && each < value)
    .map((each) => (each === 0n ? head.replace(/-$/, '') : head) + each);
}

export const withLowerNumbers: TextEdits = function* (text) {
  const rows = rowsOf(text);
  for (const [index, row] of rows.entries()) {
    for (const [column, token] of row.entries()) {
      for (const value of lowerValues(token)) yield () => textOf(rows.with(index, row.with(column, value)));
    }
  }
};
