import type { Expression, Test, Variable } from './syntax.js';
import type { Needs } from './write-expression.js';

export interface PythonNeeds extends Needs {
  /** The bodies of the functions that hold what is nested too deeply for Python. */
  parts: string[][];
  /** Numbers each constant by its code. */
  constants: Map<string, number>;
}

/** The parser of Python 3.6 gives up at about 90 open brackets, and a level here opens up to three. */
const MOST_LEVELS = 12;
const OPERATIONS: Record<string, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '^': 'power',
};

/** All free text of the script reaches the Python through this. `bytes` holds one byte in each character. */
export const pythonString = (bytes: string): string =>
  `"${bytes.replace(/[^ -~]|["\\]|a(?=sm)/gi, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;

/** Moves the lines into a function of their own, and returns its call. */
export const movedOut = (lines: string[], needs: PythonNeeds): string => `part${needs.parts.push(lines)}()`;

export const pythonName = (name: string): string => `v_${name.replace(/a(?=sm)/g, 'a_')}`;

export function writeName(name: string, needs: PythonNeeds): string {
  needs.variables.add(name);
  return pythonName(name);
}

/** A leading zero makes an integer octal, or a decimal where it has an 8 or a 9. */
const isInteger = (spelling: string): boolean => /^(0[0-7]*|[1-9]\d*)$/.test(spelling);

/** Python limits the length of a literal in base 10, but not in base 16. */
function writeNumber(spelling: string): string {
  if (!isInteger(spelling)) return `decimal(b"${spelling}")`;
  const value = BigInt(spelling.startsWith('0') ? `0o${spelling}` : spelling);
  return spelling.length > 100 ? `0x${value.toString(16)}` : `${value}`;
}

function isConstant(node: Expression): boolean {
  if (node.kind === 'arithmetic') return isConstant(node.right) && isConstant(node.left);
  return 'operand' in node ? isConstant(node.operand) : node.kind !== 'variable';
}

export function writeKey({ indices }: Variable, needs: PythonNeeds, level = 0): string {
  const keys = indices.map((index) => `whole(${writeExpression(index, needs, level + 1)})`);
  return keys.length > 1 ? `(${keys.join(', ')})` : (keys[0] ?? 'None');
}

function spelled(node: Expression, needs: PythonNeeds, level: number): string {
  if (level > MOST_LEVELS) return movedOut([`return ${spelled(node, needs, 0)}`], needs);
  const write = (part: Expression): string =>
    (isConstant(node) ? spelled : writeExpression)(part, needs, level + 1);
  switch (node.kind) {
    case 'number':
      return writeNumber(node.spelling);
    case 'string':
      return `b${pythonString(node.bytes)}`;
    case 'variable':
      return `${writeName(node.name, needs)}[${writeKey(node, needs, level)}]`;
    case 'STRLEN':
      return `len(string(${write(node.operand)}))`;
    case 'negation': {
      const code = write(node.operand);
      return /^\d+$/.test(code) ? `-${code}` : `negate(${code})`;
    }
    case 'arithmetic':
      return `${OPERATIONS[node.operator]}(${write(node.left)}, ${write(node.right)})`;
  }
}

/** A constant is computed when it is first needed, since one that is never reached must not fail. */
export function writeExpression(node: Expression, needs: PythonNeeds, level = 0): string {
  const code = spelled(node, needs, level);
  if (!isConstant(node) || !code.endsWith(')')) return code;
  const id = needs.constants.get(code) ?? needs.constants.size;
  needs.constants.set(code, id);
  return `(constants.get(${id}) or constants.setdefault(${id}, ${code}))`;
}

export function writeTest(test: Test, needs: PythonNeeds, level = 0): string {
  if (level > MOST_LEVELS) return movedOut([`return ${writeTest(test, needs)}`], needs);
  const value = (node: Expression): string => writeExpression(node, needs, level + 1);
  const inner = (part: Test): string => `(${writeTest(part, needs, level + 1)})`;
  switch (test.kind) {
    case 'ISEOF':
      return 'ISEOF()';
    case 'MATCH':
      return `MATCH(b${pythonString(test.bytes)})`;
    case 'UNIQUE':
      return `UNIQUE(${test.names.map((name) => writeName(name, needs)).join(', ')})`;
    case 'INARRAY':
      needs.searched.add(test.name);
      return `INARRAY(${value(test.value)}, ${writeName(test.name, needs)})`;
    case 'not':
      return `not ${inner(test.operand)}`;
    case 'comparison':
      return `compare(${value(test.left)}, ${value(test.right)}) ${test.operator} 0`;
    case 'logic':
      return `${inner(test.left)} ${test.operator === '&&' ? 'and' : 'or'} ${inner(test.right)}`;
  }
}
