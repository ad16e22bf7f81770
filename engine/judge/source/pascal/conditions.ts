// The conditions of {$IF} and its kin, as Free Pascal 3.2 on 64-bit Linux decides them.
import { argumentOf, wordSet, type Token } from './lexer.js';

/** Undefined where only the compiler can tell. */
export type Truth = boolean | undefined;

const PREDEFINED = wordSet(`fpc ver3 ver3_2 linux unix hasunix console cpu64 cpux64 cpux86_64 cpuamd64
  endian_little fpc_little_endian`);
const COMPILERS_OWN = /^(?:fpc_|ver3_2_|cpuint|cpux86_has|cpuathlon|fpu)/;
const MAX_CONDITION_LENGTH = 500;

export class Symbols {
  private readonly own = new Map<string, Truth>();

  set(name: string, defined: Truth): void {
    this.own.set(name.toLowerCase(), defined);
  }

  truthOf(directive: Token): Truth {
    const condition = argumentOf(directive).toLowerCase();
    if (directive.key === 'if' || directive.key === 'elseif') return this.evaluate(condition);
    const defined = directive.key === 'ifopt' ? undefined : this.has(/^\w*/.exec(condition)![0]);
    return defined === undefined ? undefined : defined === (directive.key === 'ifdef');
  }

  private has(name: string): Truth {
    if (this.own.has(name)) return this.own.get(name);
    return PREDEFINED.has(name) || (COMPILERS_OWN.test(name) ? undefined : false);
  }

  /** Reduces a formula of defined(), not, and, or to T or F, from the inside. */
  private evaluate(condition: string): Truth {
    if (condition.length > MAX_CONDITION_LENGTH) return undefined;
    const letter = (truth: Truth): string => (truth === undefined ? '?' : truth ? 'T' : 'F');
    const version = (_: string, relation: string, number: string): string =>
      letter(relation.includes(['<', '=', '>'][Math.sign(30202 - Number(number)) + 1]));
    let formula = condition
      .replace(/\bdefined\s*\(\s*(\w+)\s*\)/g, (_, name: string) => letter(this.has(name)))
      .replace(/\bfpc_fullversion\s*([<=>]+)\s*(\d+)/g, version)
      .replace(/\b(?:true|false)\b/g, (word) => letter(word === 'true'))
      .replace(/\s/g, '');
    const steps: [RegExp, (whole: string) => boolean][] = [
      [/\([TF]\)/, (whole) => whole === '(T)'],
      [/not[TF]/, (whole) => whole === 'notF'],
      [/[TF]and[TF]/, (whole) => whole === 'TandT'],
      [/(?<!and)[TF]or[TF](?!and)/, (whole) => whole !== 'ForF'],
    ];
    for (;;) {
      const step = steps.find(([pattern]) => pattern.test(formula));
      if (!step) break;
      const [pattern, value] = step;
      formula = formula.replace(pattern, (whole) => letter(value(whole)));
    }
    return formula === 'T' ? true : formula === 'F' ? false : undefined;
  }
}
