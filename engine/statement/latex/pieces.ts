// LaTeX as a list of pieces, each of which knows where it stood.
import type * as Ast from '@unified-latex/unified-latex-types';
import { parseMinimal } from '@unified-latex/unified-latex-util-parse';

export interface Piece {
  /** A `sign` is one character, and a `break` ends a paragraph. */
  kind:
    | 'sign'
    | 'space'
    | 'break'
    | 'macro'
    | 'group'
    | 'environment'
    | 'formula'
    | 'display'
    | 'code'
    | 'listing';
  /** The character, the name of the macro or environment, or the verbatim text. */
  text: string;
  body: Piece[];
  /** The file and the line. */
  place: string;
}

/** A "%" in an address starts no comment, which the parser does not know. */
const ADDRESS = /(\\(?:url|href)\s*\{)([^{}\n]*)/g;

interface Source {
  file: string;
  text: string;
}

const isBlank = (node: Ast.Node): boolean =>
  /^(whitespace|comment)$/.test(node.type) || (node.type === 'macro' && node.content.trim() === '');

/** The parser drops some of the spaces in a formula, which is to stay as it was written. */
function withSpaces(nodes: Ast.Node[], { text }: Source): Ast.Node[] {
  return nodes.flatMap((node, index): Ast.Node[] => {
    const before = nodes[index - 1] as Ast.Node | undefined;
    if (!before?.position || !node.position || isBlank(before) || isBlank(node)) return [node];
    const between = text.slice(before.position.end.offset - 1, node.position.start.offset + 1);
    return /\s/.test(between) ? [{ type: 'whitespace' }, node] : [node];
  });
}

function piecesOf(nodes: Ast.Node[], source: Source, outer: string, inFormula = false): Piece[] {
  return (inFormula ? withSpaces(nodes, source) : nodes).flatMap((node): Piece[] => {
    const place = node.position ? `${source.file}:${node.position.start.line}` : outer;
    const piece = (kind: Piece['kind'], text = '', body: Ast.Node[] = []): Piece => ({
      kind,
      text,
      place,
      body: piecesOf(body, source, place, inFormula || node.type.includes('math')),
    });
    switch (node.type) {
      case 'string':
        return [...node.content].map((sign) => piece('sign', sign));
      case 'whitespace':
        return [piece('space')];
      case 'parbreak':
        return [piece('break')];
      case 'comment':
        return node.leadingWhitespace ? [piece('space')] : [];
      case 'macro':
        // In a formula, the parser takes ^, _ and & for macros.
        return [piece(node.escapeToken === '' ? 'sign' : 'macro', node.content)];
      case 'verb':
        return [piece('code', node.content)];
      case 'verbatim':
        return node.env === 'comment' ? [] : [piece('listing', node.content)];
      case 'inlinemath':
        return [piece('formula', '', node.content)];
      case 'displaymath':
        return [piece('display', '', node.content)];
      case 'environment':
      case 'mathenv': {
        // The name of a formula's environment comes as a node.
        const name = node.env as string | Ast.String;
        return [piece('environment', typeof name === 'string' ? name : name.content, node.content)];
      }
      default:
        return [piece('group', '', node.content)];
    }
  });
}

/** Comments end here. */
export function parseLatex(file: string, source: string): Piece[] {
  const text = source
    .replace(ADDRESS, (_, head: string, address: string) => head + address.replace(/(?<!\\)%/g, '\\%'))
    .replace(/(?<![$\\])\$\$\$([^$]+)\$\$\$(?!\$)/g, '$$$1$$');
  return piecesOf(parseMinimal(text).content, { file, text }, file);
}

/** As LaTeX again, on one line. */
export function sourceOf(pieces: Piece[]): string {
  const parts = pieces.map(({ kind, text, body }, index) => {
    const inner = sourceOf(body);
    const next = pieces.at(index + 1);
    const touches = /^[a-z]/i.test(text) && next?.kind === 'sign' && /[a-z]/i.test(next.text);
    return {
      sign: text,
      space: ' ',
      break: ' ',
      group: `{${inner}}`,
      code: text,
      listing: text,
      formula: `\\(${inner}\\)`,
      display: `\\(${inner}\\)`,
      macro: `\\${text.replace(/\s/, ' ')}${touches ? ' ' : ''}`,
      environment: `\\begin{${text}}${inner}\\end{${text}}`,
    }[kind];
  });
  return parts.join('');
}

/** An argument that is a name, a path or an address. */
export function literalOf(pieces: Piece[]): string {
  return sourceOf(pieces)
    .replace(/\\([%#_&~$])(\{\})?/g, '$1')
    .replace(/[{}]/g, '')
    .trim();
}

export const isSign = (piece: Piece | undefined, sign: string): boolean =>
  piece?.kind === 'sign' && piece.text === sign;

/** Takes pieces in turn, and a macro's arguments as TeX does. */
export class Cursor {
  /** The next piece is the last. */
  private readonly rest: Piece[];

  constructor(pieces: Piece[]) {
    this.rest = pieces.toReversed();
  }

  peek(ahead = 0): Piece | undefined {
    return this.rest.at(-1 - ahead);
  }

  next(): Piece | undefined {
    return this.rest.pop();
  }

  putBack(pieces: Piece[]): void {
    for (const piece of pieces.toReversed()) this.rest.push(piece);
  }

  remaining(): Piece[] {
    return this.rest.splice(0).reverse();
  }

  skipSpaces(): void {
    while (this.peek()?.kind === 'space') this.next();
  }

  /** Takes these characters if they come next. */
  take(signs: string): boolean {
    const isNext = [...signs].every((sign, ahead) => isSign(this.peek(ahead), sign));
    if (isNext) this.rest.length -= signs.length;
    return isNext;
  }

  /** Takes the characters that come next and match. */
  takeMatch(pattern: RegExp): void {
    const ahead = this.rest.slice(-60).reverse();
    const text = ahead.map(({ kind, text: sign }) =>
      kind === 'space' ? ' ' : kind === 'sign' ? sign[0] : '\\',
    );
    this.rest.length -= pattern.exec(text.join(''))?.[0].length ?? 0;
  }

  argument(): Piece[] {
    this.skipSpaces();
    const piece = this.next();
    return piece?.kind === 'group' ? piece.body : piece ? [piece] : [];
  }

  /** An argument in square brackets. */
  optional(open = '[', close = ']'): Piece[] | undefined {
    const start = this.rest.length - (this.peek()?.kind === 'space' ? 2 : 1);
    if (!isSign(this.rest[start], open)) return undefined;
    const end = this.rest.findLastIndex((piece, index) => index < start && isSign(piece, close));
    if (end < 0) return undefined;
    return this.rest
      .splice(end)
      .slice(1, start - end)
      .reverse();
  }

  /** Passes over arguments: `s` is a star, `o` one in brackets, `p` one in parentheses and `m` one that must be there. */
  skip(kinds: string): Piece[][] {
    return [...kinds].map((kind) => {
      if (kind === 'm') return this.argument();
      if (kind !== 's') return (kind === 'o' ? this.optional() : this.optional('(', ')')) ?? [];
      this.take('*');
      return [];
    });
  }
}
