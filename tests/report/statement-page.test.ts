import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inBrowser } from '../support/browser.js';
import { writtenProblem } from '../support/packaged.js';
import { pairs } from '../support/packages.js';
import { read, roads } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

test('the page needs no program where the samples have their files', async () => {
  const files = {
    ...pairs({ 1: 21 }),
    'shown.txt': 'about 42\n',
    'statement/en.md': '# {{title}}\n\n$n^2$\n\n{{samples}}',
  };
  const changes = { programs: { checker: 'gone.cpp' }, places: [{ shown: { output: 'shown.txt' } }] };
  const cwd = writtenProblem(changes, files);
  const { code, json } = await roads(['statement', '--json'], { cwd, env: { PATH: '' } });
  expect([code, json]).toEqual([0, { file: join(cwd, 'out/statement.html') }]);
  expect(read(json.file)).toMatch(/<h1>Twice<\/h1><p><math[^]*21\n[^]*about 42\n/);
});

test('a problem without Markdown is told what it has', async () => {
  const { code, stderr } = await roads(['statement'], {
    cwd: writtenProblem({}, { 'statement/problem.pdf': '' }),
  });
  expect([code, stderr]).toEqual([2, expect.stringContaining('only statement/problem.pdf')]);
});

describeWith(['chromium'], 'in a browser', () => {
  test('a title, a text, a formula and a sample that hold HTML stay text', async () => {
    const script = '<script>alert(1)</script><iframe src="x"></iframe>';
    const text = `# {{title}}\n\n${script}\n\n$\\text{${script}}$ $\\oops{${script}}$ [a](javascript:alert(1))\n\n{{samples}}`;
    const files = { '1.in': script, '1.ans': script, 'statement/en.md': text };
    const cwd = writtenProblem({ title: { en: `</title>${script}` } }, files);
    await inBrowser((await roads(['statement', '--json'], { cwd })).json.file, async (page) => {
      expect(await page.locator('script, iframe, a[href^=java]').count()).toBe(0);
      expect([await page.title(), await page.textContent('h1')]).toEqual([
        `</title>${script}`,
        `</title>${script}`,
      ]);
      expect(await page.textContent('pre')).toContain(script);
    });
  });
});
