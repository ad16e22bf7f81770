import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { inBrowser } from '../support/browser.js';
import { editConfig, file, newFolder, put, read, roads, smallProblem } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const HOSTILE = '<img src=x onerror=alert(1)>"\'&';

describeWith(['g++', 'chromium'], 'the report', () => {
  const cwd = smallProblem((config) => {
    config.title.en = config.tests[2].purpose = HOSTILE;
    config.solutions.push({ file: `solutions/${HOSTILE}.cpp`, expected: ['WA', 'WA', 'WA', 'WA'] });
  });
  const path = join(cwd, 'out/report.html');

  beforeAll(async () => {
    put(
      cwd,
      `solutions/${HOSTILE}.cpp`,
      '#include <cstdio>\nint main() { std::puts("\\"><script>alert(2)</script>"); }',
    );
    put(
      cwd,
      'statement/en.md',
      `${read(cwd, 'statement/en.md')}\n<script>alert(3)</script>\n\na <kbd><img src=y></kbd> ![picture](z.png)\n`,
    );
    await roads(['verify', '--update-hashes'], { cwd });
  });

  test('reuses verify, works offline and by keyboard, and keeps foreign text as text', async () => {
    expect((await roads(['report', '--json'], { cwd })).json).toMatchObject({ ready: true, reused: true });
    await inBrowser(path, async (page) => {
      expect(await page.textContent('#status')).toMatch(/Ready/);
      expect(await page.textContent('h1')).toContain(HOSTILE);
      expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 1]);

      for (
        let presses = 0;
        presses < 30 && !(await page.evaluate('!!document.activeElement.closest("#grid")'));
        presses++
      )
        await page.keyboard.press('Tab');
      for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
      expect(await page.textContent('#cell-detail')).toMatch(
        /<img.*001-sample-1: WA, \d+ ms, .*<script>alert\(2\)/,
      );
      expect(await page.textContent(':focus')).toBe('W');

      await page.locator('#open-all').press('Enter');
      expect(await page.locator('details.test svg:visible').count()).toBe(9);
      expect(await page.textContent('#test-007-chain summary')).toMatch(
        /chain --k 2.*subtasks 2, 4.*n = 100, m = 2000, k = 2.*1900 0/,
      );
      expect((await page.locator('article[lang=zh] math').first().boundingBox()).width).toBeGreaterThan(5);
      expect(await page.textContent('article[lang=zh]')).not.toContain('$');
    });
  });

  test('verifies again after a change, and shows a package that is not ready', async () => {
    editConfig(cwd, ({ tests }) => tests.push({ gen: 'uniform --n 0', purpose: 'broken' }));
    expect((await roads(['report', '--json'], { cwd })).json).toMatchObject({ ready: false, reused: false });
    await inBrowser(path, async (page) => {
      expect(await page.textContent('#status')).toMatch(/Not ready: 1 check failed/);
      expect(await page.textContent('#checks .bad')).toMatch(/--n must be from 1/);
    });
  });

  test('the browser check notices a request and an error', async () => {
    await expect(inBrowser(file('bad.html', '<img src="absent.png">'), () => undefined)).rejects.toThrow(
      /absent/,
    );
  });
});

test.each([
  [
    '3 4 2\n1 4 1\n2 4 2\n3 5 3\n3 6 4\n',
    /0 closed, scenery 10/,
    /^0 10\n4 open roads and 2 components.*\n1 4 1\n/,
  ],
  [
    '4 6 2\n1 5 1\n1 6 1\n1 7 1\n2 8 1\n3 8 1\n4 8 1\n',
    /3 districts \(●\) with only 1 neighbour/,
    /^FACELESS\n.*2 3 4\n.*: 8\n.*2 < 3/,
  ],
])('solve explains and draws %j', async (input, caption, explanation) => {
  const svg = join(newFolder(), 'picture.svg');
  expect((await roads(['solve', '-', '--explain', '--svg', svg], { input })).stdout).toMatch(explanation);
  expect(read(svg)).toMatch(caption);
});
