// Turns a checktestdata script into a validator of one C++ file, since QOJ has no interpreter for it.
import { join } from 'node:path';
import { readSmallFile } from '../../base/files.js';
import { codeOf } from '../../judge/source/source.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import { cppName, cppString } from './cpp-text.js';
import { parseScript } from './parse.js';
import { writeBlock } from './write-commands.js';
import type { Needs } from './write-expression.js';

const part = (name: string): string =>
  codeOf(readSmallFile(join(PACKAGE_ROOT, 'engine/programs/checktestdata/runtime', `${name}.hpp`)));

/** Each part uses only those before it. */
function runtimeFor({ commands }: Needs): string[] {
  return [
    'input',
    'big',
    'value',
    'arithmetic',
    'keys',
    'variables',
    'commands',
    ...(commands.has('FLOAT') || commands.has('FLOATP') ? ['floats'] : []),
    ...(commands.has('REGEX') ? ['regex-syntax', 'regex-states', 'regex-match'] : []),
  ].map(part);
}

/** `script` is decoded text: its strings stand for their bytes in UTF-8. `name` is for messages. */
export function translateChecktestdata(script: string, name: string): string {
  const needs: Needs = { variables: new Set(), searched: new Set(), commands: new Set() };
  const body = writeBlock(parseScript(script, name), needs);
  const declarations = [...needs.variables].map(
    (variable) =>
      `Variable ${cppName(variable)}(${cppString(variable)}${needs.searched.has(variable) ? ', SEARCHED' : ''});`,
  );
  return [
    '// Translated from a checktestdata script. Its commands are in main, at the end of this file.',
    '// Exits with 0 for a valid input on stdin, and otherwise with 3.',
    ...runtimeFor(needs),
    ...declarations,
    '',
    'int main(int argc, char** argv) {',
    '  (void)argc, (void)argv;',
    `  readInput(${cppString(Buffer.from(name).toString('latin1'))});`,
    ...body,
    '  return 0;',
    '}',
    '',
  ].join('\n');
}
