// What each name in a Pascal file is, as far as that can be told without types.
import type { Token } from './lexer.js';

/** A record, object or class. */
export interface Structure {
  members: Set<string>;
  parent?: string;
}

export interface Global {
  /** The place in the code from which it is known. */
  at: number;
  exported: boolean;
  /** It has the directive, and so does not hide its namesakes in other units. */
  overload: boolean;
  /** The last token of each header of a routine, and the number of its bodies. */
  headerEnds: Token[];
  bodies: number;
}

/** A name that is not local and does not follow a dot. */
export interface Mention {
  at: number;
  /** The type whose method it stands in. */
  owner?: string;
  insideWith: boolean;
}

export interface Scope {
  locals: Set<string>;
  routine: string;
  isFunction: boolean;
  owner?: string;
}

export class Names {
  readonly globals = new Map<string, Global>();
  readonly structures = new Map<string, Structure>();
  /** The members of all its types, with or without a name. */
  readonly members = new Set<string>();
  readonly mentions: Mention[] = [];
  readonly locals: Token[] = [];
  /** Where a function names itself in its body, and whether that is in a function within it. */
  readonly selfMentions: { at: number; inner: boolean }[] = [];
  readonly scopes: Scope[] = [];
  exporting = false;

  constructor(private readonly code: Token[]) {}

  declare(at: number): Global | undefined {
    const { key } = this.code[at];
    this.scopes.at(-1)?.locals.add(key);
    if (this.scopes.length === 0 && !this.globals.has(key))
      this.globals.set(key, { at, exported: this.exporting, overload: false, headerEnds: [], bodies: 0 });
    this.record(at, false);
    return this.scopes.length === 0 ? this.globals.get(key) : undefined;
  }

  /** Takes any token, and notes it if it is a name. */
  mention(at: number, insideWith = false): void {
    const { kind, key } = this.code[at];
    if (kind !== 'word' || ['.', 'inherited'].includes(this.code[at - 1]?.key)) return;
    const scope = this.scopes.findLast(({ locals, routine }) => locals.has(key) || routine === key);
    if (scope?.isFunction && !scope.locals.has(key))
      this.selfMentions.push({ at, inner: scope !== this.scopes.findLast(({ isFunction }) => isFunction) });
    this.record(at, insideWith);
  }

  private record(at: number, insideWith: boolean): void {
    const token = this.code[at];
    if (this.scopes.some(({ locals }) => locals.has(token.key))) this.locals.push(token);
    else this.mentions.push({ at, owner: this.scopes[0]?.owner, insideWith });
  }
}
