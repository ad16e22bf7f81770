// Joins C or C++ translation units into one. Their #include lines stay, for self-contained.ts to resolve.
import { settleClashes } from './clashes.js';
import { unitOf, type Unit } from './unit.js';
import type { Directive, Token } from '../lexer.js';

type Edit = [start: number, end: number, text: string];

const macroOf = ({ word, rest }: Directive): string | undefined =>
  word === 'define' || word === 'undef' ? /^\w+/.exec(rest)?.[0] : undefined;

/** Such as _GNU_SOURCE, which counts only before the first system header of the whole file. */
const isFeatureTest = ({ word, rest }: Directive): boolean =>
  word === 'define' && /^_\w*_SOURCE\b/.test(rest);

const opensNamespace = ({ declarations }: Unit): boolean =>
  declarations.some(({ tokens }) => tokens[0].text === 'using' && tokens[1]?.text === 'namespace');

/** A macro is saved just before each change, so that what a header gave it comes back after the unit. */
function enclosed({ text, tokens, directives }: Unit, changed: Map<Token, string>): string {
  const changes = directives.filter(macroOf);
  const pragma = (verb: string, change: Directive): string => `#pragma ${verb}_macro("${macroOf(change)}")\n`;
  const edits: Edit[] = [
    ...changes.map((change): Edit => [change.start, change.start, pragma('push', change)]),
    ...tokens
      .filter((token) => changed.has(token))
      .map((token): Edit => [token.start, token.start + token.text.length, changed.get(token)!]),
  ];
  edits.sort(([left], [right]) => left - right);
  const pieces = edits.map(
    ([start, , added], index) => text.slice(edits[index - 1]?.[1] ?? 0, start) + added,
  );
  const packs = directives.some(({ word, rest }) => word === 'pragma' && rest.startsWith('pack'));
  // The blank line ends a last line that a backslash continues.
  const ending = `\n\n${changes.map((change) => pragma('pop', change)).join('')}${packs ? '#pragma pack()\n' : ''}`;
  return pieces.join('') + text.slice(edits.at(-1)?.[1] ?? 0) + ending;
}

export function joinUnits(units: { name: string; text: string }[]): string {
  if (units.length === 1) return units[0].text;
  // Nothing undoes "using namespace", so the units that say it come last.
  const read = units.map(unitOf);
  const ordered = [...read.filter((unit) => !opensNamespace(unit)), ...read.filter(opensNamespace)];
  const changed = settleClashes(ordered);
  const featureTests = read
    .flatMap(({ directives }) => directives.filter(isFeatureTest))
    .map((test) => `#ifndef ${macroOf(test)}\n#define ${test.rest}\n#endif\n`);
  const title = ({ name }: Unit): string => `// ${name.replace(/[^\w ./-]/g, '_')}\n`;
  return [...featureTests, ...ordered.map((unit) => title(unit) + enclosed(unit, changed))].join('');
}
