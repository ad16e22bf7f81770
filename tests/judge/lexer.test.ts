import { expect, test } from 'vitest';
import { adapted } from '../../engine/formats/adapters/adapter.js';
import { freePath } from '../../engine/formats/export/content.js';
import { languageOf } from '../../engine/judge/languages/languages.js';
import { includesOf } from '../../engine/judge/source/lexer.js';
import { cppSource } from '../../engine/judge/source/source.js';
import { mutantsOf } from '../../engine/search/mutants.js';

const DECOY = '\n#include "decoy.h"\nint main() { return 7 < 8; }\n';

test.each([
  ['a raw string', `auto s = R"(${DECOY})";`],
  ['a raw string with a mark', `auto s = u8R"x()"${DECOY})x";`],
  ['a comment after a digit separator', `long a = 1'000; /* it's${DECOY}*/`],
  ['a comment after a quote in a character', `char c = '"'; /*${DECOY}*/`],
  ['a continued line comment', `// note${DECOY.trimEnd().replaceAll('\n', ' \\\n')}`],
])('includes, adapters and mutants all see past %s', (_, hiding) => {
  const text = `${hiding}\n#include "real.h"\nint main() { return 3 < 4; }\n`;
  expect(includesOf(text)).toEqual([{ name: 'real.h', quoted: true }]);
  const changed = mutantsOf(text).map(({ code }) => code);
  expect(changed).toContain('int main() { return 3 < 4; }');
  expect(changed.join()).not.toContain('7 < 8');
  const wish = { role: 'checker', judge: 'icpc', convention: 'testlib', args: [], groups: [] };
  expect(adapted(cppSource('a.cpp', text), wish).text.match(/\{ ROADS_ENTER.*/g)).toEqual([
    expect.stringContaining('3 < 4'),
  ]);
});

test('a header is found however it is asked for', () => {
  const text =
    '#inc\\\nlude <a//b.h>\n#define H "c.h"\n#if __has_include(<d.h>)\n# /**/ include_next "e.h"\n';
  expect(includesOf(text).map(({ name }) => name)).toEqual(['a//b.h', 'c.h', 'd.h', 'e.h']);
});

test('a Java source is named after its public class, not one in a comment', () => {
  const text =
    '/*\npublic class Old {}\n*/\npublic final class New { public static void main(String[] a) {} }';
  expect(freePath(new Map(), 'solutions', { name: 'a.java', language: languageOf('a.java'), text })).toBe(
    'solutions/New.java',
  );
});
