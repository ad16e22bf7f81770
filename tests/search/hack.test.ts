import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readQojPackage } from '../support/qoj.js';
import { copyOfProblem, file, newFolder, put, roads, stdWith, unzip, utf16 } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const HACK = '37 1 5\n1 38 0\n';
const HARMLESS = '1 1 1\n1 2 0\n';
const target = file('target.cpp', stdWith('if (n == 37 && m == 1) return std::puts("0 0") < 0;'));

describeWith(['g++'], 'hack', () => {
  test('takes a wrong solution from 100 points to 97, and the hack into the zip', async () => {
    const cwd = copyOfProblem();
    expect((await roads(['judge', target, '--json'], { cwd })).json.score).toBe(100);

    const ruling = await roads(['hack', target, file('a.in', HACK), '--add', '--json'], { cwd });
    expect([ruling.code, ruling.json]).toMatchObject([
      0,
      {
        result: 'successful',
        verdict: 'WA',
        expected: 'FACELESS',
        found: '0 0',
        scoreChange: { before: 100, after: 97 },
      },
    ]);
    expect((await roads(['hack', target, file('b.in', utf16(HACK)), '--add'], { cwd })).stdout).toMatch(
      /Already stored/,
    );
    await roads(['hack', target, file('c.in', HARMLESS), '--add'], { cwd });
    expect(readdirSync(join(cwd, 'tests/hacks')).length).toBe(1);

    const judged = await roads(['judge', target], { cwd });
    expect(judged).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/Extra test hack-001[^]*Score 97\/100: WA/),
    });
    await roads(['package'], { cwd });
    const files = unzip(join(cwd, 'out/roads-qoj.zip'));
    const { extra } = readQojPackage(files);
    expect([extra.length, files[extra[2].input], files[extra[2].answer]]).toEqual([3, HACK, 'FACELESS\n']);
  });

  test.each([
    ['CRLF and trailing spaces', HACK.replaceAll('\n', ' \r\n'), true],
    ['no final newline', HACK.trimEnd(), true],
    ['a BOM', `\ufeff${HACK}`, false],
    ['UTF-16', utf16(HACK), false],
    ['tabs', HACK.replaceAll(' ', '\t'), false],
    ['a blank line', `${HACK}\n`, false],
  ])(
    "with %s, --strict follows QOJ's formatter, and the default repairs and warns",
    async (_, data, qojAccepts) => {
      const rule = (...options) => roads(['hack', target, file('hack.txt', data), '--json', ...options]);
      const repaired = await rule();
      const strict = await rule('--strict');
      const raw = await rule('--strict', '--raw');
      expect([repaired, strict, raw].map(({ json }) => json.result)).toEqual([
        'successful',
        qojAccepts ? 'successful' : 'invalid-input',
        'invalid-input',
      ]);
      expect(/QOJ would refuse.*roads validate --fix/.test(repaired.stderr)).toBe(!qojAccepts);
    },
  );

  test('rules on a folder in one call', async () => {
    const folder = newFolder();
    Object.entries({ 'a.in': HACK, 'b.in': HARMLESS, 'b.ans': '0 0\n', 'c.in': '1 1 2\n' }).forEach(
      ([name, text]) => put(folder, name, text),
    );
    const result = await roads(['hack', target, folder, '--json']);
    expect([result.code, result.json]).toMatchObject([
      1,
      [
        { result: 'successful' },
        { result: 'unsuccessful' },
        { result: 'invalid-input', error: { line: 1, column: 5 } },
      ],
    ]);
  });

  test('--add refuses the shipped problem', async () => {
    expect(await roads(['hack', target, '-', '--add'], { input: HACK })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/roads init/),
    });
  });
});
