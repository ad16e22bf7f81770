// Finds and reads the units of a Pascal program.
import { UserError } from '../../../base/errors.js';
import { MAX_FILE_BYTES } from '../../../base/files.js';
import { includedBy, isCode, pascalTokens } from './lexer.js';
import { needsDelphi } from './modes.js';
import { outlineOf, type Outline } from './outline.js';
import { preprocessed, type Preprocessed } from './preprocessor.js';

const MAX_UNITS = 200;
const MAX_INCLUDED_BYTES = Math.min(MAX_FILE_BYTES, 1 << 22);

function namesIn(text: string, nests: boolean): string[] {
  const found: string[] = [];
  let expecting = 'uses';
  let name = '';
  for (const token of pascalTokens(text, () => nests)) {
    const { key, kind } = token;
    const included = includedBy(token);
    if (included) found.push(included);
    // Each branch of a condition may name a unit, and end the clause, in its own way.
    if (kind === 'directive' && key.startsWith('else') && expecting !== 'uses') expecting = 'name';
    if (!isCode(token)) continue;
    if (expecting === 'separator' && key !== '.') found.push(name);
    if (key === 'uses' || (key === ',' && expecting !== 'uses')) {
      expecting = 'name';
      name = '';
    } else if (expecting === 'separator') expecting = key === '.' ? 'rest' : 'path';
    else if (kind === 'word' && (expecting === 'name' || expecting === 'rest')) {
      name = expecting === 'rest' ? `${name}.${key}` : key;
      expecting = 'separator';
    } else if (kind !== 'literal' && key !== ';') expecting = 'uses';
  }
  return found;
}

/** The units and include files that a text names, in lower case and under any condition. */
export const unitsUsedBy = (text: string): string[] => [
  ...new Set([...namesIn(text, true), ...namesIn(text, false)]),
];

function preprocessAll(main: string, files: Map<string, string>, mode: string): Map<string, Preprocessed> {
  let included = 0;
  const read = (name: string, text: string): Preprocessed =>
    preprocessed(name, text, mode, (wanted) => {
      const text = ['', '.inc', '.pp', '.pas']
        .map((end) => files.get(wanted + end))
        .find((it) => it !== undefined);
      if (text === undefined) throw new UserError(`${name}: includes ${wanted}, which is missing`);
      included += text.length + 1;
      if (included > MAX_INCLUDED_BYTES) throw new UserError(`${name}: its includes are too large`);
      return text;
    });
  const found = new Map([['', read('the program', main)]]);
  for (const { tokens } of found.values()) {
    const code = tokens.filter(isCode).map(({ text }) => text);
    for (const name of namesIn(code.join(' '), false))
      if (files.has(name) && !found.has(name)) found.set(name, read(`unit ${name}`, files.get(name)!));
    if (found.size > MAX_UNITS) throw new UserError(`the program: uses more than ${MAX_UNITS} units`);
  }
  return found;
}

export function readProgram(
  main: string,
  files: Map<string, string>,
): { program: Outline; units: Map<string, Outline> } {
  const plain = preprocessAll(main, files, 'fpc');
  const isDelphi = [...plain.values()].some((file) => !file.statesMode && needsDelphi(file));
  const read = isDelphi ? preprocessAll(main, files, 'delphi') : plain;
  const units = new Map([...read].map(([name, file]) => [name, outlineOf(file)]));
  for (const [name, file] of units)
    if (file.isUnit !== Boolean(name)) throw new UserError(`${file.name}: is ${name ? 'not ' : ''}a unit`);
  const program = units.get('')!;
  units.delete('');
  return { program, units };
}

/** The names of all units, the compiler's too, each after those that it needs. */
export function unitOrder(roots: string[], units: Map<string, Outline>, interfacesOnly: boolean): string[] {
  const entered = new Set<string>();
  const order = new Set<string>();
  const visit = (name: string): void => {
    if (interfacesOnly && entered.has(name) && !order.has(name))
      throw new UserError(`unit ${name}: its interface uses itself, through other units`);
    if (entered.has(name)) return;
    entered.add(name);
    for (const used of units.get(name)?.uses ?? []) if (used.inInterface || !interfacesOnly) visit(used.name);
    order.add(name);
  };
  roots.forEach(visit);
  return [...order];
}
