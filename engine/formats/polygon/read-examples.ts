// The examples that a Polygon statement shows, which may differ from the tests and from the main solution's output.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Draft } from '../import/draft.js';
import type { ImportedTest } from '../import/scoring.js';
import type { StatementFiles } from '../import/statements.js';

export interface Example {
  input: string;
  output: string;
}

export const EXAMPLES = /(?<!%.*)\\begin\{(example\w*)\}[^]*?\\end\{\1\}/g;
const EXAMPLE = /(?<!%.*)\\exmp(file)?\s*\{([^]*?)\}\s*\{([^]*?)\}(?=[ \t]*%|\s*\\(?:exmp|end\{))/g;

function writtenIn(files: StatementFiles, tex: string): Example[] {
  return [...(tex.match(EXAMPLES)?.join('\n') ?? '').matchAll(EXAMPLE)].flatMap(([, isFile, ...given]) => {
    const [input, output] = given.map((text) =>
      isFile ? files.include(text.trim())?.text : text.replace(/^\n/, '').replace(/\\([%#_&${}])/g, '$1'),
    );
    return input === undefined || output === undefined ? [] : [{ input, output }];
  });
}

/** From their own files, or else the JSON, or else the LaTeX. */
export function examplesIn(
  files: StatementFiles,
  { sampleTests }: Record<string, unknown>,
  tex: string,
): Example[] {
  const stored: Example[] = [];
  for (;;) {
    const name = `example.${String(stored.length + 1).padStart(2, '0')}`;
    const [input, output] = [name, `${name}.a`].map((each) => files.include(each)?.text);
    if (input === undefined || output === undefined) break;
    stored.push({ input, output });
  }
  const listed = [sampleTests].flat().filter((each): each is Example => {
    const { input, output } = { ...(each as Partial<Example>) };
    return typeof input === 'string' && typeof output === 'string';
  });
  return stored.length > 0 ? stored : listed.length > 0 ? listed : writtenIn(files, tex);
}

const tidied = (text: string): string => `${text.replace(/[ \t\r]+$/gm, '').trimEnd()}\n`;

/** Whether the samples show these examples. They are made to, where `mayChange` allows it. */
export function showExamples(
  draft: Draft,
  samples: ImportedTest[],
  examples: Example[],
  mayChange: boolean,
): boolean {
  const textAt = (file?: string): string | undefined =>
    file && existsSync(join(draft.folder, file))
      ? tidied(readFileSync(join(draft.folder, file), 'utf8'))
      : undefined;
  return samples.every((sample, index) =>
    (['input', 'output'] as const).every((kind) => {
      const text = tidied(examples[index][kind]);
      const own = kind === 'input' ? sample.file : sample.file?.replace(/\.in$/, '.ans');
      if (textAt(sample.shown?.[kind] ?? own) === text) return true;
      if (mayChange)
        sample.shown = {
          ...sample.shown,
          [kind]: draft.write(draft.free(`tests/shown/${index + 1}.${kind}.txt`), text),
        };
      return mayChange;
    }),
  );
}
