// A setter's own constants, stated once in problem.json and written as {{name}} wherever they are used.
import type { Mistake, ProblemConfig } from './schema.js';

type Constants = ProblemConfig['constants'];

const USE = /\{\{([A-Za-z_]\w+)(\.tex)?\}\}/g;
const FIELDS_OF_A_STATEMENT = /^(title|subtasks|sample(s|\d+)|timeSeconds|memoryMb|outputMb|fileMb)$/;

/** A round number as a power of ten, and any other long one in groups of three digits. */
function texOf(value: string): string {
  const [, sign, digits, zeros] = /^(-?)([1-9]\d*?)(0*)$/.exec(value) ?? [];
  if (!digits) return value;
  if (digits.length === 1 && zeros.length > 3)
    return `${sign}${digits === '1' ? '' : `${digits} \\cdot `}10^{${zeros.length}}`;
  return (digits + zeros).length > 4 ? value.replace(/\B(?=(\d{3})+$)/g, '\\,') : value;
}

/** Any other pair of double braces stays, since it is code in most languages. */
export function withConstants(text: string, constants: Constants = {}): string {
  return text.replace(USE, (whole, name: string, asFormula?: string) => {
    if (!Object.hasOwn(constants, name)) return whole;
    return asFormula ? texOf(String(constants[name])) : String(constants[name]);
  });
}

/** For a source, in which each character is a byte. */
export function constantsInCode({
  constants,
}: Pick<ProblemConfig, 'constants'>): ((code: string) => string) | undefined {
  return (
    constants &&
    ((code) => code.replace(USE, (use) => Buffer.from(withConstants(use, constants)).toString('latin1')))
  );
}

export function constantFields({ constants = {} }: ProblemConfig): Record<string, string> {
  const pairs = Object.entries(constants).flatMap(([name, value]) => [
    [name, String(value)],
    [`${name}.tex`, texOf(String(value))],
  ]);
  return Object.fromEntries(pairs) as Record<string, string>;
}

export function* constantMistakes({ constants, tests }: ProblemConfig): Generator<Mistake> {
  if (!constants) return;
  for (const [name, value] of Object.entries(constants)) {
    if (FIELDS_OF_A_STATEMENT.test(name))
      yield [`constants.${name}`, 'expected another name, since every statement has this field'];
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      yield [`constants.${name}`, 'expected so large a number in quotes, which keep all its digits'];
  }
  for (const [index, { gen = '' }] of tests.entries()) {
    const [unknown] = withConstants(gen, constants).match(USE) ?? [];
    if (unknown) yield [`tests[${index}].gen`, `expected one of "constants", found ${unknown}`];
  }
}

/** Puts them into the generator lines, the subtasks and the arguments of the programs. */
export function withOwnConstants(config: ProblemConfig): ProblemConfig {
  const { constants } = config;
  const fill = (key: string, value: unknown): unknown =>
    typeof value === 'string' && key !== 'file' ? withConstants(value, constants) : value;
  return constants ? (JSON.parse(JSON.stringify(config), fill) as ProblemConfig) : config;
}
