import {
  movedOut,
  pythonString,
  writeExpression,
  writeKey,
  writeName,
  writeTest,
  type PythonNeeds,
} from './python-expression.js';
import type { Command, Loop, Variable } from './syntax.js';

const MOST_SHOWN_OF_CONDITION = 120;
/** Python allows 20 nested loops in a function. */
const MOST_BLOCKS = 12;

export const indented = (lines: string[]): string[] =>
  (lines.length > 0 ? lines : ['pass']).map((line) => `    ${line}`);

const writeCell = (variable: Variable, needs: PythonNeeds): string =>
  `${writeName(variable.name, needs)}, ${writeKey(variable, needs)}`;

function writeLoop(loop: Loop, at: string, needs: PythonNeeds, depth: number): string[] {
  const { counter, limit, separator } = loop;
  const turn = `turn${depth}`;
  const count = (value: string): string[] => (counter ? [`SET(${writeCell(counter, needs)}, ${value})`] : []);
  const body = [
    ...(separator ? [`if ${turn}:`, ...indented(writeCommand(separator, needs, depth))] : []),
    ...writeBlock(loop.body, needs, depth + 1),
    at,
    ...count(`${turn} + 1`),
  ];
  const rest =
    'count' in limit
      ? [`for ${turn} in range(count_of(${writeExpression(limit.count, needs)})):`, ...indented(body)]
      : [
          `${turn} = 0`,
          `while ${writeTest(limit.condition, needs)}:`,
          ...indented([...body, `${turn} += 1`]),
        ];
  return [at, ...count('0'), ...rest];
}

function writeCommand(command: Command, needs: PythonNeeds, depth: number): string[] {
  const at = `script_line = ${command.line}`;
  switch (command.kind) {
    case 'read': {
      const { name, operands, into, notation } = command;
      needs.commands.add(name);
      const values = operands.map((operand) => writeExpression(operand, needs));
      const list = [...values, into && writeCell(into, needs), notation && `notation="${notation}"`];
      return [`${at}; ${name}(${list.filter(Boolean).join(', ')})`];
    }
    case 'SET':
      return command.assignments.map(
        ({ target, value }) => `${at}; SET(${writeCell(target, needs)}, ${writeExpression(value, needs)})`,
      );
    case 'UNSET':
      return [`UNSET(${command.names.map((name) => writeName(name, needs)).join(', ')})`];
    case 'ASSERT': {
      const variables = new Set<string>();
      const condition = writeTest(command.condition, { ...needs, variables });
      const { source } = command;
      const shown =
        source.length > MOST_SHOWN_OF_CONDITION ? `${source.slice(0, MOST_SHOWN_OF_CONDITION)}...` : source;
      const named = [...variables].map((name) => writeName(name, needs)).join(', ');
      return [at, `if not (${condition}): fail_assertion(${pythonString(shown)}, [${named}])`];
    }
    case 'IF': {
      const block = (commands: Command[]): string[] => indented(writeBlock(commands, needs, depth + 1));
      const otherwise = command.otherwise.length > 0 ? ['else:', ...block(command.otherwise)] : [];
      return [at, `if ${writeTest(command.condition, needs)}:`, ...block(command.body), ...otherwise];
    }
    case 'loop':
      return writeLoop(command, at, needs, depth);
  }
}

/** Lines of Python. `depth` counts the blocks around them in their function. */
export function writeBlock(commands: Command[], needs: PythonNeeds, depth = 0): string[] {
  if (depth > MOST_BLOCKS) return [movedOut(writeBlock(commands, needs), needs)];
  return commands.flatMap((command) => writeCommand(command, needs, depth));
}
