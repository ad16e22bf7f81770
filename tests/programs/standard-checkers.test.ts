import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { STANDARD_CHECKERS } from '../../engine/problem/jury.js';
import { standardChecker } from '../../engine/programs/standard-checkers.js';
import { newFolder, put, read, ROOT } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const WORDS = { OK: 'ok', WA: 'wrong answer', PE: 'wrong output format', FAIL: 'FAIL' };
const { file: SOURCE } = standardChecker('wcmp');
const folder = newFolder();
const binary = join(folder, 'chk');
const strictly = (standard, ...args) =>
  execFileSync('g++', [`-std=c++${standard}`, '-Wall', '-Wextra', '-Werror', ...args]);

const LONG = 'x'.repeat(65535);

/** The answer, the output and the verdict. Each character is one byte. */
const CASES = {
  wcmp: [
    ['a b\n', ' a\r\n\tb', 'OK'],
    ['', '\n', 'OK'],
    ['7', '07', 'WA'],
    ['a', 'A', 'WA'],
    ['a', 'a b', 'WA'],
    ['a b', 'a', 'WA'],
    ['a', '\xef\xbb\xbfa', 'WA'],
    ['a', 'a\0', 'WA'],
    ['a', 'a\xffb', 'OK'],
  ],
  ncmp: [
    ['-9223372036854775808 9223372036854775807', '-9223372036854775808\n9223372036854775807\n', 'OK'],
    ...['+1', '01', '-0', '1.0', '-', '9223372036854775808', '1 x'].map((output) => ['1', output, 'PE']),
    ['1', '2', 'WA'],
    ['1', '', 'WA'],
    ['1', '1 1', 'WA'],
    ['x', 'x', 'FAIL'],
    ['1 0', '1\0x \0', 'OK'],
    ['-1', '18446744073709551615', 'PE'],
  ],
  icmp: [
    ['-2147483648 x', '-2147483648', 'OK'],
    ['2147483647', '1', 'WA'],
    ['1', '2147483648', 'PE'],
    ['1 2', '1 2', 'PE'],
    ['x', '', 'FAIL'],
  ],
  caseicmp: [
    ['Case 1: 5\nCase 2: -6\n', 'Case\n1: 5 Case 2: -6', 'OK'],
    ['Case 1: 5', 'Case 1: 6', 'WA'],
    ['Case 1: 5', 'Case 1:5', 'PE'],
    ['Case 1: 5', '', 'PE'],
    ['Case 2: 5', 'Case 2: 5', 'FAIL'],
  ],
  casencmp: [
    ['Case 1: Case 2: 5 6', 'Case 1:\nCase 2: 5 6 Case', 'OK'],
    ['Case 1: 5', 'Case 1: 5 6', 'WA'],
    ['Case 1: 5', 'Case 1: 05', 'PE'],
    ['Case 1: x', 'Case 1: x', 'FAIL'],
  ],
  casewcmp: [
    ['Case 1: a b', 'Case 1:\na b\n', 'OK'],
    ['Case 1: 5', 'Case 1: 05', 'WA'],
    ['Case 1: a', 'Case 1: a Case 2:', 'PE'],
    ['a', 'a', 'FAIL'],
  ],
  hcmp: [
    ['-' + '9'.repeat(40), '-' + '9'.repeat(40), 'OK'],
    ['1', '2', 'WA'],
    ['1', '01', 'PE'],
    ['1', '', 'PE'],
    ['1', '1 1', 'PE'],
    ['1 1', '1', 'FAIL'],
  ],
  yesno: [
    ['YES', 'yEs', 'OK'],
    ['YES', 'no', 'WA'],
    ['YES', 'y', 'PE'],
    ['NO', 'NO NO', 'PE'],
    ['maybe', 'NO', 'FAIL'],
  ],
  nyesno: [
    ['YES no', 'yes NO', 'OK'],
    ['YES NO', 'YES YES', 'WA'],
    ['YES', 'YES x', 'WA'],
    ['YES', 'x', 'PE'],
  ],
  lcmp: [
    ['a b\nc\n', ' a \t b\r\nc\n\n', 'OK'],
    ['a\n\n', 'a', 'OK'],
    ['a b\n', 'a\nb\n', 'WA'],
    ['a\nb\n', 'a\n\nb\n', 'WA'],
    ['a\n', 'a\nb\n', 'PE'],
  ],
  fcmp: [
    ['a b\n', 'a b\r\n\n ', 'OK'],
    [`${LONG}\ny\n`, `${LONG}\r\ny`, 'OK'],
    ['a\n', 'a \n', 'WA'],
    ['a\nb\n', 'a\rb\n', 'WA'],
    ['a\rb', 'a\rb', 'FAIL'],
    ['a\nb\n', 'a\xffb', 'OK'],
  ],
  rcmp4: [
    ['1', '1.0001', 'OK'],
    ['1', '1.00011', 'WA'],
  ],
  rcmp6: [
    ['0 -1000000 .5', '1e-6 -1000000.9 +5E-1', 'OK'],
    ['0', '0.0000011', 'WA'],
    ['-1000000', '-1000001.1', 'WA'],
    ['100.0000', '100.0001', 'WA'],
    ['-100.0000', '-100.0001', 'WA'],
    ['1 1 1e100', '1e 1.E+ 1e100', 'OK'],
    ['1e101', '1e101', 'FAIL'],
    ...['nan', 'inf', '0x1', '1e101', '1e0e', '.e1', '1-', '', '1 1'].map((output) => ['1', output, 'PE']),
  ],
  rcmp9: [
    ['1', '1.000000001', 'OK'],
    ['1', '1.000000002', 'WA'],
  ],
  acmp: [
    ['1', '1.0000014', 'OK'],
    ['1000', '1000.00001', 'WA'],
    ['1 2', '1 2', 'PE'],
    ['', '', 'FAIL'],
  ],
  rcmp: [
    ['1 2', '1.0000015', 'OK'],
    ['1000', '1000.00001', 'WA'],
  ],
  dcmp: [
    ['1000 2', '1000.0009', 'OK'],
    ['100.0000', '100.0001', 'WA'],
    ['1 2', '1 2', 'PE'],
  ],
  rncmp: [
    ['1 2', '1.000014 2', 'OK'],
    ['1000', '1000.0001', 'WA'],
  ],
  uncmp: [
    ['1 -2 1', '1 1 -2', 'OK'],
    ['1 2 1', '1 2 2', 'WA'],
  ],
  bcmp: [
    ['a\n', 'a\n', 'OK'],
    ['a\n', 'a', 'WA'],
    ['a', 'a\xff', 'WA'],
  ],
};

describeWith(['g++'], 'a standard checker', () => {
  // One build serves every mode.
  beforeAll(() => {
    const source = put(
      folder,
      'chk.cpp',
      read(SOURCE).replace('MODE = "wcmp"', 'MODE = std::getenv("MODE")'),
    );
    strictly('03', source, '-o', binary);
  });

  test.each(Object.entries(CASES))("%s gives testlib's first word and exit code", (mode, cases) => {
    for (const [answer, output, verdict] of cases) {
      const paths = Object.entries({ input: '', output, answer }).map(([name, text]) =>
        put(folder, name, Buffer.from(text, 'latin1')),
      );
      const { status, stderr } = spawnSync(binary, paths, { env: { MODE: mode }, encoding: 'utf8' });
      expect([output, Object.keys(WORDS)[status], stderr.startsWith(`${WORDS[verdict]} `)]).toEqual([
        output,
        verdict,
        true,
      ]);
    }
  });

  test('each name selects its mode', () => {
    for (const name of STANDARD_CHECKERS) {
      expect(CASES).toHaveProperty(name);
      expect(standardChecker(name).rewrite(read(SOURCE))).toContain(`const string MODE = "${name}";`);
    }
  });

  test('the checkers that ship compile from C++03 to C++23', () => {
    const icpc = join(ROOT, 'engine/formats/icpc/default-checker.cpp');
    expect(() => strictly('03', '-fsyntax-only', icpc)).not.toThrow();
    expect(() => strictly('2b', '-fsyntax-only', icpc, SOURCE)).not.toThrow();
  });
});
