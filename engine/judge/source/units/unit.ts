// Splits a C or C++ translation unit into its directives and its declarations.
import { UserError } from '../../../base/errors.js';
import { declarationOf, endsFunction, type Declaration, type Item } from './declarations.js';
import { codeOnly, directivesOf, tokensOf, type Directive, type Token } from '../lexer.js';

export interface Unit {
  name: string;
  text: string;
  directives: Directive[];
  /** Those of its code and of its macros. */
  tokens: Token[];
  declarations: Declaration[];
  namespaces: Set<string>;
}

const MAX_NAMESPACE_DEPTH = 100;

class Splitter {
  readonly declarations: Declaration[] = [];
  readonly namespaces = new Set<string>();
  /** A namespace's name, which may be empty, or undefined for extern "C". */
  private readonly scopes: (string | undefined)[] = [];
  /** The items of the declaration so far, then those of each bracket that is open. */
  private open: Item[][] = [[]];
  private tokens: Token[] = [];
  private hasBraces = false;
  private conditional = false;

  constructor(private readonly name: string) {}

  take(token: Token, conditional: boolean): void {
    const { text } = token;
    const isOutside = this.open.length === 1;
    if (isOutside && text === '{' && !this.hasBraces && this.enterScope()) return this.restart();
    if (isOutside && text === '}' && this.scopes.length > 0) {
      this.scopes.pop();
      return this.restart();
    }
    this.tokens.push(token);
    this.conditional ||= conditional;
    if (/^[)\]}]$/.test(text)) return this.close(text);
    const item: Item = { token, inner: [] };
    this.open[this.open.length - 1].push(item);
    if (/^[([{]$/.test(text)) this.open.push(item.inner);
    else if (isOutside && text === ';') this.finish();
  }

  end(): void {
    if (this.open.length > 1 || this.scopes.length > 0) this.refuse();
  }

  private close(bracket: string): void {
    if (this.open.length === 1) this.refuse();
    this.open.pop();
    if (this.open.length > 1 || bracket !== '}' || this.hasBraces) return;
    this.hasBraces = true;
    if (endsFunction(this.open[0])) this.finish();
  }

  private enterScope(): boolean {
    const words = this.open[0].map(({ token }) => token.text);
    const at = words.indexOf('namespace');
    if (at < 0 && !(words.at(-2) === 'extern' && words.at(-1)!.startsWith('"'))) return false;
    this.scopes.push(at < 0 ? undefined : words.slice(at + 1).join(''));
    if (this.scopes.length > MAX_NAMESPACE_DEPTH)
      throw new UserError(`${this.name}: nests its namespaces too deeply`);
    if (at >= 0) for (const word of words.slice(at + 1)) if (word !== 'std') this.namespaces.add(word);
    return true;
  }

  private finish(): void {
    const scope = this.scopes.map((name) => name?.slice(0, 100)).join('::');
    const declaration = declarationOf(this.open[0], this.tokens, scope, this.scopes.includes(''));
    this.declarations.push({ ...declaration, shareable: declaration.shareable && !this.conditional });
    this.restart();
  }

  private restart(): void {
    this.open = [[]];
    this.tokens = [];
    this.hasBraces = false;
    this.conditional = false;
  }

  private refuse(): never {
    throw new UserError(
      `${this.name}: its brackets do not pair up; close each in the #if branch that opens it`,
    );
  }
}

export function unitOf({ name, text }: { name: string; text: string }): Unit {
  const code = codeOnly(text);
  const directives = directivesOf(code);
  const splitter = new Splitter(name);
  const tokens = [];
  /** For each open #if, whether its current branch is "#if 0". */
  const conditions: boolean[] = [];
  let next = 0;
  for (const token of tokensOf(text)) {
    for (; directives[next]?.end <= token.start; next++) {
      const { word, rest } = directives[next];
      if (word === 'endif' || word.startsWith('el')) conditions.pop();
      if (/^(?:if|el)/.test(word)) conditions.push(conditions.at(-1) || (word === 'if' && rest === '0'));
    }
    if (token.kind === 'comment' || token.kind === 'splice' || conditions.at(-1)) continue;
    const directive = directives[next]?.start <= token.start ? directives[next] : undefined;
    if (!directive) splitter.take(token, conditions.length > 0);
    if (!directive || (directive.word === 'define' && token.start >= directive.end - directive.rest.length))
      tokens.push(token);
  }
  splitter.end();
  return {
    name,
    text,
    directives,
    tokens,
    declarations: splitter.declarations,
    namespaces: splitter.namespaces,
  };
}
