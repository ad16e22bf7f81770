// One file has one {$MODE}. The richest is taken, and text written for another is made to mean what it meant.
import { UserError } from '../../../base/errors.js';
import { isCode, wordSet, type Token } from './lexer.js';
import type { Outline } from './outline.js';
import { isFreePascalMode, type Preprocessed } from './preprocessor.js';

/** New texts for tokens. */
export type Edits = Map<Token, string>;

const MIXABLE = wordSet('delphi objfpc fpc tp');
const WIDENED = wordSet('integer pinteger maxint');
const OBJECT_PASCAL_WORDS = wordSet('class try except finally raise property is as dispinterface');
const hasObjectPascal = (mode: string): boolean => mode === 'delphi' || mode === 'objfpc';

/** Whether a file without {$MODE} cannot be in the default one, and so was built with -Mdelphi. */
export function needsDelphi({ tokens }: Preprocessed): boolean {
  const code = tokens.filter(isCode);
  const has = (test: (key: string, before: string, after: string) => boolean): boolean =>
    code.some(({ key }, at) => test(key, code[at - 1]?.key ?? '', code[at + 1]?.key ?? ''));
  // In "var a, result, b: T" it is declared; in "f(a, result, b)" it is not.
  let beforeColon = false;
  let declaresResult = false;
  for (const { key, kind } of code.toReversed()) {
    declaresResult ||= key === 'result' && beforeColon;
    if (key !== ',' && (kind !== 'word' || key === 'var' || key === 'of')) beforeColon = key === ':';
  }
  return (
    tokens.at(-1)?.kind === 'unclosed' ||
    has((key, before, after) => key === 'class' && before === '=' && /^(?:\(|p[ru]\w+)$/.test(after)) ||
    (has((key) => key === 'try') && has((key) => key === 'except' || key === 'finally')) ||
    (!declaresResult && has((key, before, after) => key === 'result' && before !== '.' && after === ':='))
  );
}

export function commonMode(files: Outline[]): string {
  if (files.every(({ mode }) => mode === files[0].mode)) return files[0].mode;
  const odd = files.find(({ mode }) => !MIXABLE.has(mode));
  if (odd) throw new UserError(`${odd.name}: {$MODE ${odd.mode}} cannot share a file with another mode`);
  return files.every(({ mode }) => isFreePascalMode(mode)) ? 'objfpc' : 'delphi';
}

/** The switches that a mode sets. */
export function switchesOf(mode: string): string {
  const packing = isFreePascalMode(mode) ? '{$PACKENUM 4}{$PACKSET DEFAULT}' : '{$PACKENUM 1}{$PACKSET 1}';
  return `{$H${mode === 'delphi' ? '+' : '-'}}{$V${mode === 'delphi' || mode === 'tp' ? '+' : '-'}}${packing}`;
}

function keepPlainPascal({ code, names }: Outline, edits: Edits, isOwn: (name: string) => boolean): void {
  for (const { at } of names.mentions)
    if (WIDENED.has(code[at].key) && !isOwn(code[at].key)) edits.set(code[at], `System.${code[at].text}`);
  for (const token of code)
    if (OBJECT_PASCAL_WORDS.has(token.key) && !edits.has(token)) edits.set(token, `&${token.text}`);
  for (const token of names.locals) if (token.key === 'result') edits.set(token, 'roads_result');
}

/** In Free Pascal's own modes the bare name of a function is its result; in Delphi's it is a call. */
function keepSelfMentions(file: Outline, edits: Edits): void {
  const { code, names } = file;
  for (const { at, inner } of names.selfMentions) {
    const token = code[at];
    const after = code[at + 1].key;
    if (after === '(' || after === ':=' || code[at - 1].key === '@') continue;
    if (!inner) edits.set(token, 'Result');
    else
      throw new UserError(
        `${file.name}: an inner function reads the result of ${token.text}, as Delphi mode cannot`,
      );
  }
}

function keepInDelphi({ name, code, names }: Outline, edits: Edits): void {
  const foreign = code.find(
    ({ key }, at) =>
      key === 'specialize' || (key === 'operator' && [code[at + 2], code[at + 3]].some(isBracket)),
  );
  if (foreign) throw new UserError(`${name}: "${foreign.text}" cannot share a file with {$MODE DELPHI}`);
  for (const { bodies, overload, headerEnds } of names.globals.values())
    if (bodies > 1 && !overload) for (const end of headerEnds) edits.set(end, '; overload;');
}

const isBracket = (token?: Token): boolean => token?.key === '(';

/** `isOwn` tells the names that the program or its units declare. */
export function keepMeaning(
  file: Outline,
  mode: string,
  edits: Edits,
  isOwn: (name: string) => boolean,
): void {
  if (hasObjectPascal(mode) && !hasObjectPascal(file.mode)) keepPlainPascal(file, edits, isOwn);
  if (mode !== 'delphi' || !isFreePascalMode(file.mode)) return;
  keepSelfMentions(file, edits);
  keepInDelphi(file, edits);
}

/** The names that the common mode takes for itself, though this file may declare them. */
export const namesTakenFrom = (file: Outline, mode: string): string[] =>
  hasObjectPascal(mode) && !hasObjectPascal(file.mode) ? ['result'] : [];
