import { printable, shortened } from '../engine/base/text.js';

export interface Place {
  line: number;
  column: number;
}

export interface InputFault extends Place {
  message: string;
}

export class ScanError extends Error {
  constructor(readonly fault: InputFault) {
    super(fault.message);
  }
}

/** `strict` is testlib's layout, `lines` allows any blanks within and between lines, `tokens` any blanks at all. */
export type Layout = 'strict' | 'lines' | 'tokens';

const LINE_FEED = 10;
const SPACE = 32;
const ZERO = 48;
const NINE = 57;
const FIXABLE = '"roads validate --fix" repairs that';

const CHARACTER_NAMES: [RegExp, string][] = [
  [/^$/, 'the end of the file'],
  [/^\n/, 'the end of the line'],
  [/^ /, `an extra space; ${FIXABLE}`],
  [/^\r\n/, `a CRLF (Windows) line end; ${FIXABLE}`],
  [/^\r/, `a carriage return (CR); ${FIXABLE}`],
  [/^\t/, `a tab; ${FIXABLE}`],
  [/^\ufeff/, `a byte-order mark (BOM); ${FIXABLE}`],
  [/^[０-９]/, `a full-width digit; ${FIXABLE}`],
  [/^\u3000/, `a full-width space; ${FIXABLE}`],
  [/^\u00a0/, `a no-break space; ${FIXABLE}`],
  [/^\0/, 'a NUL byte'],
  [/^\ufffd/, 'a byte that is not UTF-8 text'],
  [/^[\u200b-\u200d\u2060]/, 'an invisible zero-width character'],
];

/** Reads integers and separators one by one, and fails with the place, what was expected and what was found. */
export class Scanner {
  private at = 0;
  private lineStart = 0;
  private tokenStart = 0;
  line = 1;

  constructor(
    private readonly text: string,
    private readonly layout: Layout,
  ) {
    if (layout !== 'strict') this.skipBlanks(true);
  }

  /** Where the integer read last begins. */
  get column(): number {
    return this.tokenStart - this.lineStart + 1;
  }

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** The text ahead, as far as a message needs it. */
  get ahead(): string {
    return this.text.slice(this.at, this.at + 40);
  }

  fail(message: string, { line, column }: Place = this): never {
    throw new ScanError({ line, column, message });
  }

  failHere(expected: string, found: string = this.describeAhead()): never {
    this.tokenStart = this.at;
    this.fail(`expected ${expected}, found ${found}`);
  }

  integer(name: string, min: number, max: number): number {
    const { text } = this;
    const start = (this.tokenStart = this.at);
    let value = 0;
    let end = start;
    for (let code = text.charCodeAt(end); code >= ZERO && code <= NINE; code = text.charCodeAt(end)) {
      value = value * 10 + code - ZERO;
      end++;
    }
    const padded = end > start + 1 && text.charCodeAt(start) === ZERO;
    if (end === start || padded || value < min || value > max) {
      const found = padded ? `${this.describeAhead()}, with a leading zero` : this.describeAhead();
      this.failHere(`${name}, an integer from ${min} to ${max}`, found);
    }
    this.at = end;
    return value;
  }

  space(next: string): void {
    if (this.layout !== 'strict' && this.skipBlanks(this.layout === 'tokens')) return;
    if (this.text.charCodeAt(this.at) !== SPACE) this.failHere(`a space and then ${next}`);
    this.at++;
  }

  endOfLine(): void {
    if (this.layout !== 'strict') {
      const spaced = this.skipBlanks(false);
      if (this.atEnd || (spaced && this.layout === 'tokens' && this.text[this.at] !== '\n')) return;
    }
    if (this.text.charCodeAt(this.at) !== LINE_FEED) {
      if (this.atEnd) this.failHere('a final newline (LF)', `the end of the file; ${FIXABLE}`);
      const extra = /^ +([^\s]+)/.exec(this.ahead);
      this.failHere('the end of the line (LF)', extra ? `an extra value, ${quoted(extra[1])}` : undefined);
    }
    this.nextLine();
    if (this.layout !== 'strict') this.skipBlanks(true);
  }

  private nextLine(): void {
    this.line++;
    this.lineStart = ++this.at;
  }

  private skipBlanks(acrossLines: boolean): boolean {
    const start = this.at;
    for (;;) {
      const code = this.text.charCodeAt(this.at);
      if (code === SPACE) this.at++;
      else if (code === LINE_FEED && acrossLines) this.nextLine();
      else return this.at > start;
    }
  }

  private describeAhead(): string {
    const ahead = this.ahead;
    if (this.at === this.lineStart && ahead.startsWith('\n')) return `a blank line; ${FIXABLE}`;
    return (
      CHARACTER_NAMES.find(([pattern]) => pattern.test(ahead))?.[1] ??
      quoted(ahead.split(/\s/)[0] || ahead[0])
    );
  }
}

function quoted(token: string): string {
  return `"${printable(shortened(token, 24))}"`;
}
