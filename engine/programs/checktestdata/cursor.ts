import type { UserError } from '../../base/errors.js';
import { faultAt, quoted, SCRIPT_END, type Token } from './lexer.js';

/** Bounds the recursion here and in the C++ compiler. */
const MOST_DEPTH = 200;

/** The parser's place among the tokens. It never moves past the last, which is the end of the script. */
export class Cursor {
  index = 0;
  private depth = 0;

  constructor(
    readonly tokens: Token[],
    readonly name: string,
  ) {}

  get next(): Token {
    return this.tokens[this.index];
  }

  sees(...kinds: string[]): boolean {
    return kinds.includes(this.next.kind);
  }

  take(...kinds: string[]): Token | undefined {
    return this.sees(...kinds) ? this.tokens[this.index++] : undefined;
  }

  need(kinds: string[], wanted = kinds.map(quoted).join(' or ')): Token {
    const token = this.take(...kinds);
    if (token) return token;
    throw this.fault(
      `expected ${wanted}, found ${this.sees(SCRIPT_END) ? SCRIPT_END : quoted(this.next.spelling)}`,
    );
  }

  fault(cause: string, token = this.next): UserError {
    return faultAt(this.name, token, cause);
  }

  /** Runs `parse` one level deeper. */
  nested<Result>(parse: () => Result): Result {
    const depth = this.depth;
    this.deepen();
    const result = parse();
    this.depth = depth;
    return result;
  }

  /** Reads `a + b + c` as `(a + b) + c`, so each operator is one more level of the tree. */
  chain<Node>(
    operators: string[],
    parse: () => Node,
    join: (operator: string, left: Node, right: Node) => Node,
  ): Node {
    const depth = this.depth;
    let node = parse();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      this.deepen();
      node = join(operator.kind, node, parse());
    }
    this.depth = depth;
    return node;
  }

  list<Item>(parse: () => Item): Item[] {
    return this.chain(
      [','],
      () => [parse()],
      (_, items, more) => [...items, ...more],
    );
  }

  inParentheses<Result>(parse: () => Result): Result {
    this.need(['(']);
    const result = this.nested(parse);
    this.need([')']);
    return result;
  }

  private deepen(): void {
    this.depth++;
    if (this.depth > MOST_DEPTH)
      throw this.fault(`more than ${MOST_DEPTH} levels of blocks, brackets and operators`);
  }
}
