import { Cursor } from './cursor.js';
import { SCRIPT_END, tokensOf, type Token } from './lexer.js';
import { parseExpression, parseName, parseTest, parseValue, parseVariable } from './parse-expression.js';
import type { Action, Command, Expression, Loop } from './syntax.js';

const BOUNDS: Record<string, number> = { INT: 2, FLOAT: 2, FLOATP: 4 };
const SEPARATORS = ['SPACE', 'NEWLINE', ...Object.keys(BOUNDS), 'STRING', 'REGEX', 'ASSERT', 'SET', 'UNSET'];
const LOOPS = ['REP', 'REPI', 'WHILE', 'WHILEI'];
const ESCAPE_OR_BRACKET = /\\[^]|\[(\^?\]?(?:\[:\w*:\]|[^\]])*)/g;

function parsePattern(cursor: Cursor): Expression {
  const token = cursor.next;
  const pattern = parseValue(cursor);
  const brackets = pattern.kind === 'string' ? [...pattern.bytes.matchAll(ESCAPE_OR_BRACKET)] : [];
  if (brackets.some(([, inside = '']) => /\[[.=]/.test(inside)))
    throw cursor.fault('[.x.] and [=x=] are not supported in a pattern; list the characters', token);
  return pattern;
}

function parseRead(cursor: Cursor, name: string): Action {
  if (name === 'STRING') return { kind: 'read', name, operands: [parseValue(cursor)] };
  const operands = [name === 'REGEX' ? parsePattern(cursor) : parseExpression(cursor)];
  while (operands.length < (BOUNDS[name] ?? 1)) {
    cursor.need([',']);
    operands.push(parseExpression(cursor));
  }
  const into = cursor.take(',') && parseVariable(cursor);
  const hasNotation = name.startsWith('FLOAT') && cursor.take(',');
  const notation = hasNotation ? cursor.need(['FIXED', 'SCIENTIFIC']).kind : undefined;
  return { kind: 'read', name, operands, into, notation };
}

function parseAssertion(cursor: Cursor): Action {
  const start = cursor.index;
  const condition = parseTest(cursor);
  const words = cursor.tokens.slice(start, cursor.index).map(({ spelling }) => spelling);
  const source = words.map((word) => (/^(&&|\|\||[<>]=?|[=!]=)$/.test(word) ? ` ${word} ` : word)).join('');
  return { kind: 'ASSERT', condition, source };
}

function parseAssignments(cursor: Cursor): Action {
  const assignments = [];
  do {
    const target = parseVariable(cursor);
    cursor.need(['=']);
    assignments.push({ target, value: parseExpression(cursor) });
  } while (cursor.take(','));
  return { kind: 'SET', assignments };
}

function parseLoopHead(cursor: Cursor, name: string): Omit<Loop, 'body'> {
  const counter = name.endsWith('I') ? parseVariable(cursor) : undefined;
  if (counter) cursor.need([',']);
  const limit = name.startsWith('REP')
    ? { count: parseExpression(cursor) }
    : { condition: parseTest(cursor) };
  const separator =
    cursor.take(',') && parseCommand(cursor, cursor.need(SEPARATORS, 'a separator such as SPACE'));
  return { kind: 'loop', counter, limit, separator };
}

function parseEnd(cursor: Cursor, opening: Token): void {
  if (cursor.sees(SCRIPT_END)) throw cursor.fault(`this ${opening.kind} has no END`, opening);
  cursor.need(['END']);
}

function parseAction(cursor: Cursor, keyword: Token): Action {
  const name = keyword.kind;
  if (LOOPS.includes(name)) {
    const loop = { ...cursor.inParentheses(() => parseLoopHead(cursor, name)), body: parseBlock(cursor) };
    parseEnd(cursor, keyword);
    return loop;
  }
  if (name === 'IF') {
    const condition = cursor.inParentheses(() => parseTest(cursor));
    const body = parseBlock(cursor);
    const otherwise = cursor.take('ELSE') ? parseBlock(cursor) : [];
    parseEnd(cursor, keyword);
    return { kind: 'IF', condition, body, otherwise };
  }
  if (['SPACE', 'NEWLINE', 'EOF'].includes(name)) return { kind: 'read', name, operands: [] };
  return cursor.inParentheses(() => {
    if (name === 'ASSERT') return parseAssertion(cursor);
    if (name === 'SET') return parseAssignments(cursor);
    if (name === 'UNSET') return { kind: 'UNSET', names: cursor.list(() => parseName(cursor)) };
    return parseRead(cursor, name);
  });
}

const parseCommand = (cursor: Cursor, keyword: Token): Command => ({
  ...parseAction(cursor, keyword),
  line: keyword.line,
});

function parseBlock(cursor: Cursor): Command[] {
  return cursor.nested(() => {
    const commands = [];
    while (!cursor.sees('END', 'ELSE', SCRIPT_END))
      commands.push(parseCommand(cursor, cursor.need([...SEPARATORS, ...LOOPS, 'IF', 'EOF'], 'a command')));
    return commands;
  });
}

/** The commands, with the EOF that ends every script. */
export function parseScript(script: string, name: string): Command[] {
  const cursor = new Cursor(tokensOf(script, name), name);
  const commands = parseBlock(cursor);
  if (!cursor.sees(SCRIPT_END)) throw cursor.fault(`this ${cursor.next.kind} belongs to no block`);
  const line = cursor.tokens.at(-2)?.line ?? 1;
  return [...commands, { kind: 'read', name: 'EOF', operands: [], line }];
}
