// Reads the types, values and routine headers of Pascal declarations, to tell names that are declared from names
// that are used.
import type { Cursor } from './cursor.js';
import { wordSet } from './lexer.js';
import type { Names, Structure } from './scopes.js';

export const ROUTINES = wordSet('procedure function constructor destructor operator');
const DIRECTIVES = wordSet(`overload inline forward external cdecl stdcall register pascal safecall far near
  assembler virtual override abstract reintroduce dynamic static final deprecated platform experimental
  nostackframe noreturn varargs cvar public alias export local default message`);
const VISIBILITY = wordSet('private protected public published strict class var const type');
const ACCESSORS = wordSet('read write index default stored nodefault implements');
const MAX_LABEL_TOKENS = 100;

export class TypeReader {
  constructor(
    protected readonly cursor: Cursor,
    protected readonly names: Names,
  ) {}

  protected mention(): void {
    this.cursor.next();
    this.names.mention(this.cursor.at - 1);
  }

  protected declare(): void {
    this.cursor.next();
    this.names.declare(this.cursor.at - 1);
  }

  /** A value or a simple type, up to the first of `ends` outside brackets. Field names of a record constant are skipped. */
  protected expression(...ends: string[]): void {
    const { cursor } = this;
    for (let depth = 0; depth > 0 || !ends.includes(cursor.key());) {
      depth += Number(['(', '['].includes(cursor.key())) - Number([')', ']'].includes(cursor.key()));
      if (depth > 0 && cursor.key(1) === ':') cursor.next();
      else this.mention();
    }
  }

  /** The words after a header, such as "overload;". One that is being declared is not such a word. */
  protected directives(): string[] {
    const { cursor } = this;
    const found = [];
    while (DIRECTIVES.has(cursor.key()) && ![':', ',', '='].includes(cursor.key(1))) {
      if (cursor.key() === 'public' && ![';', 'name'].includes(cursor.key(1))) break;
      while (!cursor.accept(';')) found.push(cursor.next().key);
    }
    return found;
  }

  /** Parameters and result type. Gives the places of the parameters' names. */
  protected signature(): number[] {
    const { cursor } = this;
    const parameters = [];
    if (cursor.accept('(', '[')) {
      while (!cursor.accept(')', ']')) {
        for (; ![':', ';', ')', ']'].includes(cursor.key()); cursor.next())
          if ([',', ':', ';', ')'].includes(cursor.key(1))) parameters.push(cursor.at);
        if (cursor.accept(':')) this.expression(';', ')', ']');
        cursor.accept(';');
      }
    }
    return parameters;
  }

  protected type(name?: string): void {
    const { cursor } = this;
    const ends = [';', ')', 'end', '='];
    while (cursor.accept('packed', 'bitpacked', 'type', 'array', 'set', 'file', 'of'))
      if (cursor.key() === '[') this.expression('of');
    if (cursor.accept('procedure', 'function')) this.signature().forEach((at) => this.local(at));
    else if (['record', 'object', 'class', 'interface'].includes(cursor.key()) && cursor.key(1) !== 'of')
      cursor.nested(() => this.structure(name));
    else if (cursor.key() === '(' && [',', ')', '=', ':='].includes(cursor.key(2)) && cursor.accept('(')) {
      do {
        this.declare();
        this.expression(',', ')');
      } while (cursor.next().key === ',');
    }
    this.expression(...ends);
  }

  /** A parameter of a header that has no body. */
  protected local(at: number): void {
    this.names.locals.push(this.cursor.code[at]);
  }

  private structure(name?: string): void {
    const { cursor } = this;
    const structure: Structure = { members: new Set() };
    if (name) this.names.structures.set(name, structure);
    cursor.next();
    cursor.accept('abstract', 'sealed');
    if (cursor.key() === 'helper' && ['for', '('].includes(cursor.key(1))) {
      this.expression('for');
      cursor.next();
      structure.parent = cursor.key();
      this.mention();
    } else if (cursor.accept('(')) {
      structure.parent = cursor.key(cursor.key(1) === '.' ? 2 : 0);
      this.expression(')');
      cursor.next();
    }
    if (cursor.key() === ';') return;
    while (!cursor.accept('end')) this.member(structure);
  }

  private member({ members }: Structure): void {
    const { cursor } = this;
    const add = (): void => {
      members.add(cursor.key());
      this.names.members.add(cursor.next().key);
    };
    const isDeclared = [':', ',', '='].includes(cursor.key(1));
    if (cursor.accept('case')) {
      if (cursor.key(1) === ':') add();
      this.expression('of');
      cursor.next();
    } else if (ROUTINES.has(cursor.key()) || cursor.key() === 'property') {
      const isProperty = cursor.next().key === 'property';
      add();
      this.signature().forEach((at) => this.local(at));
      this.expression(';', ...(isProperty ? ACCESSORS : []));
      while (!cursor.accept(';')) cursor.next();
      this.directives();
    } else if (this.isVariantLabel()) {
      this.expression(':');
      cursor.at += 2;
    } else if (cursor.token.kind !== 'word' || (VISIBILITY.has(cursor.key()) && !isDeclared)) cursor.next();
    else if (!isDeclared) this.mention();
    else {
      do add();
      while (cursor.accept(','));
      cursor.next();
      this.type();
      if (cursor.accept('=')) this.expression(';');
    }
  }

  /** "a, b: (" starts a variant, unless the bracket holds an enumeration. */
  private isVariantLabel(): boolean {
    const { cursor } = this;
    if ([';', '(', ')', ',', ':'].includes(cursor.key()) || ![';', 'of', '('].includes(cursor.previous.key))
      return false;
    let ahead = 0;
    while (ahead < MAX_LABEL_TOKENS && ![':', ';', '(', 'end'].includes(cursor.key(ahead))) ahead++;
    if (cursor.key(ahead) !== ':' || cursor.key(ahead + 1) !== '(') return false;
    for (ahead += 2; cursor.key(ahead + 1) === ',';) ahead += 2;
    return cursor.key(ahead + 1) === ':' || [')', 'case'].includes(cursor.key(ahead));
  }
}
