import { cppString } from './cpp-text.js';
import type { Command, Expression, Loop } from './syntax.js';
import { writeExpression, writeName, writeTest, writeTuple, type Needs } from './write-expression.js';

const MOST_SHOWN_OF_CONDITION = 120;

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function writeLoop(loop: Loop, at: string, needs: Needs, depth: number): string[] {
  const turn = `turn${depth}`;
  const turns = `turns${depth}`;
  const counter = loop.counter && writeExpression(loop.counter, needs);
  const head =
    'count' in loop.limit
      ? `${turn} = 0, ${turns} = (${at}, countOf(${writeExpression(loop.limit.count, needs)})); ${turn} < ${turns}`
      : `${turn} = 0; ${at}, ${writeTest(loop.limit.condition, needs)}`;
  const step = counter ? `${at}, SET(${counter}, ++${turn})` : `++${turn}`;
  const separator = loop.separator ? writeCommand(loop.separator, needs, depth) : [];
  return [
    ...(counter ? [`${at}, SET(${counter}, 0);`] : []),
    `for (unsigned long long ${head}; ${step}) {`,
    ...indented(separator.map((line) => `if (${turn} > 0) { ${line} }`)),
    ...writeBlock(loop.body, needs, depth + 1),
    '}',
  ];
}

function writeCommand(command: Command, needs: Needs, depth: number): string[] {
  const at = `at(${command.line})`;
  const write = (node: Expression): string => writeExpression(node, needs);
  switch (command.kind) {
    case 'read': {
      const { name, operands, into, notation } = command;
      needs.commands.add(name);
      const list = [...operands.map(write), into && write(into), notation].filter(Boolean).join(', ');
      return [`${at}, ${name === 'EOF' ? 'END_OF_FILE' : name}(${list});`];
    }
    case 'SET':
      return command.assignments.map(({ target, value }) => `${at}, SET(${write(target)}, ${write(value)});`);
    case 'UNSET':
      return command.names.map((name) => `UNSET(${writeName(name, needs)});`);
    case 'ASSERT': {
      const variables = new Set<string>();
      const condition = writeTest(command.condition, { ...needs, variables });
      const { source } = command;
      const shown =
        source.length > MOST_SHOWN_OF_CONDITION ? `${source.slice(0, MOST_SHOWN_OF_CONDITION)}...` : source;
      const failure = `failAssertion(${cppString(shown)}, ${writeTuple([...variables], needs)})`;
      return [`if (${at}, !(${condition})) ${failure};`];
    }
    case 'IF':
      return [
        `if (${at}, ${writeTest(command.condition, needs)}) {`,
        ...writeBlock(command.body, needs, depth),
        ...(command.otherwise.length > 0 ? ['} else {', ...writeBlock(command.otherwise, needs, depth)] : []),
        '}',
      ];
    case 'loop':
      return writeLoop(command, at, needs, depth);
  }
}

/** Indented lines of C++. `depth` numbers the loops, so that each has counters of its own. */
export const writeBlock = (commands: Command[], needs: Needs, depth = 1): string[] =>
  indented(commands.flatMap((command) => writeCommand(command, needs, depth)));
