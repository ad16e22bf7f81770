// Puts in what a statement's own macros, environments, constants and further files stand for.
import { requireShallow, requireWithin } from '../budget.js';
import { Cursor, isSign, literalOf, parseLatex, type Piece } from './pieces.js';

export interface Surroundings {
  /** The file that \input names. */
  include: (name: string) => { file: string; text: string } | undefined;
  constant: (name: string) => string | undefined;
  warn: (message: string) => void;
}

interface Definition {
  count: number;
  /** The default of a first argument in brackets. */
  fallback?: Piece[];
  body: Piece[];
  end?: Piece[];
}

/** What each further file costs, so that one which names itself soon ends. */
const FILE_COST = 1500;

const sizeOf = (pieces: Piece[]): number =>
  pieces.reduce((sum, { text, body }) => sum + (text.length || 1) + sizeOf(body), 0);

function argumentsOf({ count, fallback }: Definition, cursor: Cursor): Piece[][] {
  return Array.from({ length: count }, (_, index) =>
    index === 0 && fallback ? (cursor.optional() ?? fallback) : cursor.argument(),
  );
}

/** Takes the pieces up to the \else or \fi of the condition that is open. */
function branchOf(cursor: Cursor): { pieces: Piece[]; hasElse: boolean } {
  const pieces: Piece[] = [];
  cursor.skipSpaces();
  for (let depth = 0, piece = cursor.next(); piece; piece = cursor.next()) {
    const name = piece.kind === 'macro' ? piece.text : '';
    if (depth === 0 && (name === 'else' || name === 'fi')) return { pieces, hasElse: name === 'else' };
    depth += name === 'fi' ? -1 : /^if(?!f$|thenelse)/.test(name) ? 1 : 0;
    pieces.push(piece);
  }
  return { pieces, hasElse: false };
}

export class Expander {
  private readonly macros = new Map<string, Definition>();
  private readonly environments = new Map<string, Definition>();
  private parsed = 0;
  private expanded = 0;

  constructor(private readonly surroundings: Surroundings) {}

  /** The parser needs much time and memory, so all that it gets is counted first. */
  parse(file: string, text: string): Piece[] {
    this.parsed += text.length;
    requireWithin('latex', file, this.parsed);
    requireShallow(file, text);
    return parseLatex(file, text);
  }

  expand(pieces: Piece[], inFormula = false, depth = 0): Piece[] {
    const cursor = new Cursor(pieces);
    const result: Piece[] = [];
    for (let piece = cursor.next(); piece; piece = cursor.next()) {
      requireWithin('depth', piece.place, depth);
      const meaning = this.meaningOf(piece, cursor, inFormula);
      if (meaning) {
        this.spend(piece, 1 + sizeOf(meaning));
        cursor.putBack(meaning);
      } else {
        const isFormula = inFormula || piece.kind === 'formula' || piece.kind === 'display';
        result.push({ ...piece, body: this.expand(piece.body, isFormula, depth + 1) });
      }
    }
    return result;
  }

  private spend({ place }: Piece, characters: number): void {
    this.expanded += characters;
    requireWithin('expansion', place, this.expanded);
  }

  private substituted(body: Piece[], args: Piece[][]): Piece[] {
    return body.flatMap((piece, index) => {
      const follows = isSign(body[index - 1], '#');
      if (isSign(piece, '#') && !follows) return [];
      if (!follows || piece.kind !== 'sign' || !/[1-9]/.test(piece.text))
        return [{ ...piece, body: this.substituted(piece.body, args) }];
      const argument = args[Number(piece.text) - 1] ?? [];
      this.spend(piece, sizeOf(argument));
      return argument;
    });
  }

  private meaningOf(piece: Piece, cursor: Cursor, inFormula: boolean): Piece[] | undefined {
    const environment = piece.kind === 'environment' && this.environments.get(piece.text);
    if (environment) {
      const inner = new Cursor(piece.body);
      const head = this.substituted(environment.body, argumentsOf(environment, inner));
      const body = [...head, ...inner.remaining(), ...(environment.end ?? [])];
      return [{ ...piece, kind: 'group', text: '', body }];
    }
    if (piece.kind !== 'macro') return undefined;
    const macro = this.macros.get(piece.text);
    if (!macro) return this.define(piece, cursor) ? [] : this.builtIn(piece, cursor, inFormula);
    const keepsSpace = inFormula || macro.body.at(-1)?.text === 'xspace';
    if (!keepsSpace) cursor.skipSpaces();
    return this.substituted(macro.body, argumentsOf(macro, cursor));
  }

  private define({ text: command, place }: Piece, cursor: Cursor): boolean {
    const nameOf = (): string => literalOf(cursor.argument()).replace(/^\\/, '');
    if (/^((re)?new|provide|DeclareRobust)(command|Command|environment)$/.test(command)) {
      cursor.take('*');
      const name = nameOf();
      const count = Math.min(9, Number(literalOf(cursor.optional() ?? [])) || 0);
      if (/^(the|label)enumi+$/.test(name))
        this.surroundings.warn(`${place}: \\${name} is passed over, so its lists are numbered 1, 2, 3`);
      const definition = { count, fallback: cursor.optional(), body: cursor.argument() };
      if (command.endsWith('environment'))
        this.environments.set(name, { ...definition, end: cursor.argument() });
      else if (command !== 'providecommand' || !this.macros.has(name)) this.macros.set(name, definition);
    } else if (/^[gex]?def$/.test(command)) {
      const name = nameOf();
      let count = 0;
      while (cursor.peek() && cursor.peek()?.kind !== 'group') count += Number(isSign(cursor.next(), '#'));
      this.macros.set(name, { count, body: cursor.argument() });
    } else if (command === 'DeclareMathOperator') {
      const head = parseLatex(place, cursor.take('*') ? '\\operatorname*' : '\\operatorname');
      const name = nameOf();
      this.macros.set(name, {
        count: 0,
        body: [...head, { kind: 'group', text: '', place, body: cursor.argument() }],
      });
    } else if (command === 'let') {
      const name = nameOf();
      cursor.takeMatch(/^ ?=/);
      const body = cursor.argument();
      this.macros.set(name, this.macros.get(body.at(0)?.text ?? '') ?? { count: 0, body });
    } else return false;
    return true;
  }

  private builtIn(piece: Piece, cursor: Cursor, inFormula: boolean): Piece[] | undefined {
    const { text: name, place } = piece;
    if (name === 'iffalse' || name === 'iftrue') {
      const first = branchOf(cursor);
      const second = first.hasElse ? branchOf(cursor).pieces : [];
      return name === 'iftrue' ? first.pieces : second;
    }
    if (name === 'ensuremath') {
      const body = cursor.argument();
      return inFormula ? body : [{ kind: 'formula', text: '', body, place }];
    }
    if (name !== 'constant' && name !== 'input' && name !== 'include') return undefined;
    cursor.skipSpaces();
    const given = cursor.peek()?.kind === 'sign' ? [] : cursor.argument();
    if (given.length === 0) while (cursor.peek()?.kind === 'sign') given.push(cursor.next() as Piece);
    const { constant, include } = this.surroundings;
    const found =
      name === 'constant' ? { file: place, text: constant(literalOf(given)) } : include(literalOf(given));
    if (name !== 'constant') this.spend(piece, FILE_COST);
    if (found?.text !== undefined) return this.parse(found.file, found.text);
    // It stays, to be named as unknown.
    cursor.putBack([{ kind: 'group', text: '', body: given, place }]);
    return undefined;
  }
}
