import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkOutput } from '../../checker/check.js';
import { OutputTokens } from '../../checker/tokens.js';
import { corruptions } from '../support/arbitraries.js';
import { runMany } from '../support/programs.js';
import { file, roads, ROOT, utf16 } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const INPUT = '2 3 2\n1 3 5\n2 3 9\n2 4 2\n';
const ruling = (output, answer) => checkOutput(OutputTokens.of(Buffer.from(output)), answer, 3);

const MISTAKES = [
  ['2 7', '1 7', /closed roads differs.*number of open roads/],
  ['1 8', '1 7', /total scenery differs: expected 7, found "8"/],
  ['7 1', '1 7', /swapped/],
  ['+1 7', '1 7', /no sign/],
  ['1 007', '1 7', /leading zero/],
  ['1', '1 7', /scenery is missing/],
  ['1 7 7', '1 7', /extra output/],
  [' \n', '1 7', /empty/],
  ['FACELESS', '1 7', /a choice exists/],
  ['faceless', 'FACELESS', /wrong case/],
  ['\ufeff1 7', '1 7', /BOM/],
  [utf16('1 7'), '1 7', /UTF-16/],
  [Buffer.from('1 7', 'utf16le'), '1 7', /UTF-16/],
  ['\x1b[2J', '1 7', /"\\x1b\[2J"/],
];

test.each(MISTAKES)('explains the output %j against %j', (output, answer, message) => {
  expect(ruling(output, answer)).toEqual({ verdict: 'WA', message: expect.stringMatching(message) });
});

test('an output of any size gets a verdict', async () => {
  const input = file('1.in', INPUT);
  const padded = Buffer.concat([Buffer.from('1'), Buffer.alloc(40e6, ' '), Buffer.from('7')]);
  expect(await roads(['check', input, '-'], { input: padded })).toMatchObject({ code: 0 });
  expect(
    (await roads(['check', input, '-', '--json'], { input: Buffer.alloc(40e6, 0xff) })).json.verdict,
  ).toBe('WA');
});

test('the input and answer are repaired, and a malformed answer is the fault of the jury', async () => {
  const input = file('1.in', utf16(INPUT));
  const output = file('1.out', '1 7\n');
  expect(await roads(['check', input, output, file('1.ans', utf16('1\t7\r\n'))])).toMatchObject({ code: 0 });
  expect(await roads(['check', input, output, file('1.ans', '1 7 7')])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/1\.ans: jury fault/),
  });
});

describeWith(['g++'], 'chk.cpp', () => {
  const runChecker = (cases) => {
    const data = { input: INPUT };
    cases.forEach(({ output, answer }, index) =>
      Object.assign(data, { [`${index}.out`]: output, [`${index}.ans`]: answer }),
    );
    return runMany(
      join(ROOT, 'checker/chk.cpp'),
      cases.map((_, index) => ({ fileArgs: ['input', `${index}.out`, `${index}.ans`] })),
      { data },
    );
  };

  test("gives wcmp's verdict and the TypeScript message on seeded corruptions", async () => {
    const answers = ['1 7\n', '0 0\n', '2 10000\n', 'FACELESS\n'];
    const cases = [
      ...corruptions(answers, 3000).map(({ index, data }) => ({ output: data, answer: answers[index] })),
      ...MISTAKES.map(([output, answer]) => ({ output: Buffer.from(output), answer })),
      { output: Buffer.alloc(5e6, '1'), answer: '1 7' },
    ];
    const tokens = (text) =>
      text
        .split(/[ \t\r\n]+/)
        .filter(Boolean)
        .join(' ');
    const runs = await runChecker(cases);
    cases.forEach(({ output, answer }, index) => {
      const { verdict, message } = ruling(output, answer);
      expect(verdict === 'AC').toBe(tokens(output.toString('latin1')) === tokens(answer));
      const reply = verdict === 'AC' ? [0, `ok ${message}\n`] : [1, `wrong answer ${message}\n`];
      expect([runs[index].exitCode, runs[index].stderr.toString()]).toEqual(reply);
    });
  });

  test('blames the jury for a malformed answer', async () => {
    const answers = ['', '1', '01 7', '3 7', '1 -7', 'faceless', '1 7 7'];
    const runs = await runChecker(answers.map((answer) => ({ output: answer, answer })));
    for (const [index, answer] of answers.entries()) {
      expect([runs[index].exitCode, runs[index].stderr.toString().slice(0, 15)]).toEqual([
        3,
        'FAIL jury fault',
      ]);
      expect(() => ruling(answer, answer)).toThrow(/jury fault/);
    }
  });
});
