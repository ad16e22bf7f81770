// What a QOJ zip does for judges that know less than ours.
import { expect, test } from 'vitest';
import { zipOf } from '../support/kinds.js';
import { imported } from '../support/packages.js';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';

const mainWith = (statement) =>
  `#include <cstdio>\nint main() { ${statement} int n; std::scanf("%d", &n); std::printf("%d\\n", 2 * n); }\n`;
const withMain = (text, programs = {}) =>
  twiceProblem(
    { programs: { solution: 'main.cpp', checker: 'wcmp', validator: undefined, ...programs } },
    { 'main.cpp': text },
  );

describeWith(['g++', 'python3'], 'a QOJ zip', () => {
  test('has each C++ source under its plain name too', async () => {
    const { files, warned, path } = await zipOf(withMain(mainWith('int* none = nullptr;')), 'qoj');
    expect(files['std20.cpp']).toContain('nullptr');
    expect(files['std.cpp']).toBe(files['std20.cpp']);
    expect(warned).not.toMatch(/plain names/);
    expect((await imported(path)).warned).not.toContain('std.cpp');
  });

  test('names what a fork with plain names alone cannot build', async () => {
    const folder = withMain(mainWith('char8_t letter;'), { checker: 'checker/c.py' });
    expect((await zipOf(folder, 'qoj')).warned).toMatch(
      /main.cpp needs C\+\+20[^]*plain names.* cannot build chk.py/,
    );
  });

  test('does not reopen a stream to make it binary, as some versions of testlib do', async () => {
    const checker = `#include <cstdio>
int main(int, char** argv) {
  std::FILE* file = stdin;
  if (!freopen(NULL, "rb", file)) return 3;
  int found = 0, expected = 0;
  std::fscanf(std::fopen(argv[2], "r"), "%d", &found);
  std::fscanf(std::fopen(argv[3], "r"), "%d", &expected);
  std::fputs(found == expected ? "ok" : "wrong answer", stderr);
  return found != expected;
}`;
    const { files } = await zipOf(
      twiceProblem({ programs: { checker: 'chk.cpp' } }, { 'chk.cpp': checker }),
      'qoj',
    );
    expect(files['chk.cpp']).toContain('if (!(file))');
  });
});
