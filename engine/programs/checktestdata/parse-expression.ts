import type { Cursor } from './cursor.js';
import { bytesOf } from './lexer.js';
import type { Expression, Test, Variable } from './syntax.js';

const COMPARISONS = ['<', '>', '<=', '>=', '==', '!='];
const ONLY_IN_TESTS = new Set([...COMPARISONS, 'ISEOF', 'MATCH', 'UNIQUE', 'INARRAY']);

export const parseName = (cursor: Cursor): string => cursor.need(['name'], 'a variable').spelling;

export function parseVariable(cursor: Cursor): Variable {
  const name = parseName(cursor);
  if (!cursor.take('[')) return { kind: 'variable', name, indices: [] };
  const indices = cursor.nested(() => cursor.list(() => parseExpression(cursor)));
  cursor.need([']']);
  return { kind: 'variable', name, indices };
}

export function parseValue(cursor: Cursor): Expression {
  if (cursor.sees('name')) return parseVariable(cursor);
  const token = cursor.need(['number', 'string', 'STRLEN'], 'a value');
  if (token.kind === 'number') return { kind: 'number', spelling: token.spelling };
  if (token.kind === 'string') return { kind: 'string', bytes: bytesOf(token, cursor.name) };
  return { kind: 'STRLEN', operand: cursor.inParentheses(() => parseValue(cursor)) };
}

function parseChain(cursor: Cursor, operators: string[], parse: (cursor: Cursor) => Expression): Expression {
  return cursor.chain(
    operators,
    () => parse(cursor),
    (operator, left, right) => ({ kind: 'arithmetic', operator, left, right }),
  );
}

function parseOperand(cursor: Cursor): Expression {
  if (cursor.take('-')) return { kind: 'negation', operand: cursor.nested(() => parsePower(cursor)) };
  return cursor.sees('(') ? cursor.inParentheses(() => parseExpression(cursor)) : parseValue(cursor);
}

/** `2^3^2` is 64, and `-2^2` is -4. */
const parsePower = (cursor: Cursor): Expression => parseChain(cursor, ['^'], parseOperand);
const parseProduct = (cursor: Cursor): Expression => parseChain(cursor, ['*', '/', '%'], parsePower);
export const parseExpression = (cursor: Cursor): Expression => parseChain(cursor, ['+', '-'], parseProduct);

/** Tells `(a < b)` from `(a + b) < c` without trying both. */
function seesTestInParentheses({ tokens, index }: Cursor): boolean {
  for (let depth = 0; index < tokens.length; index++) {
    const { kind } = tokens[index];
    depth += Number(kind === '(') - Number(kind === ')');
    if (depth <= 0) return false;
    if (ONLY_IN_TESTS.has(kind)) return true;
  }
  return false;
}

/** checktestdata does not evaluate the operand: for `MATCH(abc)` it looks for a, b or c. */
function matchedBytes(value: Expression): string {
  if (value.kind === 'string') return value.bytes;
  if (value.kind === 'number') return value.spelling;
  return value.kind === 'variable' ? value.name : '';
}

function parseSimpleTest(cursor: Cursor): Test {
  if (cursor.take('!')) return { kind: 'not', operand: cursor.nested(() => parseTest(cursor)) };
  if (cursor.take('ISEOF')) return { kind: 'ISEOF' };
  if (cursor.take('MATCH'))
    return { kind: 'MATCH', bytes: matchedBytes(cursor.inParentheses(() => parseValue(cursor))) };
  if (cursor.take('UNIQUE'))
    return { kind: 'UNIQUE', names: cursor.inParentheses(() => cursor.list(() => parseName(cursor))) };
  if (cursor.take('INARRAY'))
    return cursor.inParentheses(() => {
      const value = parseExpression(cursor);
      cursor.need([',']);
      return { kind: 'INARRAY', value, name: parseVariable(cursor).name };
    });
  if (seesTestInParentheses(cursor)) return cursor.inParentheses(() => parseTest(cursor));
  const left = parseExpression(cursor);
  const operator = cursor.need(COMPARISONS, 'a comparison').kind;
  return { kind: 'comparison', operator, left, right: parseExpression(cursor) };
}

/** Unlike in C, `&&` and `||` bind alike, and `!` covers all that follows it. */
export function parseTest(cursor: Cursor): Test {
  return cursor.chain(
    ['&&', '||'],
    () => parseSimpleTest(cursor),
    (operator, left, right) => ({ kind: 'logic', operator, left, right }),
  );
}
