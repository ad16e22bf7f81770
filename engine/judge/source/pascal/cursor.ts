import { UserError } from '../../../base/errors.js';
import { isCode, type Token } from './lexer.js';
import type { Preprocessed } from './preprocessor.js';

const MAX_NESTING = 100;

/** A place in the code of a file. */
export class Cursor {
  readonly code: Token[];
  at = 0;
  private nesting = 0;

  constructor(readonly file: Preprocessed) {
    this.code = file.tokens.filter(isCode);
  }

  key(ahead = 0): string {
    return this.code[this.at + ahead]?.key ?? '';
  }

  get token(): Token {
    return this.code[this.at] ?? this.fail('ends before its final "end."');
  }

  get previous(): Token {
    return this.code[this.at - 1];
  }

  next(): Token {
    const { token } = this;
    this.at++;
    return token;
  }

  accept(...keys: string[]): boolean {
    const found = keys.includes(this.key());
    if (found) this.at++;
    return found;
  }

  expect(key: string): void {
    if (!this.accept(key)) this.fail(`has "${this.token.text.slice(0, 40)}" where "${key}" should stand`);
  }

  /** A name such as Generics.Collections. */
  dottedName(): string {
    let name = this.next().key;
    while (this.accept('.')) name += `.${this.next().key}`;
    return name;
  }

  nested(read: () => void): void {
    this.nesting++;
    if (this.nesting > MAX_NESTING) this.fail('nests its declarations too deeply');
    read();
    this.nesting--;
  }

  fail(cause: string): never {
    throw new UserError(`${this.file.name}: ${cause}`);
  }
}
