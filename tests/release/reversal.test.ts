// What a validator writes when it is run backwards.
import { expect, test } from 'vitest';
import { Explorer } from '../../engine/search/choices/explorer.js';
import { groundOf } from '../../engine/search/choices/ground.js';
import { CASES, sampleOnly, TREE, validatorOf } from '../support/reversed.js';
import { lines } from '../support/roads.js';
import { describeWith } from '../support/tools.js';
import { opened, sumProblem } from '../support/workspace.js';

/** The texts of 240 small wishes and 12 large ones, each of which the real validator must take. */
async function written(folder, sample, call = 0) {
  const { problem, jury } = await opened(folder);
  const reversal = await jury.reversed();
  expect(reversal).toBeTypeOf('object');
  const ground = groundOf(
    problem,
    [{ role: 'sample', input: lines(sample) }],
    reversal,
    reversal.calls[call],
  );
  expect(await ground.readings).toHaveLength(1);
  const wishes = new Explorer(ground, '1').small();
  const explorer = new Explorer(ground, '2');
  const texts = { small: [], large: [] };
  for (let count = 0; count < 252; count++) {
    const input = (await (count < 240 ? wishes.next().value() : explorer.large()))?.input;
    if (!input) continue;
    const options = { subtask: reversal.calls[call].subtasks[0].id, tags: false };
    expect(await jury.validate(input, options), input.toString('latin1', 0, 200)).toMatchObject({
      valid: true,
    });
    texts[count < 240 ? 'small' : 'large'].push(input.toString());
  }
  return texts;
}

const cpp = (body) => ({ 'val.cpp': validatorOf(body) });
const script = (text) => ({ 'val.ctd': text });

describeWith(['g++'], 'a validator run backwards', () => {
  test.each([
    ['trees', '2 / 1 2', { 'val.cpp': TREE }, /^200000\n/],
    ['test cases of a bounded sum', '1 / 1 / 5', { 'val.cpp': CASES }, /^(100000\n|1\n200000\n)/],
    [
      'permutations, checked at the end',
      '2 / 2 1',
      cpp(`int n = inf.readInt(1, 50000, "n"); inf.readEoln(); std::vector<int> seen(n + 1);
        for (int p : inf.readInts(n, 1, n, "p")) ensure(!seen[p]++);
        inf.readEoln();`),
      /^50000\n/,
    ],
    [
      'increasing values, and queries with l <= r',
      '2 1 / 3 9 / 1 2',
      cpp(`int n = inf.readInt(1, 9999, "n"); inf.readSpace(); int q = inf.readInt(1, 9999, "q"), last = 0; inf.readEoln();
        for (int a : inf.readInts(n, 1, 1e9, "a")) ensure(a > last), last = a;
        for (inf.readEoln(); q--; inf.readEoln()) { int l = inf.readInt(1, n); inf.readSpace(); ensure(l <= inf.readInt(1, n)); }`),
      /^9999 9999\n/,
    ],
    [
      'connected graphs with a few more edges than vertices',
      '2 3 / 1 2 / 1 2 / 2 2',
      cpp(`int n = inf.readInt(1, 5000), parts = n; inf.readSpace(); int m = inf.readInt(2, 5099); ensure(n < m && m < n + 100);
        std::vector<int> up(n + 1);
        auto find = [&](int x) { while (up[x]) x = up[up[x]] ? up[x] = up[up[x]] : up[x]; return x; };
        for (inf.readEoln(); m--; inf.readEoln()) {
          int u = find(inf.readInt(1, n)); inf.readSpace(); int v = find(inf.readInt(1, n));
          if (u != v) up[u] = v, parts--;
        }
        ensure(parts == 1);`),
      /^5000 50\d\d\n/,
    ],
    [
      'balanced brackets',
      '4 / (())',
      cpp(`size_t n = inf.readInt(2, 2000, "n"); inf.readEoln(); int depth = 0;
        std::string s = inf.readLine("[()]+", "s"); ensure(s.size() == n);
        for (char each : s) ensure((depth += each == '(' ? 1 : -1) >= 0);
        ensure(depth == 0);`),
      /^2000\n/,
      25,
    ],
    [
      'a grid of words whose length is checked afterwards',
      '1 2 / .#',
      cpp(`int n = inf.readInt(1, 300, "n"); inf.readSpace(); size_t m = inf.readInt(1, 300, "m"); inf.readEoln();
        while (n--) ensure(inf.readLine("[.#]+", "row").size() == m);`),
      /^300 300\n/,
    ],
    [
      'reals, and words without a pattern, up to the end of the file',
      'add 0.50 / cut -1.25',
      cpp(`while (!inf.seekEof()) {
          std::string word = inf.readToken(); ensure(word == "add" || word == "cut"); inf.readSpace();
          inf.readStrictDouble(-100.5, 100.5, 2, 3, "x"); inf.readEoln();
        }`),
      /^((add|cut) -?\d+\.\d{2,3}\n){200}/,
    ],
    [
      'numbers whose bounds are checked by hand',
      '1 / 7',
      cpp(`int n = inf.readInt(); inf.readEoln(); ensure(1 <= n && n <= 5000);
        for (; n--; inf.readEoln()) { long long a = inf.readLong(); ensure(0 <= a && a <= 1000000); }`),
      /^5000\n/,
    ],
    [
      'what a checktestdata script states',
      '1 / 4 0.5 ab / end',
      script(`INT(1, 2000, n) NEWLINE
        REPI(i, n) INT(1, 10^18, a[i]) SPACE FLOATP(0, 1, 1, 3) SPACE REGEX("[a-c]{1,4}|x+y") NEWLINE END
        ASSERT(UNIQUE(a)) WHILE(!ISEOF) STRING("end") NEWLINE END`),
      /^2000\n/,
    ],
  ])('writes %s, small and at full size', async (_, sample, files, full, distinct = 80) => {
    const { small, large } = await written(
      sampleOnly(sample, files, { programs: { validator: Object.keys(files)[0] } }),
      sample,
    );
    expect(new Set(small).size).toBeGreaterThan(distinct);
    const starts = JSON.stringify(large.map((text) => text.slice(0, 20)));
    expect(
      large.some((text) => full.test(text)),
      starts,
    ).toBe(true);
  });

  test('keeps to the subtask that it is asked for, in the validator of a new problem', async () => {
    const firstNumbers = async (call) =>
      (await written(sumProblem(), '1 / 5', call)).large.map((text) => parseInt(text));
    expect([Math.max(...(await firstNumbers(0))), Math.max(...(await firstNumbers(1)))]).toEqual([
      100000, 100,
    ]);
  });

  test('gives the same inputs for the same seed', async () => {
    const folder = sampleOnly('1 / 1 / 5', { 'val.cpp': CASES.replace(/0000\b/g, '0') });
    expect(await written(folder, '1 / 1 / 5')).toEqual(await written(folder, '1 / 1 / 5'));
  });

  test.each([
    ['val.py', 'input()', 'is in Python'],
    ['val.cpp', 'int main() {}', 'does not read with testlib'],
    ['val.cpp', '#include "testlib.h"\nint main() { std::getchar(); }', 'reads nothing'],
    ['val.cpp', validatorOf('inf.peek();'), 'does not compile with our reader'],
  ])('says why %s cannot be: %#', async (validator, text, reason) => {
    const { jury } = await opened(sampleOnly('1', { [validator]: text }, { programs: { validator } }));
    expect(await jury.reversed()).toContain(reason);
  });
});
