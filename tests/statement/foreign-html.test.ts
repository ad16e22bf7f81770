import { expect, test } from 'vitest';
import { IMPORTED_MARK } from '../../engine/statement/statement.js';
import { packaged, writtenProblem } from '../support/packaged.js';
import { icpc, imported } from '../support/packages.js';

const tex = String.raw;

async function pasted(text, changes = {}) {
  const { statements, warned } = await packaged(writtenProblem(changes, { 'statement/en.md': text }), 'qoj');
  return { markdown: statements[0].markdown.trim(), warned: warned.match(/^statement.*/gm)?.join() ?? '' };
}

const SCRIPTS = [
  ['<script>go()</script>', '&lt;script>go()&lt;/script>'],
  ['a <iframe src=x></iframe>', 'a &lt;iframe src=x>&lt;/iframe>'],
  ['<table><td onclick="go()">a</table>', '<table>&lt;td onclick="go()">a</table>'],
  ['<img src="http://a.org/b.png" onerror="go()">', '![](http://a.org/b.png)'],
  ['<div onclick="go()">a</div>', 'a'],
  ['a <code><svg/onload=go()></code>', 'a <code>&lt;svg/onload=go()&gt;</code>'],
  ['[a](javascript:go)', 'a (javascript:go)'],
  ['[a][b]\n\n[b]: Java&#83;cript:go', 'a (Java&amp;#83;cript:go)'],
  [tex`$\href{javascript:go}{a}$`, '$&#92;<span></span>href{javascript:go}{a}$'],
];

test.each(SCRIPTS)('%j is named, and stays text once it is imported', async (text, expected) => {
  expect((await pasted(text)).warned).toMatch(/statement\/en\.md: .* could run a script/);
  expect(await pasted(`${IMPORTED_MARK}\n${text}`)).toEqual({
    markdown: expected,
    warned: expect.stringContaining('does not reach QOJ as HTML'),
  });
});

test.each([
  ['`<i>` `a<1`', '<code>&lt;i&gt;</code> `a<1`'],
  ['```c\n<svg>\n```', '<pre>\n&lt;svg&gt;\n</pre>'],
  ['![<b>](http://a.org/b.png)', '![&lt;b&gt;](http://a.org/b.png)'],
  [tex`[a\](javascript:go)`, tex`[a\]&#40;javascript:go)`],
  ['[a]\n[a]\\: javascript:go', '[a]\n[a]&#58; javascript:go'],
  ['&#36;&#92;h&#114;ef{a}{b}&#36;', '$&#92;<span></span>href{a}{b}&#36;'],
  ['a <pre>1<br>2</pre> [b](https://a.org)', 'a <pre>1<br>2</pre> [b](https://a.org)'],
])('UOJ finds no tag or link of its own in the imported %j', async (text, markdown) => {
  expect(await pasted(`${IMPORTED_MARK}\n${text}`)).toEqual({ markdown, warned: '' });
});

test("one's own harmless HTML is passed on, and code is no script", async () => {
  const text = 'a <font color="red">b</font> `<script>` $one = 1$ [c](tel:1)';
  expect(await pasted(text)).toEqual({ markdown: text, warned: '' });
});

test('the title and the subtasks of an imported statement stay text too', async () => {
  const changes = { title: { en: '<svg>' }, subtasks: [{ id: 1, points: 100, description: '<svg>' }] };
  const { markdown } = await pasted(`${IMPORTED_MARK}\nOn {{title}}\n\n{{subtasks}}`, changes);
  expect(markdown.match(/(<|&lt;)svg/g)).toEqual(['&lt;svg', '&lt;svg']);
});

test.each([
  ['md', '<script>go()</script>\n\n[a](javascript:go)'],
  ['tex', tex`<script>go()</script> \href{javascript:go}{a}`],
])('an import of .%s names what it will not pass on', async (kind, text) => {
  const { folder, warned } = await imported(icpc('', { [`statement/problem.en.${kind}`]: text }));
  expect(warned).toContain(`problem.en.${kind}: javascript:go does not reach QOJ`);
  const [{ markdown }] = (await packaged(folder, 'qoj')).statements;
  expect(markdown).toMatch(/&lt;script[^]*a \(javascript:go\)/);
});
