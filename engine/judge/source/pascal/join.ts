// Joins a Pascal program and its units: all interfaces, then all implementations, then the program.
import { argumentOf, type Token } from './lexer.js';
import { commonMode, keepMeaning, namesTakenFrom, switchesOf, type Edits } from './modes.js';
import type { Outline, Span } from './outline.js';
import { PROGRAM_NAME, renamings } from './renaming.js';
import { readProgram, unitOrder } from './units.js';

export { unitsUsedBy } from './units.js';

const isDirective = ({ kind }: Token): boolean => kind === 'directive';

function textOf(tokens: Token[], edits: Edits): string {
  // Whether comments nest depends on the mode, so one with an opening mark inside is left out.
  const mayNest = ({ kind, text }: Token): boolean =>
    kind === 'comment' && /^\{[^]*\{|^\(\*[^]*\(\*/.test(text);
  return tokens.map((token) => edits.get(token) ?? (mayNest(token) ? ' ' : token.text)).join('');
}

/** Runs `body` under the switches and symbols that the directives among `before` set, and undoes all of them. */
function enclosed(file: Outline, before: Token[], inside: Token[], body: string): string {
  const earlier = before.filter(isDirective);
  const all = [...earlier, ...inside.filter(isDirective)];
  const named = (name: string): Token[] => all.filter(({ key }) => key === name);
  const symbols = new Set(named('define').map((token) => /^\w*/.exec(argumentOf(token))![0]));
  const undone = [...symbols].map((symbol) => `{$UNDEF ${symbol}}`).join('');
  const pops = '{$POP}'.repeat(Math.max(0, 1 + named('push').length - named('pop').length));
  return `{$PUSH}${switchesOf(file.mode)}${earlier.map(({ text }) => text).join('')}${body}${undone}${pops}\n`;
}

function part(file: Outline, [after, before]: Span, edits: Edits, opening = '', closing = ''): string {
  const start = after ? file.tokens.indexOf(after) + 1 : 0;
  const inside = file.tokens.slice(start, file.tokens.indexOf(before));
  return enclosed(
    file,
    file.tokens.slice(0, start),
    inside,
    `\n${opening}${textOf(inside, edits)}${closing}\n`,
  );
}

/** Some directives, such as {$MODESWITCH} and {$M}, count only before the first declaration. */
function head(file: Outline): string {
  const [after] = file.parts.interface ?? file.parts.implementation;
  const before = file.tokens.slice(0, file.tokens.indexOf(after ?? file.code[0]));
  const comments = after ? before.filter(({ kind }) => kind === 'comment') : [];
  const notices = comments.map((comment) => `${textOf([comment], new Map())}\n`).join('');
  return notices + enclosed(file, before, [], '');
}

/** A unit's code after its interface, and the statements that start it. */
function implementation(unit: Outline, number: number, edits: Edits): { text: string; start: string } {
  const { implementation, initialization, finalization } = unit.parts;
  const procedure = (name: string, span?: Span): string =>
    span ? part(unit, span, edits, `procedure roads_${name}${number};\nbegin`, 'end;') : '';
  return {
    text:
      part(unit, implementation, edits) +
      procedure('start', initialization) +
      procedure('finish', finalization),
    start:
      (initialization ? ` roads_start${number};` : '') +
      (finalization ? ` System.AddExitProc(@roads_finish${number});` : ''),
  };
}

/** `files` holds units and include files by their names in lower case. Any other unit is the compiler's own. */
export function joinPascal(main: string, files: Map<string, string>): string {
  if (files.size === 0) return main;
  const { program, units } = readProgram(main, files);
  const order = unitOrder(
    program.uses.map(({ name }) => name),
    units,
    false,
  );
  const ownOf = (names: string[]): Outline[] => names.flatMap((name) => units.get(name) ?? []);
  const own = ownOf(order);
  const external = order.filter((name) => !units.has(name));
  const all = [...own, program];
  const mode = commonMode(all);

  const taken = [...external, ...all.flatMap((file) => namesTakenFrom(file, mode))];
  const edits = renamings(all, units, new Set(taken));
  const declared = new Set(all.flatMap(({ names }) => [...names.globals.keys()]));
  for (const file of all) keepMeaning(file, mode, edits, (name) => declared.has(name));
  for (const end of own.flatMap(({ promised }) => promised))
    edits.set(end, `${edits.get(end) ?? ';'} forward;`);

  const implementations = own.map((unit, index) => implementation(unit, index + 1, edits));
  const starts = implementations.map(({ start }) => start).join('');
  const [begin, end] = program.parts.initialization!;
  edits.set(begin!, `begin${starts}`);
  return [
    `{$MODE ${mode.toUpperCase()}}\nprogram ${PROGRAM_NAME};\n`,
    ...all.map(head),
    external.length > 0 ? `uses ${external.join(', ')};\n` : '',
    ...ownOf(unitOrder(order, units, true)).map((unit) => part(unit, unit.parts.interface!, edits)),
    ...implementations.map(({ text }) => text),
    part(program, [program.parts.implementation[0], end], edits),
    'end.\n',
  ].join('');
}
