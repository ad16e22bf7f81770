import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { statementsOf } from '../../engine/statement/read.js';
import { icpc, imported, polygon, settings } from '../support/packages.js';
import { read } from '../support/roads.js';
import { testsThatRunPrograms } from '../support/tools.js';
import { opened } from '../support/workspace.js';

const programTest = testsThatRunPrograms();

async function shown(files) {
  const result = await imported(files);
  const workspace = await opened(result.folder);
  const statements = statementsOf(workspace.problem, workspace.jury, await workspace.tests(), workspace.warn);
  const texts = Object.fromEntries(
    statements.map(({ language, markdown }) => [language, markdown.replace(/\n+/g, ' ')]),
  );
  return { ...result, ...texts, statements, later: workspace.warnings.join('\n') };
}

const SAMPLE = (input, output) =>
  `### Input 1 \`\`\`text ${input} \`\`\` ### Output 1 \`\`\`text ${output} \`\`\``;
const whole = (body) =>
  `\\begin{problem}{Twice}{standard input}{standard output}{1 second}{64 megabytes}\n${body}\n\\end{problem}`;

programTest.each([
  [
    'sections',
    Object.fromEntries(
      Object.entries({
        'legend.tex': 'Double it.',
        'input.tex': '$n$',
        'notes.tex': 'Easy.',
        'tutorial.tex': 'secret',
        'example.01': '1\r\n',
        'example.01.a': '+2%\r\n',
      }).map(([name, text]) => [`statement-sections/english/${name}`, text]),
    ),
  ],
  [
    'properties',
    {
      'statements/english/problem-properties.json': JSON.stringify({
        legend: 'Double it.',
        input: '$n$',
        output: null,
        notes: 'Easy.',
        tutorial: 'secret',
        sampleTests: [{ input: '1\r\n', output: '+2%\r\n' }],
      }),
    },
  ],
  [
    'problem.tex',
    {
      'statements/english/problem.tex': whole(
        'Double it.\\InputFile $n$ \\Example\\begin{example}\n\\exmp{1\n}{+2%\n}%\n\\end{example}\\Note Easy.',
      ),
    },
  ],
])("Polygon's %s become a statement with the examples that it shows", async (_, files) => {
  const { en, problem } = await shown(polygon({ files }));
  expect(en).toBe(
    `# Twice Time limit: 1.5 s. Memory limit: 64 MB. Double it. ## Input $n$ ## Samples ${SAMPLE(1, '+2%')} ## Notes Easy. `,
  );
  expect(problem.tests[0].shown).toEqual({ output: 'tests/shown/1.output.txt' });
});

programTest('examples that are no samples among the tests stay in the text', async () => {
  const files = { 'statements/english/problem.tex': whole('\\begin{example}\\exmp{7}{14}\\end{example}') };
  const { en, warned } = await shown(polygon({ tests: [''], files }));
  expect(en).toContain(SAMPLE(7, 14));
  expect(warned).toMatch(/examples of the statement in english are not the samples/);
});

programTest.each([
  ['russian', 'ru', 'windows-1251', 'c4e0', 'Да'],
  ['chinese', 'zh', 'GBK', 'c4e3bac3', '你好'],
])(
  'a statement in %s is read in the encoding that the package names',
  async (name, code, charset, hex, text) => {
    const path = `statements/${name}/problem.tex`;
    const files = { [path]: Buffer.from(hex.repeat(12), 'hex') };
    const rest = `<statements><statement charset="${charset}" language="${name}" path="${path}"/></statements>`;
    expect((await shown(polygon({ rest, files })))[code]).toContain(text.repeat(12));
    const unnamed = await imported(polygon({ files }));
    expect(unnamed.warned).toContain(`statement/${code}.md is not written: ${path}:1: is not UTF-8`);
  },
);

const BLUE_PDF = `%PDF-1.1
1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj 2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 20 10]/Contents 4 0 R>>endobj
4 0 obj<</Length 23>>stream
0 0 1 rg 0 0 20 10 re f
endstream endobj trailer<</Root 1 0 R>>`;

test("Kattis's LaTeX brings its constants, pictures and samples, and gets the table of subtasks", async () => {
  const { folder, en, sv, problem, statements, warned, later } = await shown(
    icpc('type: scoring\nconstants: {MAX: {value: 9, tex: "3^2"}}', {
      ...settings({
        'secret/a/': 'accept_score: 30, grader_flags: min',
        'secret/b/': 'accept_score: 70, grader_flags: min',
      }),
      'data/sample/statement/1.ans': 'two\n',
      'statement/problem.en.tex':
        '\\problemname{A \\& B}\\illustration{1}{blue}{Sky}\\nextsample\n$\\constant{MAX.tex}$\\tikz\\draw;',
      'statement/problem.sv.md':
        '{{MAX}} {{other}}[^a]<!-- secret -->\n\n[^a]: Nio\n\n# Indata\n\n{{remainingsamples}}',
      'statement/blue.pdf': BLUE_PDF,
    }),
  );
  expect(en).toMatch(
    `# A \\& B Time limit: 2 s. Memory limit: 2048 MB. ![](blue.pdf.png) Sky ${SAMPLE(1, 'two')} $3^2$`,
  );
  expect(en).toMatch(/## Scoring .* \| 30 \|.* \| 70 \|/);
  expect(sv).toContain(`9 {{other}}<sup>1</sup> ## Indata ${SAMPLE(1, 'two')} <sup>1</sup> Nio`);
  expect(read(folder, 'statement/sv.md')).not.toContain('secret');
  expect([problem.tests.length, statements[0].images.size]).toEqual([4, 1]);
  const { width, data } = PNG.sync.read(readFileSync(join(folder, 'statement/blue.pdf.png')));
  expect([width, ...data.subarray(0, 4)]).toEqual([40, 0, 0, 255, 255]);
  expect(warned).toContain('statement/problem.en.tex:2: the drawing \\tikz');
  expect(later).toMatch(/statement\/en\.md:\d+: something of the original is marked "not carried"/);
});

test('a statement that cannot be read is kept, and costs only a warning', async () => {
  const { folder, warned } = await imported(
    polygon({ files: { 'statements/english/problem-properties.json': '{' } }),
  );
  expect(warned).toContain(
    'statement/en.md is not written: statements/english/problem-properties.json: is not valid JSON',
  );
  expect(
    ['en.md', 'english/problem-properties.json'].map((name) => existsSync(join(folder, 'statement', name))),
  ).toEqual([false, true]);
});

test('limits that a statement states by itself give way to those of the problem, and are named', async () => {
  const text =
    '| Name | A |\n|---|---|\n| Time limit | 9 s |\n| Memory Limit | 3 gigabytes |\nOnce upon a time.';
  const { statements, warned } = await shown(icpc('', { 'statement/problem.en.md': text }));
  expect(statements[0].markdown).toContain('| Name | A |\n|---|---|\n\nOnce upon a time.');
  expect(warned).toMatch(/"Time limit 9 s" is left out[^]*"Memory Limit 3 gigabytes" is left out/);
});
