import { codeOnly, directivesOf, tokensOf, type Token } from '../judge/source/lexer.js';

/** A source with one small change. */
export interface Mutant {
  line: number;
  /** Says what changed, such as `<` to `<=`. */
  change: string;
  /** The line as it was. */
  code: string;
  text: string;
}

interface Edit {
  start: number;
  end: number;
  replacement: string;
}

const REPLACEMENTS = new Map(
  Object.entries({
    '<': ['<='],
    '<=': ['<'],
    '>': ['>='],
    '>=': ['>'],
    '==': ['!='],
    '!=': ['=='],
    '+': ['-'],
    '-': ['+'],
    '*': ['+'],
    '/': ['*'],
    '+=': ['-=', '='],
    '-=': ['+='],
    '++': ['--'],
    '--': ['++'],
    '&&': ['||'],
    '||': ['&&'],
    '!': [''],
    min: ['max'],
    max: ['min'],
    true: ['false'],
    false: ['true'],
    'long long': ['int'],
    int64_t: ['int32_t'],
    int: ['short'],
    double: ['float'],
  }),
);

const TEMPLATES =
  /^(template|\w+_cast|vector|deque|queue|priority_queue|stack|pair|tuple|array|\w*set|\w*map|greater|less|function|min|max|numeric_limits)$/;

/** Leaves out directives, and the angle brackets of well-known templates, whose mutants could only fail to compile. */
function mutableTokens(source: string): Token[] {
  const tokens: Token[] = [];
  const code = codeOnly(source);
  const directives = directivesOf(code);
  let openBrackets = 0;
  for (const token of tokensOf(code)) {
    const { text, start } = token;
    const last = tokens.at(-1);
    while (directives[0]?.end <= start) directives.shift();
    if (directives[0]?.start <= start) continue;
    if (text === ';' || text === '{') openBrackets = 0;
    if (text === '<' && TEMPLATES.test(last?.text ?? '')) openBrackets++;
    else if (openBrackets > 0 && /^>>?$/.test(text)) openBrackets -= text.length;
    else if (last && source.slice(last.start, start + text.length) === 'long long') last.text = 'long long';
    else tokens.push(token);
  }
  return tokens;
}

function replacementsOf({ text }: Token, next?: Token): string[] {
  const number = /^(0x[\da-f]+|\d+(?:e\d+)?)(u?l{0,2})$/i.exec(text);
  if (!number) return text === 'int' && next?.text === 'main' ? [] : (REPLACEMENTS.get(text) ?? []);
  if (!Number.isSafeInteger(Number(number[1]))) return [`(${text} / 1000000)`];
  const value = Number(number[1]);
  const values = [
    value + 1,
    ...(value > 0 ? [value - 1] : []),
    ...(value >= 10 ? [Math.floor(value / 2)] : []),
  ];
  return values.map((each) => `${each}${number[2]}`);
}

/** An assignment, an increment, a call, a break or a continue; never a declaration or a return. */
const DROPPABLE =
  /^(?!return\b)(?:(?:break|continue);|(?:\+\+|--)\w|[\w:]+\s*(?:[[(.]|->|\+\+|--|[-+*/|&^]?=))/;

function droppedStatements(source: string, tokens: Token[]): Edit[] {
  const edits: Edit[] = [];
  let braces = 0;
  let parentheses = 0;
  let start = 0;
  let inCondition = false;
  tokens.forEach(({ text, start: at }, index) => {
    if (text === '(' && parentheses === 0) inCondition = /^(if|for|while)$/.test(tokens[index - 1]?.text);
    if (text === '(') parentheses++;
    if (text === ')') parentheses--;
    if (parentheses > 0) return;
    braces += text === '{' ? 1 : text === '}' ? -1 : 0;
    if (text === ';' && braces > 0 && at > start && DROPPABLE.test(source.slice(start, at + 1))) {
      edits.push({ start, end: at, replacement: '' });
    }
    if (/^([;{}]|else)$/.test(text) || (text === ')' && inCondition)) start = tokens[index + 1]?.start ?? at;
  });
  return edits;
}

/** Every mutant of a C or C++ source, in the order of the text. */
export function mutantsOf(source: string): Mutant[] {
  const tokens = mutableTokens(source);
  const swaps = tokens.flatMap((token, index) =>
    replacementsOf(token, tokens[index + 1]).map((replacement) => ({
      start: token.start,
      end: token.start + token.text.length,
      replacement,
    })),
  );
  const lines = source.split('\n');
  return [...swaps, ...droppedStatements(source, tokens)]
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, replacement }) => {
      const before = source.slice(0, start);
      const line = before.split('\n').length;
      const old = source.slice(start, end).replace(/\s+/g, ' ');
      const change = replacement ? `\`${old}\` to \`${replacement}\`` : `drop \`${old}\``;
      const column = start - before.lastIndexOf('\n');
      return {
        line,
        change: `${change} at column ${column}`,
        code: lines[line - 1].trim(),
        text: before + replacement + source.slice(end),
      };
    });
}
