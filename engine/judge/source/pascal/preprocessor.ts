// Gives the tokens of a Pascal file that the compiler reads: includes are expanded and dead branches dropped.
// A condition that only the compiler can decide stays, with all its branches.
import { UserError } from '../../../base/errors.js';
import { Symbols, type Truth } from './conditions.js';
import { argumentOf, includedBy, isCode, pascalTokens, wordSet, type Token } from './lexer.js';

export interface Preprocessed {
  name: string;
  mode: string;
  statesMode: boolean;
  tokens: Token[];
  /** The tokens that lie under a condition which stayed. */
  doubtful: Set<Token>;
}

interface Branch {
  live: boolean;
  /** No later branch of this condition can be live. */
  settled: boolean;
  /** The condition stays in the text. */
  kept: boolean;
  doubtful: boolean;
}

const OPENERS = wordSet('if ifdef ifndef ifopt');
const MAX_INCLUDE_DEPTH = 32;

export const isFreePascalMode = (mode: string): boolean => mode === 'fpc' || mode === 'objfpc';

class Preprocessor {
  private readonly symbols = new Symbols();
  private readonly branches: Branch[] = [{ live: true, settled: true, kept: false, doubtful: false }];
  private lastCode = '';
  private ended = false;

  constructor(
    readonly file: Preprocessed,
    private readonly include?: (name: string) => string,
  ) {}

  private get branch(): Branch {
    return this.branches[this.branches.length - 1];
  }

  read(text: string, depth = 0): void {
    if (depth > MAX_INCLUDE_DEPTH) throw new UserError(`${this.file.name}: its includes nest without end`);
    for (const token of pascalTokens(text, () => isFreePascalMode(this.file.mode))) {
      if (this.ended) return;
      if ((token.kind === 'directive' && this.takeCondition(token)) || !this.branch.live) continue;
      const included = includedBy(token);
      if (included && this.include) this.read(`${this.include(included)}\n`, depth + 1);
      else this.take(token);
    }
  }

  private take(token: Token): void {
    if (token.kind === 'directive') {
      const word = /^\w*/.exec(argumentOf(token))![0].toLowerCase();
      if (token.key === 'define' || token.key === 'undef')
        this.symbols.set(word, this.branch.doubtful ? undefined : token.key === 'define');
      if (token.key === 'mode') {
        Object.assign(this.file, { mode: word === 'default' ? 'fpc' : word, statesMode: true });
        return;
      }
    }
    this.file.tokens.push(token);
    if (this.branch.doubtful) this.file.doubtful.add(token);
    if (!isCode(token)) return;
    this.ended = this.lastCode === 'end' && token.key === '.';
    this.lastCode = token.key;
  }

  private takeCondition(token: Token): boolean {
    const { key } = token;
    if (OPENERS.has(key)) {
      const { live, doubtful } = this.branch;
      this.branches.push({ live, settled: !live, kept: false, doubtful });
    } else if (!['else', 'elseif', 'endif', 'ifend'].includes(key)) return false;
    if (this.branches.length === 1)
      throw new UserError(`${this.file.name}: {$${key}} has no {$if} before it`);
    const { branch } = this;
    if (branch.kept) this.file.tokens.push(token);
    if (key === 'endif' || key === 'ifend') this.branches.pop();
    else if (!branch.kept)
      this.enter(token, !branch.settled && (key === 'else' || this.symbols.truthOf(token)));
    return true;
  }

  private enter(token: Token, truth: Truth): void {
    const { branch } = this;
    branch.live = truth !== false;
    branch.settled ||= branch.live;
    if (truth !== undefined) return;
    branch.kept = branch.doubtful = true;
    const opening = { ...token, key: 'if', text: token.text.replace(/elseif/i, 'if') };
    this.file.tokens.push(token.key === 'elseif' ? opening : token);
  }
}

/** Without `include`, an {$I file} stays as it is. `mode` holds unless the text states its own. */
export function preprocessed(
  name: string,
  text: string,
  mode: string,
  include?: (name: string) => string,
): Preprocessed {
  const preprocessor = new Preprocessor(
    { name, mode, statesMode: false, tokens: [], doubtful: new Set() },
    include,
  );
  preprocessor.read(text);
  return preprocessor.file;
}
