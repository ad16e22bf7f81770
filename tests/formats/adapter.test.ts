import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { adapted, unadapted } from '../../engine/formats/adapters/adapter.js';
import { languageOf } from '../../engine/judge/languages/languages.js';
import { newFolder, put, read } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const sourceOf = (name, text) => ({ name, language: languageOf(name), text });
const adaptation = (role, convention, judge, more = {}) => ({
  role,
  convention,
  judge,
  args: [],
  groups: [],
  ...more,
});

/** Past any shim, which costs more than the run. */
const python = () => `${spawnSync('python3', ['-c', 'import sys; print(sys.executable)']).stdout}`.trim();

/** Builds the adapted program as a judge would, and returns a way to run it. UOJ gives stderr a file. */
function built(name, text, wanted) {
  const cwd = newFolder();
  put(cwd, name, adapted(sourceOf(name, text), wanted).text);
  const compiler = { c: ['gcc'], cpp: ['g++', '-std=c++03'] }[name.split('.')[1]];
  if (compiler) {
    const { stderr } = spawnSync(compiler[0], [...compiler.slice(1), '-O1', '-Wall', name, '-o', 'main'], {
      cwd,
    });
    expect(stderr.toString()).toBe('');
  }
  const [command, ...lead] = compiler ? ['./main'] : [python(), '-IOS', name];
  const run = (args, input = '', toFile = true) => {
    const errors = openSync(join(cwd, 'errors'), 'w');
    const done = spawnSync(command, [...lead, ...args], {
      cwd,
      input,
      stdio: ['pipe', 'pipe', toFile ? errors : 'pipe'],
    });
    closeSync(errors);
    return {
      code: done.status,
      stdout: `${done.stdout}`,
      stderr: toFile ? read(cwd, 'errors') : `${done.stderr}`,
    };
  };
  return { cwd, run };
}

/** Each prints its arguments and exits with the number that it reads; for 0, the C++ one falls off the end of main. */
const VALIDATORS = {
  'val.cpp': `#include <cstdio>
#include <cstdlib>
#define int long long
// int main() { in a comment
struct Walk { void exit(int) {} };
signed main(signed, char* argv[]) {
  for (char** word = argv + 1; *word; word++) std::printf("[%s]", *word);
  int code = 0;
  Walk().exit(code);
  if (std::scanf("%lld", &code) == 1 && code == 42) return code;
  if (code) std::exit(code);
}`,
  'val.py': `import sys
print(''.join('[%s]' % word for word in sys.argv[1:]), end='')
code = int(input())
assert code != 1
if code: sys.exit(code)`,
};

const TESTLIB_CHECKERS = {
  'chk.c': `#include <stdio.h>
int main(int argc, char** argv) {
  int found = 0, expected = 0;
  if (fscanf(fopen(argv[3], "r"), "%d", &expected) != 1) return fputs("FAIL no answer", stderr), 3;
  if (fscanf(fopen(argv[2], "r"), "%d", &found) != 1) return fputs("wrong output format", stderr), 2;
  fputs(found == expected ? "ok same" : "wrong answer differs", stderr);
}`,
  'chk.py': `import sys
found, expected = (open(path).read() for path in sys.argv[2:4])
if not expected: print('FAIL no answer', file=sys.stderr); sys.exit(3)
if not found: print('wrong output format', file=sys.stderr); sys.exit(2)
print('ok same' if found == expected else 'wrong answer differs', file=sys.stderr)`,
};

const ICPC_CHECKERS = {
  'chk.cpp': `#include <cstdlib>
#include <fstream>
#include <iostream>
int main(int argc, const char** argv) {
  int found = 0, expected = 0;
  std::cerr << "noise ";
  if (!(std::ifstream(argv[2]) >> expected)) return 0;
  std::cin >> found;
  std::ofstream message((std::string(argv[3]) + "judgemessage.txt").c_str());
  message << "off by " << found - expected << std::flush;
  exit(std::abs(found - expected) <= std::atoi(argv[4]) ? 42 : 43);
}`,
  'chk.py': `import sys
print('noise', end=' ', file=sys.stderr)
expected = open(sys.argv[2]).read()
if not expected: sys.exit(0)
error = int(input()) - int(expected)
with open(sys.argv[3] + 'judgemessage.txt', 'w') as message: message.write('off by %d' % error)
sys.exit(42 if abs(error) <= int(sys.argv[4]) else 43)`,
};

describeWith(['g++', 'python3'], 'an adapted program', () => {
  test.each(Object.entries(VALIDATORS))(
    'testlib %s exits 42 or 43, after its own arguments',
    (name, text) => {
      const { run } = built(
        name,
        text,
        adaptation('validator', 'testlib', 'icpc', { args: ['a "b"\\', '道??/'] }),
      );
      expect(['0', '1', '3', '42'].map((input) => run([], input).code)).toEqual([42, 43, 43, 43]);
      expect(run(['--group', '2'], '0').stdout).toBe('[--group][2][a "b"\\][道??/]');
    },
  );

  test.each(Object.entries(VALIDATORS))(
    "ICPC %s exits 0 or 3, and gets its flags for Polygon's group",
    (name, text) => {
      const groups = [
        ['1', ['small', 'even']],
        ['extra', []],
        ['small', ['x']],
      ];
      const { run } = built(name, text, adaptation('validator', 'icpc', 'testlib', { groups }));
      expect(['42', '43', '0'].map((input) => run([], input).code)).toEqual([0, 3, 3]);
      const argsFor = (group) => run(['--testset', 'tests', '--group', group], '42').stdout;
      expect(['1', 'extra', 'small'].map(argsFor)).toEqual(['[small][even]', '', '[x]']);
    },
  );

  test.each(Object.entries(TESTLIB_CHECKERS))(
    'testlib %s is an output validator, also where it always exits 0',
    (name, text) => {
      const { cwd, run } = built(name, text, adaptation('checker', 'testlib', 'icpc'));
      put(cwd, 'feedback/.keep', '');
      const codeFor = ([output, answer]) => run(['in', put(cwd, 'ans', answer), 'feedback/'], output).code;
      expect(
        [
          ['5', ''],
          ['5', '5'],
          ['', '5'],
          ['6', '5'],
        ].map(codeFor),
      ).toEqual([3, 42, 43, 43]);
      expect(read(cwd, 'feedback/judgemessage.txt')).toMatch(/^wrong answer differs/);
      expect(readdirSync(join(cwd, 'feedback'))).toEqual(['.keep', 'judgemessage.txt']);
    },
  );

  test.each(Object.entries(ICPC_CHECKERS))(
    'ICPC %s puts its verdict first and writes no file',
    (name, text) => {
      const { cwd, run } = built(name, text, adaptation('checker', 'icpc', 'testlib', { args: ['1'] }));
      const check = (output, answer, toFile) =>
        run(['in', put(cwd, 'out', output), put(cwd, 'ans', answer)], '', toFile);
      expect(check('6', '5')).toMatchObject({
        code: 0,
        stderr: expect.stringMatching(/^ok +noise off by 1/),
      });
      expect(check('7', '5')).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/^wrong answer noise off by 2/),
      });
      expect(check('7', '')).toMatchObject({ code: 3, stderr: expect.stringMatching(/^FAIL/) });
      expect(check('5', '5', false)).toMatchObject({ code: 0, stderr: expect.stringMatching(/^ok /) });
      expect(readdirSync(cwd)).not.toContain('judgemessage.txt');
    },
  );
});

test.each(Object.entries(ICPC_CHECKERS))('an imported %s gives back the program inside it', (name, text) => {
  const calling = { convention: 'icpc', args: ['é'], groups: [['1', ['x']]] };
  const source = sourceOf(name, `${text}\n${name.endsWith('py') ? '#' : '//'} \xb5\xc0\n`);
  expect(unadapted(adapted(source, { ...calling, role: 'checker', judge: 'testlib' }))).toEqual({
    source,
    calling,
  });
  expect(unadapted(source)).toBeUndefined();
});

test('a program with no main to be found, or in another language, is not adapted', () => {
  const wanted = adaptation('validator', 'testlib', 'icpc');
  expect(
    adapted(sourceOf('val.cpp', '#define BEGIN main\nint BEGIN() {} // int main() {'), wanted),
  ).toBeUndefined();
  expect(adapted(sourceOf('val.rs', 'fn main() {}'), wanted)).toBeUndefined();
});
