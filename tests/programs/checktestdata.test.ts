import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { UserError } from '../../engine/base/errors.js';
import { translateChecktestdataToPython } from '../../engine/programs/checktestdata/translate-python.js';
import { translateChecktestdata } from '../../engine/programs/checktestdata/translate.js';
import { newFolder, put } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

test.each([
  ['INT(1, 5)\n  NEWLIN', '2:3: "NEWLIN" is not part of the checktestdata language'],
  ['INT(1 5)', '1:7: expected ",", found "5"'],
  ['INT(1,', '1:7: expected a value, found the end of the script'],
  ['ASSERT(n)', '1:9: expected a comparison, found ")"'],
  ['SPACE REP(2) SPACE', '1:7: this REP has no END'],
  ['SPACE END', '1:7: this END belongs to no block'],
  ['REP(2) ELSE END', '1:8: expected "END", found "ELSE"'],
  ['REP(2, EOF) END', '1:8: expected a separator such as SPACE, found "EOF"'],
  ['STRING("a\\")', '1:8: this string has no closing quote'],
  ['STRING("\\400")', '1:8: the escape \\400 is above \\377'],
  ['REGEX("[[=a=]]")', '1:7: [.x.] and [=x=] are not supported in a pattern; list the characters'],
])('refuses %j', (script, message) => {
  expect(() => translateChecktestdata(script, 'a.ctd')).toThrow(new UserError(`a.ctd:${message}`));
});

test.each([
  ['parentheses', `ASSERT(${'('.repeat(5000)}`, 'more than 200 levels'],
  ['negations', `INT(${'-'.repeat(5000)}1, 2)`, 'more than 200 levels'],
  ['terms', `INT(${'1+'.repeat(3000)}1, 2)`, 'more than 200 levels'],
  ['blocks', 'IF(ISEOF)'.repeat(2000), 'more than 200 levels'],
  ['commands', 'SPACE '.repeat(20_000), 'more than 10000 words'],
  ['bytes', '#'.repeat(2 << 20), 'larger than 1 MB'],
])('refuses too many %s', (_, script, cause) => {
  expect(() => translateChecktestdata(script, 'a.ctd')).toThrow(new RegExp(`^a.ctd:1:\\d+: .*${cause}`));
});

test('leaves out the matcher where the script has no REGEX', () => {
  const code = translateChecktestdata('INT(1, 10^9, n) NEWLINE', 'a.ctd');
  expect(code).toContain('  at(1), INT(1, ONCE(power(10, 9)), v_n);\n  at(1), NEWLINE();\n');
  expect(code).not.toContain('Automaton');
});

/** Each is one line of a single script, which keeps the suite to one compilation. */
const PARTS = {
  integer: 'INT(-5, 2^64, n) NEWLINE',
  float: 'FLOAT(0.1, 1e2, x)',
  tiny: 'FLOAT(0, 1, x) ASSERT(x > 0 && x + 1 < 2)',
  fixed: 'FLOATP(-10, 10, 1, 2, x, FIXED)',
  scientific: 'FLOATP(0, 1000, 0, 2, x, SCIENTIFIC)',
  divide:
    'SET(m = 10^60) REPI(i, 4, SPACE) INT(-m, m, a[i]) END ASSERT(a[0] / a[1] == a[2] && a[0] % a[1] == a[3])',
  rules:
    'ASSERT(-2^2 == -4 && 2^3^2 == 64 && 010 == 8 && 7 / 2. == 3.5 && 2000000000 * 9000000000 > 2^63 && "a" < "b")',
  logic: 'ASSERT(!1 == 1 && 1 == 2) ASSERT(!(1 == 1 || 1 == 1 && 1 == 2))',
  points:
    'WHILEI(i, !ISEOF, NEWLINE) INT(0, 9, p[i, -1]) SPACE FLOAT(0, 9, q[i, -1]) END ASSERT(UNIQUE(p, q))',
  member: 'SET(a[0] = 1, a[10^30] = 20) FLOAT(0, 99, x) ASSERT(INARRAY(x, a))',
  unset: 'SET(a[1] = 1) IF(MATCH("uv")) STRING("u") UNSET(a) ELSE SPACE END INT(a[1], 1)',
  many: 'WHILEI(i, !ISEOF, SPACE) INT(0, 2^63 - 1, a[i]) END ASSERT(UNIQUE(a) && i == 100000)',
  pattern: 'REGEX("[^\\n]*", r) NEWLINE REGEX(r, s) SET(n = STRLEN(s)) ASSERT(n < 0) # shows the length',
  escapes: 'STRING("asm*/??/\\"\\\\\\0\\101\\q#é") SET(asm = 1, int = 2)',
};
const SCRIPT = [
  'REGEX("[a-z]+", part) SPACE',
  ...Object.entries(PARTS).map(([name, line]) => `IF(part == "${name}") ${line.replace(/ #.*|$/, ' END$&')}`),
].join('\n');

const big = -(7n ** 70n);
const divisor = 10n ** 27n - 1n;
const RULINGS = [
  ['integer', '18446744073709551616\n', ''],
  ['integer', '18446744073709551617\n', 'n = 18446744073709551617 is not in [-5, 18446744073709551616]'],
  ['integer', '01\n', 'n = 01 has a leading zero'],
  ['integer', '-0\n', 'n = -0 is zero with a sign'],
  ['integer', '+1\n', 'expected an integer for n, found "+1"'],
  ['integer', '1\r\n', 'expected a newline, found "\\r"'],
  ['integer', '1', 'expected a newline, found the end of the input'],
  ['float', '0.1', ''],
  ['float', '1000E-1', ''],
  ['float', '0.099999999999999999999999', 'x = 0.099999999999999999999999 is not in [0.1, 1e2]'],
  ['float', '1e99999999999', 'x = 1e99999999999 is not in [0.1, 1e2]'],
  ['float', '1.', 'expected a digit after the point for x, found the end of the input'],
  ['tiny', '1e-999999999', ''],
  ['fixed', '-10.00', ''],
  ['fixed', '1.000', 'x = 1.000 must have 1 to 2 decimals'],
  ['fixed', '1.0e0', 'expected the end of the input, found "e0"'],
  ['scientific', '9.5e+2', ''],
  ['scientific', '9.5', 'x = 9.5 has no exponent'],
  ['scientific', '0.5e1', 'x = 0.5e1 must start with one digit from 1 to 9 and a point'],
  ['divide', `${big} ${divisor} ${big / divisor} ${big % divisor}`, ''],
  ['divide', '-7 2 -3 -1', ''],
  ['divide', '-7 2 -4 1', 'a[0]/a[1] == a[2] && a[0]%a[1] == a[3] does not hold'],
  ['divide', '1 0 0 0', 'the script divides 1 by zero'],
  ['rules', '', ''],
  ['logic', '', ''],
  ['points', '1 2\n2 1\n1 2.5', ''],
  ['points', '1 2\n2 1\n1 2.0', 'p[2,-1] = 1, q[2,-1] = 2.0 is not unique: it repeats p[0,-1]'],
  ['member', '2e1', ''],
  ['member', '2', 'INARRAY(x,a) does not hold with x = 2.0'],
  ['unset', ' 1', ''],
  ['unset', 'u1', 'a[1] is not set'],
  ['escapes', 'asm*/??/"\\\0A\\q#é', ''],
];
const MATCHES = [
  ['a|abc|ab', 'abcd', 3],
  ['a?(ab)?', 'ab', 1],
  ['[a-c]*c', 'abcabcab', 6],
  ['(a*|b)*(bc)?', 'bc', 2],
  ['[]x-]{2,3}', ']-xx', 3],
  ['^[[:digit:]]+\\..*$', '12.\n\n', 5],
  ['(a|aa)*b|a', 'a'.repeat(200), 1],
];

describeWith(['g++'], 'a translated script', () => {
  const cwd = newFolder();
  const code = translateChecktestdata(SCRIPT, 'a.ctd');

  /** Nothing for a valid input, else the cause. */
  function ruling(part, input, whole = false) {
    const { status, stderr } = spawnSync(join(cwd, 'val'), ['--group', '1'], { input: `${part} ${input}` });
    expect(status).toBe(stderr.length > 0 ? 3 : 0);
    return whole ? `${stderr}` : `${stderr}`.replace(/^FAIL line \d+, column \d+: (.*) \(.*\)\n$/, '$1');
  }

  beforeAll(() => {
    put(cwd, 'val.cpp', code);
    expect(`${spawnSync('g++', ['-std=c++03', '-Wall', 'val.cpp', '-o', 'val'], { cwd }).stderr}`).toBe('');
  }, 60_000);

  test('is ASCII without the word that UOJ refuses, whatever the script and its name hold', () => {
    expect(code + translateChecktestdata('', 'asm\n*/道.ctd')).not.toMatch(/asm|[^\n -~]/);
  });

  test('names the place in the input and the line of the script', () => {
    expect(ruling('integer', '-6\n', true)).toBe(
      'FAIL line 1, column 9: n = -6 is not in [-5, 18446744073709551616] (a.ctd line 2)\n',
    );
    expect(ruling('integer', '1\n\n', true)).toBe(
      'FAIL line 2, column 1: expected the end of the input, found "\\n" (a.ctd line 15)\n',
    );
  });

  test.each(RULINGS)('rules on %s %j', (part, input, cause) => {
    expect(ruling(part, input)).toBe(cause);
  });

  test('finds one repeat among many numbers', () => {
    const numbers = Array.from({ length: 100_000 }, (_, index) => index * 2 ** 32);
    expect(ruling('many', numbers.join(' '))).toBe('');
    expect(ruling('many', `${numbers.join(' ')} 0`)).toBe('a[100000] = 0 is not unique: it repeats a[0]');
  });

  test.each(MATCHES)('matches %s', (pattern, text, length) => {
    expect(ruling('pattern', `${pattern}\n${text}`)).toBe(`n < 0 does not hold with n = ${length}`);
  });

  test('matches a token that is too long for recursion', () => {
    expect(ruling('pattern', `(a|bc)+\n${'abc'.repeat(500_000)}`)).toContain('n = 1500000');
  });

  test('tells a mismatch from a bad pattern', () => {
    expect(ruling('pattern', 'a+\nb')).toBe('expected a match of "a+" for s, found "b"');
    expect(ruling('pattern', '(a\na')).toBe('the script\'s pattern "(a" lacks a )');
  });
});

/** Runs each program on its inputs by exec(), all in one process. */
const DRIVER = `
import io, json, sys
results = []
for code, inputs in json.loads(sys.stdin.buffer.read()):
    program = compile(code, "val.py", "exec")
    for text in inputs:
        sys.stdin, sys.stderr = io.TextIOWrapper(io.BytesIO(text.encode())), io.StringIO()
        try:
            exec(program, {})
        except SystemExit as stop:
            results.append([stop.code, sys.stderr.getvalue()])
        finally:
            sys.stderr = sys.__stderr__
print(json.dumps(results))
`;

describeWith(['python3'], 'a script translated to Python', () => {
  /** For each input, nothing if it is valid, else the cause. */
  function rulings(jobs: [string, string[]][], whole = false): string[] {
    const input = JSON.stringify(
      jobs.map(([script, inputs]) => [translateChecktestdataToPython(script, 'a.ctd'), inputs]),
    );
    const { stdout, stderr } = spawnSync('python3', ['-O', '-W', 'error', '-c', DRIVER], { input });
    expect(`${stderr}`).toBe('');
    return JSON.parse(`${stdout}`).map(([status, message]) => {
      expect(status).toBe(message ? 3 : 0);
      return whole ? message : message.replace(/^FAIL line \d+, column \d+: (.*) \(.*\)\n$/, '$1');
    });
  }

  test('is ASCII without the word that UOJ refuses, whatever the script and its name hold', () => {
    expect(translateChecktestdataToPython(SCRIPT, 'asm\n"道.ctd')).not.toMatch(/asm|[^\n -~]/);
  });

  test('names the place in the input and the line of the script', () => {
    expect(rulings([[SCRIPT, ['integer 1\n\n']]], true)).toEqual([
      'FAIL line 2, column 1: expected the end of the input, found "\\n" (a.ctd line 15)\n',
    ]);
  });

  test('rules as the C++ does', () => {
    const numbers = Array.from({ length: 10_000 }, (_, index) => index * 2 ** 32).join(' ');
    const cases = [
      ...RULINGS,
      ...MATCHES.map(([pattern, text, length]) => [
        'pattern',
        `${pattern}\n${text}`,
        `n < 0 does not hold with n = ${length}`,
      ]),
      ['many', `${numbers} 0`, 'a[10000] = 0 is not unique: it repeats a[0]'],
      ['pattern', `(a|bc)+\n${'abc'.repeat(20_000)}`, 'n < 0 does not hold with n = 60000'],
      [
        'pattern',
        `a*a*a*b\n${'a'.repeat(3000)}`,
        `expected a match of "a*a*a*b" for s, found "${'a'.repeat(57)}..."`,
      ],
      ['pattern', '(a\na', 'the script\'s pattern "(a" lacks a )'],
    ];
    const inputs = cases.map(([part, input]) => `${part} ${input}`);
    expect(rulings([[SCRIPT, inputs]])).toEqual(cases.map(([, , cause]) => cause));
  });

  test("passes Python's limits on nesting and on digits", () => {
    const nines = '9'.repeat(5000);
    const jobs: [string, string[]][] = [
      ['', ['']],
      [`${'REPI(i, 1) IF(i == 0) '.repeat(90)} SPACE ${'END '.repeat(180)}`, [' ']],
      [`ASSERT(${'!'.repeat(190)}ISEOF)`, ['']],
      [`SET(a[0, 0] = 0) INT(0, ${'a[0, '.repeat(90)}0${']'.repeat(90)})`, ['0']],
      [`INT(0, 1, n) ASSERT(n${' + 1'.repeat(190)} == 191)`, ['1']],
      [`INT(-${nines}, 0, n) ASSERT(n == 1 - 10^5000)`, [`-${nines}`]],
    ];
    expect(rulings(jobs)).toEqual(jobs.map(() => ''));
  });
});
