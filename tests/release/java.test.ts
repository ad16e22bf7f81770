import { expect, test } from 'vitest';
import { readSource } from '../../engine/judge/source/source.js';
import { gbk, judged } from '../support/programs.js';
import { file } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

describeWith(['g++', 'javac'], 'Java', () => {
  const main = (body = '') => `{ public static void main(String[] a) { ${body} System.out.println("ok"); } }`;

  test('takes any modifiers, and UTF-8', async () => {
    const path = file(
      'x.java',
      `@SuppressWarnings({"all"}) strictfp public abstract class Sol ${main("char c = '→';")}`,
    );
    expect(await judged(path)).toMatchObject({ verdict: 'AC', warnings: [] });
  });

  test('takes GBK and a helper class first, and warns that UOJ does not', async () => {
    const path = file('x.java', gbk(`class Edge {}\npublic class Main ${main('String s = "道乗";')}`));
    expect(await judged(path)).toMatchObject({
      verdict: 'AC',
      warnings: [expect.stringMatching(/first class, Edge, .* CE/), expect.stringMatching(/not UTF-8/)],
    });
  });

  test('a package line is CE, but not one in a comment', async () => {
    expect(await judged(file('x.java', `/* c */ package a.b;\npublic class Main ${main()}`))).toMatchObject({
      verdict: 'CE',
      message: expect.stringMatching(/remove the package line/),
    });
    const source = await readSource(file('x.java', `/*\npackage a;\n*/ class Main ${main()}`));
    expect(source.language.refusal(source, {})).toBeUndefined();
  });

  test('a thread is allowed, but not many, nor a file', async () => {
    const path = file(
      'Main.java',
      `public class Main { public static void main(String[] args) throws Exception {
          int threads = System.in.read() - '0';
          if (threads == 0) new java.io.FileOutputStream("out.txt");
          while (threads-- > 0) new Thread().start();
          System.out.println("ok"); } }`,
    );
    const verdicts = [];
    for (const threads of [1, 9, 0]) verdicts.push((await judged(path, { input: String(threads) })).verdict);
    expect(verdicts).toEqual(['AC', 'DS', 'DS']);
  });
});
