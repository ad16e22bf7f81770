// Makes a Pascal checker that rules by exit code say its verdict as the first word on stderr, where UOJ reads it.
import { UserError } from '../../base/errors.js';
import type { Token } from '../../judge/source/pascal/lexer.js';
import { needsDelphi } from '../../judge/source/pascal/modes.js';
import { outlineOf, type Outline } from '../../judge/source/pascal/outline.js';
import { preprocessed } from '../../judge/source/pascal/preprocessor.js';
import { RUNTIME_UNITS, STAND_INS, VERDICT } from './pascal-runtime.js';

type Edit = [start: number, end: number, text: string];

const endOf = ({ start, text }: Token): number => start + text.length;
const after = (token: Token, text: string): Edit => [endOf(token), endOf(token), text];

function programOf(text: string): Outline | undefined {
  try {
    const plain = preprocessed('checker', text, 'fpc');
    const isDelphi = !plain.statesMode && needsDelphi(plain);
    const outline = outlineOf(isDelphi ? preprocessed('checker', text, 'delphi') : plain);
    // Standard Pascal has no uses clause.
    return outline.isUnit || ['iso', 'extendedpascal'].includes(outline.mode) ? undefined : outline;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Where the checker calls on the compiler's units for something that has a stand-in. */
function replaceable({ code, names }: Outline): { first: Token; name: Token }[] {
  return names.mentions.flatMap(({ at, owner }) => {
    const isQualified = ['system', 'classes'].includes(code[at].key) && code[at + 1].key === '.';
    const name = code[isQualified ? at + 2 : at];
    const isMember = owner !== undefined && names.structures.get(owner)?.members.has(name.key);
    const isOwn = isMember || (names.globals.get(name.key)?.at ?? Infinity) <= at;
    return STAND_INS.has(name.key) && (isQualified || !isOwn) ? [{ first: code[at], name }] : [];
  });
}

/** The added units come first, so that they hide no name of the checker's own units. */
function withRuntime({ uses, code, parts }: Outline, runtime: string): Edit[] {
  const missing = RUNTIME_UNITS.filter((unit) => !uses.some(({ name }) => name === unit.toLowerCase()));
  const [last] = parts.implementation;
  if (uses.length > 0)
    return [after(code[uses[0].at - 1], missing.map((unit) => ` ${unit},`).join('')), after(last!, runtime)];
  // Directives such as {$MODE} must stay before the clause.
  const { start } = code[last ? code.indexOf(last) + 1 : 0];
  return [[start, start, `uses ${missing.join(', ')};${runtime}`]];
}

/** Undefined where the text has no main block that can be found. */
export function pascalCheckerWithVerdictWord(text: string): string | undefined {
  const program = programOf(text);
  if (!program) return undefined;
  const replaced = replaceable(program);
  const standIns = [...new Set(replaced.map(({ name }) => STAND_INS.get(name.key)))].join('');
  const edits: Edit[] = [
    ...withRuntime(program, `\n{$PUSH}{$R-,Q-,I-,S-,T-,X+}${VERDICT}${standIns}{$POP}\n`),
    after(program.parts.initialization![0]!, ' roads_enter;'),
    ...replaced.map(({ first, name }): Edit => [first.start, endOf(name), `roads_${name.key}`]),
  ];
  edits.sort(([left], [right]) => left - right);
  const pieces = edits.map(
    ([start, , added], index) => text.slice(edits[index - 1]?.[1] ?? 0, start) + added,
  );
  return pieces.join('') + text.slice(edits[edits.length - 1][1]);
}
