import { dirname, join, relative } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { walkFiles } from '../../engine/base/files.js';
import { read, ROOT } from '../support/roads.js';

function cycleIn(imports) {
  const cleared = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    const cycle = (imports.get(file) ?? []).map((next) => visit(next, [...path, file])).find(Boolean);
    cleared.add(file);
    return cycle;
  };
  return [...imports.keys()].map((file) => visit(file, [])).find(Boolean);
}

test('no import cycle', () => {
  const folders = 'app checker engine generators jury model solutions validator'.split(' ');
  const files = folders
    .flatMap((folder) => walkFiles(join(ROOT, folder)))
    .filter((file) => file.endsWith('.ts'));
  const importsOf = (file) =>
    [...read(file).matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)].map(([, path]) =>
      relative(ROOT, join(dirname(file), `${path}.ts`)),
    );
  const imports = new Map(files.map((file) => [relative(ROOT, file), importsOf(file)]));
  expect(cycleIn(imports)).toBeUndefined();
  expect(cycleIn(imports.set('engine/base/errors.ts', ['app/cli/main.ts']))).toContain(
    'engine/base/errors.ts',
  );
});

test.each([
  "import '../judge/judge.js';\n",
  "await import('../../app/cli/output.js');\n",
  "export * from '../../model/instance.js';\n",
])('the linter stops pipeline/ at %j', async (code) => {
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code, {
    filePath: join(ROOT, 'engine/pipeline/hacks.ts'),
  });
  expect(messages.map(({ message }) => message).join()).toMatch(/only from the floors below/);
});

test.each([
  ['use({ ...{ a, b }, c });', /Write these entries out/],
  ['use([...[a, b], c]);', /Write these entries out/],
  ['const [x, y] = [a, b];', /Declare each name/],
  ['[a, b] = [b, c];', /Assign each/],
  ['if (a.add(b).size > 1) use();', /before the condition/],
  ['while (a++ < b) use();', /before the condition/],
  ['[a, b] = [b, a];', /^$/],
  ['if (a.some((each) => b.delete(each))) c++;', /^$/],
])('the linter says of %j: %s', async (code, said) => {
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code, {
    filePath: join(ROOT, 'tests/a.ts'),
  });
  expect(
    messages
      .filter(({ ruleId }) => ruleId === 'style/plain')
      .map(({ message }) => message)
      .join(),
  ).toMatch(said);
});
