// Problems of which roads has the validator, the main solution and one sample, and no generator.
import { readFileSync } from 'node:fs';
import { writtenProblem } from './packaged.js';
import { lines, TESTLIB } from './roads.js';

export const validatorOf = (body) => `#include "testlib.h"
int main(int argc, char** argv) {
  registerValidation(argc, argv);
  ${body}
  inf.readEof();
}\n`;

export const solutionOf = (body, globals = '') => `#include <cstdio>
#include <cstring>
long long next() { long long value = 0; scanf("%lld", &value); return value; }
${globals}
int main() { ${body} }\n`;

export function sampleOnly(sample, files, { programs = {}, ...changes } = {}) {
  const config = {
    tests: [{ file: '1.in', sample: true, purpose: 'the sample' }],
    programs: { validator: 'val.cpp', checker: 'wcmp', solution: 'std.cpp', ...programs },
  };
  return writtenProblem(
    { ...config, ...changes },
    { '1.in': lines(sample), 'testlib.h': readFileSync(TESTLIB), ...files },
  );
}

export const TREE = validatorOf(`int n = inf.readInt(1, 200000, "n"); inf.readEoln();
  std::vector<int> up(n + 1);
  auto find = [&](int x) { while (up[x]) x = up[up[x]] ? up[x] = up[up[x]] : up[x]; return x; };
  for (int i = 1; i < n; i++) {
    int u = find(inf.readInt(1, n, "u")); inf.readSpace();
    int v = find(inf.readInt(1, n, "v")); inf.readEoln();
    ensuref(u != v, "a cycle");
    up[u] = v;
  }`);

/** Counts the paths of two edges, with `term` for the share of a vertex of degree d. */
export const treeSolution = (term) =>
  solutionOf(
    `int n = next(); long long sum = 0;
    for (int i = 2; i < 2 * n; i++) degree[next()]++;
    for (long long d : degree) sum += ${term};
    printf("%lld\\n", sum);`,
    'int degree[200001];',
  );

export const CASES = validatorOf(`int t = inf.readInt(1, 100000, "t"), total = 0; inf.readEoln();
  while (t--) {
    int n = inf.readInt(1, 200000, "n"); inf.readEoln();
    ensure((total += n) <= 200000);
    inf.readInts(n, 1, 1000000, "a"); inf.readEoln();
  }`);

/** Counts the distinct values of each case. `mark` is run before each. */
export const casesSolution = (mark) =>
  solutionOf(
    `for (int t = next(), mark = 1; t > 0; t--) {
      ${mark};
      int count = 0;
      for (int n = next(); n > 0; n--) { int& last = seen[next()]; count += last != mark; last = mark; }
      printf("%d\\n", count);
    }`,
    'int seen[1000001];',
  );
