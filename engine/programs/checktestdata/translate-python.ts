// Turns a checktestdata script into Python, so that it can share one file with a package's Python validator.
import { join } from 'node:path';
import { readSmallFile } from '../../base/files.js';
import { codeOf } from '../../judge/source/source.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import { parseScript } from './parse.js';
import { indented, writeBlock } from './python-commands.js';
import { movedOut, pythonName, pythonString, type PythonNeeds } from './python-expression.js';

const part = (name: string): string =>
  codeOf(readSmallFile(join(PACKAGE_ROOT, 'engine/programs/checktestdata/runtime', `${name}.py`)));

/** Rules as the program from `translateChecktestdata` does, and takes the same arguments. */
export function translateChecktestdataToPython(script: string, name: string): string {
  const needs: PythonNeeds = {
    variables: new Set(),
    searched: new Set(),
    commands: new Set(),
    parts: [],
    constants: new Map(),
  };
  const start = movedOut(writeBlock(parseScript(script, name), needs), needs);
  const matcher = needs.commands.has('REGEX') ? ['regex-syntax', 'regex-match'] : [];
  return [
    '# Translated from a checktestdata script. Its commands are at the end of this file.',
    '# Exits with 0 for a valid input on stdin, and otherwise with 3.',
    ...['values', 'variables', 'commands', ...matcher].map(part),
    `SCRIPT_NAME = ${pythonString(Buffer.from(name).toString('latin1'))}`,
    ...[...needs.variables].map(
      (variable) =>
        `${pythonName(variable)} = Variable(${pythonString(variable)}, searched=${needs.searched.has(variable) ? 'True' : 'False'})`,
    ),
    ...needs.parts.flatMap((lines, index) => [
      '',
      `def part${index + 1}():`,
      ...indented(['global script_line', ...lines]),
    ]),
    '',
    start,
    'sys.exit(0)',
    '',
  ].join('\n');
}
