import { cppName, cppNumber, cppString } from './cpp-text.js';
import type { Expression, Test } from './syntax.js';

/** What the written code needs to have declared. */
export interface Needs {
  variables: Set<string>;
  /** The variables that INARRAY looks into. */
  searched: Set<string>;
  commands: Set<string>;
}

const isBuiltIn = (code: string): boolean => /^-?\d+(LL)?$/.test(code);

export function writeName(name: string, needs: Needs): string {
  needs.variables.add(name);
  return cppName(name);
}

export const writeTuple = (names: string[], needs: Needs): string =>
  `Tuple()${names.map((name) => `.with(${writeName(name, needs)})`).join('')}`;

function isConstant(node: Expression): boolean {
  if (node.kind === 'arithmetic') return isConstant(node.right) && isConstant(node.left);
  return 'operand' in node ? isConstant(node.operand) : node.kind !== 'variable';
}

/** Between two plain literals, C++ would use its own operator, which overflows. */
const binary = (left: string, operator: string, right: string): string =>
  `${isBuiltIn(left) && isBuiltIn(right) ? `Value(${left})` : left} ${operator} ${right}`;

function spelled(node: Expression, needs: Needs, write: (part: Expression) => string): string {
  const operand = (part: Expression): string => {
    const code = write(part);
    const isLoose = part.kind === 'negation' || (part.kind === 'arithmetic' && part.operator !== '^');
    return isLoose && (node.kind === 'negation' || !isBuiltIn(code)) ? `(${code})` : code;
  };
  switch (node.kind) {
    case 'number':
      return cppNumber(node.spelling);
    case 'string':
      return `text(${cppString(node.bytes)})`;
    case 'variable':
      return writeName(node.name, needs) + node.indices.map((index) => `[${write(index)}]`).join('');
    case 'STRLEN':
      return `STRLEN(${write(node.operand)})`;
    case 'negation': {
      const code = operand(node.operand);
      return code.startsWith('(') ? `-Value${code}` : `-${code}`;
    }
    case 'arithmetic':
      if (node.operator === '^') return `power(${write(node.left)}, ${write(node.right)})`;
      return binary(operand(node.left), node.operator, operand(node.right));
  }
}

/** A constant such as `2^63 - 1` is computed once, not for each number that it bounds. */
export function writeExpression(node: Expression, needs: Needs): string {
  if (!isConstant(node)) return spelled(node, needs, (part) => writeExpression(part, needs));
  const plain = (part: Expression): string => spelled(part, needs, plain);
  const code = plain(node);
  return isBuiltIn(code) || node.kind === 'string' ? code : `ONCE(${code})`;
}

export function writeTest(test: Test, needs: Needs): string {
  switch (test.kind) {
    case 'ISEOF':
      return 'ISEOF()';
    case 'MATCH':
      return `MATCH(text(${cppString(test.bytes)}))`;
    case 'UNIQUE':
      return `UNIQUE(${writeTuple(test.names, needs)})`;
    case 'INARRAY':
      needs.searched.add(test.name);
      return `INARRAY(${writeExpression(test.value, needs)}, ${writeName(test.name, needs)})`;
    case 'not':
      return `!(${writeTest(test.operand, needs)})`;
    case 'comparison':
      return binary(writeExpression(test.left, needs), test.operator, writeExpression(test.right, needs));
    case 'logic': {
      const side = (part: Test): string =>
        part.kind === 'logic' && part.operator !== test.operator
          ? `(${writeTest(part, needs)})`
          : writeTest(part, needs);
      return `${side(test.left)} ${test.operator} ${side(test.right)}`;
    }
  }
}
