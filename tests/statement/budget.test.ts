import { expect, test } from 'vitest';
import { withinBudget } from '../../engine/statement/budget.js';
import { formulaHtml } from '../../engine/statement/write-html.js';
import { packaged, writtenProblem } from '../support/packaged.js';
import { icpc, imported } from '../support/packages.js';

const tex = String.raw;
const nested = (open, close, times) => `${open.repeat(times)}x${close.repeat(times)}`;
const FILES = { 'statement/wide.png': Buffer.alloc(1 << 20) };
const LONG = 'y'.repeat(30_000);

const MARKDOWN = [
  ['100 columns', tex`$\begin{alignedat}{9 999 999}x\end{alignedat}$`],
  ['100 levels', `${'> '.repeat(120)}x`],
  ['100 levels', `${'>'.repeat(9000)}x`],
  ['100 levels', `$${nested(tex`\sqrt{`, '}', 120)}$`],
  ['100 levels', `$${nested(tex`\pmb{`, '}', 6)}$`],
  ['4,000 characters in one formula', `$${'x+'.repeat(3000)}$`],
  ['20,000 characters in different', Array.from({ length: 5000 }, (_, index) => `$x+${index}$`).join('\n\n')],
  ['2,000,000 characters', '{{long}} '.repeat(30_000)],
  ['2,000,000 characters', `[a]: http://${LONG}\n\n${'[a] '.repeat(100)}`],
  ['33,554,432 bytes of pictures', '![](wide.png) '.repeat(40)],
  ['500,000 cells', `${'|a'.repeat(900)}|\n${'|-'.repeat(900)}|\n${'x\n'.repeat(900)}`],
];

test.each(MARKDOWN)("one's own statement past the limit of %s is refused", async (limit, text) => {
  const folder = writtenProblem({ constants: { long: LONG } }, { ...FILES, 'statement/en.md': text });
  await expect(packaged(folder, 'qoj')).rejects.toThrow(
    `statement/en.md: the statement is past the limit of ${limit}`,
  );
});

test.each([
  ...MARKDOWN.map((row) => [...row, 'md']),
  ['50,000 characters of LaTeX', 'word '.repeat(11_000), 'tex'],
  ['50,000 characters of LaTeX', tex`\constant{long}\constant{long}`, 'tex'],
  ['300,000 characters', tex`\def\a#1{${'#1'.repeat(1000)}}\a{${'x'.repeat(1000)}}`, 'tex'],
  [
    '300,000 characters',
    tex`\def\a#1{#1#1}` + nested(tex`\a{`, '}', 9).replace('x', tex`\verb|${LONG}|`),
    'tex',
  ],
  ['100 levels', nested('{', '}', 5000), 'tex'],
  ['100 levels', '{a '.repeat(200), 'tex'],
])('an imported statement past the limit of %s is left out', async (limit, text, kind) => {
  const files = { ...FILES, [`statement/problem.en.${kind}`]: text };
  const { warned } = await imported(icpc(`constants: {long: ${LONG}}`, files));
  expect(warned).toMatch(
    new RegExp(`not written: statement/problem.en.${kind}.* past the limit of ${limit}`),
  );
});

test('a picture whose forms draw each other costs only a warning', async () => {
  const form = (number) =>
    `${number} 0 obj<</Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</F ${number + 1} 0 R>>>>/Length 11>>stream\n/F Do /F Do\nendstream endobj\n`;
  const pdf = `%PDF-1.4
1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj 2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Resources<</XObject<</F 5 0 R>>>>/Contents 4 0 R>>endobj
${Array.from({ length: 30 }, (_, index) => form(index + 4)).join('')}trailer<</Root 1 0 R>>`;
  const files = { 'statement/problem.en.tex': tex`\includegraphics{a}`, 'statement/a.pdf': pdf };
  expect((await imported(icpc('', files))).warned).toContain('a.pdf: cannot be read as a PDF within 3 s');
});

test('work without end is stopped, and work that only had to wait is not', () => {
  const spin = () => {
    for (;;);
  };
  expect(() => withinBudget('a.md', spin)).toThrow('a.md: the statement is past the limit of 3 s');
  let runs = 0;
  const waitOnce = () => {
    runs++;
    return Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, runs === 1 ? Infinity : 0);
  };
  expect([withinBudget('a.md', waitOnce), runs]).toEqual(['timed-out', 2]);
});

test('a page shows a formula that could grow without end as written', () => {
  expect(formulaHtml(tex`\def\a#1{\a{#1#1}}\a<`, false)).toBe(tex`<code>\def\a#1{\a{#1#1}}\a&#60;</code>`);
});

test('a page shows a formula that Temml throws on as written', () => {
  expect(formulaHtml(tex`\begin{alignedat} a&=b\end{alignedat}`, true)).toMatch(/^<code>/);
});
