import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { latexOf } from '../../engine/statement/write-latex.js';
import { rehearseFormats } from '../../engine/verify/rehearsal/formats.js';
import { uojMarkdown } from '../../engine/statement/write-uoj-markdown.js';
import { partsOf } from '../../engine/statement/template.js';
import { file } from '../support/roads.js';
import { opened, packaged, writtenProblem } from '../support/packaged.js';

const TEMPLATE = `# {{title}}

Time limit: {{ timeSeconds }} s.

A word first. <!-- spoiler one {{nonsense}} -->
<!-- legend -->
Double _it_, as in ![the plan](plan.png) and $x^{{2}}$.
<!--
spoiler two
-->
Type \`<!-- kept -->\`.

[//]: # (spoiler three)

<img src="art/wide view.svg" alt="a view">

  <!--Input-->\x20\t
## Input

One number.

<!-- samples -->
## Samples

Mind the newline.

{{samples}}
`;
const folder = () =>
  writtenProblem(
    {},
    { 'statement/en.md': TEMPLATE, 'statement/plan.png': 'PNG', 'statement/art/wide view.svg': '<svg/>' },
  );

describe('a statement', () => {
  test.each(['qoj', 'icpc', 'domjudge', 'polygon'])(
    'for %s shows no comment, and loses no text',
    async (format) => {
      const { files, statements } = await packaged(folder(), format);
      const shown = {
        icpc: 'twice/problem_statement/problem.en.tex',
        domjudge: 'problem.html',
        polygon: 'statements/english/problem.tex',
      };
      expect(JSON.stringify([files, statements])).not.toContain('spoiler');
      for (const words of ['A word first.', '-- kept -', 'One number.', 'Mind the newline.'])
        expect((files[shown[format]] ?? statements[0].markdown).replaceAll('-{}', '-')).toContain(words);
    },
  );

  test('in LaTeX has its sections and pictures, and names the picture that it cannot show', async () => {
    const { files, warned } = await packaged(folder(), 'icpc');
    const tex = files['twice/problem_statement/problem.en.tex'];
    expect(tex).toMatch(
      /\\includegraphics\[.*\]\{picture-en-1\.png\} and \$x\^\{\{2\}\}\$[^]*\\section\*\{Input\}\n\nOne number\./,
    );
    expect(tex).not.toMatch(/Time limit|verbatim/);
    expect(files['twice/problem_statement/picture-en-1.png']).toBe('PNG');
    expect(warned).toMatch(/statement\/en\.md: LaTeX leaves out the picture art\/wide view\.svg/);
  });

  test('for DOMjudge is one page with its pictures and formulas written in', async () => {
    const page = (await packaged(folder(), 'domjudge')).files['problem.html'];
    expect(page).toMatch(
      /<h1>Twice<\/h1>[^]*src="data:image\/png;base64,UE5H"[^]*<math[^]*data:image\/svg\+xml/,
    );
  });

  test('for UOJ has no title, headings from ###, starred emphasis and samples in <pre>', async () => {
    const { statements, warned } = await packaged(folder(), 'qoj');
    expect(statements[0].markdown).toMatch(
      /^Time limit: 1 s\.[^]*Double \*it\*[^]*\n### Input\n[^]*\n#### Output 1\n\n<pre>\n2\n<\/pre>\n$/,
    );
    expect(warned).toMatch(/cannot hold the picture plan\.png; upload it/);
  });

  test('takes no picture from outside the problem folder', async () => {
    const secret = file('secret.png', 'SECRET');
    const problem = writtenProblem(
      {},
      { 'statement/en.md': `![a](<${secret}>) ![b](link.png) ![c](https://example.org/c.png)` },
    );
    symlinkSync(secret, join(problem, 'statement/link.png'));
    const { files, warned } = await packaged(problem, 'polygon');
    expect(Object.values(files)).not.toContain('SECRET');
    expect(warned).toMatch(
      /secret\.png is not in the problem[^]*link\.png is not in the problem[^]*leaves out the picture https/,
    );
  });

  test.each([
    ['{{maxK}}', /en\.md: unknown field \{\{maxK\}\}; choose from .*timeSeconds/],
    ['a\n\n<!-- never closed', /en\.md:3: this comment never ends/],
  ])('with %j is a reason why no package can be written', async (text, reason) => {
    const { context } = await opened(writtenProblem({}, { 'statement/en.md': text }));
    expect((await rehearseFormats(context)).unwritable).toEqual([expect.stringMatching(reason)]);
  });
});

test('a mark or comment in code is text, and a comment in a line leaves the line whole', () => {
  const code = '```\n<!-- input -->\n```\n';
  expect(partsOf('en.md', `${code}a <!-- b --> c<!-- d -->\n<!-- e -->\nf`)).toEqual([
    { text: `${code}a  c\nf` },
  ]);
});

test.each([
  ['__a__ _b_ ***c*** snake_case 2 * 3', '**a** *b* <em>**c**</em> snake_case 2 \\* 3'],
  ['$a_1 * b_1$, \\<b\\> \\& `_x_`', '$a_1 * b_1$, &lt;b&gt; &amp; `_x_`'],
  ['Title\n=====\n\nInput\n-----\n\n    a < b\n', '### Input\n\n<pre>\na &lt; b\n</pre>'],
  ['* a\n  1) _b_\n* [c][1]\n\n[1]: http://x.org/(y)', '- a\n    1. *b*\n- [c](http://x.org/%28y%29)'],
  [
    '| a | b |\n|:-:|---|\n| $\\|x\\|$ | y\\|z |',
    '| a | b |\n| :-: | --- |\n| $\\vert x\\vert $ | y&#124;z |',
  ],
  ['| a | b |\n|---|---|\n|| $x<y$ |', '| a | b |\n| --- | --- |\n| &nbsp; | $x< y$ |'],
  ['| `a\\|b` | $\\text{\\|}$ |\n|---|---|', '| <code>a&#124;b</code> | $\\text{&#124;}$ |\n| --- | --- |'],
  ['<img src=a.png>\n    b', '<img src=a.png>\n\n<pre>\nb\n</pre>'],
  ['3. a\n4. b', '- 3\\. a\n- 4\\. b'],
  ['a $$x$$ b $y_1$ $$z$$.', 'a $$x$$\n\nb $y_1$ $$z$$.'],
  ['## A\\&B\n\n\\$5', '<span>\\$</span>5'],
  ['# Legend\n\n# Input\n\n## Limits', '### Legend\n\n### Input\n\n#### Limits'],
  ['> _q_\n\n```cpp\nint _a_;\n```', '> *q*\n\n```cpp\nint _a_;\n```'],
])('Markdown %# is written in the Markdown of UOJ', (markdown, expected) => {
  expect(uojMarkdown({ markdown, title: 'A&B', images: new Map() }, () => undefined)).toBe(`${expected}\n`);
});

test.each([
  [
    '**50%** of $a_1 \\le b_1$ is `x_y`\n\n1. one',
    '\\textbf{50\\%} of $a_1 \\le b_1$ is \\texttt{x\\_y}\n\n\\begin{enumerate}\n\\item one\n\\end{enumerate}',
  ],
  ['a&nbsp;&le; b &#38; \\&lt; costs \\$5', 'a~$\\le$ b \\& \\&lt; costs \\$5'],
  ['<center>10<sup>*9*</sup><br><b>b</b></center>', '10\\textsuperscript{\\emph{9}}\\newline\n\\textbf{b}'],
  ['<pre>\n a &lt; b\n</pre>', '\\begin{verbatim}\n a < b\n\\end{verbatim}'],
  ['[site](http://x.org/a_b) $$x$$', 'site (\\texttt{http://x.org/a\\_b}) $$x$$'],
])('Markdown %# becomes LaTeX', (markdown, expected) => {
  expect(latexOf(markdown, undefined, expect.unreachable)).toBe(expected);
});

test('what LaTeX cannot show is named', () => {
  const warnings = [];
  expect(latexOf('<blink>a ~~b~~ &weierp; &nosuch;', undefined, (text) => warnings.push(text))).toContain(
    '℘',
  );
  expect(warnings.join('\n')).toMatch(/HTML <blink>[^]*struck text "b"[^]*&nosuch; as written/);
});

test('a stray backtick does not hide the comment on the next line', () => {
  expect(partsOf('en.md', 'a ` b\n<!-- use `flow` -->\n')).toEqual([{ text: 'a ` b\n' }]);
});
